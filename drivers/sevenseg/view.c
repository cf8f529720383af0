// SPDX-License-Identifier: GPL-2.0
/* Alignment, scrolling and blinking, as functions of time. */

#include <linux/bits.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "view.h"

/* A program that repeats a long line must not keep it from scrolling to its end. */
void sevenseg_view_set_line(struct sevenseg_view *view, const struct sevenseg_line *line, u64 now)
{
	if (line->length == view->line.length &&
	    !memcmp(line->cells, view->line.cells, line->length * sizeof(line->cells[0])))
		return;

	view->line = *line;
	view->scroll_start = now;
}

/* The text carries on from where it is. */
void sevenseg_view_set_scroll(struct sevenseg_view *view, u32 scroll_ms, u64 now)
{
	u64 steps = div_u64(now - view->scroll_start, view->scroll_ms);

	view->scroll_start = now - steps * scroll_ms;
	view->scroll_ms = scroll_ms;
}

/**
 * sevenseg_view_window() - find the part of the line that is on the digits
 * @view: the view
 * @now: the time
 * @segments: gets a byte a digit
 *
 * Return: the time until that changes, or 0 if it never does.
 */
u32 sevenseg_view_window(const struct sevenseg_view *view, u64 now, u8 *segments)
{
	/* The line is a ring, with one displayful of blanks after its end. */
	u32 length = view->line.length;
	u32 ring = length + view->digits;
	u32 first = ring + length - view->digits;
	u32 next = 0;
	unsigned int i;

	if (length > view->digits) {
		u32 into_step;
		u64 steps = div_u64_rem(now - view->scroll_start, view->scroll_ms, &into_step);

		div_u64_rem(steps, ring, &first);
		next = view->scroll_ms - into_step;
	}

	for (i = 0; i < view->digits; i++) {
		u32 cell = (first + i) % ring;

		segments[i] = cell < length ? view->line.cells[cell].segments : 0;
	}

	return next;
}

/* The same, less the digits that are dark for now. */
u32 sevenseg_view_render(const struct sevenseg_view *view, u64 now, u8 *segments)
{
	u32 next = sevenseg_view_window(view, now, segments);
	u32 lit_ms = view->blink_ms / 2;
	unsigned int i;
	u32 phase;

	if (!view->brightness) {
		memset(segments, 0, view->digits);
		return 0;
	}

	if (!view->blink_mask)
		return next;

	div_u64_rem(now - view->blink_start, view->blink_ms, &phase);
	if (phase < lit_ms)
		return min_not_zero(next, lit_ms - phase);

	for (i = 0; i < view->digits; i++) {
		if (view->blink_mask & BIT(i))
			segments[i] = 0;
	}

	return min_not_zero(next, view->blink_ms - phase);
}
