// SPDX-License-Identifier: GPL-2.0
/* UTF-8 for read(). */

#include "utf8.h"

/* Returns the length, which is 3 at most. */
unsigned int textlcd_utf8_encode(u16 ch, u8 *bytes)
{
	if (ch < 0x80) {
		bytes[0] = ch;
		return 1;
	}
	if (ch < 0x800) {
		bytes[0] = 0xc0 | ch >> 6;
		bytes[1] = 0x80 | (ch & 0x3f);
		return 2;
	}
	bytes[0] = 0xe0 | ch >> 12;
	bytes[1] = 0x80 | (ch >> 6 & 0x3f);
	bytes[2] = 0x80 | (ch & 0x3f);
	return 3;
}
