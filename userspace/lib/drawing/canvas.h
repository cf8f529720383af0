/* SPDX-License-Identifier: GPL-2.0 */
/* The layer above devices/: canvases, images, and the displays that show them. */
#ifndef FRONTPANEL_CANVAS_H
#define FRONTPANEL_CANVAS_H

#include "base/base.h"

#define FP_OPAQUE	0xff000000

struct fp_canvas {
	/* Premultiplied ARGB, in rows of @width. Only a loaded image has transparent pixels. */
	uint32_t *pixels;
	int width, height;
	enum fp_format format;
};

/* Brightness from 0 to 255, by the weights of BT.601; the kernel's own are nearly the same. */
static inline int fp_luma(uint32_t colour)
{
	uint8_t red = colour >> 16, green = colour >> 8, blue = colour;

	return (77 * red + 150 * green + 29 * blue) >> 8;
}

static inline bool fp_is_mono(enum fp_format format)
{
	return format == FP_MONO_HORIZONTAL || format == FP_MONO_VERTICAL;
}

/* canvas.c. The sums of int coordinates need the wider type. */
int fp_check_size(long long width, long long height);
void fp_fill(struct fp_canvas *canvas, int64_t x, int64_t y, int64_t width, int64_t height,
	     uint32_t colour);

/* format.c */
int fp_check_format(enum fp_format format);
/* The bits of a channel, which is 0 for blue, 1 for green and 2 for red */
unsigned int fp_channel_bits(enum fp_format format, unsigned int channel);
/* Scales a value of @bits bits to 8 bits. */
unsigned int fp_widen(unsigned int value, unsigned int bits);

/* lettering.c: cells that are in their order on the display already */
void fp_draw_cells(struct fp_canvas *canvas, int64_t x, int64_t y, const uint32_t *cells,
		   size_t count, int scale, uint32_t colour);

/* dither.c: reduces a box within the canvas to its colours. @right and @bottom lie outside. */
int fp_dither(struct fp_canvas *canvas, int left, int top, int right, int bottom);

/* canvas.c, for the decoders */
/* Fails with EINVAL, and returns NULL once it has freed @image. */
struct fp_canvas *fp_broken_image(struct fp_canvas *image, const char *kind, const char *fault);
/* For a valid but unsupported variant. Returns NULL; load.c then says how to convert it. */
struct fp_canvas *fp_unknown_image(void);
/* A canvas's pixel, from bytes of red, green, blue and alpha */
uint32_t fp_premultiply(const uint8_t rgba[4]);

struct fp_canvas *fp_bmp_decode(const uint8_t *data, size_t size);
struct fp_canvas *fp_gif_decode(const uint8_t *data, size_t size);
struct fp_canvas *fp_jpeg_decode(const uint8_t *data, size_t size);
struct fp_canvas *fp_pbm_decode(const uint8_t *data, size_t size);
struct fp_canvas *fp_png_decode(const uint8_t *data, size_t size);
/* Overwrites the comments in @text. */
struct fp_canvas *fp_xbm_decode(char *text);

#endif
