// SPDX-License-Identifier: GPL-2.0
/* Scales an image and blends it into a canvas, through pixman. */

#include <pixman.h>

#include "drawing/canvas.h"

/* NULL if there is no memory */
static pixman_image_t *view_of(const struct fp_canvas *canvas)
{
	return pixman_image_create_bits(PIXMAN_a8r8g8b8, canvas->width, canvas->height,
					canvas->pixels, canvas->width * sizeof(*canvas->pixels));
}

/* Lets go of both views, and returns 0 if they were @usable. */
static int end_views(pixman_image_t *source, pixman_image_t *target, bool usable)
{
	if (source)
		pixman_image_unref(source);
	if (target)
		pixman_image_unref(target);
	return usable ? 0 : fp_fail(ENOMEM, "out of memory");
}

static struct fp_canvas *resample(const struct fp_canvas *from, int width, int height,
				  pixman_filter_t filter)
{
	struct fp_canvas *to = fp_canvas_new(width, height, FP_RGB888);
	pixman_image_t *source, *target;
	pixman_transform_t transform;
	bool usable;

	if (!to)
		return NULL;

	source = view_of(from);
	target = view_of(to);
	pixman_transform_init_scale(&transform, (int64_t)pixman_fixed_1 * from->width / width,
				    (int64_t)pixman_fixed_1 * from->height / height);
	usable = source && target && pixman_image_set_transform(source, &transform) &&
		 pixman_image_set_filter(source, filter, NULL, 0);
	if (usable) {
		pixman_image_set_repeat(source, PIXMAN_REPEAT_PAD);
		pixman_image_composite32(PIXMAN_OP_SRC, source, NULL, target, 0, 0, 0, 0, 0, 0,
					 width, height);
	}
	if (!end_views(source, target, usable))
		return to;
	fp_canvas_free(to);
	return NULL;
}

/* A bilinear filter sees two pixels each way, so it may only halve an image at a time. */
static struct fp_canvas *scale(const struct fp_canvas *image, int width, int height,
			       pixman_filter_t filter)
{
	int step_width = MAX(width, howmany(image->width, 2));
	int step_height = MAX(height, howmany(image->height, 2));
	struct fp_canvas *step = resample(image, step_width, step_height, filter), *scaled;

	if (!step || (step_width == width && step_height == height))
		return step;
	scaled = scale(step, width, height, filter);
	fp_canvas_free(step);
	return scaled;
}

/* Enlarged dots stay sharp where they can stay equal, or where a blur would be dithered. */
static pixman_filter_t filter_for(const struct fp_canvas *canvas, const struct fp_canvas *image,
				  int width, int height)
{
	if (width >= image->width && height >= image->height &&
	    (fp_is_mono(canvas->format) || !(width % image->width || height % image->height)))
		return PIXMAN_FILTER_NEAREST;
	return PIXMAN_FILTER_BILINEAR;
}

/* Premultiplied channels run from 0 to the pixel's alpha. */
static void invert(struct fp_canvas *image)
{
	for (int i = 0; i < image->width * image->height; i++) {
		uint32_t pixel = image->pixels[i];

		image->pixels[i] = (pixel >> 24) * 0x01010101 - (pixel & FP_WHITE);
	}
}

static bool is_dark(const struct fp_canvas *canvas, uint32_t colour)
{
	if (fp_is_mono(canvas->format))
		return fp_luma(colour) < 0x40;
	return !(colour & 0xc0c0c0);
}

/* Whether an image with transparent parts is as dark as all that lies behind it */
static bool would_vanish(const struct fp_canvas *canvas, int64_t left, int64_t top,
			 const struct fp_canvas *image)
{
	bool transparent = false;

	for (int i = 0; i < image->width * image->height; i++) {
		int64_t x = left + i % image->width, y = top + i / image->width;
		bool inside = x >= 0 && y >= 0 && x < canvas->width && y < canvas->height;

		if (!is_dark(canvas, image->pixels[i]) ||
		    (inside && !is_dark(canvas, canvas->pixels[y * canvas->width + x])))
			return false;
		transparent |= image->pixels[i] >> 24 < 0x80;
	}
	return transparent;
}

static int paste(struct fp_canvas *canvas, int64_t x, int64_t y, const struct fp_canvas *image,
		 bool dither)
{
	pixman_image_t *source, *target;
	int ret;

	if (x >= canvas->width || y >= canvas->height || x <= -image->width || y <= -image->height)
		return 0;

	source = view_of(image);
	target = view_of(canvas);
	if (source && target)
		pixman_image_composite32(PIXMAN_OP_OVER, source, NULL, target, 0, 0, 0, 0, x, y,
					 image->width, image->height);
	ret = end_views(source, target, source && target);
	if (ret || !dither)
		return ret;
	return fp_dither(canvas, MAX(x, 0), MAX(y, 0), MIN(x + image->width, canvas->width),
			 MIN(y + image->height, canvas->height));
}

int fp_draw_image(struct fp_canvas *canvas, int x, int y, int width, int height,
		  const struct fp_canvas *image, unsigned int flags)
{
	int ret = fp_check_size(width, height), fit_width = width, fit_height = height;
	struct fp_canvas *scaled;
	int64_t left, top;

	if (ret)
		return ret;

	if (!(flags & FP_IMAGE_STRETCH)) {
		int wanted_width = (image->width * height + image->height / 2) / image->height;
		int wanted_height = (image->height * width + image->width / 2) / image->width;

		fit_width = MAX(MIN(wanted_width, width), 1);
		fit_height = MAX(MIN(wanted_height, height), 1);
	}

	scaled = scale(image, fit_width, fit_height,
		       filter_for(canvas, image, fit_width, fit_height));
	if (!scaled)
		return -ENOMEM;

	left = (int64_t)x + (width - fit_width) / 2;
	top = (int64_t)y + (height - fit_height) / 2;
	if (flags & FP_IMAGE_INVERT)
		invert(scaled);
	if (flags & FP_IMAGE_KEEP_VISIBLE && would_vanish(canvas, left, top, scaled))
		invert(scaled);
	ret = paste(canvas, left, top, scaled, !(flags & FP_IMAGE_NO_DITHER));
	fp_canvas_free(scaled);
	return ret;
}
