// SPDX-License-Identifier: GPL-2.0
/* The order and length of a scan's steps. */

#include <kunit/test.h>
#include <linux/prandom.h>

#include "../drivers/core/scan_sequence.c"

#define SLOT_NS	1000000

static void expect_step(struct kunit *test, struct fp_scan_sequence *seq, u32 pattern, u32 ns)
{
	struct fp_scan_step step;

	KUNIT_ASSERT_TRUE(test, fp_scan_sequence_step(seq, &step));
	KUNIT_EXPECT_EQ(test, step.pattern, pattern);
	KUNIT_EXPECT_EQ(test, step.ns, ns);
}

static void dark_lines_share_one_pause(struct kunit *test)
{
	struct fp_scan_sequence seq = { 5, SLOT_NS, { { 0, 7, 0, 0, 9 }, 25 } };

	expect_step(test, &seq, 0, SLOT_NS);
	expect_step(test, &seq, 7, SLOT_NS / 4);
	expect_step(test, &seq, 0, SLOT_NS * 3 / 4 + 2 * SLOT_NS);
	expect_step(test, &seq, 9, SLOT_NS / 4);
	expect_step(test, &seq, 0, SLOT_NS * 3 / 4);
	KUNIT_EXPECT_EQ(test, seq.passes, 1);
}

static void a_new_frame_waits_for_the_end_of_the_pass(struct kunit *test)
{
	struct fp_scan_sequence seq = { 2, SLOT_NS, { { 1, 2 }, 100 } };
	struct fp_scan_step step;

	expect_step(test, &seq, 1, SLOT_NS);
	seq.next = (struct fp_scan_frame){ { 3, 4 }, 50 };
	expect_step(test, &seq, 2, SLOT_NS);
	expect_step(test, &seq, 3, SLOT_NS / 2);

	fp_scan_sequence_rewind(&seq);
	seq.next.brightness = 0;
	KUNIT_EXPECT_FALSE(test, fp_scan_sequence_step(&seq, &step));
	seq.next = (struct fp_scan_frame){ { 0, 0, 1 }, 100 };
	KUNIT_EXPECT_FALSE(test, fp_scan_sequence_step(&seq, &step));
}

static void every_lit_line_gets_the_same_pulse_in_its_own_slot(struct kunit *test)
{
	struct rnd_state random;
	unsigned int round, i;

	prandom_seed_state(&random, 3);
	for (round = 0; round < 300; round++) {
		struct fp_scan_sequence seq = { 1 + round % FP_SCAN_MAX_LINES, SLOT_NS };
		u32 lit = (prandom_u32_state(&random) | BIT(round / 7 % seq.nr_lines)) &
			  GENMASK(seq.nr_lines - 1, 0);
		struct fp_scan_step step;
		u32 elapsed = 0;

		seq.next.brightness = 1 + prandom_u32_state(&random) % 100;
		for (i = 0; i < seq.nr_lines; i++)
			seq.next.patterns[i] = lit & BIT(i);

		while (fp_scan_sequence_step(&seq, &step) && seq.passes == 1) {
			if (step.pattern) {
				KUNIT_ASSERT_EQ(test, step.pattern, BIT(step.line));
				KUNIT_ASSERT_EQ(test, elapsed, step.line * SLOT_NS);
				KUNIT_ASSERT_EQ(test, step.ns, SLOT_NS / 100 * seq.next.brightness);
			}
			lit ^= step.pattern;
			elapsed += step.ns;
		}
		KUNIT_ASSERT_EQ(test, lit, 0);
		KUNIT_ASSERT_EQ(test, elapsed, seq.nr_lines * SLOT_NS);
	}
}

static struct kunit_case scan_cases[] = {
	KUNIT_CASE(dark_lines_share_one_pause),
	KUNIT_CASE(a_new_frame_waits_for_the_end_of_the_pass),
	KUNIT_CASE(every_lit_line_gets_the_same_pulse_in_its_own_slot),
	{ }
};

static struct kunit_suite scan_suite = {
	.name = "fp_dotmatrix_scan",
	.test_cases = scan_cases,
};

kunit_test_suite(scan_suite);

MODULE_DESCRIPTION("Tests of the scan sequence");
MODULE_LICENSE("GPL");
