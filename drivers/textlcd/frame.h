/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_FRAME_H
#define TEXTLCD_FRAME_H

#include <linux/types.h>

#include "screen.h"

/**
 * struct textlcd_frame - what one chip must hold to show its part of a screen
 * @mode: TEXTLCD_MODE_* bits; the cursor's only if it is on this chip
 * @rom: the TEXTLCD_ROM_* value that @codes are for
 * @cursor: the cursor's cell
 * @shift: how far the display is shifted to the left
 * @codes: DDRAM
 * @slots: CGRAM
 * @slots.dots: a glyph
 * @slots.glyph: the character of our font that it is, or zero
 * @slots.needed_at: @serial when it was last needed
 * @needed_slots: a bit for each slot whose dots matter
 * @serial: counts the renderings
 *
 * A frame starts zeroed and is rendered again and again, so that a glyph keeps
 * its slot for as long as nothing else needs that.
 */
struct textlcd_frame {
	u32 mode;
	u8 rom;
	u8 cursor;
	u8 shift;
	u8 codes[HD44780_CELLS];
	struct textlcd_slot {
		u8 dots[TEXTLCD_MAX_GLYPH_ROWS];
		u16 glyph;
		u32 needed_at;
	} slots[HD44780_SLOTS];
	u8 needed_slots;
	u32 serial;
};

/* In the 5x10 font each slot takes two codes. */
static inline unsigned int textlcd_mode_codes_per_slot(u32 mode)
{
	return HD44780_SLOTS / textlcd_mode_glyphs(mode);
}

/* @frames has an entry for each chip. */
void textlcd_render(const struct textlcd_screen *screen, struct textlcd_frame *frames);
void textlcd_frame_apply_shift(struct textlcd_frame *frame);
size_t textlcd_transcribe(const struct textlcd_screen *screen,
			  const struct textlcd_frame *frames, u8 *text);

#endif
