/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_SEVENSEG_TEXT_H
#define FP_SEVENSEG_TEXT_H

#include <linux/types.h>
#include <uapi/frontpanel/sevenseg.h>

/* Each cell may give a two-byte character and a dot; then comes a newline. */
#define SEVENSEG_TEXT_SIZE	(3 * SEVENSEG_MAX_CELLS + 1)

/**
 * struct sevenseg_cell - what one digit shows
 * @segments: with the dot
 * @symbol: the Latin-1 character that they stand for; 0 for a dot on its own
 * @colon: the dot was written as a colon
 */
struct sevenseg_cell {
	u8 segments;
	u8 symbol;
	bool colon;
};

struct sevenseg_line {
	unsigned int length;
	struct sevenseg_cell cells[SEVENSEG_MAX_CELLS];
};

u8 sevenseg_symbol(u32 code);
int sevenseg_append(struct sevenseg_line *line, u8 symbol);
void sevenseg_line_from_segments(struct sevenseg_line *line, const u8 *segments,
				 unsigned int count);
size_t sevenseg_line_to_text(const struct sevenseg_line *line, bool has_colon, u8 *text);

#endif
