// SPDX-License-Identifier: GPL-2.0
/* The modules with a controller chip: one blocking write, and what they do when idle. */

#include <err.h>
#include <fcntl.h>
#include <frontpanel/dotmatrix.h>
#include <frontpanel/sevenseg.h>
#include <frontpanel/textlcd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bench.h"

#define WIRE_FACTOR	1.15
#define IDLE_MS		60000

static double write_ms(int fd, const void *data, size_t size)
{
	int64_t start = now_ns();

	if (write(fd, data, size) != size)
		err(EXIT_FAILURE, "write");
	return (double)(now_ns() - start) / NSEC_PER_MSEC;
}

static void bench_leds(void)
{
	/* A TM163x's command has two clocks' time for its start and its end. */
	static const struct {
		const char *title, *node, *model;
		unsigned int size, repair;
		double byte_ms, command_ms;
	} chips[] = {
		{ "TM1637, 6 digits", "six", "six-glass", 6, SEVENSEG_REPAIR, 0.09, 0.02 },
		{ "TM1638", "tm1638", "tm1638-glass", 8, SEVENSEG_REPAIR, 0.08, 0.02 },
		{ "MAX7219, 8 digits", "eight@2", "eight-glass", 8, SEVENSEG_REPAIR, 0.008 },
		{ "MAX7219, 4 blocks", "quad@7", "quad-glass", 32, DOTMATRIX_REPAIR, 0.008 },
		{ "MAX7219, 16 blocks", "chain@4", "chain-glass", 128, DOTMATRIX_REPAIR, 0.008 },
	};

	bench_heading("LED chips; TM163x at 100 kHz, SPI at 1 MHz");
	for (size_t i = 0; i < sizeof(chips) / sizeof(*chips); i++) {
		int fd = device_open(chips[i].node, O_WRONLY);
		size_t size = chips[i].size, end = chips[i].repair == SEVENSEG_REPAIR;
		long long bytes;
		double ms, wire_ms;
		char frame[129];

		ioctl(fd, chips[i].repair);
		memset(frame, '2', size);
		frame[size] = '\n';
		bytes = -sim_number(chips[i].model, "bus-bytes");
		ms = write_ms(fd, frame, size + end);
		bytes += sim_number(chips[i].model, "bus-bytes");
		wire_ms = bytes * chips[i].byte_ms + chips[i].command_ms;
		bench_row(format_text("%s, a full frame", chips[i].title), "ms", ms, NO_FIGURE,
			  wire_ms, AT_MOST, WIRE_FACTOR * wire_ms);

		frame[0] = '3';
		bytes = -sim_number(chips[i].model, "bus-bytes");
		write_ms(fd, frame, size + end);
		bench_row(format_text("%s, one change", chips[i].title), "bytes",
			  bytes + sim_number(chips[i].model, "bus-bytes"), NO_FIGURE, NO_FIGURE,
			  AT_MOST, end ? 2 : size / 4);
		close(fd);
	}
}

static double screen_ms(const char *node, const char *model)
{
	static const char screen[] = "\e[HABCDEFGHIJKLMNOPQRST\nabcdefghijklmnopqrst";
	int fd = device_open(node, O_WRONLY);
	double ms;

	/* No write brings a repair for some seconds after this one. */
	ioctl(fd, TEXTLCD_REPAIR);
	ms = write_ms(fd, screen, strlen(screen));
	if (strcmp(sim_state(model, "text.1"), "abcdefghijklmnopqrst"))
		errx(EXIT_FAILURE, "%s shows a wrong text", model);
	return ms;
}

static void bench_lcds(void)
{
	/* 42 instructions and characters, in two runs */
	const double native_ms = 2 * (1 + 3 + 20) * 0.09;

	bench_heading_beside("Text LCDs at 100 kHz, all 40 cells", "by GPIOs");
	bench_row("MCP23008", "ms", screen_ms("adafruit@20", "adafruit-glass"),
		  screen_ms("twin", "twin-glass"), (2 + 42 * 4) * 0.09, AT_MOST, 17);
	bench_row("ST7032", "ms", screen_ms("st7032@3e", "st7032-glass"), NO_FIGURE, native_ms,
		  AT_MOST, WIRE_FACTOR * native_ms);
	bench_row("AiP31068", "ms", screen_ms("aip@3f", "aip-glass"), NO_FIGURE, native_ms,
		  AT_MOST, WIRE_FACTOR * native_ms);
}

static long long accesses(void)
{
	return sim_number("i2c", "transfers") + sim_number("spi", "transfers") +
	       sim_number("titan-pins", "writes") + sim_number("titan-pins", "reads") +
	       sim_number("six-pins", "writes");
}

static void inhibit_keys(bool inhibit)
{
	write_file(format_text("%s/inhibited", device_child("tm1638", "input/input*")), "%d",
		   inhibit);
}

int main(void)
{
	long long before;

	bench_leds();
	bench_lcds();

	/* The kernel's console keeps every keyboard open. */
	inhibit_keys(true);
	bench_heading("All of them, idle");
	before = accesses();
	sleep_ms(IDLE_MS);
	bench_row("Bus and GPIO accesses in a minute", "", accesses() - before, NO_FIGURE,
		  NO_FIGURE, AT_MOST, 0);

	inhibit_keys(false);
	bench_cpu_begin();
	sleep_ms(500);
	bench_row("CPU while the TM1638's keys are polled", "%", bench_cpu_end_ns() / 5e6,
		  NO_FIGURE, NO_FIGURE, AT_MOST, NO_FIGURE);
	return sim_take_violations() ? EXIT_FAILURE : EXIT_SUCCESS;
}
