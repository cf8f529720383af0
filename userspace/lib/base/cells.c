// SPDX-License-Identifier: GPL-2.0
/* From text to the cells that it fills on a display. */

#include <fribidi.h>
#include <stdlib.h>

#include "base/base.h"
#include "sequence.h"
#include "unicode.h"

#define LAST_GLYPH	8
#define ASCII_DELETE	0x7f

/* A byte that is not UTF-8 is most likely from Windows-1252. */
static uint32_t next_char(const char **text)
{
	const uint8_t *data = (const uint8_t *)*text;
	uint32_t ch;
	/* The text's NUL ends any sequence, so its size isn't needed. */
	size_t length = fp_utf8_peek(data, FP_UTF8_MAX_BYTES, &ch);

	if (!length)
		ch = fp_from_windows_1252(data[0]) ?: '?';
	if (ch)
		*text += length ?: 1;
	return ch;
}

static bool takes_a_cell(uint32_t ch)
{
	return (ch <= LAST_GLYPH || ch >= ' ') && ch != ASCII_DELETE && !fp_is_invisible(ch) &&
	       !fp_is_accent(ch);
}

static uint32_t take_accents(uint32_t ch, const char **text)
{
	const char *next = *text;
	uint32_t mark;

	for (; fp_is_accent(mark = next_char(&next)); *text = next)
		ch = fp_add_accent(ch, mark);
	return ch;
}

uint32_t fp_next_cell(const char **text)
{
	struct fp_sequence sequence = { };
	uint32_t ch;

	while ((ch = next_char(text))) {
		if (fp_sequence_take(&sequence, ch) != FP_SEQUENCE_NONE)
			continue;
		if (ch == '\n' || (ch == '\r' && **text != '\n'))
			return '\n';
		if (ch == '\t' || ch == 0xa0)
			return ' ';
		if (takes_a_cell(ch))
			return take_accents(ch, text);
	}
	return 0;
}

size_t fp_take_cells(const char **text, uint32_t *cells, size_t room)
{
	const char *next = *text;
	size_t count = 0;
	uint32_t ch;

	for (; (ch = fp_next_cell(&next)) && ch != '\n'; *text = next) {
		uint32_t spelling[FP_MAX_SPELLING];
		size_t length = fp_spell(ch, spelling);

		/* A kana stays with its mark, unless no row could hold both. */
		if (count && length > room - count)
			break;
		for (size_t i = 0; i < length && count < room; i++, count++) {
			if (cells)
				cells[count] = spelling[i];
		}
	}
	return count;
}

bool fp_take_line_end(const char **text)
{
	const char *next = *text;
	uint32_t ch;

	do {
		ch = fp_next_cell(&next);
	} while (ch == ' ');
	if (ch && ch != '\n')
		return false;
	*text = next;
	return true;
}

void fp_reorder(uint32_t *cells, size_t count)
{
	FriBidiParType direction = FRIBIDI_PAR_ON;
	size_t first = 0;
	uint32_t *visual;

	while (first < count && !FRIBIDI_IS_RTL(fribidi_get_bidi_type(cells[first])))
		first++;
	if (first == count)
		return;

	visual = calloc(count, sizeof(*visual));
	if (visual && fribidi_log2vis(cells, count, &direction, visual, NULL, NULL, NULL))
		memcpy(cells, visual, count * sizeof(*visual));
	free(visual);
}

bool fp_starts_right_to_left(const char *text, uint32_t end)
{
	uint32_t ch;

	while ((ch = fp_next_cell(&text)) && ch != end) {
		FriBidiCharType type = fribidi_get_bidi_type(ch);

		if (FRIBIDI_IS_LETTER(type))
			return FRIBIDI_IS_RTL(type);
	}
	return false;
}

bool fp_text_is_right_to_left(const char *text)
{
	return fp_starts_right_to_left(text, 0);
}

void fp_fit(const char *text, uint32_t *cells, size_t width, enum fp_align align)
{
	const char *measured = text;
	size_t spare = width - fp_take_cells(&measured, NULL, width);
	size_t before = align == FP_ALIGN_LEFT ? 0 : align == FP_ALIGN_CENTRE ? spare / 2 : spare;

	for (size_t i = 0; i < width; i++)
		cells[i] = ' ';
	fp_take_cells(&text, cells + before, width - before);
}
