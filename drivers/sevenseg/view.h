/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_SEVENSEG_VIEW_H
#define FP_SEVENSEG_VIEW_H

#include "text.h"

/**
 * struct sevenseg_colon - a clock's colon; all zero if there is none
 * @after: the number of digits to its left
 * @line: the place among the digits of its own common line, if @segments isn't 0
 * @segments: those that light it there
 * @dots: otherwise, a bit for each digit whose dot is part of it
 */
struct sevenseg_colon {
	u32 after;
	u32 line;
	u32 segments;
	u32 dots;
};

/**
 * struct sevenseg_view - all that decides what the digits show. Times are in ms.
 * @digits: how many there are
 * @colon: how the colon is wired
 * @line: the text
 * @scroll_ms: the length of a scroll step
 * @scroll_start: when the start of @line was at the left edge
 * @blink_mask: the digits that blink, with bit 0 for the leftmost
 * @blink_ms: their period
 * @blink_start: when a period began
 */
struct sevenseg_view {
	unsigned int digits;
	struct sevenseg_colon colon;
	struct sevenseg_line line;
	u32 scroll_ms;
	u64 scroll_start;
	u32 blink_mask;
	u32 blink_ms;
	u64 blink_start;
};

void sevenseg_view_set_line(struct sevenseg_view *view, const struct sevenseg_line *line, u64 now);
void sevenseg_view_set_scroll(struct sevenseg_view *view, u32 scroll_ms, u64 now);
void sevenseg_view_window(const struct sevenseg_view *view, u64 now, u8 *segments);
u32 sevenseg_view_render(const struct sevenseg_view *view, u64 now, bool on, u8 *lines);

#endif
