// SPDX-License-Identifier: GPL-2.0
/* Text files, however they were saved. */

#include <stdlib.h>
#include <string.h>

#include "base/base.h"
#include "unicode.h"

#define BYTE_ORDER_MARK	0xfeff
#define DOS_END_OF_FILE	0x1a
#define SAVE_AS_UTF8	"save the file as UTF-8 text"

struct encoding {
	const char *name;
	/* Returns the length of the character, or 0 if it is malformed. */
	size_t (*decode)(const struct encoding *encoding, const uint8_t *data, size_t size,
			 uint32_t *ch);
	size_t unit;
	bool big_endian;
};

static size_t decode_utf8(const struct encoding *encoding, const uint8_t *data, size_t size,
			  uint32_t *ch)
{
	return fp_utf8_peek(data, size, ch);
}

static size_t decode_1252(const struct encoding *encoding, const uint8_t *data, size_t size,
			  uint32_t *ch)
{
	*ch = fp_from_windows_1252(data[0]);
	return *ch || !data[0];
}

static uint32_t unit_at(const struct encoding *encoding, const uint8_t *data)
{
	uint32_t value = 0;

	for (size_t i = 0; i < encoding->unit; i++)
		value = value << 8 | data[encoding->big_endian ? i : encoding->unit - 1 - i];
	return value;
}

static size_t decode_wide(const struct encoding *encoding, const uint8_t *data, size_t size,
			  uint32_t *ch)
{
	if (size < encoding->unit)
		return 0;

	*ch = unit_at(encoding, data);
	if (encoding->unit == 2 && size >= 4 && (*ch & 0xfc00) == 0xd800) {
		uint32_t low = unit_at(encoding, data + 2);

		*ch = 0x10000 + ((*ch & 0x3ff) << 10 | (low & 0x3ff));
		return (low & 0xfc00) == 0xdc00 ? 4 : 0;
	}
	return *ch < 0xd800 || (*ch > 0xdfff && *ch <= 0x10ffff) ? encoding->unit : 0;
}

static const struct encoding utf8 = { "UTF-8", decode_utf8, 1 };
static const struct encoding utf16le = { "UTF-16", decode_wide, 2 };
static const struct encoding utf16be = { "UTF-16", decode_wide, 2, true };
static const struct encoding utf32le = { "UTF-32", decode_wide, 4 };
static const struct encoding utf32be = { "UTF-32", decode_wide, 4, true };
static const struct encoding windows_1252 = { "UTF-8 or Windows-1252", decode_1252, 1 };

static const struct encoding *marked_encoding(const uint8_t *data, size_t size)
{
	/* The mark of UTF-32 starts with that of UTF-16. */
	const struct encoding *const marked[] = { &utf8, &utf32le, &utf32be, &utf16le, &utf16be };
	uint32_t ch;

	for (size_t i = 0; i < ARRAY_SIZE(marked); i++) {
		if (marked[i]->decode(marked[i], data, size, &ch) && ch == BYTE_ORDER_MARK)
			return marked[i];
	}
	return NULL;
}

/* In UTF-16, the high bytes of Latin, Greek and Cyrillic letters are 4 at most. */
static const struct encoding *unmarked_utf16(const uint8_t *data, size_t size)
{
	size_t small[2] = { };

	for (size_t i = 0; i < size; i++)
		small[i % 2] += data[i] <= 4;
	if (size % 2 || MAX(small[0], small[1]) <= size / 4 || small[0] == small[1])
		return NULL;
	return small[1] > small[0] ? &utf16le : &utf16be;
}

/* Text that is mostly good UTF-8 is damaged UTF-8, and not Windows-1252. */
static const struct encoding *unmarked_bytes(const uint8_t *data, size_t size)
{
	size_t good = 0, bad = 0, length;
	uint32_t ch;

	for (size_t i = 0; i < size; i += length ?: 1) {
		length = fp_utf8_peek(data + i, size - i, &ch);
		good += length > 1;
		bad += !length;
	}
	return bad >= good && bad ? &windows_1252 : &utf8;
}

static bool ends_line(uint32_t ch)
{
	return (ch >= '\n' && ch <= '\r') || ch == 0x85 || ch == 0x2028 || ch == 0x2029;
}

static bool line_is_utf8(const uint8_t *data, size_t size)
{
	size_t length;
	uint32_t ch;

	for (; size && *data != '\n' && *data != '\r'; data += length, size -= length) {
		length = fp_utf8_peek(data, size, &ch);
		if (!length)
			return false;
	}
	return true;
}

static int convert(const struct encoding *encoding, const uint8_t *data, size_t size, char *out)
{
	/* Lines in Windows-1252 are often mixed with those that newer programs wrote. */
	bool line_by_line = encoding == &windows_1252;
	unsigned int line = 1;
	uint32_t ch, last = 0;
	size_t length;

	for (; size; data += length, size -= length, last = ch) {
		if (line_by_line && (!last || last == '\n' || last == '\r'))
			encoding = line_is_utf8(data, size) ? &utf8 : &windows_1252;
		length = encoding->decode(encoding, data, size, &ch);
		if (!length)
			return fp_fail(EILSEQ, "line %u is not valid %s; " SAVE_AS_UTF8, line,
				       encoding->name);
		if (ch == DOS_END_OF_FILE)
			break;

		if (ch == BYTE_ORDER_MARK || (ch == '\n' && last == '\r'))
			continue;
		/* CR CR LF is what a second conversion to DOS line ends leaves. */
		if (ch == '\r' && last == '\r' && size >= length + encoding->unit &&
		    unit_at(encoding, data + length) == '\n')
			continue;
		if (ch < ' ' && !ends_line(ch) && ch != '\t' && ch != '\033')
			return fp_fail(EILSEQ, "line %u has the control code 0x%02x; " SAVE_AS_UTF8,
				       line, ch);

		line += ends_line(ch);
		out += fp_utf8_encode(ends_line(ch) ? '\n' : ch, out);
	}
	return 0;
}

char *fp_text_decode(const void *data, size_t size)
{
	const struct encoding *encoding;
	char *text;

	if (size > FP_TEXT_MAX_BYTES) {
		fp_fail_too_large(FP_TEXT_MAX_BYTES);
		return NULL;
	}

	/* The euro sign grows most: from one byte to three. */
	text = fp_allocate(3 * size + 1);
	if (!text || !size)
		return text;

	encoding = marked_encoding(data, size) ?: unmarked_utf16(data, size) ?:
		   unmarked_bytes(data, size);
	if (!convert(encoding, data, size, text))
		return text;
	free(text);
	return NULL;
}

char *fp_text_load(const char *path)
{
	size_t size;
	void *data = fp_read_whole_file(path, FP_TEXT_MAX_BYTES, &size);
	char *text = data ? fp_text_decode(data, size) : NULL;

	if (!text)
		fp_fail_in_file(path);
	free(data);
	return text;
}
