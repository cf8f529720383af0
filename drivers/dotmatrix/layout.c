// SPDX-License-Identifier: GPL-2.0
/* From the viewer's picture to the lines of a turned or mirrored matrix. */

#include <linux/bitops.h>

#include "layout.h"

static bool dotmatrix_is_sideways(const struct dotmatrix_layout *layout)
{
	return layout->rotation == 90 || layout->rotation == 270;
}

unsigned int dotmatrix_width(const struct dotmatrix_layout *layout)
{
	return dotmatrix_is_sideways(layout) ? layout->rows : layout->columns;
}

unsigned int dotmatrix_height(const struct dotmatrix_layout *layout)
{
	return dotmatrix_is_sideways(layout) ? layout->columns : layout->rows;
}

unsigned int dotmatrix_stride(const struct dotmatrix_layout *layout)
{
	return (dotmatrix_width(layout) + BITS_PER_BYTE - 1) / BITS_PER_BYTE;
}

void dotmatrix_clear_padding(const struct dotmatrix_layout *layout, u8 *picture)
{
	unsigned int stride = dotmatrix_stride(layout);
	unsigned int padding = stride * BITS_PER_BYTE - dotmatrix_width(layout);
	unsigned int y;

	for (y = 0; y < dotmatrix_height(layout); y++)
		picture[y * stride + stride - 1] &= 0xff << padding;
}

static void dotmatrix_plot(const struct dotmatrix_layout *layout, unsigned int x, unsigned int y,
			   u32 *patterns)
{
	unsigned int column = dotmatrix_is_sideways(layout) ? y : x;
	unsigned int row = dotmatrix_is_sideways(layout) ? x : y;

	if ((layout->rotation == 90 || layout->rotation == 180) != layout->mirror_x)
		column = layout->columns - 1 - column;
	if ((layout->rotation == 180 || layout->rotation == 270) != layout->mirror_y)
		row = layout->rows - 1 - row;

	if (layout->scan_columns)
		patterns[column] |= BIT(row);
	else
		patterns[row] |= BIT(column);
}

/* Adds the picture's dots to @patterns, which has a word for each scanned line. */
void dotmatrix_to_patterns(const struct dotmatrix_layout *layout, const u8 *picture,
			   u32 *patterns)
{
	unsigned int x, y;

	for (y = 0; y < dotmatrix_height(layout); y++) {
		for (x = 0; x < dotmatrix_width(layout); x++) {
			if (picture[x / BITS_PER_BYTE] & (0x80 >> x % BITS_PER_BYTE))
				dotmatrix_plot(layout, x, y, patterns);
		}
		picture += dotmatrix_stride(layout);
	}
}
