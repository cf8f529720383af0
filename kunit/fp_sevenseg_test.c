// SPDX-License-Identifier: GPL-2.0
/* The digits' text parser, scrolling and blinking. */

#include <kunit/test.h>
#include <linux/prandom.h>

#include "../drivers/sevenseg/parser.c"
#include "../drivers/sevenseg/text.c"
#include "../drivers/sevenseg/view.c"

static struct sevenseg_parser *parse(struct kunit *test, const char *text, size_t piece)
{
	struct sevenseg_parser *parser = kunit_kzalloc(test, sizeof(*parser), GFP_KERNEL);
	size_t len = strlen(text), at;

	KUNIT_ASSERT_NOT_NULL(test, parser);
	for (at = 0; at < len; at += piece)
		KUNIT_ASSERT_EQ(test, sevenseg_parse(parser, text + at, min(piece, len - at)), 0);

	return parser;
}

static const char *text_of(struct kunit *test, const struct sevenseg_line *line)
{
	char *text = kunit_kzalloc(test, SEVENSEG_TEXT_SIZE, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, text);
	text[sevenseg_line_to_text(line, true, text) - 1] = '\0';

	return text;
}

static const struct text_case {
	const char *name, *typed, *clean;
	unsigned int cells;
} text_cases[] = {
	{ "a dot joins", "3.14\n", "3.14", 3 },
	{ "a leading dot", ".5\n", ".5", 2 },
	{ "a dot on each", "1.2.3.4.\n", "1.2.3.4.", 4 },
	{ "a second dot", "1..2", "1..2", 3 },
	{ "comma and colon", "1,2:3", "1.2:3", 3 },
	{ "no dot joins the line before", "1\n.2", ".2", 2 },
	{ "the last line counts", "1\n2\n3\n", "3", 1 },
	{ "an empty line", "1\n\n", "", 0 },
	{ "CR LF", "1\r\n2\r\n", "2", 1 },
	{ "CR CR LF", "1\r\r\n", "1", 1 },
	{ "an empty line with CR LF", "1\r\n\r\n", "", 0 },
	{ "a progress counter", "\r10\r11", "11", 2 },
	{ "spaces count", "1\t2 ", "1 2 ", 4 },
	{ "controls", "\a1\x7f", "1", 1 },
	{ "a byte-order mark", "\ufeff12", "12", 2 },
	{ "typographic signs", "\u22125\u00a0\u2013\u2019\u201c", "-5 -'\"", 6 },
	{ "degrees", "1\u00b0\u00ba", "1\u00b0\u00b0", 3 },
	{ "Latin-1", "\xe9t\xe9 5\xb0\n", "ete 5\u00b0", 6 },
	{ "accents either way", "\u00e9e\u0301\u00dc", "eeU", 3 },
	{ "full width", "\uff11\uff0e\uff15", "1.5", 2 },
	{ "a mark of direction", "\u202a12\u202c", "12", 2 },
	{ "other letters", "\u0142\u0421\u0411\u00b5", "lC?u", 4 },
	{ "watch", "old\e[H\e[J12.34", "12.34", 4 },
	{ "clear", "1\n2\e[H\e[2J\e[3J", "", 0 },
	{ "colours", "\e[01;31m\e[K12\e[m\017\e[K\n\e[K", "12", 2 },
	{ "curses changes a digit", "\e[2J12.39\e[24;80H\e[1;4H40\e[24;80H", "12.40", 4 },
	{ "curses repeats and backs up", "10\e[2b\b5", "1005", 4 },
	{ "another row", "title\e[3;1H42", "42", 2 },
	{ "no shape", "\u4e00\U0001f600", "??", 2 },
	{ "an overlong newline", "1\xe0\x80\x8a", "1a", 2 },
	{ "a surrogate is Latin-1", "\xed\xb0\xb5", "i\u00b0u", 3 },
};

KUNIT_ARRAY_PARAM_DESC(text, text_cases, name);

static void typed_text_equals_clean_text_however_split(struct kunit *test)
{
	const struct text_case *c = test->param_value;
	size_t piece;

	for (piece = 1; piece <= strlen(c->typed); piece++) {
		struct sevenseg_line *line = &parse(test, c->typed, piece)->line;

		KUNIT_EXPECT_STREQ(test, text_of(test, line), c->clean);
		KUNIT_ASSERT_EQ(test, line->length, c->cells);
		KUNIT_EXPECT_MEMEQ(test, line->cells, parse(test, c->clean, 1)->line.cells,
				   c->cells * sizeof(line->cells[0]));
	}
}

static void hex_digits_differ_in_either_case(struct kunit *test)
{
	static const char *const sets[] = { "0123456789ABCDEF", "0123456789abcdef" };
	unsigned int set, i, j;

	for (set = 0; set < ARRAY_SIZE(sets); set++) {
		struct sevenseg_cell *cells = parse(test, sets[set], 16)->line.cells;

		for (i = 0; i < 16; i++)
			for (j = 0; j < i; j++)
				KUNIT_EXPECT_NE(test, cells[i].segments, cells[j].segments);
	}
}

