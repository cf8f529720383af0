// SPDX-License-Identifier: GPL-2.0
/* UTF-8 a byte at a time. No byte is lost: what isn't valid comes out marked. */

#include "utf8.h"

/* 0 for a byte that starts no sequence of two or more. */
static unsigned int sequence_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 0;
	if (lead < 0xe0)
		return 2;
	return lead < 0xf0 ? 3 : 4;
}

static bool continues_sequence(const struct textlcd_utf8 *utf8, u8 byte)
{
	if ((byte & 0xc0) != 0x80)
		return false;
	if (utf8->count > 1)
		return true;

	switch (utf8->held[0]) {
	case 0xe0:	/* overlong below this */
		return byte >= 0xa0;
	case 0xed:	/* surrogates */
		return byte < 0xa0;
	case 0xf0:	/* overlong below this */
		return byte >= 0x90;
	case 0xf4:	/* past U+10FFFF */
		return byte < 0x90;
	default:
		return true;
	}
}

static u32 finish_sequence(struct textlcd_utf8 *utf8, u8 last)
{
	u32 ch = utf8->held[0] & (0x3f >> utf8->count);

	for (unsigned int i = 1; i < utf8->count; i++)
		ch = ch << 6 | (utf8->held[i] & 0x3f);
	utf8->count = 0;

	return ch << 6 | (last & 0x3f);
}

/* Yields the bytes of an unfinished sequence as invalid, and returns their number. */
unsigned int textlcd_utf8_give_up(struct textlcd_utf8 *utf8, u32 *values)
{
	unsigned int count = utf8->count;

	for (unsigned int i = 0; i < count; i++)
		values[i] = TEXTLCD_UTF8_INVALID | utf8->held[i];
	utf8->count = 0;

	return count;
}

/* Takes a byte, and returns the number of values that it settles. */
unsigned int textlcd_utf8_decode(struct textlcd_utf8 *utf8, u8 byte, u32 *values)
{
	unsigned int count;

	if (utf8->count && continues_sequence(utf8, byte)) {
		if (utf8->count + 1U < sequence_length(utf8->held[0])) {
			utf8->held[utf8->count++] = byte;
			return 0;
		}
		values[0] = finish_sequence(utf8, byte);
		return 1;
	}

	count = textlcd_utf8_give_up(utf8, values);
	if (byte < 0x80)
		values[count++] = byte;
	else if (sequence_length(byte))
		utf8->held[utf8->count++] = byte;
	else
		values[count++] = TEXTLCD_UTF8_INVALID | byte;

	return count;
}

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
