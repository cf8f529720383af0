// SPDX-License-Identifier: GPL-2.0
/* The ioctls' numbers and layouts never change, and are the same on 32 and 64 bits. */

#include <fcntl.h>
#include <frontpanel/dotmatrix.h>
#include <frontpanel/glcd.h>
#include <frontpanel/sevenseg.h>
#include <frontpanel/textlcd.h>
#include <linux/input.h>
#include <stddef.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"
#include "support.h"

#define EXPECT_AT(offset, type, member) EXPECT_EQ(offset, offsetof(struct type, member))

/* A number includes the size of its argument. */
TEST(numbers_are_pinned)
{
	EXPECT_EQ(0x8020fb00, TEXTLCD_GET_INFO);
	EXPECT_EQ(0x0000fb01, TEXTLCD_CLEAR);
	EXPECT_EQ(0x0000fb02, TEXTLCD_HOME);
	EXPECT_EQ(0x8008fb03, TEXTLCD_GET_CURSOR);
	EXPECT_EQ(0x4008fb04, TEXTLCD_SET_CURSOR);
	EXPECT_EQ(0x4004fb05, TEXTLCD_MOVE_CURSOR);
	EXPECT_EQ(0x4004fb06, TEXTLCD_SHIFT_DISPLAY);
	EXPECT_EQ(0x8008fb07, TEXTLCD_GET_MODE);
	EXPECT_EQ(0x4008fb08, TEXTLCD_SET_MODE);
	EXPECT_EQ(0xc014fb09, TEXTLCD_GET_GLYPH);
	EXPECT_EQ(0x4014fb0a, TEXTLCD_SET_GLYPH);
	EXPECT_EQ(0x4004fb0b, TEXTLCD_FREE_GLYPH);
	EXPECT_EQ(0x0000fb0c, TEXTLCD_REPAIR);
	EXPECT_EQ(0x8004fb0d, TEXTLCD_GET_OVERFLOW);
	EXPECT_EQ(0x4004fb0e, TEXTLCD_SET_OVERFLOW);
	EXPECT_EQ(0x8004fb0f, TEXTLCD_GET_ENCODING);
	EXPECT_EQ(0x4004fb10, TEXTLCD_SET_ENCODING);
	EXPECT_EQ(0x8004fb11, TEXTLCD_GET_MARQUEE_MS);
	EXPECT_EQ(0x4004fb12, TEXTLCD_SET_MARQUEE_MS);
	EXPECT_EQ(0x8004fb13, TEXTLCD_GET_CONTRAST);
	EXPECT_EQ(0x4004fb14, TEXTLCD_SET_CONTRAST);

	EXPECT_EQ(0x8010fb40, SEVENSEG_GET_GEOMETRY);
	EXPECT_EQ(0x8010fb41, SEVENSEG_GET_SEGMENTS);
	EXPECT_EQ(0x4010fb42, SEVENSEG_SET_SEGMENTS);
	EXPECT_EQ(0x8010fb43, SEVENSEG_GET_BLINK);
	EXPECT_EQ(0x4010fb44, SEVENSEG_SET_BLINK);
	EXPECT_EQ(0x8004fb45, SEVENSEG_GET_SCROLL_MS);
	EXPECT_EQ(0x4004fb46, SEVENSEG_SET_SCROLL_MS);
	EXPECT_EQ(0x8004fb47, SEVENSEG_GET_BRIGHTNESS);
	EXPECT_EQ(0x4004fb48, SEVENSEG_SET_BRIGHTNESS);
	EXPECT_EQ(0x0000fb49, SEVENSEG_REPAIR);

	EXPECT_EQ(0x8018fb60, DOTMATRIX_GET_GEOMETRY);
	EXPECT_EQ(0x8004fb61, DOTMATRIX_GET_BRIGHTNESS);
	EXPECT_EQ(0x4004fb62, DOTMATRIX_SET_BRIGHTNESS);
	EXPECT_EQ(0x8018fb63, DOTMATRIX_GET_FULL_GEOMETRY);
	EXPECT_EQ(0x0000fb64, DOTMATRIX_REPAIR);
	EXPECT_EQ(0x00006440, DRM_IOCTL_GLCD_REPAIR);
}

TEST(layouts_are_pinned)
{
	EXPECT_AT(0, textlcd_info, columns);
	EXPECT_AT(4, textlcd_info, rows);
	EXPECT_AT(8, textlcd_info, glyphs);
	EXPECT_AT(12, textlcd_info, glyph_rows);
	EXPECT_AT(16, textlcd_info, rom);
	EXPECT_AT(20, textlcd_info, features);
	EXPECT_AT(0, textlcd_position, column);
	EXPECT_AT(4, textlcd_position, row);
	EXPECT_AT(0, textlcd_mode, mask);
	EXPECT_AT(4, textlcd_mode, flags);
	EXPECT_AT(0, textlcd_glyph, index);
	EXPECT_AT(4, textlcd_glyph, rows);
	EXPECT_AT(15, textlcd_glyph, reserved);

	EXPECT_AT(0, sevenseg_geometry, digits);
	EXPECT_AT(4, sevenseg_geometry, flags);
	EXPECT_AT(0, sevenseg_segments, segments);
	EXPECT_AT(8, sevenseg_segments, reserved);
	EXPECT_AT(0, sevenseg_blink, digits);
	EXPECT_AT(4, sevenseg_blink, period_ms);

	EXPECT_AT(0, dotmatrix_geometry, width);
	EXPECT_AT(4, dotmatrix_geometry, height);
	EXPECT_AT(8, dotmatrix_geometry, stride);
	EXPECT_AT(12, dotmatrix_geometry, refresh_hz);
}

