// SPDX-License-Identifier: GPL-2.0
/* Every frame of status pages. */

#include "glasses.h"

#define LONG_LINE	L"Sicherung von /home läuft seit 14 Minuten, 62% fertig, noch 9 Minuten"

static void start(const struct glass *glass, const wchar_t *pages, int page_seconds)
{
	run_shell(NULL, "printf %%s '%s' >/tmp/pages", utf8(pages));
	film_start(&film, glass, format_text("status --file /tmp/pages --page %d", page_seconds));
}

TEST_F(on, a_long_page_is_shown_whole_and_then_the_next)
{
	const struct glass *glass = &variant->glass;

	start(glass, LONG_LINE L"\n\nUp {run:echo 3} days\n", 1);
	film_record(&film, 5000);
	film_stop(&film);

	for (size_t at = 0; at < wcslen(LONG_LINE); at += glass->columns * glass->rows)
		ASSERT_FRAME(800, L"%ls", wrapped(glass, &LONG_LINE[at]));
	ASSERT_FRAME(800, L"Up 3 days");
	ASSERT_FRAME(0, L"%ls", wrapped(glass, LONG_LINE));
}

TEST_F(on, pages_come_in_their_order)
{
	start(&variant->glass, L"One\n\nTwo\n\nThree\n", 1);
	film_record(&film, 4000);
	film_stop(&film);

	ASSERT_FRAME(0, L"One");
	ASSERT_FRAME(800, L"Two");
	ASSERT_FRAME(800, L"Three");
	ASSERT_FRAME(0, L"One");
}

TEST_F(on, a_clock_shows_each_second)
{
	ASSERT_EQ(0, run_shell(NULL, "date -s 12:34:55 >/dev/null"));
	start(&variant->glass, L"It is {time:%X}", 60);
	film_record(&film, 6500);
	film_stop(&film);

	for (int second = 55; second <= 60; second++)
		ASSERT_FRAME(second > 55 ? 800 : 0, L"It is 12:%d:%02d", 34 + second / 60,
			     second % 60);
}

TEST_F(on, a_slow_command_holds_up_no_other_line)
{
	start(&variant->glass, L"Mail {run:sleep 1; echo 12}\nDisk {run:echo ok; sleep 5}", 3);
	film_record(&film, 5000);
	film_stop(&film);

	ASSERT_FRAME(STEP_MS, L"Mail -\nDisk ok");
	/* The old value stays while the command runs again. */
	ASSERT_FRAME(3500, L"Mail 12\nDisk ok");
	ASSERT_NO_MORE_FRAMES();
}

TEST_F(on, a_line_of_hebrew_keeps_its_direction_as_it_wraps)
{
	int columns = variant->glass.columns;
	const wchar_t *first = wide(L"%.*ls", columns, HEBREW);

	start(&variant->glass, wide(L"%ls75", first), 1);
	film_record(&film, 2500);
	film_stop(&film);

	ASSERT_FRAME(2000, L"%ls\n%*ls", from_the_right(HEBREW, columns),
		     columns, L"75");
	ASSERT_NO_MORE_FRAMES();
}

TEST_HARNESS_MAIN
