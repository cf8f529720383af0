/* SPDX-License-Identifier: GPL-2.0 */
/* The fixture "on", which runs a test on each size of display. */
#ifndef TESTS_GLASSES_H
#define TESTS_GLASSES_H

#include "film.h"
#include "kselftest_harness.h"

/* The least times, in ms, in which a person reads the start of a text, and a step of it */
#define REST_MS		1000
#define STEP_MS		200

/* It has eight different letters, as a character LCD has to load them all. */
#define HEBREW		L"שלום לכל בא בשלום מכל מבוא"

FIXTURE(on) {
};

FIXTURE_VARIANT(on) {
	struct glass glass;
};

FIXTURE_VARIANT_ADD(on, lcd_16x2) { { "small-lcd", "textlcd1", 16, 2 } };
FIXTURE_VARIANT_ADD(on, lcd_20x4) { { "lcd", "textlcd", 20, 4 } };
#ifndef CHARACTER_LCDS_ONLY
FIXTURE_VARIANT_ADD(on, st7565r) { { "st7565r", "st7565r", 21, 7, true } };
#endif

FIXTURE_SETUP(on)
{
}

FIXTURE_TEARDOWN(on)
{
	EXPECT_EQ(0, sim_take_violations());
}

static struct film film;

/* The next frame has these rows, and stays for so long at least. */
#define ASSERT_FRAME(ms, ...) do {					\
	int stayed_ms = film_take(&film, wide(__VA_ARGS__));		\
									\
	ASSERT_LE(ms, stayed_ms);					\
} while (0)

#define ASSERT_NO_MORE_FRAMES()	ASSERT_EQ(film.count, film.next)

/* How a row of Hebrew lies on the glass: from its right end */
static inline const wchar_t *from_the_right(const wchar_t *text, int width)
{
	wchar_t *row = (wchar_t *)wide(L"%*ls", width, L"");

	for (int i = 0; i < width && text[i]; i++)
		row[width - 1 - i] = text[i];
	return row;
}

/* The rows of a line that wraps */
static inline const wchar_t *wrapped(const struct glass *glass, const wchar_t *line)
{
	const wchar_t *rows = L"";

	for (size_t at = 0; at < wcslen(line); at += glass->columns)
		rows = wide(L"%ls%.*ls\n", rows, glass->columns, line + at);
	return rows;
}

#endif
