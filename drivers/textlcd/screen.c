// SPDX-License-Identifier: GPL-2.0
/* The text, cursor and modes that programs have asked for. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../text/unicode.h"
#include "screen.h"

static bool on_second_line(const struct textlcd_glass *glass, unsigned int column,
			   unsigned int row)
{
	return glass->split ? column >= glass->columns / 2U : row % 2;
}

static unsigned int cell_index(const struct textlcd_screen *screen, unsigned int column,
			       unsigned int row, unsigned int shift)
{
	const struct textlcd_glass *glass = &screen->glass;
	unsigned int line = on_second_line(glass, column, row);
	unsigned int offset = column + shift;
	unsigned int chip = 0;

	if (glass->split)
		offset -= line * glass->columns / 2;
	else if (row >= 2 && glass->chips > 1)
		chip = 1;
	else if (row >= 2)
		offset += glass->lower_offset;

	offset %= textlcd_mode_line_cells(screen->mode);

	return chip * HD44780_CELLS + (line * HD44780_LINE_CELLS + offset) % HD44780_CELLS;
}

/* A step is a column, counted from where the row starts. This converts either way. */
static unsigned int mirror(const struct textlcd_screen *screen, unsigned int distance)
{
	unsigned int line_cells = textlcd_mode_line_cells(screen->mode);

	if (!(screen->mode & TEXTLCD_MODE_RIGHT_TO_LEFT))
		return distance;
	return (screen->glass.columns - 1 + HD44780_CELLS - distance) % line_cells;
}

/* Which of screen->cells is seen at a place on the glass; -1 if that place is dark. */
int textlcd_screen_cell_at(const struct textlcd_screen *screen, unsigned int column,
			   unsigned int row)
{
	if ((screen->mode & TEXTLCD_MODE_ONE_LINE) && on_second_line(&screen->glass, column, row))
		return -1;
	return cell_index(screen, column, row, screen->shift);
}

/* Only while autoscrolling does the cursor run on into the hidden part of a line. */
unsigned int textlcd_screen_column(const struct textlcd_screen *screen)
{
	if (screen->mode & TEXTLCD_MODE_AUTOSCROLL)
		return mirror(screen, screen->step);
	return mirror(screen, min(screen->step, screen->glass.columns - 1U));
}

unsigned int textlcd_screen_cursor_cell(const struct textlcd_screen *screen)
{
	return cell_index(screen, textlcd_screen_column(screen), screen->row, 0);
}

/* Where a row's character is kept. From the edge of the glass on, that is its tail. */
struct textlcd_cell *textlcd_screen_cell(struct textlcd_screen *screen, unsigned int row,
					 unsigned int step)
{
	if (step >= screen->glass.columns)
		return &screen->tails[row].cells[step - screen->glass.columns];
	return &screen->cells[cell_index(screen, mirror(screen, step), row, 0)];
}

static void put_cell(struct textlcd_screen *screen, unsigned int row, unsigned int step,
		     struct textlcd_cell cell)
{
	struct textlcd_line *tail = &screen->tails[row];

	*textlcd_screen_cell(screen, row, step) = cell;
	if (step < screen->glass.columns)
		return;

	tail->length = max(tail->length, step - screen->glass.columns + 1);
	while (tail->length && tail->cells[tail->length - 1].ch == ' ')
		tail->length--;
	if (!tail->length)
		tail->from_right = false;
}

static void put_at_cursor_row(struct textlcd_screen *screen, unsigned int step,
			      struct textlcd_cell cell)
{
	if (screen->mode & TEXTLCD_MODE_AUTOSCROLL)
		screen->cells[cell_index(screen, mirror(screen, step), screen->row, 0)] = cell;
	else
		put_cell(screen, screen->row, step, cell);
}

static unsigned int row_capacity(const struct textlcd_screen *screen)
{
	if (screen->overflow == TEXTLCD_OVERFLOW_MARQUEE)
		return TEXTLCD_MAX_ROW_CELLS;
	return screen->glass.columns;
}

static void place_cursor(struct textlcd_screen *screen, unsigned int step, unsigned int row)
{
	screen->step = step;
	screen->row = row;
	screen->step_at_return = 0;
	screen->owes_scroll = false;
	screen->last_char = 0;
}

/* The cursor may go just past the end of the row, as if that had been filled. */
void textlcd_screen_step_to(struct textlcd_screen *screen, int step, int row)
{
	place_cursor(screen, clamp_t(int, step, 0, screen->glass.columns),
		     clamp_t(int, row, 0, screen->glass.rows - 1));
}

void textlcd_screen_move_to(struct textlcd_screen *screen, int column, int row)
{
	column = clamp_t(int, column, 0, screen->glass.columns - 1);
	textlcd_screen_step_to(screen, mirror(screen, column), row);
}

