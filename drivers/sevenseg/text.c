// SPDX-License-Identifier: GPL-2.0
/* Text to segments and back. This file also builds for the host, to be fuzzed. */

#include <linux/errno.h>
#include <linux/map_to_7segment.h>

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

/* Returns the symbol that stands in for a Unicode character, or 0 if it takes no cell. */
static u8 sevenseg_symbol(u32 code)
{
	static const char unaccented[] =
		"AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy";

	switch (code) {
	case ' ' ... '~':
	case DEGREE_SIGN:
		return code;
	case '\t':
	case 0xa0:		/* no-break space */
	case 0x2000 ... 0x200a:	/* spaces of other widths */
	case 0x202f:
	case 0x3000:
		return ' ';
	case 0xba:		/* the ordinal sign and the ring, often typed for a degree */
	case 0x2da:
		return DEGREE_SIGN;
	case 0xb5:		/* micro and mu */
	case 0x3bc:
		return 'u';
	case 0xc0 ... 0xff:
		return unaccented[code - 0xc0];
	case 0x2010 ... 0x2015:	/* hyphens, dashes and minus */
	case 0x2212:
		return '-';
	case 0x2018 ... 0x2019:
		return '\'';
	case 0x201c ... 0x201d:
		return '"';
	case 0xff01 ... 0xff5e:	/* full-width ASCII */
		return code - 0xff01 + '!';
	case 0x00 ... 0x08:	/* controls */
	case 0x0a ... 0x1f:
	case 0x7f ... 0x9f:
	case 0xad:		/* soft hyphen */
	case 0x300 ... 0x36f:	/* combining accents */
	case 0x200b ... 0x200f:	/* marks of no width */
	case 0xfe00 ... 0xfe0f:	/* variation selectors */
	case 0xfeff:		/* byte-order mark */
		return 0;
	default:
		return '?';
	}
}

static int sevenseg_append(struct sevenseg_line *line, u8 symbol)
{
	struct sevenseg_cell *cell = &line->cells[line->length];
	bool dot = symbol == '.' || symbol == ',' || symbol == ':';

	if (dot && line->length && !(cell[-1].segments & SEVENSEG_DOT)) {
		cell[-1].segments |= SEVENSEG_DOT;
		return 0;
	}

	if (line->length == SEVENSEG_MAX_CELLS)
		return -EMSGSIZE;

	cell->symbol = dot ? 0 : symbol;
	cell->segments = dot ? SEVENSEG_DOT : sevenseg_glyph(symbol);
	line->length++;

	return 0;
}

/* CR ends a line with text in it. LF ends any line, but not again one that a CR ended. */
static void sevenseg_end_line(struct sevenseg_parser *parser, bool is_return)
{
	bool has_text = !parser->ended && parser->line.length;

	if (is_return) {
		parser->after_return |= has_text;
	} else if (parser->after_return) {
		parser->after_return = false;
	} else if (!has_text) {
		parser->line.length = 0;
		parser->changed = true;
	}

	parser->ended = true;
}

static int sevenseg_put_character(struct sevenseg_parser *parser, u32 code)
{
	u8 symbol = sevenseg_symbol(code);

	if (code == '\n' || code == '\r')
		sevenseg_end_line(parser, code == '\r');
	if (!symbol)
		return 0;

	if (parser->ended)
		parser->line.length = 0;
	parser->ended = false;
	parser->after_return = false;
	parser->changed = true;

	return sevenseg_append(&parser->line, symbol);
}

/* Bytes that are not UTF-8 are Latin-1. */
static int sevenseg_put_values(struct sevenseg_parser *parser, const u32 *values,
			       unsigned int count)
{
	while (count--) {
		int ret = sevenseg_put_character(parser, *values++ & ~FP_UTF8_INVALID);

		if (ret) {
			*parser = (struct sevenseg_parser){ };
			return ret;
		}
	}

	return 0;
}

/**
 * sevenseg_parse() - take the next piece of a stream, split anywhere
 * @parser: the stream's state
 * @data: the piece
 * @len: its length
 *
 * Return: 0, or -EMSGSIZE if a line is too long. The parser then starts afresh.
 */
int sevenseg_parse(struct sevenseg_parser *parser, const u8 *data, size_t len)
{
	u32 values[FP_UTF8_MAX_VALUES];
	int ret = 0;

	while (len-- && !ret)
		ret = sevenseg_put_values(parser, values,
					  fp_utf8_decode(&parser->utf8, *data++, values));

	return ret;
}

/* Takes the bytes of an unfinished character, as the stream has ended. */
int sevenseg_parse_end(struct sevenseg_parser *parser)
{
	u32 values[FP_UTF8_MAX_VALUES];

	return sevenseg_put_values(parser, values, fp_utf8_give_up(&parser->utf8, values));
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
	}
}

/* Writes a line of UTF-8, of SEVENSEG_TEXT_SIZE bytes at most, and returns its length. */
size_t sevenseg_line_to_text(const struct sevenseg_line *line, u8 *text)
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
			text[len++] = '.';
	}
	text[len++] = '\n';

	return len;
}
