// SPDX-License-Identifier: GPL-2.0
/* PBM, PGM and PPM, plain (P1 to P3) and raw (P4 to P6). libnetpbm would exit on an error. */

#include "drawing/canvas.h"

#define NO_MORE	(-1)

struct reader {
	const uint8_t *next, *end;
	int type;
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

static int refuse(const struct reader *reader, const char *fault)
{
	static const char *const names[] = { "PPM", "PBM", "PGM" };

	fp_broken_image(NULL, names[reader->type % 3], fault);
	return -EINVAL;
}

/* Also takes the one space that ends the number. */
static int read_side(struct reader *reader, int64_t *side)
{
	int ch = next_visible_char(reader);

	for (*side = 0; ch >= '0' && ch <= '9'; ch = next_char(reader)) {
		*side = *side * 10 + ch - '0';
		if (*side > UINT32_MAX)
			return refuse(reader, "its width or height has too many digits");
	}
	return is_space(ch) ? 0 : refuse(reader, "its header lacks a width or a height");
}

static int read_plain(struct reader *reader, struct fp_canvas *image)
{
	for (int i = 0; i < image->width * image->height; i++) {
		int ch = next_visible_char(reader);

		if (ch == NO_MORE)
			return refuse(reader, "it is cut short");
		if (ch != '0' && ch != '1')
			return refuse(reader, "a pixel is neither 0 nor 1");
		image->pixels[i] = FP_OPAQUE | (ch == '1' ? FP_BLACK : FP_WHITE);
	}
	return 0;
}

static int read_raw(struct reader *reader, struct fp_canvas *image)
{
	fp_canvas_unpack(image, FP_MONO_HORIZONTAL, reader->next, reader->end - reader->next);
	for (int i = 0; i < image->width * image->height; i++)
		image->pixels[i] ^= FP_WHITE;
	return 0;
}

/* Returns -1 if there is none. */
static int read_sample(struct reader *reader, int64_t max)
{
	int sample = 0, ch;

	if (reader->type > 3) {
		if (max > UINT8_MAX)
			sample = *reader->next++ << 8;
		return sample | *reader->next++;
	}

	ch = next_visible_char(reader);
	if (ch < '0' || ch > '9')
		return -1;
	for (; ch >= '0' && ch <= '9' && sample <= max; ch = next_char(reader))
		sample = sample * 10 + ch - '0';
	return sample;
}

static int read_samples(struct reader *reader, struct fp_canvas *image, int64_t max)
{
	int channels = reader->type % 3 ? 1 : 3;

	for (int i = 0; i < image->width * image->height; i++) {
		uint32_t colour = 0;

		for (int channel = 0; channel < channels; channel++) {
			int sample = read_sample(reader, max);

			if (sample < 0 || sample > max)
				return refuse(reader, "a pixel is missing, or above the maximum");
			colour = colour << 8 | (sample * 255 + (int)max / 2) / (int)max;
		}
		image->pixels[i] = FP_OPAQUE | (channels == 1 ? colour * 0x010101 : colour);
	}
	return 0;
}

/* Checks that the file is long enough, before any memory is taken for it. */
static int read_header(struct reader *reader, int64_t *width, int64_t *height, int64_t *max)
{
	int64_t row_size;

	if (read_side(reader, width) || read_side(reader, height) || fp_check_size(*width, *height))
		return -errno;
	if (reader->type % 3 != 1 && (read_side(reader, max) || !*max || *max > UINT16_MAX))
		return refuse(reader, "its maximum is not from 1 to 65535");

	row_size = reader->type == 4 ? howmany(*width, 8) : *width * (reader->type % 3 ? 1 : 3);
	if (reader->type > 4 && *max > UINT8_MAX)
		row_size *= 2;
	if (reader->end - reader->next < row_size * *height)
		return refuse(reader, "it is cut short");

	/* A header that was written with DOS line ends has one byte too many. */
	if (reader->type > 3 && reader->end - reader->next == row_size * *height + 1 &&
	    reader->next[-1] == '\r' && reader->next[0] == '\n')
		reader->next++;
	return 0;
}

struct fp_canvas *fp_pbm_decode(const uint8_t *data, size_t size)
{
	struct reader reader = { data, data + size };
	int64_t width, height, max = 1;
	struct fp_canvas *image;

	reader.type = next_char(&reader) == 'P' ? next_char(&reader) - '0' : 0;
	if (reader.type < 1 || reader.type > 6)
		return fp_broken_image(NULL, "PBM", "it doesn't start with P1 to P6");
	if (read_header(&reader, &width, &height, &max))
		return NULL;

	image = fp_canvas_new(width, height, FP_RGB888);
	if (image && !(reader.type == 1 ? read_plain(&reader, image) :
		       reader.type == 4 ? read_raw(&reader, image) :
		       read_samples(&reader, image, max)))
		return image;
	fp_canvas_free(image);
	return NULL;
}
