/* SPDX-License-Identifier: GPL-2.0 */
/* For displays on which long text moves. */
#ifndef FP_TICKER_H
#define FP_TICKER_H

#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

/*
 * Whether one line of cells is another brought up to date, as with a clock or a
 * count in it: half the cells agree, counted from either end. Such a line must
 * carry on from where it is, or its end would never show.
 */
static inline bool fp_ticker_carries_on(const void *old, size_t old_count, const void *new,
					size_t new_count, size_t cell_size)
{
	size_t count = min(old_count, new_count), agreeing = 0;
	const void *old_end = old + (old_count - count) * cell_size;
	const void *new_end = new + (new_count - count) * cell_size;

	for (size_t at = 0; at < count * cell_size; at += cell_size)
		agreeing += !memcmp(old + at, new + at, cell_size) ||
			    !memcmp(old_end + at, new_end + at, cell_size);

	return count && 2 * agreeing >= count;
}

#endif
