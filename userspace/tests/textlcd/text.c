// SPDX-License-Identifier: GPL-2.0
/* Writing and reading, on the 20x2 display of the MPOS-II unless said otherwise. */

#include <sys/wait.h>

#include "kselftest_harness.h"
#include "lcd.h"

#define LCD "register@0"

FIXTURE(text) {
	int fd;
};

FIXTURE_SETUP(text)
{
	self->fd = lcd_open_fresh(LCD);
}

FIXTURE_TEARDOWN(text)
{
	close(self->fd);
	EXPECT_EQ(0, sim_take_violations());
}

TEST_F(text, echo_replaces_the_screen_and_append_carries_on)
{
	ASSERT_EQ(0, put(self->fd, "A long first row\nand a second"));
	ASSERT_EQ(0, run_shell(NULL, "echo Hello > /dev/textlcd"));
	EXPECT_SEEN(LCD, "Hello|");
	ASSERT_EQ(0, put_with(LCD, O_APPEND, "world"));
	EXPECT_SEEN(LCD, "Hello|world");
	ASSERT_EQ(0, put_with(LCD, O_TRUNC, "\e[1;2Ha"));
	EXPECT_SEEN(LCD, "Hallo|world");
	EXPECT_STREQ("Hallo               |world               |", text_read_from(self->fd));
	EXPECT_STREQ("/dev/textlcd3", lcd_path("gpio8"));
}

TEST_F(text, only_changed_cells_go_over_the_bus)
{
	long long strobes;

	ASSERT_EQ(0, postpone_repairs(self->fd));
	ASSERT_EQ(0, put_with(LCD, O_TRUNC, "Time 12:00:00\nžžž\n"));
	strobes = count_of(LCD, "strobes");
	ASSERT_EQ(0, put_with(LCD, O_TRUNC, "Time 12:00:00\nžžž\n"));
	EXPECT_EQ(strobes, count_of(LCD, "strobes"));
	ASSERT_EQ(0, put(self->fd, "\fTime 12:00:01\nžžž\n"));
	EXPECT_EQ(strobes + 2, count_of(LCD, "strobes"));
	EXPECT_SEEN(LCD, "Time 12:00:01|žžž");

	sleep_ms(1000);
	EXPECT_EQ(strobes + 2, count_of(LCD, "strobes"));
}

TEST_F(text, a_run_of_characters_is_one_i2c_transfer)
{
	int fd = lcd_open_fresh("common@27");
	long long transfers;

	ASSERT_EQ(0, postpone_repairs(fd));
	transfers = sim_number("common-i2c", "transfers");
	ASSERT_EQ(0, put(fd, "Twenty-characters-01Twenty-characters-02"));
	EXPECT_EQ(transfers + 1, sim_number("common-i2c", "transfers"));
}

TEST_F(text, unicode_reads_correctly_on_rom_a00)
{
	static const uint8_t backslash[] = { 0x00, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x00 };
	struct glass glass;

	ASSERT_EQ(0, put(self->fd, "Grüße 21°C"));
	EXPECT_EQ(0, strncmp("47 72 f5 e2 65 20 32 31 df 43", sim_state(model_of(LCD), "codes.0"),
			     29));

	/* The ROM's Latin p and e serve for the Cyrillic ones. */
	ASSERT_EQ(0, put(self->fd, "\fПривет\nC:\\tmp ~ 5€"));
	EXPECT_SEEN(LCD, "Пpивeт|C:\\tmp ~ 5€");
	EXPECT_STREQ("Привет              |C:\\tmp ~ 5€         |",
		     text_read_from(self->fd));

	look_at(LCD, &glass);
	EXPECT_EQ(0, memcmp(backslash,
			    glass.cgram[strtoul(sim_state(model_of(LCD), "codes.1") + 6, NULL, 16)],
			    sizeof(backslash)));

	ASSERT_EQ(0, put(self->fd, "\fŁódź λόγος\n▁▄█→"));
	EXPECT_SEEN(LCD, "Łódź λóγoς|▁▄█→");
}

TEST_F(text, rom_a02_needs_no_glyphs_for_what_it_has)
{
	int fd = lcd_open_fresh("gpio4");
	long long writes = count_of("gpio4", "cgram-writes");

	ASSERT_EQ(0, put(fd, "Ærø? ½ é\\~ ↑\nЖДЮЯ ©"));
	EXPECT_SEEN("gpio4", "Ærø? ½ é\\~ ↑|ЖДЮЯ ©");
	EXPECT_EQ(writes, count_of("gpio4", "cgram-writes"));
}

TEST_F(text, the_cyrillic_rom_needs_no_glyphs_for_russian)
{
	int fd = lcd_open_fresh("russian");

	ASSERT_EQ(0, put(fd, "Температура воздуха\nВлажность"));
	EXPECT_SEEN("russian", "Teмпepaтypa вoздyxa|Bлaжнocть||");
	ASSERT_EQ(0, put(fd, "\fёгдийфцчшщъыэюяб"));
	EXPECT_SEEN("russian", "ёгдийфцчшщъыэюяб|||");
	ASSERT_EQ(0, put(fd, "\fБГДЁЖЗИЙЛПУФЦЧШЩЪЫЭЯ"));
	EXPECT_SEEN("russian", "БГДЁЖЗИЙЛПУФЦЧШЩЪЫЭЯ|||");
	EXPECT_EQ(0, count_of("russian", "cgram-writes"));

	ASSERT_EQ(0, put(fd, "\f{21°C|ä}"));
	EXPECT_SEEN("russian", "{21°C|ä}|||");
}

