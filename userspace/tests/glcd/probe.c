// SPDX-License-Identifier: GPL-2.0
/* Nodes that can't work, a bus that doesn't, and unbinding under open files. */

#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>

#include "wirings.h"

TEST(bad_nodes_are_refused_by_property)
{
	static const struct {
		const char *node, *cause;
	} cases[] = {
		{ "one-select", "cs-gpios" },
		{ "four-selects", "cs-gpios" },
		{ "narrow-bus", "data-gpios" },
		{ "no-enable", "enable-gpios" },
		{ "line-used-twice", "-EBUSY: can't get" },
		{ "line-used-twice", "a pin is named twice" },
		{ "never-busy", "frontpanel,busy-time-us" },
		{ "short-cycle", "frontpanel,cycle-time-ns" },
		{ "hasty-refresh", "refresh-interval-ms" },
		{ "endless-reset", "frontpanel,reset-time-us" },
		{ "two-backlights", "backlight or backlight-gpios" },
		{ "no-bus", "reg and data-gpios" },
		{ "two-strobes", "wr-gpios and enable-gpios" },
		{ "one-address@20000100", "reg: entry 1" },
		{ "too-fast@4", "spi-max-frequency" },
		{ "mode-one@5", "spi-cpol" },
		{ "too-wide@6", "width must" },
		{ "no-height@7", "height must" },
		{ "past-the-edge@8", "frontpanel,column-offset" },
		{ "odd-bias@9", "frontpanel,bias" },
		{ "much-contrast@a", "frontpanel,contrast" },
		{ "empty-ratio@b", "frontpanel,regulator-ratio" },
		{ "no-dc@c", "dc-gpios" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_TRUE(device_is_refused(cases[i].node, cases[i].cause))
			TH_LOG("%s", cases[i].node);
	}
}

TEST(a_bus_error_fails_the_probe)
{
	ASSERT_EQ(0, device_unbind(st_full.node));
	ASSERT_EQ(0, sim_command("spi", "fail-transfer 1 6"));
	EXPECT_TRUE(device_is_refused(st_full.node, "can't start the display"));
	EXPECT_EQ(0, sim_number(st_full.model, "power"));

	EXPECT_EQ(0, device_bind(st_full.node));
	EXPECT_EQ(1, sim_number(st_full.model, "display"));
	EXPECT_EQ(0, sim_take_violations());
}

/* A backlight counts the framebuffers unblanked in its lifetime, so this needs a new one. */
TEST(blanking_another_display_leaves_a_backlight_on)
{
	struct panel other;

	ASSERT_EQ(0, device_unbind(st_full.node) ?: device_bind(st_full.node));
	panel_init(&other, &st_flip_x);
	ASSERT_EQ(0, fb_blank(&other, false) ?: fb_blank(&other, true));
	EXPECT_EQ(1, sim_number(st_full.model, "backlight"));
	EXPECT_EQ(0, fb_blank(&other, false));
}

TEST(the_refresh_ends_with_the_unbind)
{
	long long bytes;

	ASSERT_EQ(0, device_unbind(st_flip_xy.node));
	bytes = sim_number(st_flip_xy.model, "bus-bytes");
	sleep_ms(REFRESH_MS + 500);
	EXPECT_EQ(bytes, sim_number(st_flip_xy.model, "bus-bytes"));
	EXPECT_EQ(0, device_bind(st_flip_xy.node));
}

PANEL_FIXTURE(unbound);
FIXTURE_VARIANT_ADD(unbound, ks_full) { &ks_full };
FIXTURE_VARIANT_ADD(unbound, st_full) { &st_full };

TEST_F(unbound, open_files_fail_and_the_power_is_off)
{
	struct drm_mode_crtc_page_flip flip = { };
	struct panel *panel = &self->panel;
	uint32_t white = WHITE, *pixels;
	int fb;

	fb = open(fb_path(panel), O_RDWR);
	pixels = mmap(NULL, 128 * 64 * 4, PROT_READ | PROT_WRITE, MAP_SHARED, fb, 0);
	ASSERT_NE(MAP_FAILED, pixels);
	/* On Linux 6.12, pages that were mapped need help to be freed. */
	pixels[0] = WHITE;
	ASSERT_EQ(0, card_show(panel));

	/* The flip is still under way when the device goes. */
	panel_draw_border(panel);
	card_paint(panel, &panel->buffer, 0, 0);
	flip.crtc_id = panel->crtc;
	flip.fb_id = panel->buffer.id;
	ASSERT_EQ(0, card_ioctl(panel, DRM_IOCTL_MODE_PAGE_FLIP, &flip));
	ASSERT_EQ(0, device_unbind(variant->wiring->node));
	EXPECT_EQ(0, panel_number(panel, "power"));
	EXPECT_EQ(0, panel_number(panel, "backlight"));

	EXPECT_EQ(-ENODEV, card_damage(panel, NULL, 0));
	EXPECT_EQ(-ENODEV, write(fb, &white, sizeof(white)) < 0 ? -errno : 0);
	munmap(pixels, 128 * 64 * 4);
	close(fb);
	card_close(panel);

	ASSERT_EQ(0, device_bind(variant->wiring->node));
	EXPECT_EQ(1, panel_number(panel, "display"));
	EXPECT_EQ(0, panel_lit_dots(panel));
}

TEST_HARNESS_MAIN