TEST(flags_are_pinned)
{
	EXPECT_EQ(0x01, TEXTLCD_MODE_DISPLAY);
	EXPECT_EQ(0x02, TEXTLCD_MODE_CURSOR);
	EXPECT_EQ(0x04, TEXTLCD_MODE_BLINK);
	EXPECT_EQ(0x08, TEXTLCD_MODE_BACKLIGHT);
	EXPECT_EQ(0x10, TEXTLCD_MODE_RIGHT_TO_LEFT);
	EXPECT_EQ(0x20, TEXTLCD_MODE_AUTOSCROLL);
	EXPECT_EQ(0x40, TEXTLCD_MODE_ONE_LINE);
	EXPECT_EQ(0x80, TEXTLCD_MODE_FONT_5X10);
	EXPECT_EQ(0x01, TEXTLCD_HAS_BACKLIGHT);
	EXPECT_EQ(0, TEXTLCD_ROM_A00);
	EXPECT_EQ(1, TEXTLCD_ROM_A02);
	EXPECT_EQ(2, TEXTLCD_ROM_CYRILLIC);
	EXPECT_EQ(1, TEXTLCD_OVERFLOW_CLIP);
	EXPECT_EQ(2, TEXTLCD_OVERFLOW_SCROLL);
	EXPECT_EQ(3, TEXTLCD_OVERFLOW_MARQUEE);
	EXPECT_EQ(1, TEXTLCD_ENCODING_LATIN1);
	EXPECT_EQ(2, TEXTLCD_ENCODING_RAW);
	EXPECT_EQ(0x01, SEVENSEG_DIMMABLE);
	EXPECT_EQ(0x02, SEVENSEG_COLON);
}

TEST(the_text_lcd_answers)
{
	struct textlcd_glyph glyph = { .index = 3, .rows = { 0x1f, 0x11 } };
	struct textlcd_position at = { .column = 18, .row = 3 };
	int fd = open("/dev/textlcd", O_RDWR);
	struct textlcd_info info;

	ASSERT_EQ(0, ioctl(fd, TEXTLCD_GET_INFO, &info));
	EXPECT_EQ(20, info.columns);
	EXPECT_EQ(4, info.rows);
	ASSERT_EQ(0, ioctl(fd, TEXTLCD_SET_GLYPH, &glyph));
	ASSERT_EQ(0, ioctl(fd, TEXTLCD_SET_CURSOR, &at));
	ASSERT_EQ(2, write(fd, "ok", 2));
	EXPECT_STREQ("                  ok", sim_state("lcd", "text.3"));
	EXPECT_STREQ("1f 11 00 00 00 00 00 00", sim_state("lcd", "cgram.3"));
	EXPECT_EQ(0, sim_take_violations());
}

TEST(the_digits_and_the_matrix_answer)
{
	struct sevenseg_segments picture = { .segments = { 1, 2, 4, 0x80 } };
	int digits = open("/dev/sevenseg", O_RDWR), matrix = open("/dev/dotmatrix", O_RDWR);
	struct dotmatrix_geometry geometry;

	ASSERT_EQ(0, ioctl(digits, SEVENSEG_SET_SEGMENTS, &picture));
	EXPECT_TRUE(EVENTUALLY(200, !strcmp("01 02 04 80", sim_state("digits", "segments"))));

	ASSERT_EQ(0, ioctl(matrix, DOTMATRIX_GET_GEOMETRY, &geometry));
	ASSERT_EQ(8, write(matrix, "\0\0\x10\0\0\0\0\0", geometry.stride * geometry.height));
	EXPECT_TRUE(EVENTUALLY(200, sim_dot("matrix", 3, 2)));
	EXPECT_EQ(0, sim_take_violations());
}

static bool got_press(int fd, int code)
{
	struct input_event event;

	while (read(fd, &event, sizeof(event)) > 0)
		if (event.type == EV_KEY && event.code == code && event.value == 1)
			return true;

	return false;
}

TEST(the_inputs_and_the_graphic_lcd_work)
{
	int keys = device_open_events("keypad"), pen = device_open_events("touchscreen");
	const char *fb = strrchr(device_child("display@0", "graphics/fb*") ?: "/", '/');

	ASSERT_EQ(0, run_shell(NULL, "simctl key 7 && simctl touch 500 500 && simctl lift"));
	EXPECT_TRUE(got_press(keys, KEY_7));
	EXPECT_TRUE(got_press(pen, BTN_TOUCH));

	ASSERT_EQ(0, write_file(format_text("/dev%s", fb), "\xff\xff\xff\xff"));
	EXPECT_TRUE(EVENTUALLY(1000, sim_dot("st7565r", 0, 0)));
	EXPECT_EQ(0, sim_take_violations());
}

TEST_HARNESS_MAIN
