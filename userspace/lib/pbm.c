// SPDX-License-Identifier: GPL-2.0
/* Portable bitmaps, plain (P1) and raw (P4). A 1 is black. */

#include "canvas.h"

#define NO_MORE	(-1)

struct reader {
	const uint8_t *next, *end;
};

static bool is_space(int ch)
{
	return ch == ' ' || (ch >= '\t' && ch <= '\r');
}

/* A comment reads as the line end that closes it. */
static int next_char(struct reader *reader)
{
	bool in_comment = false;

	while (reader->next < reader->end) {
		int ch = *reader->next++;

		in_comment = ch == '#' || (in_comment && ch != '\n' && ch != '\r');
		if (!in_comment)
			return ch;
	}
	return NO_MORE;
}

static int next_visible_char(struct reader *reader)
{
	int ch;

	do {
		ch = next_char(reader);
	} while (is_space(ch));
	return ch;
}

static int refuse(const char *fault)
{
	return fp_fail(EINVAL, "broken PBM image: %s; export or copy it again", fault);
}

/* Also takes the one space that ends the number. */
static int read_side(struct reader *reader, int64_t *side)
{
	int ch = next_visible_char(reader);

	for (*side = 0; ch >= '0' && ch <= '9'; ch = next_char(reader)) {
		*side = *side * 10 + ch - '0';
		if (*side > UINT32_MAX)
			return refuse("its width or height has too many digits");
	}
	return is_space(ch) ? 0 : refuse("its header lacks a width or a height");
}

static int read_plain(struct reader *reader, struct fp_canvas *image)
{
	for (int i = 0; i < image->width * image->height; i++) {
		int ch = next_visible_char(reader);

		if (ch == NO_MORE)
			return refuse("it is cut short");
		if (ch != '0' && ch != '1')
			return refuse("a pixel is neither 0 nor 1");
		image->pixels[i] = FP_OPAQUE | (ch == '1' ? FP_BLACK : FP_WHITE);
	}
	return 0;
}

static int read_raw(struct reader *reader, struct fp_canvas *image)
{
	size_t left = reader->end - reader->next;

	/* A header that was written with DOS line ends has one byte too many. */
	if (left == fp_canvas_packed_size(image, FP_MONO_HORIZONTAL) + 1 &&
	    reader->next[-1] == '\r' && reader->next[0] == '\n')
		reader->next++;

	fp_canvas_unpack(image, FP_MONO_HORIZONTAL, reader->next, reader->end - reader->next);
	for (int i = 0; i < image->width * image->height; i++)
		image->pixels[i] ^= FP_WHITE;
	return 0;
}

struct fp_canvas *fp_pbm_decode(const uint8_t *data, size_t size)
{
	struct reader reader = { data, data + size };
	struct fp_canvas *image;
	int64_t width, height;
	int type = next_char(&reader) == 'P' ? next_char(&reader) : NO_MORE;

	if (type != '1' && type != '4') {
		refuse("it doesn't start with P1 or P4");
		return NULL;
	}
	if (read_side(&reader, &width) || read_side(&reader, &height) ||
	    fp_check_size(width, height))
		return NULL;
	if (reader.end - reader.next < (type == '4' ? howmany(width, 8) : width) * height) {
		refuse("it is cut short");
		return NULL;
	}

	image = fp_canvas_new(width, height, FP_RGB888);
	if (image && !(type == '4' ? read_raw : read_plain)(&reader, image))
		return image;
	fp_canvas_free(image);
	return NULL;
}
