/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/types.h>
#include <uapi/frontpanel/textlcd.h>

#include "charset.h"
#include "hd44780.h"

#define TEXTLCD_MAX_CHIPS	2

/* What a program asked for that the screen can't do by itself. */
#define TEXTLCD_WANTS_REPAIR	0x01
#define TEXTLCD_WANTS_FLASH	0x02

/**
 * struct textlcd_glass - how the cells on the glass are wired to DDRAM
 * @columns: characters in a row
 * @rows: rows
 * @chips: 2 if the third and fourth row have a chip of their own
 * @lower_offset: with one chip, where those rows start in its two lines
 * @split: the only row has its right half on the second line
 * @rom: a TEXTLCD_ROM_* value
 */
struct textlcd_glass {
	u8 columns;
	u8 rows;
	u8 chips;
	u8 lower_offset;
	bool split;
	u8 rom;
};

/**
 * struct textlcd_line - text for a marquee
 * @length: up to the last cell that is not blank
 * @from_right: it is read from its last cell to its first, as Hebrew is
 * @cells: the text
 */
struct textlcd_line {
	unsigned int length;
	bool from_right;
	struct textlcd_cell cells[TEXTLCD_MAX_ROW_CELLS];
};

/**
 * struct textlcd_screen - what the display should show
 * @glass: its layout
 * @cells: the DDRAM of each chip in turn
 * @tails: what each row of a marquee has beyond the glass
 * @mode: TEXTLCD_MODE_* bits
 * @overflow: a TEXTLCD_OVERFLOW_* value
 * @wraps: text goes on in the next row
 * @owes_scroll: a newline has ended the last row, and no text has needed another yet
 * @overfull: text was lost past TEXTLCD_MAX_ROW_CELLS
 * @step: the cursor's distance from where its row starts, which is the right
 *	end when writing from right to left. It rests past the end of a full row.
 * @row: the cursor's row
 * @saved: a cursor position that a program put aside
 * @shift: how far the display is shifted to the left
 * @step_at_return: @step before a carriage return, if that was the last thing done
 * @last_char: the character just printed, for an accent to join; else zero
 * @last_step: where it is in the row
 * @glyphs: the user's glyphs
 * @defined_glyphs: a bit for each that the user has set
 * @wants: TEXTLCD_WANTS_* bits, for the owner to act on and clear
 */
struct textlcd_screen {
	struct textlcd_glass glass;
	struct textlcd_cell cells[TEXTLCD_MAX_CHIPS * HD44780_CELLS];
	struct textlcd_line tails[TEXTLCD_MAX_ROWS];
	u32 mode;
	u32 overflow;
	bool wraps;
	bool owes_scroll;
	bool overfull;
	unsigned int step;
	unsigned int row;
	struct textlcd_position saved;
	unsigned int shift;
	unsigned int step_at_return;
	u32 last_char;
	unsigned int last_step;
	u8 glyphs[TEXTLCD_MAX_GLYPHS][TEXTLCD_MAX_GLYPH_ROWS];
	u8 defined_glyphs;
	u8 wants;
};

static inline bool textlcd_mode_is_tall(u32 mode)
{
	return (mode & TEXTLCD_MODE_FONT_5X10) && (mode & TEXTLCD_MODE_ONE_LINE);
}

static inline unsigned int textlcd_mode_glyphs(u32 mode)
{
	return textlcd_mode_is_tall(mode) ? 4 : 8;
}

static inline unsigned int textlcd_mode_glyph_rows(u32 mode)
{
	return textlcd_mode_is_tall(mode) ? 11 : 8;
}

static inline unsigned int textlcd_mode_line_cells(u32 mode)
{
	return mode & TEXTLCD_MODE_ONE_LINE ? HD44780_CELLS : HD44780_LINE_CELLS;
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_glass *glass);
void textlcd_screen_reset(struct textlcd_screen *screen);

int textlcd_screen_cell_at(const struct textlcd_screen *screen, unsigned int column,
			   unsigned int row);
unsigned int textlcd_screen_cursor_cell(const struct textlcd_screen *screen);
unsigned int textlcd_screen_column(const struct textlcd_screen *screen);
struct textlcd_cell *textlcd_screen_cell(struct textlcd_screen *screen, unsigned int row,
					 unsigned int step);

void textlcd_screen_print(struct textlcd_screen *screen, u32 ch);
void textlcd_screen_print_code(struct textlcd_screen *screen, u8 code);
void textlcd_screen_add_accent(struct textlcd_screen *screen, u32 accent);
void textlcd_screen_repeat(struct textlcd_screen *screen, unsigned int count);
void textlcd_screen_newline(struct textlcd_screen *screen);
void textlcd_screen_return(struct textlcd_screen *screen);
void textlcd_screen_backspace(struct textlcd_screen *screen);

void textlcd_screen_move_to(struct textlcd_screen *screen, int column, int row);
void textlcd_screen_step_to(struct textlcd_screen *screen, int step, int row);
void textlcd_screen_settle(struct textlcd_screen *screen);
void textlcd_screen_home(struct textlcd_screen *screen);
void textlcd_screen_shift(struct textlcd_screen *screen, int to_the_right);

void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int row,
			  unsigned int first_step, unsigned int end_step);
void textlcd_screen_slide(struct textlcd_screen *screen, int to_the_right);
void textlcd_screen_clear(struct textlcd_screen *screen);

void textlcd_screen_set_mode(struct textlcd_screen *screen, u32 mask, u32 flags);
void textlcd_screen_set_overflow(struct textlcd_screen *screen, u32 overflow);
void textlcd_screen_read_from_right(struct textlcd_screen *screen);
void textlcd_screen_set_wrapping(struct textlcd_screen *screen, bool wraps);
void textlcd_screen_set_glyph(struct textlcd_screen *screen, unsigned int index,
			      const u8 *rows, unsigned int count);
void textlcd_screen_free_glyph(struct textlcd_screen *screen, unsigned int index);

#endif
