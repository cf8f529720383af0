// SPDX-License-Identifier: GPL-2.0
/* What every wiring and every glass must do. */

#include "kselftest_harness.h"
#include "lcd.h"

FIXTURE(wiring) {
	int fd;
};

FIXTURE_VARIANT(wiring) {
	const char *node;
	bool has_backlight;
};

FIXTURE_VARIANT_ADD(wiring, register_20x2_190khz) { "register@0" };
FIXTURE_VARIANT_ADD(wiring, sleeping_register_4_bit_16x4) { "mapped@0", true };
FIXTURE_VARIANT_ADD(wiring, gpio_8_bit_20x4_190khz) { "gpio8", true };
FIXTURE_VARIANT_ADD(wiring, gpio_4_bit_shuffled_16x2_190khz_a02) { "gpio4" };
FIXTURE_VARIANT_ADD(wiring, busy_flag_8_bit_40x2) { "busy8" };
FIXTURE_VARIANT_ADD(wiring, busy_flag_4_bit_split_16x1_140khz) { "busy4" };
FIXTURE_VARIANT_ADD(wiring, longer_delays_8x1_140khz) { "delayed" };
FIXTURE_VARIANT_ADD(wiring, sleeping_gpio_linear_16x1) { "sleeping" };
FIXTURE_VARIANT_ADD(wiring, gpio_expander_16x2) { "expander", true };
FIXTURE_VARIANT_ADD(wiring, two_enables_40x4) { "dual" };
FIXTURE_VARIANT_ADD(wiring, backpack_20x4) { "common@27", true };
FIXTURE_VARIANT_ADD(wiring, mjkdz_400khz_16x2) { "mjkdz@27", true };
FIXTURE_VARIANT_ADD(wiring, lcdxio_smbus_20x2) { "lcdxio@27" };
FIXTURE_VARIANT_ADD(wiring, backpack_single_bytes_16x2) { "bytewise@27", true };
FIXTURE_VARIANT_ADD(wiring, backpack_short_transfers_40x4) { "short@27", true };
FIXTURE_VARIANT_ADD(wiring, backpack_140khz_16x2) { "clone@27", true };
FIXTURE_VARIANT_ADD(wiring, posted_writes_20x2) { "posted" };
FIXTURE_VARIANT_ADD(wiring, data_posted_and_strobe_direct) { "apart" };
FIXTURE_VARIANT_ADD(wiring, slow_bus_20x2) { "long-wires" };
FIXTURE_VARIANT_ADD(wiring, ws0010_4_bit_16x2) { "oled4" };
FIXTURE_VARIANT_ADD(wiring, ws0010_8_bit_busy_flag_20x2) { "oled8" };
FIXTURE_VARIANT_ADD(wiring, ws0010_cyrillic_20x4) { "russian-oled" };
FIXTURE_VARIANT_ADD(wiring, backpack_on_cp2112_20x4) { "usb-backpack@27", true };
FIXTURE_VARIANT_ADD(wiring, mcp23008_on_cp2112_20x4) { "usb-adafruit@20", true };
FIXTURE_VARIANT_ADD(wiring, aip31068_with_a_hidden_limit_40x2) { "usb-aip@3e" };

FIXTURE_SETUP(wiring)
{
	self->fd = lcd_open_fresh(variant->node);
}

FIXTURE_TEARDOWN(wiring)
{
	close(self->fd);
	EXPECT_EQ(0, sim_take_violations());
}

/* No character repeats within a chip's 80 cells, nor at the same place on the other chip. */
static char nth_char(unsigned int n)
{
	char c = '!' + n % 90;

	return c < '\\' ? c : c + 1;
}

TEST_F(wiring, shows_text_in_screen_order_and_switches_its_backlight)
{
	char text[TEXTLCD_MAX_ROWS * TEXTLCD_MAX_COLUMNS + 1] = "";
	struct textlcd_info info;
	struct glass glass;
	long long strobes;
	const char *led;

	ASSERT_EQ(0, call(self->fd, TEXTLCD_GET_INFO, &info));
	for (unsigned int i = 0; i < info.columns * info.rows; i++)
		text[i] = nth_char(i);
	ASSERT_EQ(0, put(self->fd, text));

	look_at(variant->node, &glass);
	ASSERT_EQ(glass.columns, info.columns);
	ASSERT_EQ(glass.rows, info.rows);
	for (unsigned int i = 0; i < info.columns * info.rows; i++)
		ASSERT_EQ(text[i], (char)glass.cells[i / info.columns][i % info.columns]);

	led = device_child(variant->node, "leds/*::backlight");
	ASSERT_EQ(variant->has_backlight, !!led);
	ASSERT_EQ(variant->has_backlight, !!(info.features & TEXTLCD_HAS_BACKLIGHT));
	if (!led)
		return;

	led = strdupa(format_text("%s/brightness", led));
	ASSERT_EQ(0, postpone_repairs(self->fd));
	strobes = count_of(variant->node, "strobes");
	EXPECT_EQ(1, count_of(variant->node, "backlight"));
	EXPECT_EQ(0, put(self->fd, "\e[L-"));
	EXPECT_EQ(0, count_of(variant->node, "backlight"));
	EXPECT_STREQ("0", read_file("%s", led));
	EXPECT_EQ(0, write_file(led, "1"));
	EXPECT_TRUE(EVENTUALLY(100, count_of(variant->node, "backlight")));
	EXPECT_EQ(strobes, count_of(variant->node, "strobes"));
}

