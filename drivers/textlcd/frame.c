// SPDX-License-Identifier: GPL-2.0
/* Turns a screen into character codes, and shares out the CGRAM slots. */

#include <linux/bits.h>
#include <linux/string.h>

#include "../text/font.h"
#include "../text/utf8.h"
#include "frame.h"

#define NO_SLOT	(-1)

static bool is_user_glyph(const struct textlcd_cell *cell)
{
	return cell->code < HD44780_FIRST_ROM_CODE;
}

static int slot_holding(const struct textlcd_frame *frame, u16 glyph)
{
	for (int slot = 0; slot < HD44780_SLOTS; slot++) {
		if (frame->slots[slot].glyph == glyph)
			return slot;
	}
	return NO_SLOT;
}

static void need_slot(struct textlcd_frame *frame, unsigned int slot)
{
	frame->needed_slots |= BIT(slot);
	frame->slots[slot].needed_at = frame->serial;
}

/* Picks the slot that was needed longest ago, or else the highest: users' glyphs start at 0. */
static int spare_slot(const struct textlcd_frame *frame)
{
	int best = NO_SLOT;
	u32 best_age = 0;

	for (unsigned int slot = 0; slot < textlcd_mode_glyphs(frame->mode); slot++) {
		u32 age = frame->serial - frame->slots[slot].needed_at;

		if (!(frame->needed_slots & BIT(slot)) && age >= best_age) {
			best = slot;
			best_age = age;
		}
	}
	return best;
}

static void reserve_user_slots(const struct textlcd_screen *screen,
			       const struct textlcd_cell *cells, struct textlcd_frame *frame)
{
	unsigned int reserved = screen->defined_glyphs;

	/* A user's glyph that is printed before it is defined must be blank. */
	for (unsigned int i = 0; i < HD44780_CELLS; i++) {
		if (is_user_glyph(&cells[i]))
			reserved |= BIT(cells[i].ch);
	}

	for (unsigned int slot = 0; slot < textlcd_mode_glyphs(frame->mode); slot++) {
		if (!(reserved & BIT(slot)))
			continue;
		memcpy(frame->slots[slot].dots, screen->glyphs[slot], TEXTLCD_MAX_GLYPH_ROWS);
		frame->slots[slot].glyph = 0;
		need_slot(frame, slot);
	}
}

static void keep_glyph(struct textlcd_frame *frame, u16 glyph)
{
	int slot = slot_holding(frame, glyph);

	if (slot != NO_SLOT)
		need_slot(frame, slot);
}

static void load_glyph(struct textlcd_frame *frame, u16 glyph)
{
	int slot = slot_holding(frame, glyph) == NO_SLOT ? spare_slot(frame) : NO_SLOT;

	if (slot == NO_SLOT)
		return;

	memset(frame->slots[slot].dots, 0, TEXTLCD_MAX_GLYPH_ROWS);
	fp_font_glyph(glyph, frame->slots[slot].dots);
	frame->slots[slot].glyph = glyph;
	need_slot(frame, slot);
}

static void visit_shown_glyphs(const struct textlcd_screen *screen,
			       struct textlcd_frame *frames,
			       void (*action)(struct textlcd_frame *frame, u16 glyph))
{
	unsigned int columns = screen->glass.columns;

	for (unsigned int row = 0; row < screen->glass.rows; row++) {
		for (unsigned int n = 0; n < columns; n++) {
			unsigned int column = screen->tails[row].from_right ? columns - 1 - n : n;
			int i = textlcd_screen_cell_at(screen, column, row);

			if (i >= 0 && screen->cells[i].glyph)
				action(&frames[i / HD44780_CELLS], screen->cells[i].glyph);
		}
	}
}

static u8 code_for(const struct textlcd_frame *frame, const struct textlcd_cell *cell)
{
	int slot = NO_SLOT;

	if (is_user_glyph(cell)) {
		if (cell->ch >= textlcd_mode_glyphs(frame->mode))
			return '?';
		slot = cell->ch;
	} else if (cell->glyph) {
		slot = slot_holding(frame, cell->glyph);
	}

	if (slot == NO_SLOT || !(frame->needed_slots & BIT(slot)))
		return cell->code;
	return slot * textlcd_mode_codes_per_slot(frame->mode);
}

