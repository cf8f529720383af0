// SPDX-License-Identifier: GPL-2.0
/* Turns readings of bouncing contacts into clean changes, key by key. */

#include <linux/bitmap.h>
#include <linux/minmax.h>

#include "debounce.h"

/*
 * To double a press, the counter has to run its full length up and then down,
 * so it outlasts a bounce of twice its delay.
 */
#define COUNTER_DEFAULT_US	5000

struct debounce_key {
	bool raw;
	bool was_raw;
	bool closed;
	bool unsettled;
	u32 progress_us;
};

static void debounce_counter(struct debounce_key *key, u32 delay_us, u32 elapsed_us)
{
	u32 limit = delay_us + FP_KEYPAD_TICK_US;
	u32 step = FP_KEYPAD_TICK_US;

	/*
	 * Time between equal readings counts, so that a slow bus doesn't stretch
	 * the delay. The cap stops a stall from making a press of two spikes.
	 */
	if (key->unsettled && key->raw == key->was_raw)
		step = min(elapsed_us, limit / 2);

	if (key->raw != key->closed)
		key->progress_us += step;
	else
		key->progress_us -= min(step, key->progress_us);

	if (key->progress_us >= limit) {
		key->closed = key->raw;
		key->progress_us = 0;
	}
	key->unsettled = key->progress_us;
}

static void debounce_wait_and_see(struct debounce_key *key, u32 delay_us, u32 elapsed_us)
{
	key->progress_us = key->unsettled ? key->progress_us + elapsed_us : 0;
	key->unsettled = key->progress_us < delay_us;
	if (!key->unsettled)
		key->closed = key->raw;
}

static void debounce_eager(struct debounce_key *key, u32 delay_us, u32 elapsed_us)
{
	if (key->unsettled) {
		key->progress_us += elapsed_us;
		key->unsettled = key->progress_us < delay_us;
	}

	if (!key->unsettled && key->raw != key->closed) {
		key->closed = key->raw;
		key->unsettled = true;
		key->progress_us = 0;
	}
}

static void debounce_one(struct fp_debounce *debounce, unsigned int row, unsigned int col,
			 bool raw, u32 elapsed_us)
{
	struct debounce_key key = {
		.raw = raw,
		.was_raw = fp_keys_has(&debounce->raw, row, col),
		.closed = fp_keys_has(&debounce->closed, row, col),
		.unsettled = fp_keys_has(&debounce->unsettled, row, col),
		.progress_us = debounce->progress_us[col][row],
	};

	switch (debounce->method) {
	case FP_DEBOUNCE_COUNTER:
		debounce_counter(&key, debounce->delay_us, elapsed_us);
		break;
	case FP_DEBOUNCE_WAIT_AND_SEE:
		debounce_wait_and_see(&key, debounce->delay_us, elapsed_us);
		break;
	case FP_DEBOUNCE_EAGER:
		debounce_eager(&key, debounce->delay_us, elapsed_us);
		break;
	}

	fp_keys_assign(&debounce->closed, row, col, key.closed);
	fp_keys_assign(&debounce->unsettled, row, col, key.unsettled);
	debounce->progress_us[col][row] = key.progress_us;
}

u32 fp_debounce_default_us(enum fp_debounce_method method)
{
	return method == FP_DEBOUNCE_COUNTER ? COUNTER_DEFAULT_US : FP_KEYPAD_BOUNCE_US;
}

void fp_debounce_init(struct fp_debounce *debounce, enum fp_debounce_method method, u32 delay_us)
{
	memset(debounce, 0, sizeof(*debounce));
	debounce->method = method;
	debounce->delay_us = delay_us;
}

/* Takes a reading made @elapsed_us after the one before. */
void fp_debounce_update(struct fp_debounce *debounce, const struct fp_keys *raw, u32 elapsed_us)
{
	unsigned int row, col;

	for (col = 0; col < FP_KEYPAD_MAX_LINES; col++) {
		unsigned long moving = (raw->rows[col] ^ debounce->closed.rows[col]) |
				       debounce->unsettled.rows[col];

		for_each_set_bit(row, &moving, FP_KEYPAD_MAX_LINES)
			debounce_one(debounce, row, col, fp_keys_has(raw, row, col), elapsed_us);
	}
	debounce->raw = *raw;
}
