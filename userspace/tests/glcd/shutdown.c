// SPDX-License-Identifier: GPL-2.0
/* Runs last and leaves displays lit. check.sh judges what the power-off made of them. */

#include "wirings.h"

TEST(the_displays_are_lit_before_the_power_off)
{
	static const struct wiring *const wirings[] = {
		&ks_full, &ks_high, &st_8080, &st_mapped, &st_full, &st_offset,
	};
	struct panel panel;

	for (unsigned int i = 0; i < ARRAY_SIZE(wirings); i++) {
		panel_init(&panel, wirings[i]);
		panel_draw_marks(&panel);
		ASSERT_EQ(0, card_open(&panel) ?: card_show(&panel));
		card_close(&panel);
		EXPECT_EQ(0, panel_wrong_dots(&panel));
		ASSERT_EQ(0, sim_command(wirings[i]->model, "report-at-end"));
	}
}

/* "poweroff -f" doesn't stop programs first. */
TEST(a_program_sets_its_mode_to_the_end)
{
	struct panel panel;
	pid_t child;

	panel_init(&panel, &st_full);
	ASSERT_EQ(0, card_open(&panel) ?: card_show(&panel));

	child = fork();
	ASSERT_LE(0, child);
	while (!child) {
		card_set_crtc(&panel, &panel.buffer, 0, 0);
		sleep_ms(5);
	}
	/* The harness may kill the test's process group. */
	ASSERT_EQ(0, setpgid(child, child));
}

TEST_HARNESS_MAIN
