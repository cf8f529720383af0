// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>

#include "drawing/images/photo.h"

#define EXIF_ORIENTATION	0x0112
#define EXIF_ENTRY_SIZE		12

/* A number of @bytes in the byte order that the data start with, or 0 past their end */
static uint32_t exif_number(const uint8_t *tiff, size_t size, uint64_t offset, int bytes)
{
	uint32_t number = 0;

	for (int i = 0; offset + bytes <= size && i < bytes; i++)
		number = number << 8 | tiff[offset + (*tiff == 'M' ? i : bytes - 1 - i)];
	return number;
}

unsigned int fp_exif_orientation(const uint8_t *tiff, size_t size)
{
	uint64_t entry = exif_number(tiff, size, 4, 4) + 2ULL;

	for (int left = exif_number(tiff, size, entry - 2, 2); left--; entry += EXIF_ENTRY_SIZE) {
		uint32_t value = exif_number(tiff, size, entry + 8, 2);

		if (exif_number(tiff, size, entry, 2) == EXIF_ORIENTATION && value && value <= 8)
			return value;
	}
	return 1;
}

/* Only whole megapixels count, because a camera that is sold as 50 gives 8192x6144. */
int fp_photo_check_size(long long width, long long height)
{
	if (width > FP_PHOTO_MAX_SIDE || height > FP_PHOTO_MAX_SIDE)
		return fp_fail(EFBIG, "%lldx%lld pixels is past the limit of %d a side; %s",
			       width, height, FP_PHOTO_MAX_SIDE, "scale it down");
	if (width * height / 1000000 > FP_PHOTO_MAX_MEGAPIXELS)
		return fp_fail(EFBIG, "%lldx%lld pixels is past the limit of %d megapixels; %s",
			       width, height, FP_PHOTO_MAX_MEGAPIXELS, "scale it down");
	return 0;
}

int fp_photo_begin(struct fp_photo *photo, int width, int height, unsigned int orientation)
{
	int ret = fp_photo_check_size(width, height);

	if (ret)
		return ret;

	photo->sideways = orientation > 4;
	photo->flip_x = orientation % 4 >= 2;
	photo->flip_y = orientation == 3 || orientation == 4 || orientation >= 7;
	photo->width = photo->sideways ? height : width;
	photo->height = photo->sideways ? width : height;
	photo->shrink = howmany(MAX(width, height), FP_MAX_SIDE);
	photo->image = fp_canvas_new(howmany(photo->width, photo->shrink),
				     howmany(photo->height, photo->shrink), FP_RGB888);
	if (!photo->image)
		return -errno;
	if (photo->shrink == 1)
		return 0;

	photo->sums = fp_allocate(sizeof(*photo->sums) * photo->image->width *
				  photo->image->height);
	return photo->sums ? 0 : -ENOMEM;
}

void fp_photo_put(struct fp_photo *photo, int column, int row, uint32_t pixel)
{
	int x = photo->sideways ? row : column, y = photo->sideways ? column : row;
	struct fp_canvas *image = photo->image;
	uint16_t *sums;

	if (photo->flip_x)
		x = photo->width - 1 - x;
	if (photo->flip_y)
		y = photo->height - 1 - y;
	if (!photo->sums) {
		image->pixels[y * image->width + x] = pixel;
		return;
	}

	sums = photo->sums[y / photo->shrink * image->width + x / photo->shrink];
	for (int channel = 0; channel < 4; channel++)
		sums[channel] += pixel >> 8 * channel & 0xff;
}

static uint32_t mean_at(const struct fp_photo *photo, int x, int y)
{
	const uint16_t *sums = photo->sums[y * photo->image->width + x];
	/* The squares at the right and at the bottom may be cut. */
	unsigned int count = MIN(photo->shrink, photo->width - x * photo->shrink) *
			     MIN(photo->shrink, photo->height - y * photo->shrink);
	uint32_t pixel = 0;

	for (int channel = 0; channel < 4; channel++)
		pixel |= (sums[channel] + count / 2) / count << 8 * channel;
	return pixel;
}

struct fp_canvas *fp_photo_end(struct fp_photo *photo, bool whole)
{
	struct fp_canvas *image = photo->image;

	for (int y = 0; whole && photo->sums && y < image->height; y++)
		for (int x = 0; x < image->width; x++)
			image->pixels[y * image->width + x] = mean_at(photo, x, y);
	free(photo->sums);
	if (whole)
		return image;

	fp_canvas_free(image);
	return NULL;
}
