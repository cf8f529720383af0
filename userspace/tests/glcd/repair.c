// SPDX-License-Identifier: GPL-2.0
/* A display that has lost its supply for a moment, and that has no refresh-interval-ms. */

#include "wirings.h"

/* A redraw brings a repair if the last one is ten seconds old. */
#define REPAIR_DUE_MS	10100

static int run_glcd(const char *device, const char *words)
{
	return run_shell(NULL, "panelctl glcd -d %s %s", device, words);
}

static int draw_and_lose_power(struct panel *panel)
{
	int ret;

	panel_draw_marks(panel);
	ret = card_show(panel);
	if (ret)
		return ret;
	return sim_command(panel->wiring->model, "lose-power");
}

PANEL_FIXTURE(dark);
FIXTURE_VARIANT_ADD(dark, ks_low) { &ks_low };
FIXTURE_VARIANT_ADD(dark, ks_full) { &ks_full };
FIXTURE_VARIANT_ADD(dark, st_offset) { &st_offset };

TEST_F(dark, redraws_show_no_junk_and_bring_the_picture_back)
{
	struct panel *panel = &self->panel;
	long long junk = panel_number(panel, "junk-shown");

	ASSERT_EQ(0, draw_and_lose_power(panel));
	for (unsigned int x = 0; x < 5; x++) {
		sleep_ms(REPAIR_DUE_MS / 5);
		panel_set(panel, x, 40);
		ASSERT_EQ(0, card_show(panel));
		EXPECT_TRUE(!panel_lit_dots(panel) || !panel_wrong_dots(panel));
	}
	EXPECT_EQ(0, panel_wrong_dots(panel));
	EXPECT_EQ(junk, panel_number(panel, "junk-shown"));
}

TEST_F(dark, panelctl_repairs_beside_a_program_that_draws_and_after_it)
{
	struct panel *panel = &self->panel;

	ASSERT_EQ(0, draw_and_lose_power(panel));
	ASSERT_EQ(0, run_glcd(card_path(panel), "--repair"));
	EXPECT_EQ(0, panel_wrong_dots(panel));

	card_close(panel);
	ASSERT_EQ(0, sim_command(variant->wiring->model, "lose-power"));
	ASSERT_EQ(0, run_glcd(fb_path(panel), "--repair"));
	EXPECT_EQ(0, panel_wrong_dots(panel));

	ASSERT_EQ(0, sim_command(variant->wiring->model, "lose-power"));
	ASSERT_EQ(0, run_glcd(card_path(panel), "--repair pixel 3 9"));
	panel_init(panel, variant->wiring);
	panel_set(panel, 3, 9);
	EXPECT_EQ(0, panel_wrong_dots(panel));
}

TEST(a_repair_that_fails_says_why)
{
	struct panel panel;
	const char *output;

	panel_init(&panel, &st_flip_x);
	ASSERT_EQ(0, sim_command("spi", "fail-transfer 4"));
	EXPECT_EQ(1, run_shell(&output, "panelctl glcd -d %s --repair 2>&1", card_path(&panel)));
	EXPECT_NE(NULL, strstr(output, "Input/output error"));
	ASSERT_EQ(0, sim_command("spi", "fail-transfer 0"));

	EXPECT_EQ(1, run_shell(&output, "panelctl glcd -d /dev/null --repair 2>&1"));
	EXPECT_NE(NULL, strstr(output, "only a KS0108 or an ST7565R"));
	sleep_ms(500);
}

PANEL_FIXTURE(slow_supply);
FIXTURE_VARIANT_ADD(slow_supply, st_console) { &st_console };

/* Stepping its supply up again would be seen as a blink. */
TEST_F(slow_supply, is_repaired_only_on_request)
{
	struct panel *panel = &self->panel;
	long long bytes;

	ASSERT_EQ(0, card_show(panel));
	sleep_ms(REPAIR_DUE_MS);
	bytes = panel_number(panel, "bus-bytes");
	ASSERT_EQ(0, draw_and_lose_power(panel));
	EXPECT_GT(bytes + 100, panel_number(panel, "bus-bytes"));

	ASSERT_EQ(0, run_glcd(card_path(panel), "--repair"));
	EXPECT_EQ(0, panel_wrong_dots(panel));
}

TEST_HARNESS_MAIN
