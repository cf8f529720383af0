// SPDX-License-Identifier: GPL-2.0
/* The glyphs of the LCD driver, the library and the web panel. */

#include "font.h"
#include "unicode.h"

#define GLYPH_PITCH	(FP_FONT_WIDTH + 1)

/* Glyphs side by side, a space apart, with '#' for a dark dot. */
struct glyph_strip {
	const wide_char_t *chars;
	const char *rows[FP_FONT_ROWS];
};

#define GLYPH_STRIP(chars, ...) { chars, { __VA_ARGS__ } },

static const struct glyph_strip glyph_strips[] = {
#include "glyphs/symbols.h"
#include "glyphs/latin.h"
#include "glyphs/cyrillic.h"
#include "glyphs/greek.h"
#include "glyphs/hebrew.h"
#include "glyphs/ascii.h"
#include "glyphs/signs.h"
#include "glyphs/katakana.h"
	{ }
};

static __u8 row_of(const struct glyph_strip *strip, unsigned int place, unsigned int y)
{
	const char *picture = strip->rows[y] + place * GLYPH_PITCH;
	__u8 dots = 0;

	for (unsigned int x = 0; x < FP_FONT_WIDTH; x++)
		dots = dots << 1 | (picture[x] == '#');
	return dots;
}

/* Returns whether the font has @ch, and then fills @rows unless that is NULL. */
bool fp_font_glyph(__u32 ch, __u8 *rows)
{
	ch = fp_same_shape(ch);
	for (const struct glyph_strip *strip = glyph_strips; strip->chars; strip++) {
		int place = fp_place_in(strip->chars, ch);

		if (place < 0)
			continue;
		for (unsigned int y = 0; rows && y < FP_FONT_ROWS; y++)
			rows[y] = row_of(strip, place, y);
		return true;
	}
	return false;
}
EXPORT_SYMBOL_GPL(fp_font_glyph);

/* Returns the character that has exactly these dots, or 0. */
__u32 fp_font_recognise(const __u8 *rows)
{
	for (const struct glyph_strip *strip = glyph_strips; strip->chars; strip++) {
		for (unsigned int place = 0; strip->chars[place]; place++) {
			unsigned int y = 0;

			while (y < FP_FONT_ROWS && rows[y] == row_of(strip, place, y))
				y++;
			if (y == FP_FONT_ROWS)
				return strip->chars[place];
		}
	}
	return 0;
}
EXPORT_SYMBOL_GPL(fp_font_recognise);
