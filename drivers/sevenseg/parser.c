// SPDX-License-Identifier: GPL-2.0
/* Turns a stream of bytes into lines, as a terminal of one row. */

#include <linux/errno.h>
#include <linux/minmax.h>

#include "parser.h"

static int sevenseg_rebuild(struct sevenseg_parser *parser)
{
	int ret = 0;

	parser->changed = true;
	parser->line.length = 0;
	for (unsigned int i = 0; i < parser->nr_symbols && !ret; i++)
		ret = sevenseg_append(&parser->line, parser->symbols[i]);

	return ret;
}

static void sevenseg_cut(struct sevenseg_parser *parser, unsigned int column)
{
	parser->nr_symbols = min(parser->nr_symbols, column);
	sevenseg_rebuild(parser);
}

/* CR ends a line with text in it. LF ends any line, but not again one that a CR ended. */
static void sevenseg_end_line(struct sevenseg_parser *parser, bool is_return)
{
	bool has_text = !parser->ended && parser->line.length;

	if (is_return)
		parser->after_return |= has_text;
	else if (parser->after_return)
		parser->after_return = false;
	else if (!has_text)
		sevenseg_cut(parser, 0);

	parser->ended = true;
	parser->column = 0;
	parser->row += !is_return;
}

static int sevenseg_print(struct sevenseg_parser *parser, u8 symbol)
{
	bool appends;

	if (parser->ended)
		sevenseg_cut(parser, 0);
	parser->line_row = parser->row;
	parser->ended = false;
	parser->after_return = false;
	parser->changed = true;

	if (parser->column >= SEVENSEG_MAX_SYMBOLS)
		return -EMSGSIZE;

	appends = parser->column == parser->nr_symbols;
	while (parser->nr_symbols <= parser->column)
		parser->symbols[parser->nr_symbols++] = ' ';
	parser->symbols[parser->column++] = symbol;

	return appends ? sevenseg_append(&parser->line, symbol) : sevenseg_rebuild(parser);
}

/* Text in the line's own row then changes it, and text in another replaces it. */
static void sevenseg_move(struct sevenseg_parser *parser, int column, unsigned int row)
{
	parser->column = clamp_t(int, column, 0, SEVENSEG_MAX_SYMBOLS);
	parser->row = row;
	parser->ended = row != parser->line_row;
	parser->after_return = false;
}

static void sevenseg_clear(struct sevenseg_parser *parser)
{
	sevenseg_cut(parser, 0);
	sevenseg_move(parser, 0, 0);
}

/* What clear, tput and programs on curses send to keep a line up to date */
static int sevenseg_run_command(struct sevenseg_parser *parser, struct fp_command command)
{
	bool erases_below = command.letter == 'J' && command.first <= 0;
	bool in_line = parser->row == parser->line_row;
	int column = parser->column, ret = 0;

	switch (command.letter) {
	case 'H':
	case 'f':
		sevenseg_move(parser, command.second - 1, command.count - 1);
		break;
	case 'd':
		sevenseg_move(parser, column, command.count - 1);
		break;
	case 'G':
		sevenseg_move(parser, command.count - 1, parser->row);
		break;
	case 'C':
		sevenseg_move(parser, column + command.count, parser->row);
		break;
	case 'D':
		sevenseg_move(parser, column - command.count, parser->row);
		break;
	case 'J':
	case 'K':
		if (command.first == 2 && command.letter == 'J')
			sevenseg_clear(parser);
		else if (in_line && (command.first <= 0 || command.first == 2))
			sevenseg_cut(parser, command.first == 2 ? 0 : column);
		else if (erases_below && parser->row < parser->line_row)
			sevenseg_cut(parser, 0);
		break;
	case 'b':
		while (column && column <= (int)parser->nr_symbols && command.count-- && !ret)
			ret = sevenseg_print(parser, parser->symbols[column - 1]);
		break;
	}

	return ret;
}

static int sevenseg_put_character(struct sevenseg_parser *parser, u32 code)
{
	enum fp_sequence_kind kind = fp_sequence_take(&parser->sequence, code);
	u8 symbol = kind == FP_SEQUENCE_NONE ? sevenseg_symbol(code) : 0;

	if (symbol)
		return sevenseg_print(parser, symbol);
	if (kind == FP_SEQUENCE_ANSI)
		return sevenseg_run_command(parser, fp_sequence_command(&parser->sequence));
	if (kind == FP_SEQUENCE_SHORT && parser->sequence.text[0] == 'c')
		sevenseg_clear(parser);
	if (kind != FP_SEQUENCE_NONE)
		return 0;

	if (code == '\n' || code == '\r')
		sevenseg_end_line(parser, code == '\r');
	else if (code == '\f')
		sevenseg_clear(parser);
	else if (code == '\b' && parser->column)
		parser->column--;

	return 0;
}

/* Bytes that are not UTF-8 are Latin-1. */
static int sevenseg_put_values(struct sevenseg_parser *parser, const u32 *values,
			       unsigned int count)
{
	while (count--) {
		int ret = sevenseg_put_character(parser, *values++ & ~FP_UTF8_INVALID);

		if (ret) {
			memset(parser, 0, sizeof(*parser));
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
