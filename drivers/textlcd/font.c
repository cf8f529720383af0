// SPDX-License-Identifier: GPL-2.0
/* Glyphs for characters that a ROM lacks. */

#include "font.h"

#define GLYPH_WIDTH	5
#define GLYPH_PITCH	(GLYPH_WIDTH + 1)

/* Glyphs side by side, a space apart, with '#' for a dark dot. */
struct glyph_strip {
	const wide_char *chars;
	const char *rows[TEXTLCD_FONT_ROWS];
};

#define GLYPH_STRIP(chars, ...) { chars, { __VA_ARGS__ } },

static const struct glyph_strip glyph_strips[] = {
#include "glyphs/symbols.h"
#include "glyphs/cyrillic.h"
#include "glyphs/greek.h"
#include "glyphs/latin.h"
	{ }
};

static const struct glyph_strip *find_strip(u16 ch, unsigned int *place)
{
	for (const struct glyph_strip *strip = glyph_strips; strip->chars; strip++) {
		for (unsigned int i = 0; strip->chars[i]; i++) {
			if (strip->chars[i] == ch) {
				*place = i;
				return strip;
			}
		}
	}
	return NULL;
}

bool textlcd_font_has(u16 ch)
{
	unsigned int place;

	return find_strip(ch, &place);
}

/* Fills TEXTLCD_FONT_ROWS bytes in CGRAM's form, for a character that the font has. */
void textlcd_font_draw(u16 ch, u8 *rows)
{
	unsigned int place = 0;
	const struct glyph_strip *strip = find_strip(ch, &place);

	for (unsigned int y = 0; y < TEXTLCD_FONT_ROWS; y++) {
		const char *dots = strip->rows[y] + place * GLYPH_PITCH;

		rows[y] = 0;
		for (unsigned int x = 0; x < GLYPH_WIDTH; x++)
			rows[y] = rows[y] << 1 | (dots[x] == '#');
	}
}
