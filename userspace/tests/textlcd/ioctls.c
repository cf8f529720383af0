// SPDX-License-Identifier: GPL-2.0

#include "kselftest_harness.h"
#include "lcd.h"

#define LCD		"register@0"
#define ONE_LINE_LCD	"delayed"

FIXTURE(ioctls) {
	int fd;
};

FIXTURE_SETUP(ioctls)
{
	self->fd = lcd_open_fresh(LCD);
}

FIXTURE_TEARDOWN(ioctls)
{
	close(self->fd);
	EXPECT_EQ(0, sim_take_violations());
}

static int set_cursor(int fd, uint32_t column, uint32_t row)
{
	return call(fd, TEXTLCD_SET_CURSOR, &(struct textlcd_position){ column, row });
}

static int call_with(int fd, unsigned long request, int32_t value)
{
	return call(fd, request, &value);
}

TEST_F(ioctls, the_cursor_is_placed_moved_and_styled)
{
	struct textlcd_position position;
	struct textlcd_mode mode;

	ASSERT_EQ(0, set_cursor(self->fd, 7, 1));
	EXPECT_STREQ("-1,-1", cursor_on(LCD));
	ASSERT_EQ(0, set_mode(self->fd, TEXTLCD_MODE_BLINK, TEXTLCD_MODE_BLINK));
	EXPECT_STREQ("7,1", cursor_on(LCD));
	EXPECT_EQ(1, count_of(LCD, "blink"));
	EXPECT_EQ(0, count_of(LCD, "cursor"));

	ASSERT_EQ(0, call_with(self->fd, TEXTLCD_MOVE_CURSOR, -5));
	ASSERT_EQ(0, put(self->fd, "x"));
	ASSERT_EQ(0, call(self->fd, TEXTLCD_GET_CURSOR, &position));
	EXPECT_EQ(3U, position.column);
	EXPECT_EQ(1U, position.row);

	ASSERT_EQ(0, set_mode(self->fd, TEXTLCD_MODE_DISPLAY, 0));
	EXPECT_SEEN(LCD, "|");
	ASSERT_EQ(0, call(self->fd, TEXTLCD_GET_MODE, &mode));
	EXPECT_EQ(TEXTLCD_MODE_BLINK | TEXTLCD_MODE_BACKLIGHT, (int)mode.flags);
	ASSERT_EQ(0, set_mode(self->fd, TEXTLCD_MODE_DISPLAY, TEXTLCD_MODE_DISPLAY));
	EXPECT_SEEN(LCD, "|  x");
}

TEST_F(ioctls, placing_the_cursor_cancels_the_replacing_of_the_screen)
{
	int fd = open("/dev/textlcd", O_WRONLY | O_TRUNC);

	ASSERT_EQ(0, put(self->fd, "kept"));
	ASSERT_EQ(0, set_cursor(fd, 2, 1));
	ASSERT_EQ(0, put(fd, "new"));
	EXPECT_SEEN(LCD, "kept|  new");
}

TEST_F(ioctls, the_display_shifts_and_home_undoes_it)
{
	long long writes;

	ASSERT_EQ(0, postpone_repairs(self->fd));
	ASSERT_EQ(0, put(self->fd, "abcdef\nuvwxyz"));
	writes = count_of(LCD, "ddram-writes");
	ASSERT_EQ(0, call_with(self->fd, TEXTLCD_SHIFT_DISPLAY, -2));
	EXPECT_SEEN(LCD, "cdef|wxyz");
	EXPECT_STREQ("cdef                |wxyz                |", text_read_from(self->fd));
	ASSERT_EQ(0, call_with(self->fd, TEXTLCD_SHIFT_DISPLAY, 5));
	EXPECT_SEEN(LCD, "   abcdef|   uvwxyz");
	EXPECT_EQ(writes, count_of(LCD, "ddram-writes"));

	ASSERT_EQ(0, call(self->fd, TEXTLCD_HOME, NULL));
	ASSERT_EQ(0, put(self->fd, "A"));
	EXPECT_SEEN(LCD, "Abcdef|uvwxyz");
	ASSERT_EQ(0, call(self->fd, TEXTLCD_CLEAR, NULL));
	EXPECT_SEEN(LCD, "|");
}

TEST_F(ioctls, text_runs_from_right_to_left)
{
	ASSERT_EQ(0, set_cursor(self->fd, 2, 0));
	ASSERT_EQ(0, set_mode(self->fd, TEXTLCD_MODE_RIGHT_TO_LEFT, TEXTLCD_MODE_RIGHT_TO_LEFT));
	ASSERT_EQ(0, put(self->fd, "abcde\r\n"));
	EXPECT_SEEN(LCD, "cba|                  ed");
}

TEST_F(ioctls, autoscroll_keeps_the_cursor_still)
{
	const uint32_t flags = TEXTLCD_MODE_AUTOSCROLL | TEXTLCD_MODE_CURSOR;

	ASSERT_EQ(0, set_cursor(self->fd, 19, 0));
	ASSERT_EQ(0, set_mode(self->fd, flags, flags));
	ASSERT_EQ(0, put(self->fd, "A ticker that is longer than the forty cells of a line"));
	/* The line is a ring, so the cursor stands on what came 40 characters ago. */
	EXPECT_SEEN(LCD, "rty cells of a linei|");
	EXPECT_STREQ("19,0", cursor_on(LCD));

	ASSERT_EQ(0, put_with(LCD, O_TRUNC, "Hello\n"));
	EXPECT_SEEN(LCD, "Hello|");
}

