// SPDX-License-Identifier: GPL-2.0
/* Pixels to dots, and the difference between two pictures. No I/O. */

#include <linux/bits.h>

#include <asm/byteorder.h>

#include "picture.h"

/* Half of full luma or more, by the weights of ITU-R BT.601 in 256ths. */
static bool glcd_pixel_is_bright(u32 pixel)
{
	return 77 * (pixel >> 16 & 0xff) + 150 * (pixel >> 8 & 0xff) + 29 * (pixel & 0xff) >=
	       128 * 256;
}

void glcd_picture_set_row(struct glcd_picture *picture, unsigned int x, unsigned int y,
			  const __le32 *xrgb8888, unsigned int count)
{
	u8 *byte = &picture->bytes[y / GLCD_PAGE_HEIGHT][x], *end = byte + count;
	u8 dot = BIT(y % GLCD_PAGE_HEIGHT);

	for (; byte < end; byte++) {
		u32 pixel = le32_to_cpu(*xrgb8888++);

		/* Most pixels are black or white, and need no sum. */
		if (pixel && (!(~pixel << 8) || glcd_pixel_is_bright(pixel)))
			*byte |= dot;
		else
			*byte &= ~dot;
	}
}

static bool glcd_diff_at(const struct glcd_diff *diff, unsigned int column)
{
	unsigned int x = diff->left + column;

	return !diff->shown ||
	       diff->shown->bytes[diff->page][x] != diff->wanted->bytes[diff->page][x];
}

/* Gives the next run to send, page by page and from the left; false at the end. */
bool glcd_diff_next(struct glcd_diff *diff, struct glcd_run *run)
{
	unsigned int first, end, i;

	for (; diff->page < diff->pages; diff->page++, diff->column = 0) {
		first = diff->column;
		while (first < diff->width && !glcd_diff_at(diff, first))
			first++;
		if (first == diff->width)
			continue;

		end = first + 1;
		for (i = end; i < diff->width && i - end <= diff->max_gap; i++)
			if (glcd_diff_at(diff, i))
				end = i + 1;

		run->page = diff->page;
		run->x = diff->left + first;
		run->len = end - first;
		diff->column = end;
		return true;
	}
	return false;
}
