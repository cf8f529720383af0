// SPDX-License-Identifier: GPL-2.0
/* Drawing through DRM: what the glass shows, and what it costs on the bus. */

#include <errno.h>
#include <poll.h>
#include <sched.h>
#include <sys/mman.h>

#include "wirings.h"

PANEL_FIXTURE(any);
FIXTURE_VARIANT_ADD(any, ks_full) { &ks_full };
FIXTURE_VARIANT_ADD(any, ks_low) { &ks_low };
FIXTURE_VARIANT_ADD(any, ks_high) { &ks_high };
FIXTURE_VARIANT_ADD(any, st_8080) { &st_8080 };
FIXTURE_VARIANT_ADD(any, st_6800) { &st_6800 };
FIXTURE_VARIANT_ADD(any, st_mapped) { &st_mapped };
FIXTURE_VARIANT_ADD(any, st_full) { &st_full };
FIXTURE_VARIANT_ADD(any, st_offset) { &st_offset };
FIXTURE_VARIANT_ADD(any, st_flip_x) { &st_flip_x };
FIXTURE_VARIANT_ADD(any, st_flip_xy) { &st_flip_xy };

TEST_F(any, four_edges_and_no_stray_dot)
{
	struct panel *panel = &self->panel;

	EXPECT_EQ(1, panel->connector.count_modes);
	EXPECT_EQ(variant->wiring->width, panel->mode.hdisplay);
	EXPECT_EQ(variant->wiring->height, panel->mode.vdisplay);

	panel_draw_border(panel);
	panel_draw_marks(panel);
	ASSERT_EQ(0, card_show(panel));
	EXPECT_EQ(0, panel_wrong_dots(panel));
	EXPECT_EQ(0, panel_number(panel, "junk-shown"));
}

PANEL_FIXTURE(three_chips);
FIXTURE_VARIANT_ADD(three_chips, ks_low) { &ks_low };
FIXTURE_VARIANT_ADD(three_chips, ks_high) { &ks_high };

static long long chip_bytes(const struct panel *panel, unsigned int chip)
{
	return panel_number(panel, format_text("data-bytes.%u", chip));
}

TEST_F(three_chips, each_byte_reaches_one_chip)
{
	static const unsigned int columns[] = { 0, 63, 64, 127, 128, 191 };
	struct panel *panel = &self->panel;
	long long before[3];

	ASSERT_EQ(0, card_show(panel));
	for (unsigned int chip = 0; chip < 3; chip++)
		before[chip] = chip_bytes(panel, chip);

	for (unsigned int i = 0; i < ARRAY_SIZE(columns); i++)
		panel_set(panel, columns[i], 9 * i);
	ASSERT_EQ(0, card_show(panel));

	EXPECT_EQ(0, panel_wrong_dots(panel));
	/* A refresh that falls in between writes all of a chip's 512 bytes. */
	for (unsigned int chip = 0; chip < 3; chip++)
		EXPECT_EQ(2, (chip_bytes(panel, chip) - before[chip]) % 512);
}

PANEL_FIXTURE(chips);
FIXTURE_VARIANT_ADD(chips, ks_full) { &ks_full };
FIXTURE_VARIANT_ADD(chips, st_flip_x) { &st_flip_x };

TEST_F(chips, only_changes_go_over_the_bus)
{
	struct panel *panel = &self->panel;
	long long before;

	panel_draw_marks(panel);
	ASSERT_EQ(0, card_show(panel) ?: card_repair(panel));

	before = panel_number(panel, "bus-bytes");
	ASSERT_EQ(0, card_show(panel));
	EXPECT_EQ(before, panel_number(panel, "bus-bytes"));

	panel_set(panel, 77, 41);
	ASSERT_EQ(0, card_show(panel));
	EXPECT_EQ(0, panel_wrong_dots(panel));
	EXPECT_GE(before + 4, panel_number(panel, "bus-bytes"));
}

TEST_F(chips, random_rectangles_with_their_damage)
{
	unsigned int rounds = getenv("STRESS") ? 500 : 12;
	struct panel *panel = &self->panel;
	uint32_t seed = 5;

	ASSERT_EQ(0, card_show(panel));
	while (rounds--) {
		struct drm_clip_rect clips[2];

		for (struct drm_clip_rect *clip = clips; clip < clips + 2; clip++) {
			clip->x1 = random_below(&seed, 128 - 11);
			clip->y1 = random_below(&seed, 64 - 11);
			clip->x2 = clip->x1 + 1 + random_below(&seed, 12);
			clip->y2 = clip->y1 + 1 + random_below(&seed, 12);
			for (unsigned int y = clip->y1; y < clip->y2; y++)
				for (unsigned int x = clip->x1; x < clip->x2; x++)
					panel->dots[y * 128 + x] = !random_below(&seed, 4);
		}
		card_paint(panel, &panel->buffer, 0, 0);
		ASSERT_EQ(0, card_damage(panel, clips, 2));
		ASSERT_EQ(0, panel_wrong_dots(panel));
	}
}

TEST_F(chips, the_driver_has_its_name)
{
	char name[16] = "";
	struct drm_version version = { .name = name, .name_len = sizeof(name) - 1 };

	ASSERT_EQ(0, card_ioctl(&self->panel, DRM_IOCTL_VERSION, &version));
	EXPECT_STREQ(variant->wiring == &ks_full ? "ks0108" : "st7565", name);
	EXPECT_EQ(variant->wiring == &ks_full ? 66 : 0, self->panel.connector.mm_width);
}

PANEL_FIXTURE(core);
FIXTURE_VARIANT_ADD(core, st_full) { &st_full };