void textlcd_screen_home(struct textlcd_screen *screen)
{
	screen->shift = 0;
	textlcd_screen_move_to(screen, 0, 0);
}

/* The distance must not be more than HD44780_CELLS. */
void textlcd_screen_shift(struct textlcd_screen *screen, int to_the_right)
{
	screen->shift = (screen->shift + HD44780_CELLS - to_the_right) % HD44780_CELLS;
}

static bool must_scroll(const struct textlcd_screen *screen)
{
	return screen->overflow == TEXTLCD_OVERFLOW_SCROLL && screen->row + 1 == screen->glass.rows;
}

static void start_next_row(struct textlcd_screen *screen)
{
	if (!must_scroll(screen)) {
		place_cursor(screen, 0, (screen->row + 1) % screen->glass.rows);
		return;
	}

	for (unsigned int row = 0; row < screen->row; row++) {
		for (unsigned int step = 0; step < screen->glass.columns; step++)
			put_cell(screen, row, step, *textlcd_screen_cell(screen, row + 1, step));
	}
	textlcd_screen_erase(screen, screen->row, 0, TEXTLCD_MAX_ROW_CELLS);
	place_cursor(screen, 0, screen->row);
}

/* A newline in the last row scrolls only when more text comes. This does that scroll. */
void textlcd_screen_settle(struct textlcd_screen *screen)
{
	if (screen->owes_scroll)
		start_next_row(screen);
}

/* @ch is what an accent may join, or zero. */
static void print_cell(struct textlcd_screen *screen, struct textlcd_cell cell, u32 ch)
{
	bool autoscroll = screen->mode & TEXTLCD_MODE_AUTOSCROLL;

	textlcd_screen_settle(screen);
	if (!autoscroll && screen->step >= row_capacity(screen)) {
		if (!screen->wraps) {
			screen->overfull |= screen->overflow == TEXTLCD_OVERFLOW_MARQUEE;
			screen->last_char = 0;
			return;
		}
		start_next_row(screen);
	}

	screen->last_step = screen->step;
	put_at_cursor_row(screen, screen->step, cell);
	place_cursor(screen, screen->step + 1, screen->row);
	screen->last_char = ch;

	if (autoscroll) {
		screen->step %= textlcd_mode_line_cells(screen->mode);
		textlcd_screen_shift(screen, screen->mode & TEXTLCD_MODE_RIGHT_TO_LEFT ? 1 : -1);
	}
}

void textlcd_screen_print(struct textlcd_screen *screen, u32 ch)
{
	print_cell(screen, textlcd_cell_of_char(screen->glass.rom, ch), ch);
}

void textlcd_screen_print_code(struct textlcd_screen *screen, u8 code)
{
	print_cell(screen, textlcd_cell_of_code(screen->glass.rom, code), 0);
}

void textlcd_screen_add_accent(struct textlcd_screen *screen, u32 accent)
{
	if (!screen->last_char)
		return;

	screen->last_char = fp_add_accent(screen->last_char, accent);
	put_at_cursor_row(screen, screen->last_step,
			  textlcd_cell_of_char(screen->glass.rom, screen->last_char));
}

/* Prints the last character again. */
void textlcd_screen_repeat(struct textlcd_screen *screen, unsigned int count)
{
	struct textlcd_cell cell = textlcd_cell_of_char(screen->glass.rom, screen->last_char);

	while (count-- && screen->last_char)
		print_cell(screen, cell, screen->last_char);
}

void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int row,
			  unsigned int first_step, unsigned int end_step)
{
	end_step = min(end_step, screen->glass.columns + screen->tails[row].length);
	for (unsigned int step = first_step; step < end_step; step++)
		put_cell(screen, row, step, TEXTLCD_BLANK_CELL);
	screen->last_char = 0;
}

/* Moves the rest of the cursor's row, which inserts blanks or deletes characters. */
void textlcd_screen_slide(struct textlcd_screen *screen, int to_the_right)
{
	int first = screen->step, end = row_capacity(screen);

	for (int i = first; i < end; i++) {
		int to = to_the_right > 0 ? end - 1 - (i - first) : i;
		int from = to - to_the_right;
		struct textlcd_cell cell = TEXTLCD_BLANK_CELL;

		if (from >= first && from < end)
			cell = *textlcd_screen_cell(screen, screen->row, from);
		put_cell(screen, screen->row, to, cell);
	}
	screen->last_char = 0;
}

