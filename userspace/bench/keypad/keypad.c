// SPDX-License-Identifier: GPL-2.0
/* The keypad driver beside the kernel's matrix_keypad. */

#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench.h"

#define LATENCY_TAPS	200
#define COUNTED_TAPS	10000
#define CHORDS		20
#define IDLE_S		10
#define PHANTOM_CODE	6

struct pad {
	const char *node, *keys, *port;
	int events;
};

/* What came of one key since the last look. */
struct outcome {
	int presses, releases, others;
	int64_t first_press_ns;
};

static struct outcome take_events(const struct pad *pad, unsigned int code)
{
	struct outcome outcome = {};
	struct input_event event;

	while (read(pad->events, &event, sizeof(event)) > 0) {
		if (event.type != EV_KEY)
			continue;

		if (event.code != code)
			outcome.others++;
		else if (!event.value)
			outcome.releases++;
		else if (!outcome.presses++)
			outcome.first_press_ns = event.input_event_sec * NSEC_PER_SEC +
						 event.input_event_usec * NSEC_PER_USEC;
	}

	return outcome;
}

/* Taps a random key for 30 ms, at a random phase of the kernel's tick. */
static struct outcome tap(const struct pad *pad, uint32_t *seed)
{
	unsigned int key = random_below(seed, 16);

	sim_command(pad->keys, "key r%uc%u 30 0", key / 4, key % 4);
	sleep_us(64000 + random_below(seed, 4000));
	return take_events(pad, key + 1);
}

static double mean_latency_ms(const struct pad *pad)
{
	int64_t total = 0;
	uint32_t seed = 1;

	sim_command(pad->keys, "bounce 5000");
	for (int i = 0; i < LATENCY_TAPS; i++) {
		struct outcome outcome = tap(pad, &seed);

		if (!outcome.presses) {
			fprintf(stderr, "%s lost a tap\n", pad->node);
			exit(EXIT_FAILURE);
		}
		total += outcome.first_press_ns - sim_number(pad->keys, "pressed-at");
	}

	return (double)total / LATENCY_TAPS / NSEC_PER_MSEC;
}

static double faulty_taps(const struct pad *pad)
{
	uint32_t seed = 2;
	int faulty = 0;

	sim_command(pad->keys, "bounce 0 10000");
	for (int i = 0; i < COUNTED_TAPS; i++) {
		struct outcome outcome = tap(pad, &seed);

		faulty += outcome.presses != 1 || outcome.releases != 1 || outcome.others;
	}

	return faulty;
}

static double phantoms(const struct pad *pad)
{
	static const char *const corners[] = { "r0c0", "r0c1", "r1c0" };
	int count = 0;

	sim_command(pad->keys, "bounce 5000");
	for (int i = 0; i < CHORDS; i++) {
		for (int corner = 0; corner < 3; corner++)
			sim_command(pad->keys, "press %s", corners[corner]);
		for (int corner = 0; corner < 3; corner++)
			sim_command(pad->keys, "release %s", corners[corner]);
		sleep_ms(300);
		count += take_events(pad, PHANTOM_CODE).presses > 0;
	}

	return count;
}

/* A driver that wakes up either took an interrupt or goes on to read its rows. */
static long long activity(const struct pad *pad)
{
	return sim_number(pad->port, "interrupts") + sim_number(pad->port, "reads");
}

static double idle_wakeups(const struct pad *pad)
{
	long long before = activity(pad);

	sleep_ms(IDLE_S * 1000);
	return (double)(activity(pad) - before) / IDLE_S;
}

static void open_pad(struct pad *pad)
{
	pad->events = device_open_events(pad->node);
	if (pad->events < 0) {
		fprintf(stderr, "%s has no event device\n", pad->node);
		exit(EXIT_FAILURE);
	}
}

int main(void)
{
	struct pad counter = { .node = "counter", .keys = "counter-keys", .port = "counter-port" };
	struct pad brisk = { .node = "brisk", .keys = "brisk-keys", .port = "brisk-port" };
	struct pad eager = { .node = "eager", .keys = "eager-keys", .port = "eager-port" };
	struct pad kernel = { .node = "kernel", .keys = "kernel-keys", .port = "kernel-port" };
	double kernel_latency;

	open_pad(&counter);
	open_pad(&brisk);
	open_pad(&eager);
	open_pad(&kernel);
	sleep_ms(50);

	bench_heading("Keypad, beside matrix_keypad with 10 ms of debounce");
	kernel_latency = mean_latency_ms(&kernel);
	bench_row("First contact to event, 5 ms bounce", "ms", mean_latency_ms(&counter),
		  kernel_latency, NO_FIGURE, AT_MOST, 10);
	bench_row("The same, eager", "ms", mean_latency_ms(&eager), kernel_latency,
		  NO_FIGURE, AT_MOST, 1);
	bench_row("Lost or doubled in 10,000, up to 10 ms bounce", "taps", faulty_taps(&brisk),
		  faulty_taps(&kernel), NO_FIGURE, AT_MOST, 0);
	bench_row("Phantoms in 20 holds of three corners", "keys", phantoms(&counter),
		  phantoms(&kernel), NO_FIGURE, AT_MOST, 0);
	bench_row("Wake-ups when idle", "/s", idle_wakeups(&counter), idle_wakeups(&kernel),
		  NO_FIGURE, AT_MOST, 0);

	return 0;
}
