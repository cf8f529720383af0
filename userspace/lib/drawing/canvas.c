// SPDX-License-Identifier: GPL-2.0
/* A picture in memory. */

#include <stdlib.h>

#include "drawing/canvas.h"

int fp_check_size(long long width, long long height)
{
	if (width < 1 || height < 1)
		return fp_fail(EINVAL, "a picture of %lldx%lld pixels is empty", width, height);
	if (width > FP_MAX_SIDE || height > FP_MAX_SIDE)
		return fp_fail(EFBIG, "%lldx%lld pixels is past the limit of %dx%d; scale it down",
			       width, height, FP_MAX_SIDE, FP_MAX_SIDE);
	return 0;
}

struct fp_canvas *fp_canvas_new(int width, int height, enum fp_format format)
{
	struct fp_canvas *canvas;

	if (fp_check_size(width, height) || fp_check_format(format))
		return NULL;
	canvas = fp_allocate(sizeof(*canvas));
	if (!canvas)
		return NULL;

	canvas->pixels = malloc(sizeof(*canvas->pixels) * width * height);
	if (!canvas->pixels) {
		free(canvas);
		fp_fail(ENOMEM, "out of memory for %dx%d pixels", width, height);
		return NULL;
	}
	canvas->width = width;
	canvas->height = height;
	canvas->format = format;
	fp_draw_clear(canvas, FP_BLACK);
	return canvas;
}

void fp_canvas_free(struct fp_canvas *canvas)
{
	if (canvas)
		free(canvas->pixels);
	free(canvas);
}

int fp_canvas_width(const struct fp_canvas *canvas)
{
	return canvas->width;
}

int fp_canvas_height(const struct fp_canvas *canvas)
{
	return canvas->height;
}

enum fp_format fp_canvas_format(const struct fp_canvas *canvas)
{
	return canvas->format;
}

uint32_t fp_canvas_pixel(const struct fp_canvas *canvas, int x, int y)
{
	if (x < 0 || x >= canvas->width || y < 0 || y >= canvas->height)
		return FP_BLACK;
	return canvas->pixels[y * canvas->width + x] & ~FP_OPAQUE;
}

void fp_fill(struct fp_canvas *canvas, int64_t x, int64_t y, int64_t width, int64_t height,
	     uint32_t colour)
{
	int64_t right = MIN(x + width, canvas->width), bottom = MIN(y + height, canvas->height);

	for (y = MAX(y, 0); x < right && y < bottom; y++) {
		uint32_t *row = canvas->pixels + y * canvas->width;

		for (int column = MAX(x, 0); column < right; column++)
			row[column] = colour | FP_OPAQUE;
	}
}

uint32_t fp_premultiply(const uint8_t rgba[4])
{
	uint32_t pixel = rgba[3];

	for (int channel = 0; channel < 3; channel++)
		pixel = pixel << 8 | (rgba[channel] * rgba[3] + 127) / 255;
	return pixel;
}

struct fp_canvas *fp_unknown_image(void)
{
	fp_fail(ENOTSUP, "can't read this kind of image");
	return NULL;
}

struct fp_canvas *fp_broken_image(struct fp_canvas *image, const char *kind, const char *fault)
{
	fp_canvas_free(image);
	fp_fail(EINVAL, "broken %s image: %s; export or copy it again", kind, fault);
	return NULL;
}
