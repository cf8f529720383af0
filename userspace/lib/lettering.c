// SPDX-License-Identifier: GPL-2.0
/* Text on a canvas. */

#include "canvas.h"
#include "font.h"

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8

static void draw_char(struct fp_canvas *canvas, int64_t x, int64_t y, uint32_t ch, int64_t scale,
		      uint32_t colour)
{
	uint8_t rows[GLYPH_HEIGHT];

	if (x >= canvas->width || x + GLYPH_WIDTH * scale <= 0 ||
	    y >= canvas->height || y + GLYPH_HEIGHT * scale <= 0)
		return;

	if (!fp_font_glyph(ch, rows))
		fp_font_glyph('?', rows);
	for (int row = 0; row < GLYPH_HEIGHT; row++) {
		for (int column = 0; column < GLYPH_WIDTH; column++) {
			if (rows[row] & 0x10 >> column)
				fp_fill(canvas, x + column * scale, y + row * scale, scale, scale,
					colour);
		}
	}
}

void fp_draw_text(struct fp_canvas *canvas, int x, int y, const char *text, int scale,
		  uint32_t colour)
{
	int64_t left = x, top = y;
	uint32_t ch;

	while (scale > 0 && (ch = fp_next_cell(&text))) {
		if (ch == '\n') {
			left = x;
			top += (int64_t)FP_LINE_HEIGHT * scale;
		} else {
			draw_char(canvas, left, top, ch, scale, colour);
			left += (int64_t)FP_CHAR_WIDTH * scale;
		}
	}
}

int fp_text_width(const char *text)
{
	int64_t cells = 0, longest = 0;
	uint32_t ch;

	while ((ch = fp_next_cell(&text))) {
		cells = ch == '\n' ? 0 : cells + 1;
		longest = MAX(longest, cells);
	}
	return longest ? MIN(longest * FP_CHAR_WIDTH - (FP_CHAR_WIDTH - GLYPH_WIDTH), INT_MAX) : 0;
}
