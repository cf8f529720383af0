/* SPDX-License-Identifier: GPL-2.0 */
/* The displays of board.dts, and a fixture that runs on any of them. */
#ifndef GLCD_WIRINGS_H
#define GLCD_WIRINGS_H

#include "kselftest_harness.h"
#include "panel.h"
#include "support.h"

static const struct wiring ks_full = { "ks-full", "ks-full-display", 128, 64 };
static const struct wiring ks_low = { "ks-low", "ks-low-display", 192, 64 };
static const struct wiring ks_high = { "ks-high", "ks-high-display", 192, 64 };
static const struct wiring ks_posted = { "ks-posted", "ks-posted-display", 128, 64 };
static const struct wiring st_8080 = { "st-8080", "st-8080-display", 132, 64 };
static const struct wiring st_6800 = { "st-6800", "st-6800-display", 96, 30 };
static const struct wiring st_mapped = { "st-mapped", "mapped@20000000", 128, 64 };
static const struct wiring st_full = { "st-full", "display@0", 128, 64 };
static const struct wiring st_offset = { "st-offset", "display@1", 128, 64 };
static const struct wiring st_flip_x = { "st-flip-x", "display@2", 128, 64 };
static const struct wiring st_flip_xy = { "st-flip-xy", "display@3", 128, 64 };
static const struct wiring st_console = { "st-console", "display@d", 128, 64 };

/* Of ks_high and st_flip_xy. */
#define REFRESH_MS 3000

/* A test starts with the card open, and may leave no violation behind. */
#define PANEL_FIXTURE(...)						\
	FIXTURE(__VA_ARGS__) {						\
		struct panel panel;					\
	};								\
	FIXTURE_VARIANT(__VA_ARGS__) {					\
		const struct wiring *wiring;				\
	};								\
	FIXTURE_SETUP(__VA_ARGS__)					\
	{								\
		panel_init(&self->panel, variant->wiring);		\
		ASSERT_EQ(0, card_open(&self->panel));			\
	}								\
	FIXTURE_TEARDOWN(__VA_ARGS__)					\
	{								\
		card_close(&self->panel);				\
		EXPECT_EQ(0, sim_take_violations());			\
	}								\
	struct panel

#define glass_becomes_right(panel) EVENTUALLY(1000, !panel_wrong_dots(panel))

#endif
