// SPDX-License-Identifier: GPL-2.0
/* Totals the on-time of LEDs, and tells what an eye makes of them. */

#include <linux/bitmap.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "field.h"

/* Pulses that come this often, 40 a second, fuse into a steady light. */
#define EYE_PERSISTENCE_NS	(25 * NSEC_PER_MSEC)
/*
 * On the host's clock the emulator stalls now and then. A gap in a scan that
 * goes on counts for this much at most, so that the picture holds still.
 */
#define EYE_MAX_GAP_NS		(10 * NSEC_PER_MSEC)

static u64 led_field_running_pulse(const struct led_field *field, unsigned int x,
				   unsigned int y, u64 now)
{
	if (!(field->lit[y] & BIT(x)))
		return 0;

	return now - max(led_field_at(field, x, y)->on_at, field->counted_from);
}

void led_field_set_row(struct led_field *field, unsigned int y, u32 lit, u64 now)
{
	unsigned long changed = field->lit[y] ^ lit;
	unsigned int x;

	if (!changed)
		return;

	field->eye_clock += min_t(u64, now - field->changed_at, EYE_MAX_GAP_NS);
	field->changed_at = now;

	for_each_set_bit(x, &changed, field->width) {
		struct led_record *led = led_field_at(field, x, y);
		u64 counted = led_field_running_pulse(field, x, y, now);

		led->edges++;
		if (lit & BIT(x)) {
			led->period = now - led->on_at < EYE_PERSISTENCE_NS ? now - led->on_at : 0;
			led->on_at = now;
		} else {
			led->pulse = now - led->on_at;
			led->fades_at = field->eye_clock + EYE_PERSISTENCE_NS;
			led->total += counted;
			field->longest = max(field->longest, counted);
		}
	}

	field->lit[y] = lit;
}

void led_field_reset_totals(struct led_field *field, u64 now)
{
	unsigned int i;

	for (i = 0; i < field->width * field->height; i++) {
		field->leds[i].total = 0;
		field->leds[i].edges = 0;
	}
	field->longest = 0;
	field->counted_from = now;
}

unsigned int led_field_count_lit(const struct led_field *field)
{
	unsigned int count = 0;
	unsigned int y;

	for (y = 0; y < field->height; y++)
		count += hweight32(field->lit[y]);

	return count;
}

/* The LEDs of a row that look lit. */
u32 led_field_seen(const struct led_field *field, unsigned int y, u64 now)
{
	u64 eye_clock = field->eye_clock + (now - field->changed_at);
	u32 seen = field->lit[y];
	unsigned int x;

	for (x = 0; field->scan_lines && x < field->width; x++) {
		if (led_field_at(field, x, y)->fades_at > eye_clock)
			seen |= BIT(x);
	}

	return seen;
}

/* The mean over the LEDs that look lit, in percent of a whole turn in the scan. */
unsigned int led_field_brightness(const struct led_field *field, u64 now)
{
	unsigned int sum = 0, count = 0;
	bool any = false;
	unsigned int x, y;

	for (y = 0; y < field->height; y++) {
		unsigned long seen = led_field_seen(field, y, now);

		for_each_set_bit(x, &seen, field->width) {
			const struct led_record *led = led_field_at(field, x, y);
			u64 percent;

			any = true;
			if (!field->scan_lines || !led->period)
				continue;

			percent = DIV64_U64_ROUND_CLOSEST(led->pulse * field->scan_lines * 100,
							  led->period);
			sum += clamp_t(u64, percent, 1, 100);
			count++;
		}
	}

	if (!count)
		return any ? 100 : 0;

	return (sum + count / 2) / count;
}

u64 led_field_on_time(const struct led_field *field, unsigned int x, unsigned int y, u64 now)
{
	return led_field_at(field, x, y)->total + led_field_running_pulse(field, x, y, now);
}

u64 led_field_longest(const struct led_field *field, u64 now)
{
	u64 longest = field->longest;
	unsigned int x, y;

	for (y = 0; y < field->height; y++) {
		for (x = 0; x < field->width; x++)
			longest = max(longest, led_field_running_pulse(field, x, y, now));
	}

	return longest;
}
