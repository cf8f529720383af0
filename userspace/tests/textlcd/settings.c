// SPDX-License-Identifier: GPL-2.0
/* What becomes of long text, and of bytes that are not UTF-8. */

#include "kselftest_harness.h"
#include "lcd.h"

#define LCD	"register@0"
/* 8x2, and a marquee in Latin-1 by its tree */
#define PLAYER	"player"
#define STEP_MS	100

static const char *setting(const char *node, const char *name)
{
	return format_text("%s/%s", device_path(node), name);
}

/* Waits for the glass to change, and gives how long that took. */
static int ms_until_change(void)
{
	const char *before = strdupa(seen_on(PLAYER));
	int64_t start = now_ns();

	EVENTUALLY(10 * STEP_MS, strcmp(before, seen_on(PLAYER)));
	sleep_ms(5);
	return (now_ns() - start) / NSEC_PER_MSEC;
}

static long long sleeps_of_workers(void)
{
	const char *sum;

	run_shell(&sum, "grep -l '^Name:.kworker' /proc/[0-9]*/status | xargs cat | %s",
		  "awk '/^voluntary/ { n += $2 } END { print n }'");
	return atoll(sum);
}

FIXTURE(settings) {
	int fd;
};

FIXTURE_SETUP(settings)
{
	self->fd = lcd_open_fresh(LCD);
}

FIXTURE_TEARDOWN(settings)
{
	close(lcd_open_fresh(LCD));
	EXPECT_EQ(0, device_unbind(PLAYER));
	EXPECT_EQ(0, device_bind(PLAYER));
	EXPECT_EQ(0, sim_take_violations());
}

TEST_F(settings, the_tree_sysfs_ioctls_and_escapes_agree)
{
	uint32_t value;

	EXPECT_STREQ("marquee", read_file("%s", setting(PLAYER, "overflow")));
	EXPECT_STREQ("latin-1", read_file("%s", setting(PLAYER, "encoding")));
	EXPECT_STREQ("100", read_file("%s", setting(PLAYER, "marquee_step_ms")));

	ASSERT_EQ(0, write_file("/sys/class/misc/textlcd/device/encoding", "raw\n"));
	ASSERT_EQ(0, write_file(setting(LCD, "marquee_step_ms"), "20\n"));
	ASSERT_EQ(0, put(self->fd, "\e[?7l"));

	EXPECT_EQ(-EINVAL, write_file(setting(LCD, "overflow"), "sideways\n"));
	EXPECT_EQ(-EINVAL, write_file(setting(LCD, "marquee_step_ms"), "19\n"));
	EXPECT_EQ(-EINVAL, set_number(self->fd, TEXTLCD_SET_OVERFLOW, 4));
	EXPECT_EQ(-EINVAL, set_number(self->fd, TEXTLCD_SET_ENCODING, 3));
	EXPECT_EQ(-EINVAL, set_number(self->fd, TEXTLCD_SET_MARQUEE_MS, 60001));

	EXPECT_TRUE(!call(self->fd, TEXTLCD_GET_OVERFLOW, &value) &&
		    value == TEXTLCD_OVERFLOW_CLIP);
	EXPECT_TRUE(!call(self->fd, TEXTLCD_GET_ENCODING, &value) && value == TEXTLCD_ENCODING_RAW);
	EXPECT_TRUE(!call(self->fd, TEXTLCD_GET_MARQUEE_MS, &value) && value == 20);
}

TEST_F(settings, bytes_are_read_by_the_encoding_unless_they_say_otherwise)
{
	ASSERT_EQ(0, put_with(PLAYER, O_TRUNC, "Bj\366rk \x80\n\e%G\xc3\xa9\e%@\xe9"));
	EXPECT_SEEN(PLAYER, "Björk €|éé");

	ASSERT_EQ(0, set_number(self->fd, TEXTLCD_SET_ENCODING, TEXTLCD_ENCODING_RAW));
	ASSERT_EQ(0, put(self->fd, "\xc3\xbd\xc4\\~"));
	EXPECT_SEEN(LCD, "ﾃｽﾄ¥→|");
}

TEST_F(settings, a_log_scrolls_and_wastes_no_row)
{
	close(lcd_open_fresh("common@27"));
	ASSERT_EQ(0, write_file(setting("common@27", "overflow"), "scroll\n"));
	ASSERT_EQ(0, run_shell(NULL, "seq 6 >%s", lcd_path("common@27")));
	EXPECT_SEEN("common@27", "3|4|5|6");
	ASSERT_EQ(0, put_with("common@27", O_APPEND, "a line that is longer than a row\n"));
	EXPECT_SEEN("common@27", "5|6|a line that is longe|r than a row");
}

