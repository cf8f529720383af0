// SPDX-License-Identifier: GPL-2.0
/* Blanking, the backlight, suspend, and repair after faults. */

#include <errno.h>

#include "wirings.h"

PANEL_FIXTURE(switched);
FIXTURE_VARIANT_ADD(switched, ks_full) { &ks_full };
FIXTURE_VARIANT_ADD(switched, st_full) { &st_full };

TEST_F(switched, blanking_cuts_the_power)
{
	struct panel *panel = &self->panel;

	panel_draw_marks(panel);
	ASSERT_EQ(0, card_show(panel));
	card_close(panel);
	EXPECT_EQ(1, panel_number(panel, "backlight"));

	ASSERT_EQ(0, fb_blank(panel, true));
	EXPECT_EQ(0, panel_number(panel, "power"));
	EXPECT_EQ(0, panel_number(panel, "backlight"));
	EXPECT_EQ(0, panel_lit_dots(panel));
	if (variant->wiring == &ks_full)
		EXPECT_EQ(0, panel_number(panel, "inputs-high"));

	ASSERT_EQ(0, fb_blank(panel, false));
	EXPECT_EQ(1, panel_number(panel, "backlight"));
	EXPECT_EQ(0, panel_wrong_dots(panel));
	EXPECT_EQ(0, panel_number(panel, "junk-shown"));
}

PANEL_FIXTURE(lit);
FIXTURE_VARIANT_ADD(lit, st_full) { &st_full };

TEST_F(lit, the_backlight_keeps_its_own_setting)
{
	struct panel *panel = &self->panel;
	const char *brightness = strdupa(panel_file(panel, "backlight/*/brightness"));

	card_close(panel);
	ASSERT_EQ(0, write_file(brightness, "0"));
	EXPECT_EQ(0, panel_number(panel, "backlight"));
	ASSERT_EQ(0, fb_blank(panel, true) ?: fb_blank(panel, false));
	EXPECT_EQ(0, panel_number(panel, "backlight"));

	ASSERT_EQ(0, write_file(brightness, "1"));
	EXPECT_EQ(1, panel_number(panel, "backlight"));
}

PANEL_FIXTURE(unswitched);
FIXTURE_VARIANT_ADD(unswitched, st_offset) { &st_offset };

TEST_F(unswitched, what_is_drawn_while_blank_shows_afterwards)
{
	struct panel *panel = &self->panel;
	long long bytes;

	card_close(panel);
	ASSERT_EQ(0, fb_blank(panel, true));
	EXPECT_EQ(1, panel_number(panel, "power-save"));
	EXPECT_EQ(0, panel_number(panel, "backlight"));

	bytes = panel_number(panel, "bus-bytes");
	panel_draw_marks(panel);
	ASSERT_EQ(0, fb_write(panel));
	sleep_ms(100);
	EXPECT_EQ(bytes, panel_number(panel, "bus-bytes"));

	ASSERT_EQ(0, fb_blank(panel, false));
	EXPECT_EQ(1, panel_number(panel, "backlight"));
	EXPECT_EQ(0, panel_wrong_dots(panel));
}

TEST(resume_restores_settings_and_pictures)
{
	static const struct wiring *const wirings[] = { &ks_low, &st_6800, &st_full, &ks_full };
	static struct panel panels[ARRAY_SIZE(wirings)];
	struct panel *closed = &panels[0], *settings = &panels[2], *blank = &panels[3];

	for (unsigned int i = 0; i < ARRAY_SIZE(wirings); i++) {
		panel_init(&panels[i], wirings[i]);
		panel_draw_marks(&panels[i]);
		ASSERT_EQ(0, card_open(&panels[i]) ?: card_show(&panels[i]));
		ASSERT_EQ(0, sim_command(wirings[i]->model, "lose-power-in-suspend"));
	}
	card_close(closed);
	card_close(blank);
	ASSERT_EQ(0, fb_blank(blank, true));

	ASSERT_EQ(0, suspend_and_resume());

	EXPECT_EQ(0, panel_number(blank, "power"));
	ASSERT_EQ(0, fb_blank(blank, false));
	for (unsigned int i = 0; i < ARRAY_SIZE(wirings); i++)
		EXPECT_EQ(0, panel_wrong_dots(&panels[i]));
	EXPECT_EQ(24, panel_number(settings, "contrast"));
	EXPECT_EQ(7, panel_number(settings, "bias"));
	EXPECT_EQ(6, panel_number(settings, "regulator-ratio"));
	EXPECT_EQ(6, panel_number(settings, "booster-ratio"));
	EXPECT_EQ(0, panel_number(settings, "icons"));
	EXPECT_EQ(1, panel_number(settings, "backlight"));
	EXPECT_EQ(0, sim_take_violations());
}

