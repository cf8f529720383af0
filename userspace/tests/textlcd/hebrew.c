// SPDX-License-Identifier: GPL-2.0
/* Every frame of a marquee that is read from the right. */

#include "kselftest_harness.h"
#include "lcd.h"

#define STEP_MS		200
#define GAP		4

/* "Shalom olam, shalom le-kulam", in escapes so that no editor turns it round */
#define SHALOM		L"\u05e9\u05dc\u05d5\u05dd"
#define OLAM		L"\u05e2\u05d5\u05dc\u05dd"
#define LE_KULAM	L"\u05dc\u05db\u05d5\u05dc\u05dd"
#define GREETING	SHALOM " " OLAM ", " SHALOM " " LE_KULAM
#define ALPHABET	L"\u05d0\u05d1\u05d2\u05d3\u05d4\u05d5\u05d6\u05d7\u05d8\u05d9\u05db" \
			"\u05dc\u05de\u05e0\u05e1\u05e2\u05e4\u05e6\u05e7\u05e8\u05e9\u05ea"
#define ENGLISH		L"Hello world, hello to all"

static const char *utf8(const wchar_t *text)
{
	char bytes[256], *end = bytes;

	while (*text)
		end = append_utf8(end, *text++);
	return format_text("%.*s", (int)(end - bytes), bytes);
}

static int show(const char *node, const wchar_t *text)
{
	return run_shell(NULL, "panelctl lcd -d %s --overflow marquee --speed %d '%s'",
			 lcd_path(node), STEP_MS, utf8(text));
}

/* A row's cells, in the order in which a reader meets them */
static const char *row_as_read(const char *node, unsigned int row, bool from_right)
{
	wchar_t cells[TEXTLCD_MAX_COLUMNS + 1] = { };
	struct glass glass;

	look_at(node, &glass);
	for (unsigned int i = 0; i < glass.columns; i++)
		cells[i] = glass.cells[row][from_right ? glass.columns - 1 - i : i];
	return utf8(cells);
}

/* What the reader should meet once @text has moved by @step cells */
static const char *window(const wchar_t *text, unsigned int step, unsigned int columns)
{
	wchar_t cells[TEXTLCD_MAX_COLUMNS + 1] = { };

	for (unsigned int i = 0; i < columns; i++) {
		unsigned int at = (step + i) % (wcslen(text) + GAP);

		cells[i] = at < wcslen(text) ? text[at] : ' ';
	}
	return utf8(cells);
}

/* Returns in the middle of the next step, when all its cells have arrived. */
static void wait_for_step(const char *node)
{
	long long changes = count_of(node, "changes");

	for (int i = 0; i < 100 && count_of(node, "changes") == changes; i++)
		sleep_ms(STEP_MS / 10);
	sleep_ms(STEP_MS / 2);
}

FIXTURE(hebrew) {
	int fd;
};

FIXTURE_VARIANT(hebrew) {
	const char *node;
	unsigned int columns;
};

FIXTURE_VARIANT_ADD(hebrew, 16x2) { "gpio4", 16 };
FIXTURE_VARIANT_ADD(hebrew, 20x4) { "gpio8", 20 };

FIXTURE_SETUP(hebrew)
{
	self->fd = lcd_open_fresh(variant->node);
	/* A row that is much like its last long text would carry on from there. */
	ASSERT_EQ(0, show(variant->node, L"-------------------------\n-------------------------"));
	ASSERT_EQ(0, put(self->fd, "\f"));
}

FIXTURE_TEARDOWN(hebrew)
{
	close(lcd_open_fresh(variant->node));
	EXPECT_EQ(0, sim_take_violations());
}

TEST_F(hebrew, it_rests_at_its_start_then_moves_right_while_english_moves_left)
{
	const wchar_t *text = GREETING " " SHALOM, *english = L"Hello world, hello to all!";

	/* The two rows are of one length, so they rest at the same time. */
	ASSERT_EQ(0, show(variant->node, GREETING " " SHALOM "\nHello world, hello to all!"));
	for (unsigned int step = 0; step <= wcslen(text) + GAP + 1; step++) {
		int64_t start = now_ns();

		ASSERT_STREQ(window(text, step, variant->columns),
			     row_as_read(variant->node, 0, true));
		ASSERT_STREQ(window(english, step, variant->columns),
			     row_as_read(variant->node, 1, false));
		wait_for_step(variant->node);
		EXPECT_EQ(step % (wcslen(text) + GAP) == 0,
			  now_ns() - start > 2 * STEP_MS * NSEC_PER_MSEC);
	}
}

TEST_F(hebrew, the_first_letter_of_the_row_decides)
{
	const char *node = variant->node;

	ASSERT_EQ(0, show(node, ENGLISH " " SHALOM "\n7. " GREETING " OK"));
	for (unsigned int step = 0; step < 3; step++) {
		EXPECT_STREQ(window(ENGLISH, step, variant->columns), row_as_read(node, 0, false));
		EXPECT_STREQ(window(L"7. " GREETING, step, variant->columns),
			     row_as_read(node, 1, true));
		wait_for_step(node);
	}
}

TEST_F(hebrew, the_next_text_in_its_row_starts_at_the_left_again)
{
	ASSERT_EQ(0, show(variant->node, GREETING));
	ASSERT_EQ(0, put_with(variant->node, O_TRUNC, utf8(ENGLISH)));
	EXPECT_STREQ(window(ENGLISH, 0, variant->columns), row_as_read(variant->node, 0, false));
}

TEST_F(hebrew, spaces_at_its_end_do_not_make_it_move)
{
	ASSERT_EQ(0, show(variant->node, SHALOM "                              "));
	sleep_ms(10 * STEP_MS);
	EXPECT_STREQ(window(SHALOM "                ", 0, variant->columns),
		     row_as_read(variant->node, 0, true));
}

/* A chip has eight glyphs, and no ROM has Hebrew. */
TEST_F(hebrew, its_first_letters_get_the_glyphs)
{
	const char *start;

	/* A letter that an earlier text left in a slot would keep it. */
	ASSERT_EQ(0, put(self->fd, "čřžęśőűğ"));
	ASSERT_EQ(0, show(variant->node, ALPHABET));
	start = window(ALPHABET, 0, TEXTLCD_MAX_GLYPHS);
	EXPECT_EQ(0, strncmp(start, row_as_read(variant->node, 0, true), strlen(start)));
}

TEST_HARNESS_MAIN
