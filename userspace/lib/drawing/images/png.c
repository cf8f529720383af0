// SPDX-License-Identifier: GPL-2.0
/* PNG images of every colour type and depth, through libpng. */

#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "drawing/images/photo.h"

/* A chunk has a length and a type before its data, and a checksum after them. */
#define CHUNK_OVERHEAD		12
#define SIGNATURE_SIZE		8

struct decoder {
	const uint8_t *next, *end;
	size_t allowance;
	unsigned int orientation;
	uint8_t *row;
	struct fp_photo photo;
};

static void on_error(png_structp png, const char *fault)
{
	fp_broken_image(NULL, "PNG", fault);
	png_longjmp(png, 1);
}

static void on_warning(png_structp png, const char *fault)
{
}

static void on_read(png_structp png, png_bytep data, size_t size)
{
	struct decoder *decoder = png_get_io_ptr(png);

	if (size > (size_t)(decoder->end - decoder->next))
		png_error(png, "it is cut short");
	if (size > decoder->allowance)
		png_error(png, "it has more data than pixels");
	memcpy(data, decoder->next, size);
	decoder->next += size;
	decoder->allowance -= size;
}

/* Exif data may follow the pixels, and libpng would give them too late then. */
static unsigned int orientation_of(const uint8_t *data, size_t size)
{
	for (uint64_t offset = SIGNATURE_SIZE; offset + CHUNK_OVERHEAD <= size; ) {
		const uint8_t *chunk = data + offset;
		uint32_t length = png_get_uint_32(chunk);

		offset += (uint64_t)length + CHUNK_OVERHEAD;
		if (offset <= size && !memcmp(chunk + 4, "eXIf", 4))
			return fp_exif_orientation(chunk + 8, length);
	}
	return 1;
}

/* Reads the pixels of a grid, from a first column and row on. */
static void read_pass(png_structp png, png_infop info, struct decoder *decoder, int left, int top,
		      int x_step, int y_step)
{
	int width = png_get_image_width(png, info), height = png_get_image_height(png, info);

	for (int y = top; left < width && y < height; y += y_step) {
		const uint8_t *rgba = decoder->row;

		/*
		 * Four times a row of 16-bit RGBA. After the last row, libpng inflates
		 * whatever follows it, and a small file can make that take minutes.
		 */
		decoder->allowance = 4 * 8 * MAX(width, FP_MAX_SIDE);
		png_read_row(png, decoder->row, NULL);
		for (int x = left; x < width; x += x_step, rgba += 4)
			fp_photo_put(&decoder->photo, x, y, fp_premultiply(rgba));
	}
}

static void read_pixels(png_structp png, png_infop info, struct decoder *decoder)
{
	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
	png_read_update_info(png, info);

	if (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE) {
		read_pass(png, info, decoder, 0, 0, 1, 1);
		return;
	}
	for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
		read_pass(png, info, decoder, PNG_PASS_START_COL(pass), PNG_PASS_START_ROW(pass),
			  PNG_PASS_COL_OFFSET(pass), PNG_PASS_ROW_OFFSET(pass));
}

static bool decode(png_structp png, png_infop info, struct decoder *decoder)
{
	if (setjmp(png_jmpbuf(png)))
		return false;

	png_set_read_fn(png, decoder, on_read);
	/* Our own limit has the clearer message. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* Comments and profiles are of no use here, and may inflate to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_read_info(png, info);

	if (fp_photo_begin(&decoder->photo, png_get_image_width(png, info),
			   png_get_image_height(png, info), decoder->orientation))
		return false;
	decoder->row = fp_allocate(4 * png_get_image_width(png, info));
	if (!decoder->row)
		return false;

	read_pixels(png, info, decoder);
	return true;
}

struct fp_canvas *fp_png_decode(const uint8_t *data, size_t size)
{
	png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, on_error, on_warning);
	struct decoder decoder = { data, data + size, size, orientation_of(data, size) };
	png_infop info = png_create_info_struct(png);
	bool whole = false;

	if (info)
		whole = decode(png, info, &decoder);
	else
		fp_fail(ENOMEM, "out of memory");
	png_destroy_read_struct(&png, &info, NULL);
	free(decoder.row);
	return fp_photo_end(&decoder.photo, whole);
}
