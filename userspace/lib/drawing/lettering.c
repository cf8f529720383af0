// SPDX-License-Identifier: GPL-2.0
/* Text on a canvas. */

#include <stdlib.h>

#include "drawing/canvas.h"
#include "font.h"
#include "unicode.h"

static void draw_char(struct fp_canvas *canvas, int64_t x, int64_t y, uint32_t ch, int64_t scale,
		      uint32_t colour)
{
	uint8_t rows[FP_FONT_ROWS];

	if (x >= canvas->width || x + FP_FONT_WIDTH * scale <= 0 ||
	    y >= canvas->height || y + FP_FONT_ROWS * scale <= 0)
		return;

	while (!fp_font_glyph(ch, rows))
		ch = fp_look_alike(ch);
	for (int row = 0; row < FP_FONT_ROWS; row++) {
		for (int column = 0; column < FP_FONT_WIDTH; column++) {
			if (rows[row] & 0x10 >> column)
				fp_fill(canvas, x + column * scale, y + row * scale, scale, scale,
					colour);
		}
	}
}

void fp_draw_cells(struct fp_canvas *canvas, int64_t x, int64_t y, const uint32_t *cells,
		   size_t count, int scale, uint32_t colour)
{
	for (size_t i = 0; i < count && x < canvas->width; i++) {
		draw_char(canvas, x, y, cells[i], scale, colour);
		x += (int64_t)FP_CHAR_WIDTH * scale;
	}
}

void fp_draw_text(struct fp_canvas *canvas, int x, int y, const char *text, int scale,
		  uint32_t colour)
{
	/* No character has fewer bytes than cells. */
	size_t room = strlen(text);
	uint32_t *cells = scale > 0 ? calloc(room, sizeof(*cells)) : NULL;

	for (int64_t top = y; cells && *text; top += (int64_t)FP_LINE_HEIGHT * scale) {
		size_t count = fp_take_cells(&text, cells, room);

		fp_take_line_end(&text);
		fp_reorder(cells, count);
		fp_draw_cells(canvas, x, top, cells, count, scale, colour);
	}
	free(cells);
}

int fp_text_width(const char *text)
{
	int64_t longest = 0;

	while (*text) {
		int64_t cells = fp_take_cells(&text, NULL, SIZE_MAX);

		fp_take_line_end(&text);
		longest = MAX(longest, cells);
	}
	return longest ? MIN((longest - 1) * FP_CHAR_WIDTH + FP_FONT_WIDTH, INT_MAX) : 0;
}
