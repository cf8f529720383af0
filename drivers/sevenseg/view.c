// SPDX-License-Identifier: GPL-2.0
/* Alignment, scrolling and blinking, as functions of time. */

#include <linux/bits.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../core/ticker.h"
#include "view.h"

/* A long line is a ring, with one displayful of blanks after its end. */
static u32 ring_length(const struct sevenseg_view *view)
{
	return view->line.length + view->digits;
}

/* Returns the cell of the ring that is at the left edge, and gives the time until it moves. */
static u32 first_cell(const struct sevenseg_view *view, u64 now, u32 *next_ms)
{
	u32 into_step, first;

	*next_ms = 0;
	if (view->line.length <= view->digits)
		return ring_length(view) + view->line.length - view->digits;

	div_u64_rem(div_u64_rem(now - view->scroll_start, view->scroll_ms, &into_step),
		    ring_length(view), &first);
	*next_ms = view->scroll_ms - into_step;
	return first;
}

static const struct sevenseg_cell *cell_on(const struct sevenseg_view *view, u32 first,
					   unsigned int digit)
{
	static const struct sevenseg_cell blank;
	u32 cell = (first + digit) % ring_length(view);

	return cell < view->line.length ? &view->line.cells[cell] : &blank;
}

void sevenseg_view_set_line(struct sevenseg_view *view, const struct sevenseg_line *line, u64 now)
{
	u32 next_ms, first = first_cell(view, now, &next_ms);
	bool carries_on = next_ms && fp_ticker_carries_on(view->line.cells, view->line.length,
							  line->cells, line->length,
							  sizeof(line->cells[0]));

	view->line = *line;
	view->scroll_start = now;
	if (carries_on)
		view->scroll_start -= (min(first, ring_length(view) - 1) + 1) * view->scroll_ms -
				      next_ms;
}

/* The text carries on from where it is. */
void sevenseg_view_set_scroll(struct sevenseg_view *view, u32 scroll_ms, u64 now)
{
	u64 steps = div_u64(now - view->scroll_start, view->scroll_ms);

	view->scroll_start = now - steps * scroll_ms;
	view->scroll_ms = scroll_ms;
}

/* The part of the line that is on the digits, a byte for each */
void sevenseg_view_window(const struct sevenseg_view *view, u64 now, u8 *segments)
{
	u32 next, first = first_cell(view, now, &next);

	for (unsigned int i = 0; i < view->digits; i++)
		segments[i] = cell_on(view, first, i)->segments;
}

/* Returns the digits that blinking has put out, and brings @next_ms forward to its next turn. */
static u32 dark_digits(const struct sevenseg_view *view, u64 now, u32 *next_ms)
{
	u32 phase, lit_ms = view->blink_ms / 2;

	if (!view->blink_mask)
		return 0;

	div_u64_rem(now - view->blink_start, view->blink_ms, &phase);
	*next_ms = min_not_zero(*next_ms, (phase < lit_ms ? lit_ms : view->blink_ms) - phase);
	return phase < lit_ms ? 0 : view->blink_mask;
}

/* Gives a byte for each common line, with the colon, and with blinking applied. */
u32 sevenseg_view_render(const struct sevenseg_view *view, u64 now, bool on, u8 *lines)
{
	const struct sevenseg_colon *colon = &view->colon;
	u32 next, first = first_cell(view, now, &next);
	u32 dark = on ? dark_digits(view, now, &next) : ~0U;
	bool is_colon = colon->after && cell_on(view, first, colon->after - 1)->colon;
	/* It blinks if the digits on both its sides do. */
	bool lit = is_colon && (dark >> (colon->after - 1) & 3) != 3;

	for (unsigned int i = 0; i < view->digits; i++) {
		u8 segments = dark & BIT(i) ? 0 : cell_on(view, first, i)->segments;

		if (is_colon && i + 1 == colon->after)
			segments &= ~SEVENSEG_DOT;
		if (lit && colon->dots & BIT(i))
			segments |= SEVENSEG_DOT;
		lines[i + (colon->segments && i >= colon->line)] = segments;
	}
	if (colon->segments)
		lines[colon->line] = lit ? colon->segments : 0;

	return on ? next : 0;
}
