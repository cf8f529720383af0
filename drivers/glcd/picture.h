/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_GLCD_PICTURE_H
#define FP_GLCD_PICTURE_H

#include <linux/types.h>

#define GLCD_PAGE_HEIGHT	8
#define GLCD_MAX_PAGES		8
#define GLCD_MAX_WIDTH		192
#define GLCD_MAX_HEIGHT		(GLCD_MAX_PAGES * GLCD_PAGE_HEIGHT)
#define GLCD_BYTES_PER_PIXEL	4

/* Dots as both chips store them: a byte is eight rows of a column, bit 0 on top. */
struct glcd_picture {
	u8 bytes[GLCD_MAX_PAGES][GLCD_MAX_WIDTH];
};

/* Consecutive bytes of one page. */
struct glcd_run {
	unsigned int page;
	unsigned int x;
	unsigned int len;
};

/**
 * struct glcd_diff - a walk over the bytes in which two pictures differ
 * @wanted: the new picture
 * @shown: what the chip holds; NULL if unknown, so that every byte differs
 * @left: the first column to look at
 * @width: the number of columns
 * @pages: the number of pages
 * @max_gap: a run may span this many equal bytes in a row, where sending them
 *	costs no more than sending a new address
 * @page: where the walk goes on; starts at zero
 * @column: likewise, counted from @left
 */
struct glcd_diff {
	const struct glcd_picture *wanted;
	const struct glcd_picture *shown;
	unsigned int left;
	unsigned int width;
	unsigned int pages;
	unsigned int max_gap;
	unsigned int page;
	unsigned int column;
};

void glcd_picture_set_row(struct glcd_picture *picture, unsigned int x, unsigned int y,
			  const __le32 *xrgb8888, unsigned int count);
bool glcd_diff_next(struct glcd_diff *diff, struct glcd_run *run);

#endif
