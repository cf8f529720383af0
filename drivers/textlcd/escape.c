// SPDX-License-Identifier: GPL-2.0
/* Escape sequences: those of the kernel's charlcd, and ANSI's for the cursor and erasing. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "escape.h"

#define ANSI_MODE_WRAP	7

static int hex_digit(char c)
{
	if (c >= '0' && c <= '9')
		return c - '0';
	c |= 'a' - 'A';
	return c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

/* "x3y1;", with either part optional and in any order */
static void charlcd_move(struct textlcd_screen *screen, const char *text)
{
	int step = screen->step, row = screen->row;

	while (*text != ';') {
		char axis = *text++;
		int number = fp_sequence_number(&text);

		if (number < 0 || (axis != 'x' && axis != 'y'))
			return;
		if (axis == 'x')
			step = number;
		else
			row = number;
	}
	textlcd_screen_step_to(screen, step, row);
}

/* The glyph's number, two hexadecimal digits a row, and ";" */
static void charlcd_define_glyph(struct textlcd_screen *screen, const char *text)
{
	u8 rows[TEXTLCD_MAX_GLYPH_ROWS] = { };
	unsigned int index = *text - '0';
	unsigned int digits = 0;

	if (index >= TEXTLCD_MAX_GLYPHS)
		return;

	while (*++text && digits < 2 * sizeof(rows)) {
		int digit = hex_digit(*text);

		if (digit >= 0) {
			rows[digits / 2] = rows[digits / 2] << 4 | digit;
			digits++;
		}
	}
	textlcd_screen_set_glyph(screen, index, rows, digits / 2);
}

static void charlcd_switch_mode(struct textlcd_screen *screen, char letter)
{
	static const struct {
		char on, off;
		u32 flag;
	} switches[] = {
		{ 'D', 'd', TEXTLCD_MODE_DISPLAY },
		{ 'C', 'c', TEXTLCD_MODE_CURSOR },
		{ 'B', 'b', TEXTLCD_MODE_BLINK },
		{ '+', '-', TEXTLCD_MODE_BACKLIGHT },
		{ 'F', 'f', TEXTLCD_MODE_FONT_5X10 },
		{ 'n', 'N', TEXTLCD_MODE_ONE_LINE },
		{ }
	};

	for (unsigned int i = 0; switches[i].flag; i++) {
		if (letter == switches[i].on)
			textlcd_screen_set_mode(screen, switches[i].flag, switches[i].flag);
		else if (letter == switches[i].off)
			textlcd_screen_set_mode(screen, switches[i].flag, 0);
	}
}

static void run_charlcd(struct textlcd_screen *screen, const char *text)
{
	const u32 both_cursors = TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK;
	int step = screen->step;

	switch (*text) {
	case 'x':
	case 'y':
		charlcd_move(screen, text);
		break;
	case 'G':
		charlcd_define_glyph(screen, text + 1);
		break;
	case 'l':
		textlcd_screen_step_to(screen, step - 1, screen->row);
		break;
	case 'r':
		textlcd_screen_step_to(screen, step + 1, screen->row);
		break;
	case 'L':
		textlcd_screen_shift(screen, -1);
		break;
	case 'R':
		textlcd_screen_shift(screen, 1);
		break;
	case 'k':
		textlcd_screen_erase(screen, screen->row, step, TEXTLCD_MAX_ROW_CELLS);
		break;
	case '>':
		textlcd_screen_read_from_right(screen);
		break;
	case '*':
		screen->wants |= TEXTLCD_WANTS_FLASH;
		break;
	case 'I':
		textlcd_screen_reset(screen);
		textlcd_screen_set_mode(screen, both_cursors, both_cursors);
		screen->wants |= TEXTLCD_WANTS_REPAIR;
		break;
	default:
		charlcd_switch_mode(screen, *text);
	}
}

enum ansi_extent { FROM_CURSOR, UP_TO_CURSOR, WHOLE };

static void ansi_erase_in_row(struct textlcd_screen *screen, int extent)
{
	if (extent <= WHOLE)
		textlcd_screen_erase(screen, screen->row, extent == FROM_CURSOR ? screen->step : 0,
				     extent == UP_TO_CURSOR ? screen->step + 1 :
							      TEXTLCD_MAX_ROW_CELLS);
}

