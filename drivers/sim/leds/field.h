/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_SIM_LEDS_FIELD_H
#define FP_SIM_LEDS_FIELD_H

#include <linux/types.h>

#define LED_FIELD_MAX_SIDE	32

/**
 * struct led_record - the history of one LED, in ns
 * @on_at: when it last came on
 * @pulse: how long it stayed on the last time
 * @period: from the start of the pulse before to @on_at; 0 if that had faded
 * @fades_at: when the eye stops seeing it, on the eye's clock
 * @total: the sum of its finished pulses
 * @edges: how often it came on or went off
 */
struct led_record {
	u64 on_at;
	u64 pulse;
	u64 period;
	u64 fades_at;
	u64 total;
	u32 edges;
};

/**
 * struct led_field - a rectangle of LEDs, and an eye that looks at it
 * @width: set by the owner
 * @height: set by the owner
 * @scan_lines: set by the owner: how many lines take turns, or 0 if none do
 * @leds: set by the owner: @width * @height zeroed records
 * @lit: a word a row, with bit 0 on the left
 * @changed_at: when @lit last changed
 * @eye_clock: the time of that on the eye's clock
 * @counted_from: the start of the totals
 * @longest: the longest finished pulse
 */
struct led_field {
	unsigned int width;
	unsigned int height;
	unsigned int scan_lines;
	struct led_record *leds;
	u32 lit[LED_FIELD_MAX_SIDE];
	u64 changed_at;
	u64 eye_clock;
	u64 counted_from;
	u64 longest;
};

void led_field_set_row(struct led_field *field, unsigned int y, u32 lit, u64 now);
void led_field_reset_totals(struct led_field *field, u64 now);

unsigned int led_field_count_lit(const struct led_field *field);
u32 led_field_seen(const struct led_field *field, unsigned int y, u64 now);
unsigned int led_field_brightness(const struct led_field *field, u64 now);
u64 led_field_on_time(const struct led_field *field, unsigned int x, unsigned int y, u64 now);
u64 led_field_longest(const struct led_field *field, u64 now);

static inline struct led_record *led_field_at(const struct led_field *field, unsigned int x,
					      unsigned int y)
{
	return &field->leds[y * field->width + x];
}

#endif
