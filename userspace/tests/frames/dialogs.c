// SPDX-License-Identifier: GPL-2.0
/* Every frame of menus and questions whose text is wider than the display. */

#include "glasses.h"

#define QUESTION	L"Restart the server now?"
#define TITLE		L"Wähle ein Netzwerk aus der Liste"
#define ITEM		L"Café Müller, Gäste (5 GHz)"
#define HEBREW_SHORT	L"שלום"

/* Time for a rest, @steps, another rest, and the start again */
static int lap_ms(int steps)
{
	return 3500 + 400 * steps;
}

static int least_ms(int step, int last)
{
	return step && step < last ? STEP_MS : REST_MS;
}

TEST_F(on, a_question_rests_moves_to_its_end_and_starts_again)
{
	int columns = variant->glass.columns, last = wcslen(QUESTION) - columns;

	film_start(&film, &variant->glass, format_text("ask yesno '%s'", utf8(QUESTION)));
	film_record(&film, lap_ms(last));
	film_stop(&film);

	for (int step = 0; step <= last; step++)
		ASSERT_FRAME(least_ms(step, last), L"%ls\n%-*ls>No", &QUESTION[step], columns - 3,
			     L" Yes");
	ASSERT_FRAME(0, L"%ls\n%-*ls>No", QUESTION, columns - 3, L" Yes");
}

TEST_F(on, a_key_brings_back_the_start_with_no_blank_row)
{
	film_start(&film, &variant->glass, format_text("ask number '%s'", utf8(TITLE)));
	film_record(&film, 700);
	ASSERT_EQ(0, sim_command("buttons", "key UP"));
	film_record(&film, 2100);
	film_stop(&film);

	ASSERT_FRAME(STEP_MS, L"%ls\n>0", TITLE);
	ASSERT_FRAME(REST_MS, L"%ls\n>1", TITLE);
	ASSERT_FRAME(STEP_MS, L"%ls\n>1", &TITLE[1]);
}

TEST_F(on, only_the_selected_item_moves)
{
	int last = wcslen(ITEM) - (variant->glass.columns - 1);

	film_start(&film, &variant->glass, format_text("menu Home '%s'", utf8(ITEM)));
	film_record(&film, 2000);
	ASSERT_EQ(0, sim_command("buttons", "key DOWN"));
	film_record(&film, lap_ms(last));
	film_stop(&film);

	ASSERT_FRAME(2000 - STEP_MS, L">Home\n %ls", ITEM);
	for (int step = 0; step <= last; step++)
		ASSERT_FRAME(least_ms(step, last), L" Home\n>%ls", &ITEM[step]);
	ASSERT_FRAME(0, L" Home\n>%ls", ITEM);
}

TEST_F(on, a_title_and_an_item_move_together)
{
	film_start(&film, &variant->glass,
		   format_text("menu --title '%s' '%s'", utf8(TITLE), utf8(ITEM)));
	film_record(&film, 3500);
	film_stop(&film);

	for (int step = 0; step < 5; step++)
		ASSERT_FRAME(least_ms(step, 5), L"%ls\n>%ls", &TITLE[step], &ITEM[step]);
}

TEST_F(on, hebrew_starts_at_the_right_and_moves_that_way)
{
	int columns = variant->glass.columns, last = wcslen(HEBREW) - (columns - 1);

	film_start(&film, &variant->glass, format_text("menu '%s'", utf8(HEBREW)));
	film_record(&film, lap_ms(last));
	film_stop(&film);

	for (int step = 0; step <= last; step++)
		ASSERT_FRAME(least_ms(step, last), L"%ls<",
			     from_the_right(&HEBREW[step], columns - 1));
}

TEST_F(on, a_row_keeps_its_direction_when_other_letters_come_first)
{
	static const wchar_t latin[] = L"Radio Paradise Main Mix FLAC";
	int width = variant->glass.columns - 1;

	film_start(&film, &variant->glass,
		   format_text("menu '%s %s'", utf8(HEBREW_SHORT), utf8(latin)));
	film_record(&film, 4200);
	film_stop(&film);

	/* The space where the Latin letters are cut off moves to the row's end. */
	for (int step = 0; step < 7; step++) {
		int hebrew = step < 5 ? 5 - step : 0, skipped = step + hebrew - 5;
		int shown = width - hebrew;

		shown -= latin[skipped + shown - 1] == ' ';
		ASSERT_FRAME(STEP_MS, L"%*.*ls%ls<", width - hebrew, shown, &latin[skipped],
			     from_the_right(&(HEBREW_SHORT L" ")[5 - hebrew], hebrew));
	}
}

TEST_F(on, no_line_of_a_question_is_left_out)
{
	film_start(&film, &variant->glass, "ask pin 'Door 2\\nPIN?'");
	film_record(&film, 2000);
	film_stop(&film);

	ASSERT_FRAME(2000 - STEP_MS, L"Door 2 PIN?\n%-*ls[OK]", variant->glass.columns - 4, L">");
	ASSERT_NO_MORE_FRAMES();
}

TEST_HARNESS_MAIN
