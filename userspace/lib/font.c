// SPDX-License-Identifier: GPL-2.0
/* A 5x8 font: the shapes that the LCD driver draws, and those that it leaves to the ROM. */

#include <wchar.h>

#include "font.h"

#define WIDTH	5
#define HEIGHT	8

/* Glyphs side by side, with a space between them. */
struct strip {
	const wchar_t *chars;
	const char *rows[HEIGHT];
};

#define GLYPH_STRIP(chars, ...) { chars, { __VA_ARGS__ } },

static const struct strip strips[] = {
#include "glyphs/ascii.h"
#include "glyphs/signs.h"
#include "glyphs/katakana.h"
#include "../../drivers/textlcd/glyphs/symbols.h"
#include "../../drivers/textlcd/glyphs/latin.h"
#include "../../drivers/textlcd/glyphs/cyrillic.h"
#include "../../drivers/textlcd/glyphs/greek.h"
	{ }
};

/* At this size, each character of the first text has the shape of the one below it. */
static const wchar_t *const twins[][2] = {
	{ L"АВЕКМНОРСТХаеорсухЅІЈѕіјЁёЇїГ",
	  L"ABEKMHOPCTXaeopcyxSIJsijËëÏïΓ" },
	{ L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοΠΦκόϊ",
	  L"ABEZHIKMNOPTYXoПФкóï" },
	{ L"ĐȘșȚțµ∑∆･►◄‚ˆ˜‐‑–—−⁻",
	  L"ÐŞşŢţμΣΔ·▶◀,^~-----¯" },
	{ L"\u00a0\u00ad\u2009\u202f\u3000\u2126",
	  L" -   Ω" },
	{ }
};

static wchar_t shape_of(wchar_t ch)
{
	for (unsigned int i = 0; twins[i][0]; i++) {
		const wchar_t *found = wcschr(twins[i][0], ch);

		if (found)
			return twins[i][1][found - twins[i][0]];
	}
	return ch;
}

static uint8_t dots_of(const char *picture)
{
	uint8_t dots = 0;

	for (unsigned int x = 0; x < WIDTH; x++)
		dots = dots << 1 | (picture[x] == '#');
	return dots;
}

bool fp_font_glyph(uint32_t code_point, uint8_t rows[HEIGHT])
{
	wchar_t ch;

	if (!code_point)
		return false;

	ch = shape_of(code_point);
	for (const struct strip *strip = strips; strip->chars; strip++) {
		const wchar_t *found = wcschr(strip->chars, ch);

		if (!found)
			continue;
		for (unsigned int y = 0; y < HEIGHT; y++)
			rows[y] = dots_of(strip->rows[y] + (found - strip->chars) * (WIDTH + 1));
		return true;
	}
	return false;
}
