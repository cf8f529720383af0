/* SPDX-License-Identifier: GPL-2.0 */
/* UTF-8 a byte at a time. No byte is lost: what isn't valid comes out marked. */
#ifndef FP_UTF8_H
#define FP_UTF8_H

#include "portable.h"

/* Marks a decoded value as a byte that was no part of a valid sequence. */
#define FP_UTF8_INVALID		0x80000000U
/* The most values that one byte can yield: three held back, and itself. */
#define FP_UTF8_MAX_VALUES	4
#define FP_UTF8_MAX_BYTES	4

/* The bytes of an unfinished sequence. Starts zeroed. */
struct fp_utf8 {
	__u8 held[3];
	__u8 count;
};

/* 0 for a byte that starts no sequence of two or more. */
static inline unsigned int fp_utf8_length(__u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 0;
	if (lead < 0xe0)
		return 2;
	return lead < 0xf0 ? 3 : 4;
}

static inline bool fp_utf8_continues(const struct fp_utf8 *utf8, __u8 byte)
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

static inline __u32 fp_utf8_finish(struct fp_utf8 *utf8, __u8 last)
{
	__u32 ch = utf8->held[0] & (0x3f >> utf8->count);

	for (unsigned int i = 1; i < utf8->count; i++)
		ch = ch << 6 | (utf8->held[i] & 0x3f);
	utf8->count = 0;

	return ch << 6 | (last & 0x3f);
}

/* Yields the bytes of an unfinished sequence as invalid, and returns their number. */
static inline unsigned int fp_utf8_give_up(struct fp_utf8 *utf8, __u32 *values)
{
	unsigned int count = utf8->count;

	for (unsigned int i = 0; i < count; i++)
		values[i] = FP_UTF8_INVALID | utf8->held[i];
	utf8->count = 0;

	return count;
}

/* Takes a byte, and returns the number of values that it settles. */
static inline unsigned int fp_utf8_decode(struct fp_utf8 *utf8, __u8 byte, __u32 *values)
{
	unsigned int count;

	if (utf8->count && fp_utf8_continues(utf8, byte)) {
		if (utf8->count + 1U < fp_utf8_length(utf8->held[0])) {
			utf8->held[utf8->count++] = byte;
			return 0;
		}
		values[0] = fp_utf8_finish(utf8, byte);
		return 1;
	}

	count = fp_utf8_give_up(utf8, values);
	if (byte < 0x80)
		values[count++] = byte;
	else if (fp_utf8_length(byte))
		utf8->held[utf8->count++] = byte;
	else
		values[count++] = FP_UTF8_INVALID | byte;

	return count;
}

/* Returns the length of the character that @data starts with, or 0 if it is malformed. */
static inline size_t fp_utf8_peek(const __u8 *data, size_t size, __u32 *ch)
{
	__u32 values[FP_UTF8_MAX_VALUES];
	struct fp_utf8 utf8 = { };

	for (size_t length = 1; length <= size; length++) {
		if (fp_utf8_decode(&utf8, *data++, values)) {
			*ch = values[0];
			return *ch & FP_UTF8_INVALID ? 0 : length;
		}
	}
	return 0;
}

/* Returns the length. */
static inline size_t fp_utf8_encode(__u32 ch, void *out)
{
	static const __u8 lead[] = { [2] = 0xc0, [3] = 0xe0, [4] = 0xf0 };
	size_t length = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;
	__u8 *bytes = out;

	for (size_t i = length - 1; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = lead[length] | ch;
	return length;
}

#endif
