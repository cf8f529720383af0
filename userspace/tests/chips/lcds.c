// SPDX-License-Identifier: GPL-2.0
/* /dev/textlcd on the MCP23008, the ST7032 and the AiP31068. */

#include <frontpanel/textlcd.h>

#include "chip.h"

FIXTURE_VARIANT_ADD(chip, mcp23008) { "adafruit@20", "adafruit-glass" };
FIXTURE_VARIANT_ADD(chip, mcp23008_at_400_khz) { "fast-adafruit@20", "fast-adafruit-glass" };
FIXTURE_VARIANT_ADD(chip, st7032) { "st7032@3e", "st7032-glass" };
FIXTURE_VARIANT_ADD(chip, st7032_at_400_khz) { "fast-st7032@3e", "fast-st7032-glass" };
FIXTURE_VARIANT_ADD(chip, st7032_on_smbus) { "smbus-st7032@3e", "smbus-st7032-glass" };
FIXTURE_VARIANT_ADD(chip, aip31068) { "aip@3f", "aip-glass" };
FIXTURE_VARIANT_ADD(chip, aip31068_at_400_khz) { "fast-aip@3f", "fast-aip-glass" };

static int put_screen(int fd)
{
	return put(fd, "\fBjörk Ж sings a song\nABCDEFGHIJKLMNOPQRST");
}

static bool shows_screen(const char *model)
{
	return !strcmp(sim_state(model, "reading.0"), "Björk Ж sings a song") &&
	       !strcmp(sim_state(model, "text.1"), "ABCDEFGHIJKLMNOPQRST");
}

TEST_F(chip, shows_text_and_glyphs)
{
	ASSERT_EQ(0, put_screen(self->fd));
	EXPECT_TRUE(shows_screen(variant->model));
	ASSERT_EQ(0, ioctl(self->fd, TEXTLCD_SHIFT_DISPLAY, &(int32_t){ -2 }));
	EXPECT_STREQ("CDEFGHIJKLMNOPQRST  ", sim_state(variant->model, "text.1"));
}

TEST_F(chip, is_repaired_after_losing_power)
{
	ASSERT_EQ(0, put_screen(self->fd) ?: sim_command(variant->model, "lose-power"));
	sim_command("adafruit-port", "lose-power");
	ASSERT_FALSE(shows_screen(variant->model));
	ASSERT_EQ(0, ioctl(self->fd, TEXTLCD_REPAIR));
	EXPECT_TRUE(shows_screen(variant->model));
	ASSERT_EQ(0, ioctl(device_open("adafruit@20", O_WRONLY), TEXTLCD_REPAIR));
}

TEST(a_run_of_characters_is_one_transfer)
{
	static const char *const nodes[] = { "adafruit@20", "st7032@3e", "aip@3f" };

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		int fd = device_open(nodes[i], O_WRONLY);
		long long transfers;

		/* No write brings a repair for some seconds after this one. */
		ASSERT_EQ(0, ioctl(fd, TEXTLCD_REPAIR));
		ASSERT_EQ(0, put(fd, "\f"));
		transfers = sim_number("i2c", "transfers");
		ASSERT_EQ(0, put(fd, "\n01234567890123456789"));
		EXPECT_EQ(transfers + 1, sim_number("i2c", "transfers"));
	}
}

TEST(the_st7032_alone_has_a_contrast)
{
	const char *file = strdupa(format_text("%s/contrast", device_path("st7032@3e")));
	int fd = device_open("st7032@3e", O_WRONLY);

	EXPECT_EQ(40, sim_number("st7032-glass", "contrast"));
	ASSERT_EQ(0, write_file(file, "63\n"));
	EXPECT_EQ(63, sim_number("st7032-glass", "contrast"));
	EXPECT_EQ(-EINVAL, write_file(file, "64"));
	ASSERT_EQ(0, ioctl(fd, TEXTLCD_SET_CONTRAST, &(uint32_t){ 21 }));
	EXPECT_STREQ("21", read_file("%s", file));
	ASSERT_EQ(0, put(fd, "\fЯ") ?: put_screen(fd));
	EXPECT_TRUE(shows_screen("st7032-glass"));
	EXPECT_EQ(21, sim_number("st7032-glass", "contrast"));

	EXPECT_EQ(NULL, device_child("aip@3f", "contrast"));
	EXPECT_EQ(-1,
		  ioctl(device_open("aip@3f", O_WRONLY), TEXTLCD_SET_CONTRAST, &(uint32_t){ 0 }));
	EXPECT_EQ(EOPNOTSUPP, errno);
	EXPECT_EQ(0, sim_take_violations());
}

TEST(the_kernels_driver_works_the_expander)
{
	REQUIRE_OPTION("PINCTRL_MCP23S08_I2C");
	ASSERT_TRUE(device_is_bound("gpio@21"));

	ASSERT_EQ(0, put_screen(device_open("twin", O_WRONLY)));
	EXPECT_TRUE(shows_screen("twin-glass"));
	EXPECT_EQ(0, sim_take_violations());
}

static long long percent_lit(void)
{
	sleep_ms(50);
	sim_command("dimmed-lamp", "reset-totals");
	sleep_ms(1000);
	return (sim_number("dimmed-lamp", "on-ns.0") / 5000000 + 1) / 2;
}

TEST(a_pwm_backlight_is_switched_and_keeps_its_level)
{
	int fd;

	REQUIRE_OPTION("PWM_GPIO");
	REQUIRE_OPTION("BACKLIGHT_PWM");
	fd = device_open("dimmed@3d", O_WRONLY);
	ASSERT_LE(0, fd);

	ASSERT_EQ(0, write_file("/sys/class/backlight/dimmer/brightness", "1"));
	EXPECT_GE(1, llabs(percent_lit() - 25));
	ASSERT_EQ(0, put(fd, "\033[L-"));
	EXPECT_EQ(0, percent_lit());
	ASSERT_EQ(0, put(fd, "\033[L+"));
	EXPECT_GE(1, llabs(percent_lit() - 25));

	/* A write brings a repair, which must not undo what was done to the dimmer itself. */
	ASSERT_EQ(0, write_file("/sys/class/backlight/dimmer/bl_power", "4"));
	sleep_ms(10000);
	ASSERT_EQ(0, put(fd, "dark"));
	EXPECT_EQ(0, percent_lit());
	ASSERT_EQ(0, put(fd, "\033[L-"));
}

TEST(a_display_that_does_not_answer_is_named_with_the_likely_causes)
{
	EXPECT_TRUE(device_is_refused("absent-st7032@30", "address 0x30"));
	EXPECT_TRUE(device_is_refused("absent-st7032@30", "1.8 kOhm pull-ups"));
}

TEST_HARNESS_MAIN
