// SPDX-License-Identifier: GPL-2.0
/*
 * Windows and OS/2 bitmaps. The runs are as in Microsoft's "Bitmap Compression",
 * in the manual of the Win32 GDI. stb_image reads neither those nor OS/2's palettes.
 */

#include <stdlib.h>
#include <string.h>

#include "drawing/canvas.h"

#define FILE_HEADER_SIZE	14
/* The first header had 16-bit sides, and no compression. */
#define OS2_HEADER_SIZE		12
#define INFO_HEADER_SIZE	40
#define MAX_HEADER_SIZE		124
/* They follow the 40 bytes, whether or not the header's size includes them. */
#define MASKS_OFFSET		(FILE_HEADER_SIZE + INFO_HEADER_SIZE)

enum { PLAIN, RUNS_8, RUNS_4, MASKED, MASKED_WITH_ALPHA = 6 };
enum { END_OF_ROW, END_OF_PICTURE, JUMP };
enum { RED, GREEN, BLUE, ALPHA };

struct bmp {
	const uint8_t *data;
	size_t size;
	uint32_t header_size, pixels_offset, bits, compression;
	long long width, height;
	bool from_top;
	uint32_t palette[256], masks[4];
	struct fp_canvas *image;
};

/* Little-endian, and 0 past the file's end */
static uint32_t number_at(const struct bmp *bmp, uint64_t offset, unsigned int bytes)
{
	uint32_t number = 0;

	for (unsigned int i = 0; offset + bytes <= bmp->size && i < bytes; i++)
		number |= (uint32_t)bmp->data[offset + i] << 8 * i;
	return number;
}

static void read_header(struct bmp *bmp)
{
	bmp->pixels_offset = number_at(bmp, 10, 4);
	bmp->header_size = number_at(bmp, 14, 4);
	if (bmp->header_size == OS2_HEADER_SIZE) {
		bmp->width = number_at(bmp, 18, 2);
		bmp->height = number_at(bmp, 20, 2);
		bmp->bits = number_at(bmp, 24, 2);
		return;
	}

	bmp->width = (int32_t)number_at(bmp, 18, 4);
	bmp->height = (int32_t)number_at(bmp, 22, 4);
	bmp->from_top = bmp->height < 0;
	bmp->height = llabs(bmp->height);
	bmp->bits = number_at(bmp, 28, 2);
	/* OS/2's second header may end before this. */
	if (bmp->header_size >= 20)
		bmp->compression = number_at(bmp, 30, 4);
}

static bool is_known_kind(const struct bmp *bmp)
{
	if (bmp->header_size < OS2_HEADER_SIZE || bmp->header_size > MAX_HEADER_SIZE)
		return false;

	switch (bmp->compression) {
	case PLAIN:
		return bmp->bits == 24 || (bmp->bits && bmp->bits <= 32 && powerof2(bmp->bits));
	case RUNS_8:
		return bmp->bits == 8;
	case RUNS_4:
		return bmp->bits == 4;
	case MASKED:
	case MASKED_WITH_ALPHA:
		return bmp->bits == 16 || bmp->bits == 32;
	default:
		return false;
	}
}

static void read_palette(struct bmp *bmp)
{
	unsigned int step = bmp->header_size == OS2_HEADER_SIZE ? 3 : 4;
	uint32_t offset = FILE_HEADER_SIZE + bmp->header_size;

	for (size_t i = 0; i < ARRAY_SIZE(bmp->palette); i++, offset += step) {
		bmp->palette[i] = FP_OPAQUE;
		if (offset < bmp->pixels_offset)
			bmp->palette[i] |= number_at(bmp, offset, 3);
	}
}

static void read_masks(struct bmp *bmp)
{
	static const uint32_t plain[][4] = {
		{ 0x7c00, 0x3e0, 0x1f }, { 0xff0000, 0xff00, 0xff, 0xff000000 },
	};

	for (int channel = RED; channel <= ALPHA; channel++) {
		if (bmp->compression == PLAIN)
			bmp->masks[channel] = plain[bmp->bits > 16][channel];
		else
			bmp->masks[channel] = number_at(bmp, MASKS_OFFSET + 4 * channel, 4);
	}
	if (bmp->compression == MASKED && bmp->header_size < INFO_HEADER_SIZE + sizeof(bmp->masks))
		bmp->masks[ALPHA] = 0;
}

static uint8_t channel_of(uint32_t value, uint32_t mask)
{
	unsigned int shift, bits;

	if (!mask)
		return 0;

	shift = __builtin_ctz(mask);
	bits = 32 - __builtin_clz(mask) - shift;
	value = (value & mask) >> shift;
	return bits > 8 ? value >> (bits - 8) : fp_widen(value, bits);
}