PANEL_FIXTURE(slow_reset);
FIXTURE_VARIANT_ADD(slow_reset, st_8080) { &st_8080 };

TEST_F(slow_reset, the_chip_rests_as_long_after_the_pulse_as_in_it)
{
	struct panel *panel = &self->panel;
	int64_t start = now_ns();

	card_close(panel);
	ASSERT_EQ(0, fb_blank(panel, true) ?: fb_blank(panel, false));
	EXPECT_GE(now_ns() - start, 2 * 200 * NSEC_PER_MSEC);
}

PANEL_FIXTURE(refreshed);
FIXTURE_VARIANT_ADD(refreshed, ks_high) { &ks_high };
FIXTURE_VARIANT_ADD(refreshed, st_flip_xy) { &st_flip_xy };

static bool refresh_repairs(const struct panel *panel)
{
	/* A refresh that was under way at the fault repairs only a part. */
	for (unsigned int waited = 0; waited < 3 * REFRESH_MS; waited += 500) {
		if (!panel_wrong_dots(panel))
			return true;
		sleep_ms(500);
	}
	return false;
}

TEST_F(refreshed, faults_are_repaired_without_blanking)
{
	struct panel *panel = &self->panel;
	long long blackouts;

	panel_draw_marks(panel);
	ASSERT_EQ(0, card_show(panel));
	blackouts = panel_number(panel, "blackouts");

	ASSERT_EQ(0, sim_command(variant->wiring->model, "corrupt"));
	EXPECT_NE(0, panel_wrong_dots(panel));
	EXPECT_TRUE(refresh_repairs(panel));
	EXPECT_EQ(blackouts, panel_number(panel, "blackouts"));

	ASSERT_EQ(0, sim_command(variant->wiring->model, "lose-power"));
	EXPECT_EQ(0, panel_lit_dots(panel));
	EXPECT_TRUE(refresh_repairs(panel));
}

PANEL_FIXTURE(redrawn);
FIXTURE_VARIANT_ADD(redrawn, ks_low) { &ks_low };
FIXTURE_VARIANT_ADD(redrawn, st_offset) { &st_offset };

static int show_inverse(struct panel *panel)
{
	for (unsigned int i = 0; i < panel->wiring->width * panel->wiring->height; i++)
		panel->dots[i] ^= 1;
	return card_show(panel);
}

TEST_F(redrawn, the_settings_go_out_with_a_redraw_once_a_second)
{
	struct panel *panel = &self->panel;
	long long bytes;

	panel_draw_marks(panel);
	ASSERT_EQ(0, card_show(panel) ?: card_repair(panel));
	ASSERT_EQ(0, sim_command(variant->wiring->model, "corrupt"));
	sleep_ms(1100);
	ASSERT_EQ(0, show_inverse(panel));
	EXPECT_EQ(0, panel_wrong_dots(panel));

	bytes = panel_number(panel, "bus-bytes");
	ASSERT_EQ(0, card_show(panel));
	EXPECT_EQ(bytes, panel_number(panel, "bus-bytes"));
}

PANEL_FIXTURE(paced);
FIXTURE_VARIANT_ADD(paced, ks_full) { &ks_full };
FIXTURE_VARIANT_ADD(paced, ks_posted) { &ks_posted };

TEST_F(paced, a_drifting_chip_is_seldom_asked_and_loses_nothing)
{
	struct panel *panel = &self->panel;
	int khz = variant->wiring == &ks_full ? 250 : 50;
	long long reads;

	panel_draw_marks(panel);
	/* The speed is learnt afresh, whatever ran before. */
	ASSERT_EQ(0, card_repair(panel) ?: show_inverse(panel) ?: show_inverse(panel));
	reads = panel_number(panel, "status-reads");
	for (int frame = 0; frame < 4; frame++)
		ASSERT_EQ(0, show_inverse(panel));
	EXPECT_LT(panel_number(panel, "status-reads") - reads, 1024);

	ASSERT_EQ(0, sim_command(variant->wiring->model, "oscillator %d", khz * 9 / 10));
	ASSERT_EQ(0, show_inverse(panel));
	EXPECT_EQ(0, panel_wrong_dots(panel));
	ASSERT_EQ(0, sim_command(variant->wiring->model, "oscillator %d", khz));
}

