// SPDX-License-Identifier: GPL-2.0
/* Escape sequences: those of the kernel's charlcd, and ANSI's for the cursor and erasing. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "escape.h"

#define ASCII_BELL	0x07
#define ASCII_ESCAPE	0x1b
/* Past every edge of every screen. */
#define NUMBER_LIMIT	999

/* Returns -1 if there is no digit at *text. */
static int take_number(const char **text)
{
	int number = -1;

	for (; **text >= '0' && **text <= '9'; ++*text)
		number = min(max(number, 0) * 10 + **text - '0', NUMBER_LIMIT);

	return number;
}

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
		int number = take_number(&text);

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
		textlcd_screen_erase(screen, screen->row, step, screen->glass.columns);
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
							      screen->glass.columns);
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
			textlcd_screen_erase(screen, row, 0, screen->glass.columns);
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

static void run_ansi(struct textlcd_screen *screen, const char *text)
{
	int column = textlcd_screen_column(screen), row = screen->row;
	int first = take_number(&text), second = -1;
	int count = max(first, 1);

	if (*text == ';') {
		text++;
		second = take_number(&text);
	}

	/* A private or longer sequence has something other than its letter here. */
	switch (*text) {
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
		textlcd_screen_move_to(screen, second - 1, count - 1);
		break;
	case 'J':
		ansi_erase_in_screen(screen, max(first, 0));
		break;
	case 'K':
		ansi_erase_in_row(screen, max(first, 0));
		break;
	case 'X':
		textlcd_screen_erase(screen, row, screen->step, screen->step + count);
		break;
	case 's':
		save_cursor(screen);
		break;
	case 'u':
		restore_cursor(screen);
		break;
	}
}

static void collect(struct textlcd_escape *escape, char c)
{
	if (escape->length < sizeof(escape->text) - 1)
		escape->text[escape->length++] = c;
	else
		escape->too_long = true;
}

/* Each of these takes a printable ASCII character, and returns the next state. */

static enum textlcd_escape_state after_start(struct textlcd_screen *screen, char c)
{
	if (c == '[')
		return TEXTLCD_ESCAPE_ANSI;
	if (strchr("]PX^_", c))
		return TEXTLCD_ESCAPE_STRING;
	if (c < '0')
		return TEXTLCD_ESCAPE_INTERMEDIATE;

	if (c == '7')
		save_cursor(screen);
	else if (c == '8')
		restore_cursor(screen);
	return TEXTLCD_ESCAPE_NONE;
}

static enum textlcd_escape_state in_ansi(struct textlcd_escape *escape,
					 struct textlcd_screen *screen, char c)
{
	if (c == 'L' && !escape->length)
		return TEXTLCD_ESCAPE_CHARLCD;

	collect(escape, c);
	if (c < '@')
		return TEXTLCD_ESCAPE_ANSI;

	if (!escape->too_long)
		run_ansi(screen, escape->text);
	return TEXTLCD_ESCAPE_NONE;
}

static enum textlcd_escape_state in_charlcd(struct textlcd_escape *escape,
					    struct textlcd_screen *screen, char c)
{
	collect(escape, c);

	/* A forgotten semicolon must not swallow all that follows. */
	if (escape->too_long)
		return TEXTLCD_ESCAPE_NONE;
	if (strchr("xyG", escape->text[0]) && c != ';')
		return TEXTLCD_ESCAPE_CHARLCD;

	run_charlcd(screen, escape->text);
	return TEXTLCD_ESCAPE_NONE;
}

/* Returns false if @ch is no part of a sequence. An unfinished one is then dropped. */
bool textlcd_escape_take(struct textlcd_escape *escape, struct textlcd_screen *screen, u32 ch)
{
	if (ch == ASCII_ESCAPE) {
		memset(escape, 0, sizeof(*escape));
		escape->state = TEXTLCD_ESCAPE_START;
		return true;
	}

	if (escape->state == TEXTLCD_ESCAPE_STRING && ch != '\n') {
		if (ch == ASCII_BELL)
			escape->state = TEXTLCD_ESCAPE_NONE;
		return true;
	}

	if (ch < ' ' || ch > '~')
		escape->state = TEXTLCD_ESCAPE_NONE;

	switch (escape->state) {
	case TEXTLCD_ESCAPE_START:
		escape->state = after_start(screen, ch);
		return true;
	case TEXTLCD_ESCAPE_INTERMEDIATE:
		if (ch >= '0')
			escape->state = TEXTLCD_ESCAPE_NONE;
		return true;
	case TEXTLCD_ESCAPE_ANSI:
		escape->state = in_ansi(escape, screen, ch);
		return true;
	case TEXTLCD_ESCAPE_CHARLCD:
		escape->state = in_charlcd(escape, screen, ch);
		return true;
	default:
		return false;
	}
}