TEST_F(core, a_full_frame_costs_little_more_than_its_bytes)
{
	struct panel *panel = &self->panel;
	long long before;

	ASSERT_EQ(0, card_show(panel) ?: card_repair(panel));
	before = panel_number(panel, "bus-bytes");

	/* Every other column: the most runs that a frame can have. */
	for (unsigned int i = 0; i < 128 * 64; i++)
		panel->dots[i] = i % 2;
	ASSERT_EQ(0, card_show(panel));
	EXPECT_EQ(0, panel_wrong_dots(panel));
	EXPECT_GE(1024 * 105 / 100, panel_number(panel, "bus-bytes") - before);
}

TEST_F(core, only_the_damage_is_read)
{
	struct drm_clip_rect clip = { 120, 60, 500, 500 };
	struct panel *panel = &self->panel;

	ASSERT_EQ(0, card_show(panel));
	memset(panel->buffer.pixels, 0xff, panel->buffer.size);
	ASSERT_EQ(0, card_damage(panel, &clip, 1));
	EXPECT_EQ(8 * 4, panel_lit_dots(panel));
}

TEST_F(core, a_window_of_a_larger_framebuffer)
{
	struct drm_clip_rect clip = { 0, 0, 40, 20 };
	struct panel *panel = &self->panel;

	ASSERT_EQ(0, card_new_buffer(panel, &panel->buffer, 200, 100));
	memset(panel->buffer.pixels, 0xff, panel->buffer.size);
	panel_draw_marks(panel);
	card_paint(panel, &panel->buffer, 31, 13);
	ASSERT_EQ(0, card_set_crtc(panel, &panel->buffer, 31, 13));
	EXPECT_EQ(0, panel_wrong_dots(panel));

	panel_set(panel, 8, 6);
	card_paint(panel, &panel->buffer, 31, 13);
	ASSERT_EQ(0, card_damage(panel, &clip, 1));
	EXPECT_EQ(0, panel_wrong_dots(panel));
}

TEST_F(core, a_page_flip_ends_with_an_event)
{
	struct drm_mode_crtc_page_flip flip = { .flags = DRM_MODE_PAGE_FLIP_EVENT };
	struct panel *panel = &self->panel;
	struct pollfd ready = { .fd = panel->card, .events = POLLIN };
	struct drm_event_vblank event;
	struct buffer back;

	ASSERT_EQ(0, card_show(panel));
	ASSERT_EQ(0, card_new_buffer(panel, &back, 128, 64));
	panel_draw_border(panel);
	card_paint(panel, &back, 0, 0);
	munmap(back.pixels, back.size);

	flip.crtc_id = panel->crtc;
	flip.fb_id = back.id;
	ASSERT_EQ(0, card_ioctl(panel, DRM_IOCTL_MODE_PAGE_FLIP, &flip));
	ASSERT_EQ(1, poll(&ready, 1, 1000));
	ASSERT_EQ(sizeof(event), read(panel->card, &event, sizeof(event)));
	EXPECT_EQ(DRM_EVENT_FLIP_COMPLETE, event.base.type);
	EXPECT_EQ(0, panel_wrong_dots(panel));
}

TEST_F(core, what_does_not_fit_is_refused)
{
	struct panel *panel = &self->panel;
	struct buffer small;

	panel_draw_marks(panel);
	ASSERT_EQ(0, card_show(panel));

	EXPECT_EQ(-EINVAL, card_new_buffer(panel, &small, 127, 64));
	EXPECT_EQ(-ENOSPC, card_set_crtc(panel, &panel->buffer, 1, 0));
	panel->mode.vdisplay = 32;
	EXPECT_EQ(-EINVAL, card_set_crtc(panel, &panel->buffer, 0, 0));
	EXPECT_EQ(0, panel_wrong_dots(panel));
}

TEST_F(core, contrast_changes_at_run_time)
{
	static const char *const bad[] = { "64", "-1", "dark", "4294967296", "\n" };
	struct panel *panel = &self->panel;
	const char *path = strdupa(panel_file(panel, "contrast"));

	EXPECT_STREQ("24", read_file("%s", path));
	EXPECT_STREQ("63", read_file("%s", panel_file(panel, "max_contrast")));

	EXPECT_EQ(0, write_file(path, "63\n"));
	for (unsigned int i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(-EINVAL, write_file(path, "%s", bad[i]));
	EXPECT_EQ(63, panel_number(panel, "contrast"));
	EXPECT_STREQ("63", read_file("%s", path));

	card_close(panel);
	ASSERT_EQ(0, fb_blank(panel, true));
	EXPECT_EQ(0, write_file(path, "024"));
	ASSERT_EQ(0, fb_blank(panel, false));
	EXPECT_EQ(24, panel_number(panel, "contrast"));
}

TEST_F(core, contrast_changes_in_mid_frame)
{
	struct panel *panel = &self->panel;
	const char *path = strdupa(panel_file(panel, "contrast"));
	pid_t dimmer = fork();
	uint32_t seed = 1;

	while (!dimmer) {
		write_file(path, "24");
		sleep_us(300);
	}
	/* Or it would run only when we sleep for the frame's first command, which is harmless. */
	EXPECT_EQ(0, sched_setscheduler(dimmer, SCHED_FIFO, &(struct sched_param){ 1 }));

	for (int frame = 0; frame < 4; frame++) {
		for (unsigned int i = 0; i < variant->wiring->width * variant->wiring->height; i++)
			panel->dots[i] = random_below(&seed, 2);
		EXPECT_EQ(0, card_show(panel));
		EXPECT_EQ(0, panel_wrong_dots(panel));
	}
	kill(dimmer, SIGKILL);
	waitpid(dimmer, NULL, 0);
	EXPECT_EQ(24, panel_number(panel, "contrast"));
}

TEST_HARNESS_MAIN
