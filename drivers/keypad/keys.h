/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_KEYPAD_KEYS_H
#define FP_KEYPAD_KEYS_H

#include <linux/bits.h>
#include <linux/string.h>
#include <linux/types.h>

#define FP_KEYPAD_MAX_LINES	16

/* The pause between two scans while a key is unsettled. */
#define FP_KEYPAD_TICK_US	1000U

/* Contacts bounce for up to 10 ms; the rest is margin. */
#define FP_KEYPAD_BOUNCE_US	12000U

/* A set of keys: for each column, a bit a row. */
struct fp_keys {
	u16 rows[FP_KEYPAD_MAX_LINES];
};

static inline bool fp_keys_has(const struct fp_keys *keys, unsigned int row, unsigned int col)
{
	return keys->rows[col] & BIT(row);
}

static inline void fp_keys_assign(struct fp_keys *keys, unsigned int row, unsigned int col,
				  bool member)
{
	if (member)
		keys->rows[col] |= BIT(row);
	else
		keys->rows[col] &= ~BIT(row);
}

static inline bool fp_keys_empty(const struct fp_keys *keys)
{
	return !memchr_inv(keys, 0, sizeof(*keys));
}

#endif