static void upset(const char *node)
{
	sim_command(model_of(node), "corrupt-cgram 1 0x15");
	sim_command(model_of(node), "corrupt-ddram 1 0x21");
	sim_command(model_of(node), "corrupt-register 0x05");	/* decrement and shift */
	sim_command(model_of(node), "corrupt-register 0x18");	/* shift */
	sim_command(model_of(node), "corrupt-register 0x08");	/* display off */
	/* On a 4-bit bus the repair's first nibble makes this Home, the slowest. */
	sim_command(model_of(node), "stray-strobe 0x00");
}

TEST_F(wiring, repair_restores_mode_text_glyphs_and_cursor)
{
	static const char text[] = "\e[LG0110a040a11000000;ab\0žc\e[LC";
	struct glass before, after;

	ASSERT_EQ((ssize_t)sizeof(text) - 1, write(self->fd, text, sizeof(text) - 1));
	look_at(variant->node, &before);
	ASSERT_EQ(0, wmemcmp(L"ab₀žc", before.cells[0], 5));
	ASSERT_EQ(5, before.cursor_column);

	for (int lose_power = 0; lose_power < 2; lose_power++) {
		if (lose_power)
			sim_command(model_of(variant->node), "lose-power");
		else
			upset(variant->node);
		ASSERT_EQ(0, call(self->fd, TEXTLCD_REPAIR, NULL));

		look_at(variant->node, &after);
		EXPECT_EQ(0, memcmp(before.cells, after.cells, sizeof(after.cells)));
		EXPECT_EQ(0, memcmp(before.cgram[0], after.cgram[0], 8));
		EXPECT_STREQ("5,0", cursor_on(variant->node));
	}

	ASSERT_EQ(0, put(self->fd, "de"));
	look_at(variant->node, &after);
	EXPECT_EQ(0, wmemcmp(L"ab₀žcde", after.cells[0], 7));
}

TEST_F(wiring, probe_copes_with_half_a_byte_pending)
{
	ASSERT_EQ(0, put(self->fd, "old"));
	ASSERT_EQ(0, device_unbind(variant->node));
	EXPECT_EQ(0, strncmp("old", seen_on(variant->node), 3));
	EXPECT_EQ(1, count_of(variant->node, "backlight"));
	EXPECT_EQ(-ENODEV, put(self->fd, "x"));

	upset(variant->node);
	ASSERT_EQ(0, device_bind(variant->node));
	ASSERT_EQ(0, put_with(variant->node, O_APPEND, "OK"));
	EXPECT_STREQ("OK", strtok(strdupa(seen_on(variant->node)), "|"));
}

/* The glyphs and the cells together are more than one I2C transfer holds. */
TEST(eight_new_glyphs_and_a_full_screen_in_one_write)
{
	static const char row[] = "ABCDEFGHIJKLMNOPQRST";
	char text[256] = "бвгджзий", *end = text + strlen(text);
	int fd = lcd_open_fresh("common@27");

	for (int cell = 8; cell < 80; cell++)
		*end++ = row[cell % 20];
	ASSERT_EQ(0, put(fd, text));
	EXPECT_SEEN("common@27",
		    format_text("бвгджзий%s|%s|%s|%s", row + 8, row, row, row));
	EXPECT_EQ(0, sim_take_violations());
}

/* The model shows the table that the driver has chosen. */
TEST(a_ws0010_gets_the_font_table_of_its_rom)
{
	/* The table has no letter that looks like a Latin one. */
	const char *seen = "Cъeшь жe eщё|мягкиx|фpaнцyзcкиx|бyлoк";
	int fd = lcd_open_fresh("russian-oled");

	ASSERT_EQ(0, put(fd, "Съешь же ещё\nмягких\n"));
	ASSERT_EQ(0, put(fd, "французских\nбулок"));
	EXPECT_SEEN("russian-oled", seen);
	ASSERT_EQ(0, put(fd, "\e[Ln") ?: put(fd, "\e[LN"));
	EXPECT_SEEN("russian-oled", seen);

	ASSERT_EQ(0, put(lcd_open_fresh("oled4"), "ﾗｼﾞｵ 21°C"));
	EXPECT_SEEN("oled4", "ﾗｼﾞｵ 21°C|");
	EXPECT_EQ(0, sim_take_violations());
}

TEST(a_ws0010_shifts_round_40_cells_like_the_others)
{
	int fd = lcd_open_fresh("oled4");

	ASSERT_EQ(0, put(fd, "first\nsecond\e[LC"));
	sim_command("oled4-glass", "lose-power");
	ASSERT_EQ(0, call(fd, TEXTLCD_REPAIR, NULL));

	ASSERT_EQ(0, call(fd, TEXTLCD_SHIFT_DISPLAY, &(int32_t){ 3 }));
	EXPECT_SEEN("oled4", "   first|   second");
	EXPECT_STREQ("9,1", cursor_on("oled4"));
	for (int i = 0; i < 40; i++)
		ASSERT_EQ(0, put(fd, "\e[LL"));
	EXPECT_SEEN("oled4", "   first|   second");
	EXPECT_EQ(0, sim_take_violations());
}

TEST_HARNESS_MAIN
