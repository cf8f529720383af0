/* SPDX-License-Identifier: GPL-2.0 */
/* Collects the pixels of a JPEG or PNG image: upright, and shrunk until they fit a canvas. */
#ifndef FRONTPANEL_PHOTO_H
#define FRONTPANEL_PHOTO_H

#include "drawing/canvas.h"

#define FP_PHOTO_MAX_MEGAPIXELS	50
/* libjpeg shrinks to an eighth at most. */
#define FP_PHOTO_MAX_SIDE	(8 * FP_MAX_SIDE)

/* Starts zeroed. */
struct fp_photo {
	struct fp_canvas *image;
	/* The upright picture's size, before it is shrunk */
	int width, height;
	bool sideways, flip_x, flip_y;
	/* A square with this side becomes one pixel. If it is over 1, @sums add up its channels. */
	int shrink;
	uint16_t (*sums)[4];
};

/* Returns the orientation in Exif's TIFF data: 1 to 8, or 1 if they have none. */
unsigned int fp_exif_orientation(const uint8_t *tiff, size_t size);

int fp_photo_check_size(long long width, long long height);
/* The size, and each pixel's place, are those in the file. Pixels may come in any order. */
int fp_photo_begin(struct fp_photo *photo, int width, int height, unsigned int orientation);
void fp_photo_put(struct fp_photo *photo, int column, int row, uint32_t pixel);
/* Hands over the image if it is @whole, and frees all else. */
struct fp_canvas *fp_photo_end(struct fp_photo *photo, bool whole);

#endif