/* The value of the @index-th of the pixels that start at @offset */
static uint32_t value_at(const struct bmp *bmp, uint64_t offset, unsigned int index)
{
	unsigned int bit = index * bmp->bits;
	uint32_t value = number_at(bmp, offset + bit / 8, howmany(bmp->bits, 8));

	if (bmp->bits >= 8)
		return value;
	return value >> (8 - bmp->bits - bit % 8) & ((1 << bmp->bits) - 1);
}

/* A run may go on into the padding of its row. */
static void put(struct bmp *bmp, int64_t x, int64_t row, uint32_t value)
{
	int64_t y = bmp->from_top ? row : bmp->height - 1 - row;
	uint8_t rgba[4];

	if (x >= bmp->width)
		return;
	if (bmp->bits <= 8) {
		bmp->image->pixels[y * bmp->width + x] = bmp->palette[value];
		return;
	}

	for (int channel = RED; channel <= ALPHA; channel++)
		rgba[channel] = channel_of(value, bmp->masks[channel]);
	if (!bmp->masks[ALPHA])
		rgba[ALPHA] = 0xff;
	bmp->image->pixels[y * bmp->width + x] = fp_premultiply(rgba);
}

/* Returns false if the file is cut short. The last row needs no padding. */
static bool read_rows(struct bmp *bmp)
{
	uint64_t used = howmany(bmp->width * bmp->bits, 8), stride = roundup(used, 4);
	uint32_t all_values = 0;

	if (bmp->pixels_offset + stride * (bmp->height - 1) + used > bmp->size)
		return false;

	/* Most programs that have no use for alpha leave it at zero. */
	for (int row = 0; bmp->masks[ALPHA] && row < bmp->height; row++)
		for (int x = 0; x < bmp->width; x++)
			all_values |= value_at(bmp, bmp->pixels_offset + row * stride, x);
	if (bmp->compression == PLAIN && !(all_values & bmp->masks[ALPHA]))
		bmp->masks[ALPHA] = 0;

	for (int row = 0; row < bmp->height; row++)
		for (int x = 0; x < bmp->width; x++)
			put(bmp, x, row, value_at(bmp, bmp->pixels_offset + row * stride, x));
	return true;
}

/* Returns false if the file is cut short. Pixels that it jumps over are transparent. */
static bool read_runs(struct bmp *bmp)
{
	uint64_t offset = bmp->pixels_offset;
	int64_t x = 0, row = 0;

	memset(bmp->image->pixels, 0, sizeof(*bmp->image->pixels) * bmp->width * bmp->height);
	while (row < bmp->height && offset + 2 <= bmp->size) {
		unsigned int count = bmp->data[offset], code = bmp->data[offset + 1];

		offset += 2;
		if (count) {
			/* With four bits a pixel, the byte's two colours take turns. */
			for (unsigned int i = 0; i < count && x < bmp->width; i++)
				put(bmp, x++, row, value_at(bmp, offset - 1, i % (8 / bmp->bits)));
		} else if (code == END_OF_ROW) {
			x = 0;
			row++;
		} else if (code == END_OF_PICTURE) {
			return true;
		} else if (code == JUMP) {
			x += number_at(bmp, offset++, 1);
			row += number_at(bmp, offset++, 1);
		} else {
			/* So many single pixels follow, padded to 16 bits. */
			for (unsigned int i = 0; i < code; i++)
				put(bmp, x++, row, value_at(bmp, offset, i));
			offset += 2 * howmany(code * bmp->bits, 16);
		}
	}
	return row >= bmp->height;
}

struct fp_canvas *fp_bmp_decode(const uint8_t *data, size_t size)
{
	struct bmp bmp = { data, size };
	bool whole;

	read_header(&bmp);
	if (size < FILE_HEADER_SIZE + MIN(MAX(bmp.header_size, OS2_HEADER_SIZE), INFO_HEADER_SIZE))
		return fp_broken_image(NULL, "BMP", "it is cut short");
	if (!is_known_kind(&bmp))
		return fp_unknown_image();
	if (bmp.pixels_offset < FILE_HEADER_SIZE + bmp.header_size)
		return fp_broken_image(NULL, "BMP", "its pixels start within its header");
	if (fp_check_size(bmp.width, bmp.height))
		return NULL;

	bmp.image = fp_canvas_new(bmp.width, bmp.height, FP_RGB888);
	if (!bmp.image)
		return NULL;

	if (bmp.bits <= 8)
		read_palette(&bmp);
	else
		read_masks(&bmp);
	if (bmp.compression == RUNS_8 || bmp.compression == RUNS_4)
		whole = read_runs(&bmp);
	else
		whole = read_rows(&bmp);
	return whole ? bmp.image : fp_broken_image(bmp.image, "BMP", "it is cut short");
}
