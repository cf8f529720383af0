/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_UTF8_H
#define TEXTLCD_UTF8_H

#include <linux/types.h>

/* Marks a decoded value as a byte that was no part of a valid sequence. */
#define TEXTLCD_UTF8_INVALID	0x80000000U
/* The most values that one byte can yield: three held back, and itself. */
#define TEXTLCD_UTF8_MAX_VALUES	4

/* The bytes of an unfinished sequence. Starts zeroed. */
struct textlcd_utf8 {
	u8 held[3];
	u8 count;
};

unsigned int textlcd_utf8_decode(struct textlcd_utf8 *utf8, u8 byte, u32 *values);
unsigned int textlcd_utf8_give_up(struct textlcd_utf8 *utf8, u32 *values);
unsigned int textlcd_utf8_encode(u16 ch, u8 *bytes);

#endif
