// SPDX-License-Identifier: GPL-2.0
/* One blocking write to a 20x2 display, by our driver and by the kernel's. */

#include <err.h>
#include <fcntl.h>
#include <frontpanel/textlcd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bench.h"

#define ROUNDS		4
/* With a busy flag, the first few screens teach our driver the chip's speed. */
#define WARM_UPS	2
#define WIRINGS		(sizeof(wirings) / sizeof(*wirings))

/* Forty characters and two addresses; one character and its address. */
#define FULL_OPS	42
#define CELL_OPS	2

static const struct wiring {
	const char *title, *ours, *kernels, *our_glass, *kernels_glass;
	double op_ms, start_ms;		/* the physical limit */
	double full_ms, cell_ms, cpu_ms;	/* the targets */
} wirings[] = {
	{ "8-bit GPIO", "gpio8", "gpio8", "gpio8-glass", "gpio8-glass",
	  0.053, 0, 2.7, 0.25, 0.8 },
	{ "4-bit GPIO", "gpio4", "gpio4", "gpio4-glass", "gpio4-glass",
	  0.053, 0, 2.7, 0.25, 0.8 },
	{ "8-bit GPIO, busy flag", "busy8", "busy8", "busy8-glass", "busy8-glass",
	  0.037, 0, 1.9, 0.25, NO_FIGURE },
	{ "4-bit GPIO, busy flag", "busy4", "busy4", "busy4-glass", "busy4-glass",
	  0.037, 0, 1.9, 0.25, NO_FIGURE },
	{ "I2C at 100 kHz", "backpack@27", "backpack-kernel", "backpack-glass", "twin-glass",
	  0.36, 0.09, 16.5, 1.3, 0.8 },
};

struct figures {
	double full_ms, cell_ms, cpu_ms;
};

/* Writes each screen in turn, and returns the mean time of a write. */
static double alternate(int fd, const char *const screens[2])
{
	int64_t start = now_ns();

	for (int i = 0; i < ROUNDS; i++) {
		if (write(fd, screens[i % 2], strlen(screens[i % 2])) < 0)
			err(EXIT_FAILURE, "write");
	}
	return (double)(now_ns() - start) / ROUNDS / NSEC_PER_MSEC;
}

static void check_glass(const char *model, const char *second_row)
{
	if (strcmp(sim_state(model, "text.1"), second_row) || sim_take_violations())
		errx(EXIT_FAILURE, "%s shows \"%s\"", model, sim_state(model, "text.1"));
}

static struct figures measure(const char *node, const char *model)
{
	static const char *const all_differ[] = {
		"\e[HABCDEFGHIJKLMNOPQRST\nabcdefghijklmnopqrst",
		"\e[Habcdefghijklmnopqrst\nABCDEFGHIJKLMNOPQRST",
	};
	static const char *const one_differs[] = {
		"\e[Habcdefghijklmnopqrst\nABCDEFGHIJ0LMNOPQRST",
		"\e[Habcdefghijklmnopqrst\nABCDEFGHIJ1LMNOPQRST",
	};
	struct figures figures;
	int fd;

	if (!device_is_bound(node))
		errx(EXIT_FAILURE, "%s has no driver", node);
	fd = device_open(node, O_WRONLY);
	/* No write brings a repair for some seconds after this one. */
	if (fd >= 0 && ioctl(fd, TEXTLCD_REPAIR))
		err(EXIT_FAILURE, "%s", node);
	/* The kernel's driver has its file outside the device. */
	if (fd < 0)
		fd = open("/dev/lcd", O_WRONLY);
	for (int i = 0; i < WARM_UPS; i++)
		alternate(fd, all_differ);
	sim_take_violations();

	figures.full_ms = alternate(fd, all_differ);
	check_glass(model, "ABCDEFGHIJKLMNOPQRST");
	figures.cell_ms = alternate(fd, one_differs);
	check_glass(model, "ABCDEFGHIJ1LMNOPQRST");

	bench_cpu_begin();
	alternate(fd, all_differ);
	figures.cpu_ms = (double)bench_cpu_end_ns() / ROUNDS / NSEC_PER_MSEC;

	close(fd);
	device_unbind(node);
	return figures;
}

/* It can have one display at a time, so it is told which. */
static struct figures measure_kernels(const char *node, const char *model)
{
	const char *path = strdupa(device_path(node));

	write_file(format_text("%s/driver_override", path), "hd44780");
	write_file("/sys/bus/platform/drivers/hd44780/bind", "%s", strrchr(path, '/') + 1);
	return measure(node, model);
}

/* On other systems than the usual, just the whole screen on GPIOs. */
static int compare_screens(const char *mode)
{
	bool posted = strstr(mode, "posted");

	bench_heading(format_text("20x2 text LCD, all 40 cells; arm64 with %s",
				  posted ? "posted GPIO writes" : "highres=off"));
	for (const struct wiring *wiring = wirings; !wiring->start_ms; wiring++) {
		double ours = measure(wiring->ours, wiring->our_glass).full_ms;

		bench_row(wiring->title, "ms", ours,
			  measure_kernels(wiring->kernels, wiring->kernels_glass).full_ms,
			  FULL_OPS * wiring->op_ms, AT_MOST, posted ? 3 : 8);
	}
	return EXIT_SUCCESS;
}

int main(void)
{
	device_unbind("backpack-kernel");
	if (getenv("MODE"))
		return compare_screens(getenv("MODE"));

	for (const struct wiring *wiring = wirings; wiring < wirings + WIRINGS; wiring++) {
		struct figures ours = measure(wiring->ours, wiring->our_glass);
		struct figures kernels = measure_kernels(wiring->kernels, wiring->kernels_glass);

		bench_heading(format_text("20x2 text LCD, %s", wiring->title));
		bench_row("All 40 cells", "ms", ours.full_ms, kernels.full_ms,
			  wiring->start_ms + FULL_OPS * wiring->op_ms, AT_MOST, wiring->full_ms);
		bench_row("Screen rewritten, one cell changed", "ms", ours.cell_ms, kernels.cell_ms,
			  wiring->start_ms + CELL_OPS * wiring->op_ms, AT_MOST, wiring->cell_ms);
		bench_row("CPU time of the system for 40 cells", "ms", ours.cpu_ms, kernels.cpu_ms,
			  NO_FIGURE, AT_MOST, wiring->cpu_ms);
	}
	return EXIT_SUCCESS;
}
