// SPDX-License-Identifier: GPL-2.0
/* Loading, scaling and drawing images. */

#include <stdlib.h>
#include <string.h>

#include "drawing/canvas.h"

/* Each of these is left out of a build that lacks its library. */
#pragma weak fp_gif_decode
#pragma weak fp_jpeg_decode

static const struct {
	const char *magic;
	struct fp_canvas *(*decode)(const uint8_t *data, size_t size);
} decoders[] = {
	{ "\x89PNG", fp_png_decode }, { "\xff\xd8\xff", fp_jpeg_decode },
	{ "GIF8", fp_gif_decode }, { "BM", fp_bmp_decode },
	{ "P4", fp_pbm_decode }, { "P5", fp_pbm_decode }, { "P6", fp_pbm_decode },
	{ "P1", fp_pbm_decode }, { "P2", fp_pbm_decode }, { "P3", fp_pbm_decode },
};

/* The command is for a person to paste, so the path must be a single word to a shell. */
static void refuse_kind(const char *path)
{
	char word[512], *end = stpcpy(word, *path == '-' ? "./" : "");

	for (; *path && end < word + sizeof(word) - sizeof("'\\''"); path++)
		end = *path == '\'' ? stpcpy(end, "'\\''") : mempcpy(end, path, 1);
	*end = '\0';
	fp_fail(EINVAL, "can't read this kind of image; ImageMagick can convert it: %s '%s' %s",
		"convert", word, "picture.png");
}

/* Some kinds are text, and may have been through an editor that changed their encoding. */
static struct fp_canvas *decode_text(const void *data, size_t size, const char *path)
{
	char *text = fp_text_decode(data, size);
	struct fp_canvas *image = NULL;

	if (text && text[0] == 'P' && text[1] >= '1' && text[1] <= '3')
		image = fp_pbm_decode((uint8_t *)text, strlen(text));
	else if (text && strstr(text, "#define") && strstr(text, "_width"))
		image = fp_xbm_decode(text);
	else if (size)
		refuse_kind(path);
	else
		fp_fail(EINVAL, "it is empty");
	free(text);
	return image;
}

static struct fp_canvas *decode(const void *data, size_t size, const char *path)
{
	if (size > FP_IMAGE_MAX_BYTES) {
		fp_fail_too_large(FP_IMAGE_MAX_BYTES);
		return NULL;
	}

	for (size_t i = 0; i < ARRAY_SIZE(decoders); i++) {
		size_t length = strlen(decoders[i].magic);
		struct fp_canvas *image;

		if (!decoders[i].decode || size < length || memcmp(data, decoders[i].magic, length))
			continue;

		image = decoders[i].decode(data, size);
		if (!image && errno == ENOTSUP)
			refuse_kind(path);
		return image;
	}
	return decode_text(data, size, path);
}

struct fp_canvas *fp_image_decode(const void *data, size_t size)
{
	return decode(data, size, "FILE");
}

struct fp_canvas *fp_image_load(const char *path)
{
	size_t size;
	void *data = fp_read_whole_file(path, FP_IMAGE_MAX_BYTES, &size);
	struct fp_canvas *image = data ? decode(data, size, strcmp(path, "-") ? path : "FILE") :
				  NULL;

	if (!image)
		fp_fail_in_file(path);
	free(data);
	return image;
}

static struct fp_canvas *resample(const struct fp_canvas *from, int width, int height,
				  pixman_filter_t filter)
{
	struct fp_canvas *to = fp_canvas_new(width, height, FP_RGB888);
	pixman_transform_t transform;
	pixman_image_t *source;

	if (!to)
		return NULL;

	/* A second view of the pixels, so that the caller's image keeps its settings */
	source = pixman_image_create_bits(PIXMAN_a8r8g8b8, from->width, from->height, from->pixels,
					  from->width * sizeof(*from->pixels));
	pixman_transform_init_scale(&transform, (int64_t)pixman_fixed_1 * from->width / width,
				    (int64_t)pixman_fixed_1 * from->height / height);
	if (source && pixman_image_set_transform(source, &transform) &&
	    pixman_image_set_filter(source, filter, NULL, 0)) {
		pixman_image_set_repeat(source, PIXMAN_REPEAT_PAD);
		pixman_image_composite32(PIXMAN_OP_SRC, source, NULL, to->image, 0, 0, 0, 0, 0, 0,
					 width, height);
	} else {
		fp_canvas_free(to);
		to = NULL;
		fp_fail(ENOMEM, "out of memory");
	}
	if (source)
		pixman_image_unref(source);
	return to;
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
	pixman_box32_t box;

	if (x >= canvas->width || y >= canvas->height || x <= -image->width || y <= -image->height)
		return 0;

	box = (pixman_box32_t){ MAX(x, 0), MAX(y, 0), MIN(x + image->width, canvas->width),
				MIN(y + image->height, canvas->height) };
	pixman_image_composite32(PIXMAN_OP_OVER, image->image, NULL, canvas->image, 0, 0, 0, 0,
				 x, y, image->width, image->height);
	return dither ? fp_dither(canvas, &box) : 0;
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
