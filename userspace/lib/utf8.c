// SPDX-License-Identifier: GPL-2.0
/* Characters, and the cells that they fill on a display. */

#include <string.h>
#include <wchar.h>

#include "internal.h"

#define ESCAPE		0x1b
#define LAST_GLYPH	8

/* The font's letters that some systems send as a plain letter and a combining accent */
static const struct accent {
	uint32_t mark;
	const wchar_t *plain, *accented;
} accents[] = {
	{ 0x0300, L"AEIOUaeiou", L"ÀÈÌÒÙàèìòù" },
	{ 0x0301, L"AEIOUYaeiouyCcLlNnRrSsZzαεηιουω",
		  L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźάέήίόύώ" },
	{ 0x0302, L"AEIOUaeiou", L"ÂÊÎÔÛâêîôû" },
	{ 0x0303, L"ANOano", L"ÃÑÕãñõ" },
	{ 0x0304, L"AaEeIiUu", L"ĀāĒēĪīŪū" },
	{ 0x0306, L"AaGgУИиу", L"ĂăĞğЎЙйў" },
	{ 0x0307, L"EeIZz", L"ĖėİŻż" },
	{ 0x0308, L"AEIOUaeiouyYιЕІеіx",
		  L"ÄËÏÖÜäëïöüÿŸϊЁЇёїẍ" },
	{ 0x030a, L"AaUu", L"ÅåŮů" },
	{ 0x030b, L"OoUu", L"ŐőŰű" },
	{ 0x030c, L"CcDdEeLlNnRrSsTtZz",
		  L"ČčĎďĚěĽľŇňŘřŠšŤťŽž" },
	{ 0x0326, L"SsTt", L"ȘșȚț" },
	{ 0x0327, L"CcGgKkLlNnSsTt", L"ÇçĢģĶķĻļŅņŞşŢţ" },
	{ 0x0328, L"AaEeIiUu", L"ĄąĘęĮįŲų" },
	{ 0x0338, L"=", L"≠" },
};

size_t fp_utf8_decode(const uint8_t *data, size_t size, uint32_t *ch)
{
	static const uint32_t smallest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	size_t length = data[0] >= 0xf0 ? 4 : data[0] >= 0xe0 ? 3 : 2;

	*ch = data[0];
	if (*ch < 0x80)
		return 1;
	if (*ch < 0xc0 || *ch > 0xf4 || length > size)
		return 0;

	*ch &= 0x7f >> length;
	for (size_t i = 1; i < length; i++) {
		if ((data[i] & 0xc0) != 0x80)
			return 0;
		*ch = *ch << 6 | (data[i] & 0x3f);
	}
	return *ch >= smallest[length] && fp_is_character(*ch) ? length : 0;
}

size_t fp_utf8_encode(uint32_t ch, char *out)
{
	static const uint8_t lead[] = { [2] = 0xc0, [3] = 0xe0, [4] = 0xf0 };
	size_t length = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;

	for (size_t i = length - 1; i; i--, ch >>= 6)
		out[i] = 0x80 | (ch & 0x3f);
	out[0] = lead[length] | ch;
	return length;
}

uint32_t fp_from_windows_1252(uint8_t byte)
{
	static const wchar_t from_80[2][17] = {
		L"€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0",
		L"\0‘’“”•–—˜™š›œ\0žŸ",
	};

	return byte >= 0x80 && byte < 0xa0 ? (uint32_t)from_80[byte / 16 - 8][byte % 16] : byte;
}

/* A byte that is not UTF-8 is most likely from Windows-1252. */
static uint32_t next_char(const char **text)
{
	const uint8_t *data = (const uint8_t *)*text;
	uint32_t ch;
	/* The text's NUL ends any sequence, so its size isn't needed. */
	size_t length = fp_utf8_decode(data, FP_UTF8_MAX, &ch);

	if (!length)
		ch = fp_from_windows_1252(data[0]) ?: '?';
	if (ch)
		*text += length ?: 1;
	return ch;
}

static bool is_accent(uint32_t ch)
{
	return ch >= 0x300 && ch <= 0x36f;
}

/* Controls, the soft hyphen, marks of direction and width, and variation selectors */
static bool is_invisible(uint32_t ch)
{
	return (ch > LAST_GLYPH && ch < ' ') || (ch >= 0x7f && ch < 0xa0) || ch == 0xad ||
	       (ch >= 0x200b && ch <= 0x200f) || (ch >= 0x202a && ch <= 0x202e) ||
	       (ch >= 0x2060 && ch <= 0x206f) || (ch >= 0xfe00 && ch <= 0xfe0f) || ch == 0xfeff ||
	       is_accent(ch);
}

static uint32_t add_accent(uint32_t ch, uint32_t mark)
{
	for (size_t i = 0; i < ARRAY_SIZE(accents); i++) {
		const wchar_t *found = wcschr(accents[i].plain, ch);

		if (accents[i].mark == mark && found)
			return accents[i].accented[found - accents[i].plain];
	}
	return ch;
}

static uint32_t take_accents(uint32_t ch, const char **text)
{
	const char *next = *text;
	uint32_t mark;

	for (; is_accent(mark = next_char(&next)); *text = next)
		ch = add_accent(ch, mark);
	return ch;
}

/* Such as the colours in another program's output */
static void skip_control_sequence(const char **text)
{
	if (**text != '[')
		return;
	do {
		++*text;
	} while (**text >= ' ' && **text < '@');
	if (**text >= '@' && **text <= '~')
		++*text;
}

uint32_t fp_next_cell(const char **text)
{
	for (;;) {
		uint32_t ch = next_char(text);

		if (!ch || ch == '\n')
			return ch;
		if (ch == '\r' && **text != '\n')
			return '\n';
		if (ch == '\t' || ch == 0xa0)
			return ' ';
		if (ch == ESCAPE)
			skip_control_sequence(text);
		if (!is_invisible(ch))
			return take_accents(ch, text);
	}
}
