/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_KEYPAD_DEBOUNCE_H
#define FP_KEYPAD_DEBOUNCE_H

#include "keys.h"

enum fp_debounce_method {
	FP_DEBOUNCE_COUNTER,
	FP_DEBOUNCE_WAIT_AND_SEE,
	FP_DEBOUNCE_EAGER,
};

/**
 * struct fp_debounce - a debouncer for each key of a matrix
 * @method: how a reading becomes a change
 * @delay_us: the least time that a change takes; if eager, the hold-off
 * @raw: the last reading
 * @closed: the result
 * @unsettled: keys whose @progress_us is running
 * @progress_us: by column and row, the counter or the time waited
 */
struct fp_debounce {
	enum fp_debounce_method method;
	u32 delay_us;
	struct fp_keys raw;
	struct fp_keys closed;
	struct fp_keys unsettled;
	u32 progress_us[FP_KEYPAD_MAX_LINES][FP_KEYPAD_MAX_LINES];
};

u32 fp_debounce_default_us(enum fp_debounce_method method);
void fp_debounce_init(struct fp_debounce *debounce, enum fp_debounce_method method, u32 delay_us);
void fp_debounce_update(struct fp_debounce *debounce, const struct fp_keys *raw, u32 elapsed_us);

#endif
