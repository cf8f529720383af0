// SPDX-License-Identifier: GPL-2.0
/* Pixels to dots, and the runs in which two pictures differ. */

#include <kunit/test.h>
#include <linux/prandom.h>

#include "../drivers/glcd/picture.c"

static struct glcd_picture *new_picture(struct kunit *test)
{
	struct glcd_picture *picture = kunit_kzalloc(test, sizeof(*picture), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, picture);
	return picture;
}

static void bright_pixels_become_dots(struct kunit *test)
{
	static const struct {
		u32 xrgb;
		bool dot;
	} cases[] = {
		{ 0x000000, false }, { 0xffffff, true }, { 0x7f7f7f, false }, { 0x808080, true },
		{ 0xff0000, false }, { 0x00ff00, true }, { 0x0000ff, false }, { 0xff6000, true },
		{ 0x0060ff, false }, { 0xff000000, false },
	};
	struct glcd_picture *picture = new_picture(test);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		__le32 pixel = cpu_to_le32(cases[i].xrgb);

		glcd_picture_set_row(picture, 0, 0, &pixel, 1);
		KUNIT_EXPECT_EQ_MSG(test, picture->bytes[0][0], cases[i].dot, "%#x", cases[i].xrgb);
	}
}

static void a_row_changes_only_its_own_dots(struct kunit *test)
{
	static const __le32 black_white[] = { 0, cpu_to_le32(0xffffff) };
	struct glcd_picture *picture = new_picture(test);

	memset(picture, 0x81, sizeof(*picture));
	glcd_picture_set_row(picture, 189, 63, black_white, 2);
	glcd_picture_set_row(picture, 189, 57, black_white, 2);

	KUNIT_EXPECT_EQ(test, picture->bytes[7][188], 0x81);
	KUNIT_EXPECT_EQ(test, picture->bytes[7][189], 0x01);
	KUNIT_EXPECT_EQ(test, picture->bytes[7][190], 0x83);
	KUNIT_EXPECT_EQ(test, picture->bytes[7][191], 0x81);
}

/* In @changed, '#' is a byte that differs. In @runs, each run has a digit of its own. */
static const struct run_case {
	const char *name, *changed;
	unsigned int max_gap;
	const char *runs;
} run_cases[] = {
	{ "nothing", "........", 2, "........" },
	{ "both ends", "#......#", 2, "1......2" },
	{ "no gaps allowed", "#.##.#..", 0, "1.22.3.." },
	{ "short gaps are spanned", "#.#..#..", 2, "111111.." },
	{ "a longer gap is not", ".#...##.", 2, ".1...22." },
};

KUNIT_ARRAY_PARAM_DESC(run, run_cases, name);

static void runs_cover_what_changed(struct kunit *test)
{
	const struct run_case *row = test->param_value;
	struct glcd_picture *wanted = new_picture(test);
	struct glcd_diff diff = {
		.wanted = wanted,
		.shown = new_picture(test),
		.left = 64,
		.width = 8,
		.pages = GLCD_MAX_PAGES,
		.max_gap = row->max_gap,
	};
	char runs[] = "........", digit = '1';
	struct glcd_run run;
	unsigned int i;

	for (i = 0; i < diff.width; i++)
		wanted->bytes[3][diff.left + i] = row->changed[i] == '#';
	/* The neighbouring chips' bytes are none of this walk's business. */
	wanted->bytes[3][diff.left - 1] = 1;
	wanted->bytes[3][diff.left + diff.width] = 1;

	while (glcd_diff_next(&diff, &run)) {
		KUNIT_ASSERT_EQ(test, run.page, 3);
		KUNIT_ASSERT_GE(test, run.x, diff.left);
		KUNIT_ASSERT_LE(test, run.x + run.len, diff.left + diff.width);
		memset(runs + run.x - diff.left, digit++, run.len);
	}
	KUNIT_EXPECT_STREQ(test, runs, row->runs);
}

static void an_unknown_chip_gets_whole_pages(struct kunit *test)
{
	struct glcd_diff diff = { .wanted = new_picture(test), .width = 132, .pages = 4 };
	struct glcd_run run;
	unsigned int page;

	for (page = 0; glcd_diff_next(&diff, &run); page++) {
		KUNIT_EXPECT_EQ(test, run.page, page);
		KUNIT_EXPECT_EQ(test, run.x, 0);
		KUNIT_EXPECT_EQ(test, run.len, 132);
	}
	KUNIT_EXPECT_EQ(test, page, 4);
}

static void random_updates_cost_no_more_than_a_full_frame(struct kunit *test)
{
	struct glcd_picture *wanted = new_picture(test), *shown = new_picture(test);
	unsigned int round, i, cost;
	struct rnd_state random;
	struct glcd_run run;

	prandom_seed_state(&random, 5);
	for (round = 0; round < 50; round++) {
		struct glcd_diff diff = {
			.wanted = wanted,
			.shown = shown,
			.width = GLCD_MAX_WIDTH,
			.pages = GLCD_MAX_PAGES,
			.max_gap = 2,
		};

		for (i = 0; i < round * round; i++)
			((u8 *)wanted)[prandom_u32_state(&random) % sizeof(*wanted)]++;

		for (cost = 0; glcd_diff_next(&diff, &run); cost += diff.max_gap + run.len)
			memcpy(&shown->bytes[run.page][run.x], &wanted->bytes[run.page][run.x],
			       run.len);

		KUNIT_ASSERT_MEMEQ(test, shown, wanted, sizeof(*wanted));
		KUNIT_ASSERT_LE(test, cost, GLCD_MAX_PAGES * (diff.max_gap + GLCD_MAX_WIDTH));
	}
}

static struct kunit_case glcd_picture_cases[] = {
	KUNIT_CASE(bright_pixels_become_dots),
	KUNIT_CASE(a_row_changes_only_its_own_dots),
	KUNIT_CASE_PARAM(runs_cover_what_changed, run_gen_params),
	KUNIT_CASE(an_unknown_chip_gets_whole_pages),
	KUNIT_CASE(random_updates_cost_no_more_than_a_full_frame),
	{ }
};

static struct kunit_suite glcd_picture_suite = {
	.name = "fp_glcd_picture",
	.test_cases = glcd_picture_cases,
};

kunit_test_suite(glcd_picture_suite);

MODULE_DESCRIPTION("Tests of the graphic LCDs' picture logic");
MODULE_LICENSE("GPL");
