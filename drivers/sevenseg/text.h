/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_SEVENSEG_TEXT_H
#define FP_SEVENSEG_TEXT_H

#include <linux/types.h>
#include <uapi/frontpanel/sevenseg.h>

#include "../core/utf8.h"

/* Each cell may give a two-byte character and a dot; then comes a newline. */
#define SEVENSEG_TEXT_SIZE	(3 * SEVENSEG_MAX_CELLS + 1)

/**
 * struct sevenseg_cell - what one digit shows
 * @segments: with the dot
 * @symbol: the Latin-1 character that they stand for; 0 for a dot on its own
 */
struct sevenseg_cell {
	u8 segments;
	u8 symbol;
};

struct sevenseg_line {
	unsigned int length;
	struct sevenseg_cell cells[SEVENSEG_MAX_CELLS];
};

/**
 * struct sevenseg_parser - turns a stream of text into lines; starts zeroed
 * @line: the latest line, finished or not
 * @changed: @line is news; the owner clears this
 * @ended: @line is finished, and the next character starts another
 * @after_return: a carriage return ended @line, and a line feed may follow
 * @utf8: an unfinished character
 */
struct sevenseg_parser {
	struct sevenseg_line line;
	bool changed;
	bool ended;
	bool after_return;
	struct fp_utf8 utf8;
};

int sevenseg_parse(struct sevenseg_parser *parser, const u8 *data, size_t len);
int sevenseg_parse_end(struct sevenseg_parser *parser);
void sevenseg_line_from_segments(struct sevenseg_line *line, const u8 *segments,
				 unsigned int count);
size_t sevenseg_line_to_text(const struct sevenseg_line *line, u8 *text);

#endif
