// SPDX-License-Identifier: GPL-2.0
/* Characters to segments and back. */

#include <linux/errno.h>
#include <linux/map_to_7segment.h>

#include "../text/unicode.h"
#include "text.h"

#define DEGREE_SIGN	0xb0
#define DEGREE_SEGMENTS	0x63

static SEG7_DEFAULT_MAP(sevenseg_font);

static u8 sevenseg_glyph(u8 symbol)
{
	switch (symbol) {
	case DEGREE_SIGN:
		return DEGREE_SEGMENTS;
	case 'B':
	case 'D':
	case 'Q':
	case 'R':
		/* As capitals these would read as 8, 0, 0 and A. */
		return map_to_seg7(&sevenseg_font, symbol - 'A' + 'a');
	default:
		return map_to_seg7(&sevenseg_font, symbol);
	}
}

static bool is_greek_or_cyrillic(u32 code)
{
	return code >= 0x370 && code <= 0x4ff;
}

/* Returns the symbol that stands in for a Unicode character, or 0 if it takes no cell. */
u8 sevenseg_symbol(u32 code)
{
	switch (code) {
	case '\t':
		return ' ';
	case DEGREE_SIGN:
	case 0xba:		/* the ordinal sign and the ring, often typed for a degree */
	case 0x2da:
		return DEGREE_SIGN;
	case 0x3bc:		/* mu, for micro */
		return 'u';
	}

	if (code < ' ' || code == 0x7f || fp_is_invisible(code) || fp_is_accent(code))
		return 0;
	/* In seven segments, their look-alikes would read as digits. */
	if (is_greek_or_cyrillic(code) && fp_same_shape(code) > '~')
		return '?';

	while (code > '~')
		code = fp_look_alike(code);
	return code;
}

int sevenseg_append(struct sevenseg_line *line, u8 symbol)
{
	struct sevenseg_cell *cell = &line->cells[line->length];
	bool dot = symbol == '.' || symbol == ',' || symbol == ':';

	if (dot && line->length && !(cell[-1].segments & SEVENSEG_DOT)) {
		cell[-1].segments |= SEVENSEG_DOT;
		cell[-1].colon = symbol == ':';
		return 0;
	}

	if (line->length == SEVENSEG_MAX_CELLS)
		return -EMSGSIZE;

	cell->symbol = dot ? 0 : symbol;
	cell->segments = dot ? SEVENSEG_DOT : sevenseg_glyph(symbol);
	cell->colon = symbol == ':';
	line->length++;

	return 0;
}

/* Many characters share a shape, so try the likeliest first. */
static u8 sevenseg_recognise(u8 segments)
{
	const char *symbol = " 0123456789AbCdEF-_=HhJLnoPqrtUuYyci\xb0";

	for (; *symbol; symbol++) {
		if (sevenseg_glyph(*symbol) == (segments & ~SEVENSEG_DOT))
			return *symbol;
	}

	return '?';
}

void sevenseg_line_from_segments(struct sevenseg_line *line, const u8 *segments,
				 unsigned int count)
{
	unsigned int i;

	line->length = count;
	for (i = 0; i < count; i++) {
		line->cells[i].segments = segments[i];
		line->cells[i].symbol = sevenseg_recognise(segments[i]);
		line->cells[i].colon = false;
	}
}

/* Writes a line of UTF-8, of SEVENSEG_TEXT_SIZE bytes at most, and returns its length. */
size_t sevenseg_line_to_text(const struct sevenseg_line *line, bool has_colon, u8 *text)
{
	size_t len = 0;
	unsigned int i;

	for (i = 0; i < line->length; i++) {
		const struct sevenseg_cell *cell = &line->cells[i];

		if (cell->symbol == DEGREE_SIGN)
			text[len++] = 0xc2;
		if (cell->symbol)
			text[len++] = cell->symbol;
		if (cell->segments & SEVENSEG_DOT)
			text[len++] = has_colon && cell->colon ? ':' : '.';
	}
	text[len++] = '\n';

	return len;
}