void textlcd_screen_newline(struct textlcd_screen *screen)
{
	textlcd_screen_settle(screen);
	/* "\r\n" must not blank the text that it ends. */
	textlcd_screen_erase(screen, screen->row, max(screen->step, screen->step_at_return),
			     TEXTLCD_MAX_ROW_CELLS);

	if (must_scroll(screen)) {
		place_cursor(screen, screen->glass.columns, screen->row);
		screen->owes_scroll = true;
	} else {
		start_next_row(screen);
	}
}

void textlcd_screen_return(struct textlcd_screen *screen)
{
	unsigned int step = max(screen->step, screen->step_at_return);

	if (screen->owes_scroll)
		return;

	place_cursor(screen, 0, screen->row);
	screen->step_at_return = step;
}

void textlcd_screen_backspace(struct textlcd_screen *screen)
{
	textlcd_screen_settle(screen);
	place_cursor(screen, screen->step ? screen->step - 1 : 0, screen->row);
	put_at_cursor_row(screen, screen->step, TEXTLCD_BLANK_CELL);
}

static void erase_tails(struct textlcd_screen *screen)
{
	for (unsigned int row = 0; row < screen->glass.rows; row++)
		textlcd_screen_erase(screen, row, screen->glass.columns, TEXTLCD_MAX_ROW_CELLS);
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	for (unsigned int i = 0; i < screen->glass.chips * HD44780_CELLS; i++)
		screen->cells[i] = TEXTLCD_BLANK_CELL;
	erase_tails(screen);
	screen->mode &= ~TEXTLCD_MODE_RIGHT_TO_LEFT;
	textlcd_screen_home(screen);
}

void textlcd_screen_set_mode(struct textlcd_screen *screen, u32 mask, u32 flags)
{
	unsigned int column = textlcd_screen_column(screen);
	u32 changed = (screen->mode ^ flags) & mask;

	screen->mode ^= changed;

	/* These modes change the end of the row from which steps are counted. */
	if (changed & (TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTOSCROLL))
		textlcd_screen_move_to(screen, column, screen->row);
}

void textlcd_screen_set_overflow(struct textlcd_screen *screen, u32 overflow)
{
	screen->wraps = overflow == TEXTLCD_OVERFLOW_WRAP || overflow == TEXTLCD_OVERFLOW_SCROLL;
	if (screen->overflow == TEXTLCD_OVERFLOW_MARQUEE && overflow != screen->overflow) {
		erase_tails(screen);
		textlcd_screen_step_to(screen, screen->step, screen->row);
	}
	screen->overflow = overflow;
}

/* Says that the cursor's row starts at its right end, for as long as it is too long. */
void textlcd_screen_read_from_right(struct textlcd_screen *screen)
{
	struct textlcd_line *tail = &screen->tails[screen->row];

	tail->from_right = tail->length;
}

/* A terminal's switch for wrapping. It doesn't stop scrolling, nor affect a marquee. */
void textlcd_screen_set_wrapping(struct textlcd_screen *screen, bool wraps)
{
	if (screen->overflow == TEXTLCD_OVERFLOW_MARQUEE)
		return;

	screen->wraps = wraps;
	if (screen->overflow != TEXTLCD_OVERFLOW_SCROLL)
		screen->overflow = wraps ? TEXTLCD_OVERFLOW_WRAP : TEXTLCD_OVERFLOW_CLIP;
}

/* Rows past @count keep their dots. */
void textlcd_screen_set_glyph(struct textlcd_screen *screen, unsigned int index,
			      const u8 *rows, unsigned int count)
{
	for (unsigned int y = 0; y < count; y++)
		screen->glyphs[index][y] = rows[y] & 0x1f;
	screen->defined_glyphs |= 1U << index;
}

void textlcd_screen_free_glyph(struct textlcd_screen *screen, unsigned int index)
{
	memset(screen->glyphs[index], 0, sizeof(screen->glyphs[index]));
	screen->defined_glyphs &= ~(1U << index);
}

/* A blank screen in the default mode. The backlight and the user's glyphs stay. */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	screen->mode &= TEXTLCD_MODE_BACKLIGHT;
	screen->mode |= TEXTLCD_MODE_DISPLAY;
	if (screen->glass.rows == 1 && !screen->glass.split)
		screen->mode |= TEXTLCD_MODE_ONE_LINE;
	textlcd_screen_clear(screen);
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_glass *glass)
{
	memset(screen, 0, sizeof(*screen));
	for (unsigned int row = 0; row < TEXTLCD_MAX_ROWS; row++) {
		for (unsigned int i = 0; i < TEXTLCD_MAX_ROW_CELLS; i++)
			screen->tails[row].cells[i] = TEXTLCD_BLANK_CELL;
	}
	screen->glass = *glass;
	screen->wraps = true;
	screen->mode = TEXTLCD_MODE_BACKLIGHT;
	textlcd_screen_reset(screen);
}