static void the_longest_line_fits_and_one_more_cell_does_not(struct kunit *test)
{
	struct sevenseg_parser *parser = parse(test, "", 1);
	unsigned int i;

	for (i = 0; i < SEVENSEG_MAX_CELLS; i++)
		KUNIT_ASSERT_EQ(test, sevenseg_parse(parser, "\xb0.", 2), 0);
	KUNIT_EXPECT_EQ(test, strlen(text_of(test, &parser->line)), SEVENSEG_TEXT_SIZE - 1);
	KUNIT_EXPECT_EQ(test, sevenseg_parse(parser, ".", 1), -EMSGSIZE);
}

static void any_junk_leaves_the_next_line_right(struct kunit *test)
{
	struct sevenseg_parser *parser = parse(test, "", 1);
	struct rnd_state random;
	unsigned int round;
	u8 junk[24];

	prandom_seed_state(&random, 7);
	for (round = 0; round < 200; round++) {
		prandom_bytes_state(&random, junk, sizeof(junk));
		KUNIT_ASSERT_EQ(test, sevenseg_parse(parser, junk, sizeof(junk)), 0);
		KUNIT_ASSERT_EQ(test, sevenseg_parse(parser, "\n4.2\n", 5), 0);
		KUNIT_ASSERT_STREQ(test, text_of(test, &parser->line), "4.2");
	}
}

static struct sevenseg_view *view_of(struct kunit *test, const char *text)
{
	struct sevenseg_view *view = kunit_kzalloc(test, sizeof(*view), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, view);
	view->digits = 4;
	view->scroll_ms = 300;
	sevenseg_view_set_line(view, &parse(test, text, 1)->line, 1000);

	return view;
}

static void expect_view(struct kunit *test, const struct sevenseg_view *view, u64 now,
			u32 expected, u32 next_ms)
{
	__be32 segments;

	KUNIT_EXPECT_EQ_MSG(test, sevenseg_view_render(view, now, true, (u8 *)&segments), next_ms,
			    "at %llu", now);
	KUNIT_EXPECT_EQ_MSG(test, be32_to_cpu(segments), expected, "at %llu", now);
}

static void short_text_rests_at_the_right(struct kunit *test)
{
	expect_view(test, view_of(test, "\n"), 5000, 0, 0);
	expect_view(test, view_of(test, "1"), 5000, 0x00000006, 0);
	expect_view(test, view_of(test, "123"), 5000, 0x00065b4f, 0);
	expect_view(test, view_of(test, "1234"), 5000, 0x065b4f66, 0);
}

static void only_a_new_line_restarts_the_scroll(struct kunit *test)
{
	struct sevenseg_view *view = view_of(test, "12345");

	expect_view(test, view, 1299, 0x065b4f66, 1);
	sevenseg_view_set_line(view, &parse(test, "12345\n", 1)->line, 1299);
	expect_view(test, view, 1300, 0x5b4f666d, 300);
	sevenseg_view_set_line(view, &parse(test, "123456\n", 1)->line, 1350);
	expect_view(test, view, 1350, 0x5b4f666d, 250);
	sevenseg_view_set_line(view, &parse(test, "43211\n", 1)->line, 1400);
	expect_view(test, view, 1400, 0x664f5b06, 300);
	/* Long after a count of milliseconds has outgrown 32 bits. */
	expect_view(test, view, 1400 + 9 * 300 * 10000000ULL, 0x664f5b06, 300);
}

static void a_new_speed_keeps_the_place(struct kunit *test)
{
	struct sevenseg_view *view = view_of(test, "12345");

	sevenseg_view_set_scroll(view, 60000, 1650);
	expect_view(test, view, 1650, 0x4f666d00, 60000);
}

static void blinking_and_scrolling_keep_their_own_time(struct kunit *test)
{
	struct sevenseg_view *view = view_of(test, "12345");
	u8 lines[SEVENSEG_MAX_DIGITS];

	view->blink_mask = 0x1;
	view->blink_ms = 500;
	view->blink_start = 1000;
	expect_view(test, view, 1000, 0x065b4f66, 250);
	expect_view(test, view, 1250, 0x005b4f66, 50);
	expect_view(test, view, 1300, 0x004f666d, 200);
	expect_view(test, view, 1500, 0x5b4f666d, 100);
	KUNIT_EXPECT_EQ(test, sevenseg_view_render(view, 1500, false, lines), 0);
	KUNIT_EXPECT_NULL(test, memchr_inv(lines, 0, view->digits));
}

static struct kunit_case sevenseg_cases[] = {
	KUNIT_CASE_PARAM(typed_text_equals_clean_text_however_split, text_gen_params),
	KUNIT_CASE(hex_digits_differ_in_either_case),
	KUNIT_CASE(the_longest_line_fits_and_one_more_cell_does_not),
	KUNIT_CASE(any_junk_leaves_the_next_line_right),
	KUNIT_CASE(short_text_rests_at_the_right),
	KUNIT_CASE(only_a_new_line_restarts_the_scroll),
	KUNIT_CASE(a_new_speed_keeps_the_place),
	KUNIT_CASE(blinking_and_scrolling_keep_their_own_time),
	{ }
};

static struct kunit_suite sevenseg_suite = {
	.name = "fp_sevenseg",
	.test_cases = sevenseg_cases,
};

kunit_test_suite(sevenseg_suite);

MODULE_DESCRIPTION("Tests of the seven-segment logic");
MODULE_LICENSE("GPL");
