// SPDX-License-Identifier: GPL-2.0
/* Every frame of panelctl lcd with text that doesn't fit. */

#define CHARACTER_LCDS_ONLY
#include "glasses.h"

#define SONG	L"Björk - Jóga (Live in Köln)"
#define GAP	L"    "

TEST_F(on, a_marquee_rests_goes_round_and_leaves_the_short_row)
{
	int steps = wcslen(SONG GAP);

	film_start(&film, &variant->glass,
		   format_text("lcd --overflow marquee --speed 300 'Now playing\\n%s'",
			       utf8(SONG)));
	film_record(&film, 3500 + 350 * steps);
	film_stop(&film);

	for (int step = 0; step <= steps; step++)
		ASSERT_FRAME(step % steps ? STEP_MS : REST_MS, L"Now playing\n%ls",
			     &(SONG GAP SONG)[step]);
}

TEST_F(on, a_hebrew_marquee_shows_its_start_first)
{
	film_start(&film, &variant->glass,
		   format_text("lcd --overflow marquee --speed 300 '%s'", utf8(HEBREW)));
	film_record(&film, 3500);
	film_stop(&film);

	for (int step = 0; step < 5; step++)
		ASSERT_FRAME(step ? STEP_MS : REST_MS, L"%ls",
			     from_the_right(&HEBREW[step], variant->glass.columns));
}

TEST_F(on, pages_follow_each_other_and_the_last_stays)
{
	static const wchar_t text[] = L"The backup of /home finished at 03:12 with 2 warnings;"
				      L"see the log for the files that were left out.";
	const struct glass *glass = &variant->glass;

	film_start(&film, glass, format_text("lcd --page 1 '%s'", utf8(text)));
	film_record(&film, 5000);
	film_stop(&film);

	for (size_t at = 0; at < wcslen(text); at += glass->columns * glass->rows)
		ASSERT_FRAME(800, L"%ls", wrapped(glass, &text[at]));
	ASSERT_NO_MORE_FRAMES();
}

TEST_HARNESS_MAIN