PANEL_FIXTURE(failing);
FIXTURE_VARIANT_ADD(failing, st_flip_x) { &st_flip_x };
FIXTURE_VARIANT_ADD(failing, st_mapped) { &st_mapped };

static const char *bus_of(const struct wiring *wiring)
{
	return wiring == &st_mapped ? "register-bus" : "spi";
}

TEST_F(failing, a_bus_error_is_repaired_unasked)
{
	struct panel *panel = &self->panel;
	long long bytes;

	ASSERT_EQ(0, card_show(panel) ?: card_repair(panel));
	kernel_log_mark();
	ASSERT_EQ(0, sim_command(bus_of(variant->wiring), "fail-transfer 2 1"));
	panel_draw_marks(panel);
	ASSERT_EQ(0, card_show(panel));
	EXPECT_NE(0, panel_wrong_dots(panel));
	EXPECT_TRUE(kernel_log_has("can't update the display"));

	sleep_ms(1000);
	EXPECT_EQ(0, panel_wrong_dots(panel));
	bytes = panel_number(panel, "bus-bytes");
	sleep_ms(1000);
	EXPECT_EQ(bytes, panel_number(panel, "bus-bytes"));
}

TEST_F(failing, a_command_cut_short_is_completed)
{
	struct panel *panel = &self->panel;

	/* On the register bus, this fails between the command and its argument. */
	ASSERT_EQ(0, sim_command(bus_of(variant->wiring), "fail-transfer 1 %d",
				 variant->wiring == &st_mapped));
	EXPECT_EQ(-EIO, write_file(panel_file(panel, "contrast"), "11"));
	sleep_ms(500);
	EXPECT_EQ(11, panel_number(panel, "contrast"));
}

TEST_F(failing, blanking_works_after_a_command_cut_short)
{
	struct panel *panel = &self->panel;

	card_close(panel);
	ASSERT_EQ(0, sim_command(bus_of(variant->wiring), "fail-transfer 1 %d",
				 variant->wiring == &st_mapped));
	EXPECT_EQ(-EIO, write_file(panel_file(panel, "contrast"), "11"));
	ASSERT_EQ(0, fb_blank(panel, true));
	EXPECT_EQ(1, panel_number(panel, "power-save"));
	EXPECT_EQ(0, panel_lit_dots(panel));
	EXPECT_EQ(0, fb_blank(panel, false));
}

PANEL_FIXTURE(busy_flag);
FIXTURE_VARIANT_ADD(busy_flag, ks_full) { &ks_full };

TEST_F(busy_flag, a_chip_below_its_rating_is_waited_for)
{
	struct panel *panel = &self->panel;

	ASSERT_EQ(0, card_show(panel));
	ASSERT_EQ(0, sim_command(ks_full.model, "oscillator 3"));
	panel_draw_marks(panel);
	EXPECT_EQ(0, card_show(panel));
	EXPECT_EQ(0, panel_wrong_dots(panel));
	EXPECT_EQ(0, sim_command(ks_full.model, "oscillator 250"));
}

TEST_F(busy_flag, so_is_one_that_is_slow_to_leave_its_reset)
{
	struct panel *panel = &self->panel;

	panel_draw_marks(panel);
	ASSERT_EQ(0, card_show(panel));
	card_close(panel);
	ASSERT_EQ(0, sim_command(ks_full.model, "oscillator 10"));
	EXPECT_EQ(0, fb_blank(panel, true) ?: fb_blank(panel, false));
	EXPECT_EQ(0, panel_wrong_dots(panel));
	EXPECT_EQ(0, sim_command(ks_full.model, "oscillator 250"));
}

TEST_F(busy_flag, timed_waits_take_over_if_it_sticks)
{
	struct panel *panel = &self->panel;
	long long polls;

	ASSERT_EQ(0, card_show(panel) ?: card_repair(panel));
	kernel_log_mark();
	ASSERT_EQ(0, sim_command(ks_full.model, "stuck-busy"));
	panel_draw_marks(panel);
	EXPECT_EQ(0, card_show(panel));
	EXPECT_EQ(0, panel_wrong_dots(panel));
	EXPECT_TRUE(kernel_log_has("is stuck"));

	polls = panel_number(panel, "status-reads");
	panel_set(panel, 70, 30);
	EXPECT_EQ(0, card_show(panel));
	EXPECT_EQ(polls, panel_number(panel, "status-reads"));
	EXPECT_EQ(0, sim_command(ks_full.model, "stuck-busy 0"));
}

TEST_HARNESS_MAIN
