// SPDX-License-Identifier: GPL-2.0
/* Shapes. Each takes time for its visible part only, however far it reaches. */

#include <math.h>
#include <stdlib.h>

#include "drawing/canvas.h"

void fp_draw_clear(struct fp_canvas *canvas, uint32_t colour)
{
	fp_fill(canvas, 0, 0, canvas->width, canvas->height, colour);
}

void fp_draw_pixel(struct fp_canvas *canvas, int x, int y, uint32_t colour)
{
	fp_fill(canvas, x, y, 1, 1, colour);
}

/* Where a line from (a0, b0) to (a1, b1) is at @a. It is the same from either end. */
static int64_t interpolate(int64_t a, int64_t a0, int64_t b0, int64_t a1, int64_t b1)
{
	if (a0 > a1)
		return interpolate(a, a1, b1, a0, b0);
	return a0 == a1 ? b0 : b0 + llround((double)(a - a0) * (b1 - b0) / (a1 - a0));
}

void fp_draw_line(struct fp_canvas *canvas, int x0, int y0, int x1, int y1, uint32_t colour)
{
	if (llabs((int64_t)x1 - x0) >= llabs((int64_t)y1 - y0)) {
		for (int x = MAX(MIN(x0, x1), 0); x <= MIN(MAX(x0, x1), canvas->width - 1); x++)
			fp_fill(canvas, x, interpolate(x, x0, y0, x1, y1), 1, 1, colour);
	} else {
		for (int y = MAX(MIN(y0, y1), 0); y <= MIN(MAX(y0, y1), canvas->height - 1); y++)
			fp_fill(canvas, interpolate(y, y0, x0, y1, x1), y, 1, 1, colour);
	}
}

void fp_draw_rect(struct fp_canvas *canvas, int x, int y, int width, int height, uint32_t colour)
{
	if (width < 1 || height < 1)
		return;
	fp_fill(canvas, x, y, width, 1, colour);
	fp_fill(canvas, x, y, 1, height, colour);
	fp_fill(canvas, x, (int64_t)y + height - 1, width, 1, colour);
	fp_fill(canvas, (int64_t)x + width - 1, y, 1, height, colour);
}

void fp_fill_rect(struct fp_canvas *canvas, int x, int y, int width, int height, uint32_t colour)
{
	fp_fill(canvas, x, y, width, height, colour);
}

/* How far a disc reaches sideways, @rise rows from its centre; -1 beyond it. */
static int64_t reach(int64_t radius, int64_t rise)
{
	/* Those pixels belong to it whose centres are within the radius and a half. */
	return rise > radius ? -1 : (int64_t)sqrt(radius * radius + radius - rise * rise);
}

static void circle(struct fp_canvas *canvas, int64_t x, int64_t y, int64_t radius, bool filled,
		   uint32_t colour)
{
	for (int64_t row = MAX(y - radius, 0); row <= MIN(y + radius, canvas->height - 1); row++) {
		int64_t rise = llabs(row - y), outer = reach(radius, rise);
		/* The outline is what the next row outwards doesn't cover. */
		int64_t inner = filled ? 0 : MIN(reach(radius, rise + 1) + 1, outer);

		fp_fill(canvas, x - outer, row, outer - inner + 1, 1, colour);
		fp_fill(canvas, x + inner, row, outer - inner + 1, 1, colour);
	}
}

void fp_draw_circle(struct fp_canvas *canvas, int x, int y, int radius, uint32_t colour)
{
	circle(canvas, x, y, radius, false, colour);
}

void fp_fill_circle(struct fp_canvas *canvas, int x, int y, int radius, uint32_t colour)
{
	circle(canvas, x, y, radius, true, colour);
}