static void begin_frame(const struct textlcd_screen *screen, unsigned int chip,
			struct textlcd_frame *frame)
{
	unsigned int cursor = textlcd_screen_cursor_cell(screen);

	if (textlcd_mode_is_tall(frame->mode) != textlcd_mode_is_tall(screen->mode))
		memset(frame->slots, 0, sizeof(frame->slots));

	frame->mode = screen->mode;
	if (cursor / HD44780_CELLS != chip)
		frame->mode &= ~(TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK);
	frame->rom = screen->glass.rom;
	frame->cursor = cursor % HD44780_CELLS;
	frame->shift = screen->shift % textlcd_mode_line_cells(screen->mode);
	frame->needed_slots = 0;
	frame->serial++;

	reserve_user_slots(screen, &screen->cells[chip * HD44780_CELLS], frame);
}

static bool wants_glyphs(const struct textlcd_screen *screen)
{
	for (unsigned int i = 0; i < screen->glass.chips * HD44780_CELLS; i++) {
		if (screen->cells[i].glyph)
			return true;
	}
	return false;
}

void textlcd_render(const struct textlcd_screen *screen, struct textlcd_frame *frames)
{
	const struct textlcd_cell *cell = screen->cells;

	for (unsigned int chip = 0; chip < screen->glass.chips; chip++)
		begin_frame(screen, chip, &frames[chip]);

	/* Glyphs that have a slot keep it, and what is left goes out in reading order. */
	if (wants_glyphs(screen)) {
		visit_shown_glyphs(screen, frames, keep_glyph);
		visit_shown_glyphs(screen, frames, load_glyph);
	}

	for (unsigned int chip = 0; chip < screen->glass.chips; chip++) {
		for (unsigned int i = 0; i < HD44780_CELLS; i++)
			frames[chip].codes[i] = code_for(&frames[chip], cell++);
	}
}

static unsigned int shifted_cell(const struct textlcd_frame *frame, unsigned int cell)
{
	unsigned int line_cells = textlcd_mode_line_cells(frame->mode);

	return cell - cell % line_cells + (cell + line_cells - frame->shift) % line_cells;
}

/* Moves the text and the cursor, so that an unshifted chip shows the same. */
void textlcd_frame_apply_shift(struct textlcd_frame *frame)
{
	u8 codes[HD44780_CELLS];

	memcpy(codes, frame->codes, sizeof(codes));
	for (unsigned int cell = 0; cell < HD44780_CELLS; cell++)
		frame->codes[shifted_cell(frame, cell)] = codes[cell];
	frame->cursor = shifted_cell(frame, frame->cursor);
	frame->shift = 0;
}

static u16 char_seen(const struct textlcd_screen *screen, const struct textlcd_frame *frames,
		     unsigned int i)
{
	u8 code = frames[i / HD44780_CELLS].codes[i % HD44780_CELLS];
	const struct textlcd_cell *cell = &screen->cells[i];

	if (code >= HD44780_FIRST_ROM_CODE && (cell->glyph || is_user_glyph(cell)))
		return textlcd_cell_of_code(screen->glass.rom, code).ch;
	return cell->ch;
}

/* Gives each row as a line of UTF-8, three bytes a cell at most, and returns the length. */
size_t textlcd_transcribe(const struct textlcd_screen *screen,
			  const struct textlcd_frame *frames, u8 *text)
{
	size_t len = 0;

	for (unsigned int row = 0; row < screen->glass.rows; row++) {
		for (unsigned int column = 0; column < screen->glass.columns; column++) {
			int i = textlcd_screen_cell_at(screen, column, row);

			len += fp_utf8_encode(i < 0 ? ' ' : char_seen(screen, frames, i),
					      text + len);
		}
		text[len++] = '\n';
	}
	return len;
}
