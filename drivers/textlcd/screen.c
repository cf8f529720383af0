// SPDX-License-Identifier: GPL-2.0
/* The text, cursor and modes that programs have asked for. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

static const struct textlcd_cell blank_cell = { .ch = ' ', .code = ' ' };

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

/* Turns a step into a column, and a column into a step. */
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

static void place_cursor(struct textlcd_screen *screen, unsigned int step, unsigned int row)
{
	screen->step = step;
	screen->row = row;
	screen->step_at_return = 0;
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

/* By HD44780_CELLS at most. */
void textlcd_screen_shift(struct textlcd_screen *screen, int to_the_right)
{
	screen->shift = (screen->shift + HD44780_CELLS - to_the_right) % HD44780_CELLS;
}

static void start_next_row(struct textlcd_screen *screen)
{
	place_cursor(screen, 0, (screen->row + 1) % screen->glass.rows);
}

static void print_cell(struct textlcd_screen *screen, struct textlcd_cell cell)
{
	bool autoscroll = screen->mode & TEXTLCD_MODE_AUTOSCROLL;

	if (!autoscroll && screen->step >= screen->glass.columns)
		start_next_row(screen);

	screen->last_cell = textlcd_screen_cursor_cell(screen);
	screen->cells[screen->last_cell] = cell;
	place_cursor(screen, screen->step + 1, screen->row);

	if (autoscroll) {
		screen->step %= textlcd_mode_line_cells(screen->mode);
		textlcd_screen_shift(screen, screen->mode & TEXTLCD_MODE_RIGHT_TO_LEFT ? 1 : -1);
	}
}

void textlcd_screen_print(struct textlcd_screen *screen, u32 ch)
{
	print_cell(screen, textlcd_cell_of_char(screen->glass.rom, ch));
	screen->last_char = ch;
}

void textlcd_screen_print_code(struct textlcd_screen *screen, u8 code)
{
	print_cell(screen, textlcd_cell_of_code(screen->glass.rom, code));
}

void textlcd_screen_add_accent(struct textlcd_screen *screen, u32 accent)
{
	if (!screen->last_char)
		return;

	screen->last_char = textlcd_add_accent(screen->last_char, accent);
	screen->cells[screen->last_cell] = textlcd_cell_of_char(screen->glass.rom,
								screen->last_char);
}

void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int row,
			  unsigned int first_step, unsigned int end_step)
{
	for (unsigned int step = first_step; step < end_step && step < screen->glass.columns;
	     step++)
		screen->cells[cell_index(screen, mirror(screen, step), row, 0)] = blank_cell;
	screen->last_char = 0;
}

void textlcd_screen_newline(struct textlcd_screen *screen)
{
	/* "\r\n" must not blank the text that it ends. */
	textlcd_screen_erase(screen, screen->row, max(screen->step, screen->step_at_return),
			     screen->glass.columns);
	start_next_row(screen);
}

void textlcd_screen_return(struct textlcd_screen *screen)
{
	unsigned int step = max(screen->step, screen->step_at_return);

	place_cursor(screen, 0, screen->row);
	screen->step_at_return = step;
}

void textlcd_screen_backspace(struct textlcd_screen *screen)
{
	place_cursor(screen, screen->step ? screen->step - 1 : 0, screen->row);
	screen->cells[textlcd_screen_cursor_cell(screen)] = blank_cell;
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	for (unsigned int i = 0; i < screen->glass.chips * HD44780_CELLS; i++)
		screen->cells[i] = blank_cell;
	screen->mode &= ~TEXTLCD_MODE_RIGHT_TO_LEFT;
	textlcd_screen_home(screen);
}

void textlcd_screen_set_mode(struct textlcd_screen *screen, u32 mask, u32 flags)
{
	unsigned int column = textlcd_screen_column(screen);
	u32 changed = (screen->mode ^ flags) & mask;

	screen->mode ^= changed;

	/* These change what a step means. */
	if (changed & (TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTOSCROLL))
		textlcd_screen_move_to(screen, column, screen->row);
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
	screen->glass = *glass;
	screen->mode = TEXTLCD_MODE_BACKLIGHT;
	textlcd_screen_reset(screen);
}