TEST_F(ioctls, a_user_glyph_holds_its_slot_until_it_is_freed)
{
	struct textlcd_glyph glyph = { .index = 3, .rows = { 1, 2, 3, 4, 5, 6, 7, 8 } };
	struct textlcd_glyph copy = { .index = 3 };

	ASSERT_EQ(0, put(self->fd, "àáâãåèéê"));
	ASSERT_EQ(0, call(self->fd, TEXTLCD_SET_GLYPH, &glyph));
	ASSERT_EQ(0, put(self->fd, "\f\3ìíîïòóôõ"));
	EXPECT_SEEN(LCD, "₃ìíîïòóôo|");
	EXPECT_STREQ("01 02 03 04 05 06 07 08", sim_state(model_of(LCD), "cgram.3"));
	ASSERT_EQ(0, call(self->fd, TEXTLCD_GET_GLYPH, &copy));
	EXPECT_EQ(0, memcmp(&glyph, &copy, sizeof(copy)));

	ASSERT_EQ(0, put(self->fd, "\r "));
	EXPECT_SEEN(LCD, " ìíîïòóôo|");
	ASSERT_EQ(0, call_with(self->fd, TEXTLCD_FREE_GLYPH, 3));
	EXPECT_SEEN(LCD, " ìíîïòóôõ|");
}

TEST_F(ioctls, the_5x10_font_has_four_tall_glyphs)
{
	struct textlcd_glyph glyph = { .index = 1, .rows = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 } };
	int fd = lcd_open_fresh(ONE_LINE_LCD);
	struct textlcd_info info;

	ASSERT_EQ(0, put(fd, "àáâãå"));
	ASSERT_EQ(0, set_mode(fd, TEXTLCD_MODE_FONT_5X10, TEXTLCD_MODE_FONT_5X10));
	ASSERT_EQ(0, call(fd, TEXTLCD_SET_GLYPH, &glyph));
	ASSERT_EQ(0, put(fd, "\1\7"));
	EXPECT_STREQ("5x10", sim_state(model_of(ONE_LINE_LCD), "font"));
	EXPECT_SEEN(ONE_LINE_LCD, "àáaãa₂?");
	EXPECT_STREQ("01 02 03 04 05 06 07 08 09 0a 0b",
		     sim_state(model_of(ONE_LINE_LCD), "cgram.2"));

	ASSERT_EQ(0, call(fd, TEXTLCD_GET_INFO, &info));
	EXPECT_EQ(4U, info.glyphs);
	EXPECT_EQ(11U, info.glyph_rows);
	glyph.index = 4;
	EXPECT_EQ(-EINVAL, call(fd, TEXTLCD_SET_GLYPH, &glyph));
}

TEST_F(ioctls, bad_calls_leave_the_display_as_it_was)
{
	struct textlcd_glyph wide = { .rows = { 0x20 } }, padded = { .reserved = { [4] = 1 } };
	struct textlcd_glyph ninth = { .index = 8 };
	long long strobes;

	ASSERT_EQ(0, put(self->fd, "ab"));
	strobes = count_of(LCD, "strobes");

	EXPECT_EQ(-ENOTTY, call(self->fd, _IO(TEXTLCD_IOCTL_MAGIC, 0x3f), NULL));
	EXPECT_EQ(-EFAULT, call(self->fd, TEXTLCD_SET_CURSOR, NULL));
	EXPECT_EQ(-EFAULT, call(self->fd, TEXTLCD_GET_INFO, NULL));
	EXPECT_EQ(-EINVAL, set_cursor(self->fd, 20, 0));
	EXPECT_EQ(-EINVAL, set_cursor(self->fd, 0, 2));
	EXPECT_EQ(-EINVAL, set_cursor(self->fd, -1, -1));
	EXPECT_EQ(-EINVAL, call_with(self->fd, TEXTLCD_MOVE_CURSOR, -3));
	EXPECT_EQ(-EINVAL, call_with(self->fd, TEXTLCD_MOVE_CURSOR, 18));
	EXPECT_EQ(-EINVAL, call_with(self->fd, TEXTLCD_MOVE_CURSOR, INT32_MAX));
	EXPECT_EQ(-EINVAL, call_with(self->fd, TEXTLCD_SHIFT_DISPLAY, 81));
	EXPECT_EQ(-EINVAL, call_with(self->fd, TEXTLCD_SHIFT_DISPLAY, INT32_MIN));
	EXPECT_EQ(-EINVAL, set_mode(self->fd, 0x100, 0));
	EXPECT_EQ(-EINVAL, set_mode(self->fd, TEXTLCD_MODE_DISPLAY, TEXTLCD_MODE_BLINK));
	EXPECT_EQ(-EINVAL, set_mode(self->fd, TEXTLCD_MODE_ALL, TEXTLCD_MODE_FONT_5X10));
	EXPECT_EQ(-EINVAL, call(self->fd, TEXTLCD_SET_GLYPH, &wide));
	EXPECT_EQ(-EINVAL, call(self->fd, TEXTLCD_SET_GLYPH, &padded));
	EXPECT_EQ(-EINVAL, call(self->fd, TEXTLCD_SET_GLYPH, &ninth));
	EXPECT_EQ(-EINVAL, call(self->fd, TEXTLCD_GET_GLYPH, &ninth));
	EXPECT_EQ(-EINVAL, call_with(self->fd, TEXTLCD_FREE_GLYPH, 8));

	EXPECT_EQ(strobes, count_of(LCD, "strobes"));
	ASSERT_EQ(0, put(self->fd, "c"));
	EXPECT_SEEN(LCD, "abc|");
}

TEST_HARNESS_MAIN
