/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/types.h>

/**
 * struct textlcd_cell - the ways to show one character
 * @ch: what a person reads, if @glyph is zero or gets a CGRAM slot
 * @glyph: the character of our font to load for it, or zero if there is no need
 * @code: the character code to use otherwise
 */
struct textlcd_cell {
	u16 ch;
	u16 glyph;
	u16 code;
};

#define TEXTLCD_BLANK_CELL	((struct textlcd_cell){ .ch = ' ', .code = ' ' })

/* @rom is a TEXTLCD_ROM_* value. */
struct textlcd_cell textlcd_cell_of_char(unsigned int rom, u32 ch);
struct textlcd_cell textlcd_cell_of_code(unsigned int rom, u8 code);

#endif
