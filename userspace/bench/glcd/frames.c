// SPDX-License-Identifier: GPL-2.0
/* What a full frame and a single pixel cost on the graphic LCDs. */

#include <err.h>
#include <stdlib.h>

#include "../../tests/glcd/panel.h"
#include "bench.h"

#define KS0108_CHIP_WIDTH	64
#define FRAMES			4

struct cost {
	double ms;
	double bus_bytes;
	double busy_ms;
};

static void open_panel(struct panel *panel, const struct wiring *wiring)
{
	panel_init(panel, wiring);
	if (card_open(panel) || card_show(panel))
		errx(EXIT_FAILURE, "can't draw on %s", wiring->node);
}

/* The time of the ioctl that shows @dots, with the whole frame marked as damaged. */
static double show_ms(struct panel *panel)
{
	int64_t start, end;
	int ret;

	card_paint(panel, &panel->buffer, 0, 0);
	start = now_ns();
	ret = card_damage(panel, NULL, 0);
	end = now_ns();

	if (ret || panel_wrong_dots(panel) || sim_take_violations())
		errx(EXIT_FAILURE, "%s shows a wrong picture", panel->wiring->node);
	return (double)(end - start) / NSEC_PER_MSEC;
}

/* Random frames, in which every byte differs from the last frame's. */
static struct cost full_frames(struct panel *panel, unsigned int chips)
{
	long long busy_ns = chips ? panel_number(panel, "busy-ns") : 0;
	long long bytes = panel_number(panel, "bus-bytes");
	unsigned int width = panel->wiring->width;
	struct cost cost = { };
	uint32_t seed = 1;

	for (unsigned int frame = 0; frame < FRAMES; frame++) {
		for (unsigned int i = 0; i < width * panel->wiring->height; i++)
			panel->dots[i] ^= i / width % 8 ? random_below(&seed, 2) : 1;
		cost.ms += show_ms(panel) / FRAMES;
	}

	cost.bus_bytes = (double)(panel_number(panel, "bus-bytes") - bytes) / FRAMES;
	if (chips)
		cost.busy_ms = (double)(panel_number(panel, "busy-ns") - busy_ns) / chips / FRAMES /
			       NSEC_PER_MSEC;
	return cost;
}

static void one_pixel(struct panel *panel, const char *chip, double limit)
{
	long long bytes;

	/* If the settings are due, they go out with this. */
	show_ms(panel);
	bytes = panel_number(panel, "bus-bytes");
	panel->dots[41 * panel->wiring->width + 77] ^= 1;
	show_ms(panel);
	bench_row(format_text("%s, one pixel changed", chip), "bus bytes",
		  panel_number(panel, "bus-bytes") - bytes, NO_FIGURE, limit, AT_MOST, 4);
}

static void bench_ks0108(void)
{
	static const struct {
		const char *what;
		struct wiring wiring;
		double target_ms;
	} modules[] = {
		{ "50 kHz, timed", { "ks-slow", "ks-slow-display", 128, 64 } },
		{ "50 kHz, busy flag", { "ks-slow-flag", "ks-slow-flag-display", 128, 64 }, 38 },
		{ "250 kHz, timed", { "ks-timed", "ks-timed-display", 128, 64 } },
		{ "250 kHz, busy flag", { "ks-flag", "ks-flag-display", 128, 64 }, 8.5 },
		{ "250 kHz, timed, 3 chips", { "ks-wide", "ks-wide-display", 192, 64 } },
	};
	static struct panel panel;
	struct cost cost;

	for (unsigned int i = 0; i < sizeof(modules) / sizeof(*modules); i++) {
		open_panel(&panel, &modules[i].wiring);
		cost = full_frames(&panel, modules[i].wiring.width / KS0108_CHIP_WIDTH);
		bench_row(format_text("KS0108 frame, %s", modules[i].what), "ms", cost.ms,
			  NO_FIGURE, cost.busy_ms, AT_MOST,
			  modules[i].target_ms ?: 1.25 * cost.busy_ms);
	}
	one_pixel(&panel, "KS0108", 3);
}

static void bench_st7565r(void)
{
	static const struct wiring wiring = { "st-spi", "display@0", 128, 64 };
	static struct panel panel;
	struct cost cost;

	open_panel(&panel, &wiring);
	cost = full_frames(&panel, 0);
	bench_row("ST7565R frame, bus bytes a picture byte", "", cost.bus_bytes / 1024, NO_FIGURE,
		  1, AT_MOST, 1.05);
	bench_row("ST7565R frame, 10 MHz SPI", "ms", cost.ms, NO_FIGURE, 1024 * 8 / 10e3, AT_MOST,
		  1.0);
	bench_row("The same frame again: DRM and the comparison alone", "ms", show_ms(&panel),
		  NO_FIGURE, NO_FIGURE, AT_MOST, NO_FIGURE);
	one_pixel(&panel, "ST7565R", 4);
}

int main(void)
{
	bench_heading("Graphic LCDs");
	bench_ks0108();
	bench_st7565r();
	return 0;
}