TEST_F(text, japanese_reaches_the_kana_and_hebrew_has_glyphs)
{
	ASSERT_EQ(0, put(self->fd, "ラジオ\n\u05e9\u05dc\u05d5\u05dd"));
	EXPECT_EQ(0, strncmp("d7 bc de b5 20", sim_state(model_of(LCD), "codes.0"), 14));
	EXPECT_SEEN(LCD, "ﾗｼﾞｵ|\u05e9\u05dc\u05d5\u05dd");
}

TEST_F(text, a_leading_newline_or_colour_replaces_the_screen_too)
{
	ASSERT_EQ(0, put(self->fd, "An old first row\nand a second row"));
	ASSERT_EQ(0, put_with(LCD, O_TRUNC, "\nNew Title\n"));
	EXPECT_SEEN(LCD, "|New Title");
	ASSERT_EQ(0, put_with(LCD, O_TRUNC, "\e[32mOK\e[m\017!"));
	EXPECT_SEEN(LCD, "OK!|");
	ASSERT_EQ(0, put(self->fd, "\nmore"));
	ASSERT_EQ(0, put_with(LCD, O_TRUNC, "\n"));
	EXPECT_SEEN(LCD, "|");
}

TEST_F(text, a_ninth_glyph_is_a_look_alike_until_a_slot_is_free)
{
	ASSERT_EQ(0, put(self->fd, "àáâãåèéêëç☃"));
	EXPECT_SEEN(LCD, "àáâãåèéêec?|");
	EXPECT_STREQ("àáâãåèéêec?         |                    |",
		     text_read_from(self->fd));
	ASSERT_EQ(0, put(self->fd, "\rx"));
	EXPECT_SEEN(LCD, "xáâãåèéêëc?|");
}

TEST_F(text, a_glyph_is_never_changed_while_a_cell_shows_it)
{
	long long writes;

	ASSERT_EQ(0, put(self->fd, "àáâãåèéê"));
	writes = count_of(LCD, "shown-cgram-writes");
	ASSERT_EQ(0, put(self->fd, "\fбвгд-жзий"));
	EXPECT_SEEN(LCD, "бвгд-жзий|");
	EXPECT_EQ(writes, count_of(LCD, "shown-cgram-writes"));
}

TEST_F(text, each_file_has_its_own_unfinished_sequences)
{
	int other = open("/dev/textlcd", O_WRONLY);

	ASSERT_EQ(0, put(self->fd, "\xc3"));
	ASSERT_EQ(0, put(other, "a\e[2;"));
	ASSERT_EQ(0, put(self->fd, "\xa9"));
	ASSERT_EQ(0, put(other, "3H21\xdf"));
	EXPECT_SEEN(LCD, "aé|  21");
	close(other);
	EXPECT_SEEN(LCD, "aé|  21°");
}

TEST_F(text, nonblocking_writes_merge_and_fsync_waits)
{
	const char *letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRS";
	long long writes;
	int fd;

	ASSERT_EQ(0, postpone_repairs(lcd_open_fresh("common@27")));
	writes = count_of("common@27", "ddram-writes");
	fd = open(lcd_path("common@27"), O_WRONLY | O_NONBLOCK);
	for (int i = 0; i < 26; i++)
		ASSERT_EQ(0, put(fd, format_text("\r%.20s", letters + i)));
	ASSERT_EQ(0, fsync(fd));
	EXPECT_SEEN("common@27", "zABCDEFGHIJKLMNOPQRS|||");
	EXPECT_LT(count_of("common@27", "ddram-writes") - writes, 26 * 20 / 2);

	ASSERT_EQ(0, put(fd, "\fno fsync"));
	close(fd);
	EXPECT_TRUE(EVENTUALLY(200, !strcmp("no fsync|||", seen_on("common@27"))));
}

TEST_F(text, a_write_of_several_pages_ends_as_its_last_rows)
{
	static char text[3 * 4096 + 100];
	char *end = text;

	for (int i = 0; i < 1200; i++)
		end += sprintf(end, "Zeile é%d\n", i % 10);
	ASSERT_EQ(0, put(self->fd, text));
	EXPECT_SEEN(LCD, "Zeile é8|Zeile é9");
}

static bool rows_are_whole(const char *text)
{
	for (int row = 0; row < 2; row++, text += 21) {
		if (strspn(text, format_text("%c", text[0])) != 20 ||
		    (text[0] != ' ' && (text[0] >= 'a') != row))
			return false;
	}
	return true;
}

static int write_row_often(int row)
{
	int fd = open("/dev/textlcd", O_RDWR);

	for (int i = 0; i < 1000; i++) {
		char text[21] = "";

		/* A write that changes the row sleeps, which lets the other program in. */
		memset(text, (row ? 'a' : 'A') + i / 50, 20);
		if (put(fd, format_text("\e[%d;1H%s", row + 1, text)) ||
		    !rows_are_whole(text_read_from(fd)))
			return EXIT_FAILURE;
	}
	return EXIT_SUCCESS;
}

TEST_F(text, two_programs_keep_their_rows_whole)
{
	pid_t child = fork();
	int status;

	if (!child)
		_exit(write_row_often(1));
	EXPECT_EQ(EXIT_SUCCESS, write_row_often(0));
	ASSERT_EQ(child, waitpid(child, &status, 0));
	EXPECT_EQ(0, status);
	EXPECT_SEEN(LCD, "TTTTTTTTTTTTTTTTTTTT|tttttttttttttttttttt");
}

TEST_F(text, the_backlight_flashes_for_four_seconds)
{
	int fd = lcd_open_fresh("gpio8");

	ASSERT_EQ(0, put(fd, "\e[L-\e[L*"));
	sleep_ms(3500);
	EXPECT_EQ(1, count_of("gpio8", "backlight"));
	sleep_ms(1000);
	EXPECT_EQ(0, count_of("gpio8", "backlight"));
}

TEST_HARNESS_MAIN