TEST_F(settings, a_title_is_clipped_without_wrapping)
{
	ASSERT_EQ(0, put_with(LCD, O_TRUNC, "\e[?7lA title of 25 characters.\nArtist"));
	EXPECT_SEEN(LCD, "A title of 25 charac|Artist");
}

TEST_F(settings, a_long_row_pauses_then_goes_round_and_the_other_stands_still)
{
	static const char *const windows[] = {
		"12345678", "23456789", "3456789", "456789", "56789", "6789", "789    0",
		"89    01", "9    012", "    0123", "   01234", "  012345", " 0123456", "01234567",
	};
	int fd = open(lcd_path(PLAYER), O_RDONLY);

	ASSERT_EQ(0, put_with(PLAYER, O_TRUNC, "Artist\n0123456789\n"));
	EXPECT_SEEN(PLAYER, "Artist|01234567");
	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(windows); i++) {
		const char *window = windows[i % ARRAY_SIZE(windows)];
		int ms = ms_until_change();

		ASSERT_STREQ(format_text("Artist|%s", window), seen_on(PLAYER));
		EXPECT_STREQ(format_text("Artist  |%-8s|", window), text_read_from(fd));
		EXPECT_EQ(window == windows[0], ms > 3 * STEP_MS);
	}
}

TEST_F(settings, a_rewritten_row_carries_on_and_a_new_title_starts_afresh)
{
	int fd = open(lcd_path(PLAYER), O_WRONLY);

	ASSERT_EQ(0, put(fd, "\fcount is 9"));
	ms_until_change();
	ASSERT_EQ(0, put(fd, "\f"));
	ASSERT_EQ(0, put(fd, "count is 10"));
	EXPECT_SEEN(PLAYER, "ount is|");
	ms_until_change();
	EXPECT_SEEN(PLAYER, "unt is 1|");

	ASSERT_EQ(0, put(fd, "\fAnother song"));
	EXPECT_SEEN(PLAYER, "Another|");
}

TEST_F(settings, glyphs_load_as_they_come_into_view)
{
	ASSERT_EQ(0, put_with(PLAYER, O_TRUNC, "\e%Gàáâãåèéêëìíî"));
	for (int i = 0; i < 4; i++)
		ms_until_change();
	EXPECT_SEEN(PLAYER, "åèéêëìíî|");
}

TEST_F(settings, nothing_wakes_once_all_rows_fit)
{
	long long moving, still;

	ASSERT_EQ(0, write_file(setting(PLAYER, "marquee_step_ms"), "20"));
	ASSERT_EQ(0, put_with(PLAYER, O_TRUNC, "a row that is too long"));
	moving = -sleeps_of_workers();
	sleep_ms(1000);
	moving += sleeps_of_workers();

	/* The last step may have been on its way. */
	ASSERT_EQ(0, put_with(PLAYER, O_TRUNC, "it fits            "));
	ASSERT_EQ(0, device_unbind("refreshed"));
	sleep_ms(50);
	still = -sleeps_of_workers();
	sleep_ms(1000);
	still += sleeps_of_workers();
	ASSERT_EQ(0, device_bind("refreshed"));

	EXPECT_SEEN(PLAYER, "it fits|");
	EXPECT_GT(moving, 25);
	EXPECT_LT(still, 20);
}

TEST_F(settings, a_row_past_the_limit_is_refused_and_changes_nothing)
{
	int fd = open(lcd_path(PLAYER), O_WRONLY);

	ASSERT_EQ(0, put(fd, "\fkept\n"));
	EXPECT_EQ(-EMSGSIZE, put(fd, format_text("\f%0*d", TEXTLCD_MAX_ROW_CELLS + 1, 1)));
	EXPECT_EQ(0, put(fd, format_text("%0*d", TEXTLCD_MAX_ROW_CELLS, 1)));
	EXPECT_SEEN(PLAYER, "kept|00000000");
}

TEST_F(settings, leaving_the_marquee_puts_its_rows_back)
{
	ASSERT_EQ(0, put_with(PLAYER, O_TRUNC, "0123456789"));
	ms_until_change();
	ASSERT_EQ(0, write_file(setting(PLAYER, "overflow"), "wrap"));
	ASSERT_EQ(0, put_with(PLAYER, O_APPEND, "x"));
	sleep_ms(2 * STEP_MS);
	EXPECT_SEEN(PLAYER, "01234567|x");
}

TEST_HARNESS_MAIN
