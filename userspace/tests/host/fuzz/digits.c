// SPDX-License-Identifier: GPL-2.0
/* The digits' text: cutting a stream changes nothing, and what is read can be written. */

#include "fuzz.h"
#include "parser.h"

static bool same_segments(const struct sevenseg_line *a, const struct sevenseg_line *b)
{
	for (unsigned int i = 0; i < a->length; i++)
		if (a->cells[i].segments != b->cells[i].segments)
			return false;

	return a->length == b->length;
}

int fuzz_one(const uint8_t *data, size_t size)
{
	struct sevenseg_parser whole = { }, cut = { }, again = { };
	uint8_t text[SEVENSEG_TEXT_SIZE];
	size_t len;

	if (sevenseg_parse(&whole, data, size))
		return 0;

	for (size_t i = 0; i < size; i++)
		assert(!sevenseg_parse(&cut, data + i, 1));
	assert(same_segments(&whole.line, &cut.line));

	len = sevenseg_line_to_text(&whole.line, size % 2, text);
	assert(len <= sizeof(text));
	assert(!sevenseg_parse(&again, text, len));
	assert(same_segments(&whole.line, &again.line));
	return 0;
}
