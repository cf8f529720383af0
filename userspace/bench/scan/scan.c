// SPDX-License-Identifier: GPL-2.0
/* The scan engine, on the gpio board's 8x8 matrix. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <frontpanel/dotmatrix.h>

#include "bench.h"
#include "glow.h"

#define RUN_MS	500

static const uint8_t chequer[8] = { 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55 };
static const uint8_t dark[8];
static int matrix;

static void show(const uint8_t *frame, __u32 brightness)
{
	if (ioctl(matrix, DOTMATRIX_SET_BRIGHTNESS, &brightness) || write(matrix, frame, 8) != 8)
		err(EXIT_FAILURE, "/dev/dotmatrix");
}

static void measure_evenness(__u32 brightness)
{
	int64_t least = INT64_MAX, most = 0, stray = 0, start, elapsed;
	struct glow glow;

	sim_command("matrix", "reset-totals");
	start = now_ns();
	show(chequer, brightness);
	glow_keep_busy(RUN_MS);
	show(dark, brightness);
	elapsed = now_ns() - start;

	glow_read("matrix", 8, &glow);
	for (int i = 0; i < 64; i++) {
		int64_t on_ns = glow.on_ns[i / 8][i % 8];

		if (chequer[i / 8] & 0x80 >> i % 8) {
			least = on_ns < least ? on_ns : least;
			most = on_ns > most ? on_ns : most;
		} else {
			stray += on_ns;
		}
	}

	bench_heading(format_text("8x8 matrix at %u%% brightness", brightness));
	bench_row("Scan rate, CPU busy", "frames/s",
		  glow.edges[0][0] / 2.0 * NSEC_PER_SEC / elapsed, NO_FIGURE, 125, AT_LEAST, 100);
	bench_row("Spread of on-time between lines, CPU busy", "%", 100.0 * (most - least) / most,
		  NO_FIGURE, 0, AT_MOST, 2);
	bench_row("On-time of LEDs that should be dark", "ns", stray, NO_FIGURE, 0, AT_MOST, 0);
}

static double cpu_percent(const uint8_t *frame, __u32 brightness)
{
	show(frame, brightness);
	bench_cpu_begin();
	sleep_ms(RUN_MS);
	return 100.0 * bench_cpu_end_ns() / (RUN_MS * NSEC_PER_MSEC);
}

int main(void)
{
	static const __u32 levels[] = { 100, 10 };
	double idle;

	matrix = open("/dev/dotmatrix", O_WRONLY);
	idle = cpu_percent(dark, 100);

	for (int i = 0; i < 2; i++) {
		measure_evenness(levels[i]);
		bench_row("CPU for scanning 8 lines, models included", "%",
			  cpu_percent(chequer, levels[i]) - idle, NO_FIGURE, NO_FIGURE, AT_MOST, 1);
		show(dark, 100);
	}

	return sim_take_violations() ? EXIT_FAILURE : EXIT_SUCCESS;
}
