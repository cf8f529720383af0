// SPDX-License-Identifier: GPL-2.0
/* The kernel's console on a display, and kept off one. */

#include <fcntl.h>
#include <linux/fb.h>
#include <sys/ioctl.h>

#include "wirings.h"

/* At boot, the first display gets it in the same way. */
static int give_console_to(const struct panel *panel)
{
	struct fb_con2fbmap map = { 1, atoi(fb_path(panel) + strlen("/dev/fb")) };
	int fd = open(fb_path(panel), O_RDWR);
	int ret = ioctl(fd, FBIOPUT_CON2FBMAP, &map);

	close(fd);
	return ret;
}

TEST(the_console_writes_text_unless_the_node_forbids_it)
{
	struct panel panel;
	int letter;

	panel_init(&panel, &st_console);
	ASSERT_EQ(0, give_console_to(&panel));

	/* No cursor. The font is the kernel's choice, so count dots. */
	EXPECT_EQ(0, write_file("/dev/tty1", "\033[?25l\033[2J\033[HH"));
	sleep_ms(300);
	letter = panel_lit_dots(&panel);
	EXPECT_LT(5, letter);
	EXPECT_GT(8 * 16, letter);

	EXPECT_EQ(0, write_file("/dev/tty1", "HH\nH"));
	EXPECT_TRUE(EVENTUALLY(1000, panel_lit_dots(&panel) == 4 * letter));

	EXPECT_EQ(0, card_open(&panel));
	panel_draw_marks(&panel);
	EXPECT_EQ(0, card_show(&panel));
	card_close(&panel);
	EXPECT_EQ(0, write_file("/dev/tty1", "H"));
	EXPECT_TRUE(EVENTUALLY(1000, panel_lit_dots(&panel) == 5 * letter));

	EXPECT_EQ(0, write_file("/dev/tty1", "\033[2J\033[?25h"));
	EXPECT_EQ(0, sim_take_violations());
}

PANEL_FIXTURE(no_console);
FIXTURE_VARIANT_ADD(no_console, ks_full) { &ks_full };
FIXTURE_VARIANT_ADD(no_console, st_full) { &st_full };

TEST_F_TIMEOUT(no_console, the_console_changes_nothing_on_the_glass, 120)
{
	struct panel *panel = &self->panel;

	card_close(panel);
	ASSERT_EQ(0, give_console_to(panel));
	ASSERT_EQ(0, run_shell(NULL, "panelctl glcd -d %s pixel 3 9", card_path(panel)));
	panel_set(panel, 3, 9);

	/* The cursor blinks every 200 ms, and so many lines scroll the screen. */
	for (int line = 0; line < 12; line++) {
		sleep_ms(70);
		ASSERT_EQ(0, panel_wrong_dots(panel));
		ASSERT_EQ(0, write_file("/dev/tty1", "raspberrypi login:\n"));
	}

	/* As "setterm --blank 1", for a minute. The kernel's timer may be some seconds late. */
	ASSERT_EQ(0, write_file("/dev/tty1", "\033[9;1]"));
	sleep_ms(70000);
	EXPECT_EQ(0, panel_wrong_dots(panel));
	ASSERT_EQ(0, write_file("/dev/tty1", "\033[9;0]\033[13]"));

	panel_draw_border(panel);
	ASSERT_EQ(0, fb_write(panel));
	EXPECT_TRUE(glass_becomes_right(panel));

	/* The console redraws after a resume, and at a switch of terminals. */
	ASSERT_EQ(0, fb_blank(panel, true) ?: suspend_and_resume());
	ASSERT_EQ(0, run_shell(NULL, "chvt 2 && chvt 1"));
	EXPECT_EQ(0, panel_lit_dots(panel));
	ASSERT_EQ(0, fb_blank(panel, false));
	EXPECT_EQ(0, panel_wrong_dots(panel));
}

TEST_HARNESS_MAIN