static void ansi_erase_in_screen(struct textlcd_screen *screen, int extent)
{
	/* As in charlcd, this one also takes the cursor home. */
	if (extent == WHOLE)
		textlcd_screen_clear(screen);
	if (extent >= WHOLE)
		return;

	ansi_erase_in_row(screen, extent);
	for (unsigned int row = 0; row < screen->glass.rows; row++) {
		if (extent == FROM_CURSOR ? row > screen->row : row < screen->row)
			textlcd_screen_erase(screen, row, 0, TEXTLCD_MAX_ROW_CELLS);
	}
}

static void save_cursor(struct textlcd_screen *screen)
{
	screen->saved.column = textlcd_screen_column(screen);
	screen->saved.row = screen->row;
}

static void restore_cursor(struct textlcd_screen *screen)
{
	textlcd_screen_move_to(screen, screen->saved.column, screen->saved.row);
}

static void run_ansi(struct textlcd_screen *screen, struct fp_command command)
{
	int extent = max(command.first, 0), count = command.count;
	int column, row;

	if (strchr("ABCDEFGPX@", command.letter) || (command.letter == 'K' && extent))
		textlcd_screen_settle(screen);
	column = textlcd_screen_column(screen);
	row = screen->row;

	switch (command.letter) {
	case 'A':
		textlcd_screen_move_to(screen, column, row - count);
		break;
	case 'B':
		textlcd_screen_move_to(screen, column, row + count);
		break;
	case 'C':
		textlcd_screen_move_to(screen, column + count, row);
		break;
	case 'D':
		textlcd_screen_move_to(screen, column - count, row);
		break;
	case 'E':
		textlcd_screen_move_to(screen, 0, row + count);
		break;
	case 'F':
		textlcd_screen_move_to(screen, 0, row - count);
		break;
	case 'G':
		textlcd_screen_move_to(screen, count - 1, row);
		break;
	case 'd':
		textlcd_screen_move_to(screen, column, count - 1);
		break;
	case 'H':
	case 'f':
		textlcd_screen_move_to(screen, command.second - 1, count - 1);
		break;
	case 'J':
		ansi_erase_in_screen(screen, extent);
		break;
	case 'K':
		ansi_erase_in_row(screen, extent);
		break;
	case 'X':
		textlcd_screen_erase(screen, row, screen->step, screen->step + count);
		break;
	case '@':
		textlcd_screen_slide(screen, count);
		break;
	case 'P':
		textlcd_screen_slide(screen, -count);
		break;
	case 'b':
		textlcd_screen_repeat(screen, count);
		break;
	case 's':
		save_cursor(screen);
		break;
	case 'u':
		restore_cursor(screen);
		break;
	}
}

/* "?25;7l" and the like. Returns whether wrapping was among the modes. */
static bool run_private_modes(struct textlcd_screen *screen, const char *text)
{
	bool names_wrapping = false;

	do {
		text++;
		names_wrapping |= fp_sequence_number(&text) == ANSI_MODE_WRAP;
	} while (*text == ';');

	if (!names_wrapping || (*text != 'h' && *text != 'l'))
		return false;
	textlcd_screen_set_wrapping(screen, *text == 'h');
	return true;
}

static void run_short(struct textlcd_screen *screen, char letter)
{
	if (letter == '7')
		save_cursor(screen);
	else if (letter == '8')
		restore_cursor(screen);
	else if (letter == 'c')
		textlcd_screen_clear(screen);
}

/* Returns false for a command that only says how the text after it is to look. */
bool textlcd_escape_run(struct textlcd_screen *screen, const struct fp_sequence *sequence,
			enum fp_sequence_kind kind)
{
	const char *text = sequence->text;

	if (kind == FP_SEQUENCE_ANSI && *text == '?')
		return !run_private_modes(screen, text);

	if (kind == FP_SEQUENCE_SHORT)
		run_short(screen, *text);
	else if (kind == FP_SEQUENCE_CHARLCD)
		run_charlcd(screen, text);
	else
		run_ansi(screen, fp_sequence_command(sequence));

	/* grep and gcc follow each colour with an erasure. */
	return !(kind == FP_SEQUENCE_ANSI && sequence->follows_style && *text == 'K');
}
