// SPDX-License-Identifier: GPL-2.0
/* The virtual HD44780: each rule is provoked, and each instruction does its job. */

#include <kunit/test.h>

#include "../drivers/sim/hd44780/bus.c"
#include "../drivers/sim/hd44780/chip.c"
#include "expect_rule.h"

#define US	1000
#define MS	1000000

#define E	0x100
#define RS	0x200
#define RW	0x400
#define DRIVE	0x800	/* the host drives the data lines during a read */
#define SAMPLE	0x1000

struct bench {
	struct chip chip;
	struct fp_sim_violation violations[CHIP_RULES];
	u64 now;
	u8 sampled;
};

static void set(struct bench *bench, u32 after_ns, unsigned int lines)
{
	bench->now += after_ns;
	if (lines & SAMPLE) {
		bench->sampled = chip_sample_data(&bench->chip, bench->now);
		return;
	}
	chip_set_pins(&bench->chip, (struct chip_pins){
		.e = lines & E, .rs = lines & RS, .rw = lines & RW, .data = lines & 0xff,
		.host_drives_data = !(lines & RW) || (lines & DRIVE),
	}, bench->now);
}

/* A legal cycle of 1 us. */
static u8 cycle(struct bench *bench, u32 after_ns, unsigned int lines)
{
	set(bench, after_ns + 400, lines);
	set(bench, 100, lines | E);
	if (lines & RW)
		set(bench, 400, SAMPLE);
	set(bench, lines & RW ? 100 : 500, lines);

	return bench->sampled;
}

static u8 slowly(struct bench *bench, unsigned int lines)
{
	return cycle(bench, 5 * MS, lines);
}

static void power_on(struct bench *bench)
{
	chip_power_on(&bench->chip, (struct chip_pins){ }, bench->now);
}

static int bench_init(struct kunit *test)
{
	struct bench *bench = kunit_kzalloc(test, sizeof(*bench), GFP_KERNEL);
	static const u8 start_up[] = { 0x30, 0x30, 0x30, 0x38, 0x01 };

	if (!bench)
		return -ENOMEM;

	bench->chip.setup = (struct chip_setup){ bench->violations, CHIP_TYPICAL_KHZ };
	power_on(bench);
	bench->now += 40 * MS;
	for (unsigned int i = 0; i < ARRAY_SIZE(start_up); i++)
		slowly(bench, start_up[i]);
	bench->now += 2 * MS;

	test->priv = bench;
	return 0;
}

static void expect_violations(struct kunit *test, int broken)
{
	struct bench *bench = test->priv;

	expect_only(test, chip_rules, bench->violations,
		    broken < 0 ? "" : chip_rules[broken].name);
	memset(bench->violations, 0, sizeof(bench->violations));
}

#define NO_RULE	(-1)
/* In a step: the time that is one ns too short in the first run, and just right in the second. */
#define LEAST(ns)	(0x80000000 | (ns))

static const struct timing_case {
	const char *name;
	enum chip_rule rule;
	u32 steps[6][2];
} timing_cases[] = {
	{ "E cycle", RULE_ENABLE_CYCLE, { { 1, RW }, { US, RW | E }, { 500, RW },
					  { LEAST(500), RW | E }, { 500, RW } } },
	{ "E high", RULE_ENABLE_WIDTH, { { 1, 6 }, { US, 6 | E }, { LEAST(450), 6 } } },
	{ "RS set-up", RULE_ADDRESS_SETUP, { { 1, RS }, { LEAST(60), RS | E }, { US, RS } } },
	{ "R/W hold", RULE_ADDRESS_HOLD, { { 1, RW }, { US, RW | E }, { US, RW },
					   { LEAST(20), 0 } } },
	{ "data set-up", RULE_DATA_SETUP, { { 1, E }, { US, 6 | E }, { LEAST(195), 6 } } },
	{ "data hold", RULE_DATA_HOLD, { { 1, 6 | E }, { US, 6 }, { LEAST(10), 0 } } },
	{ "data delay", RULE_READ_TOO_SOON, { { 1, RW }, { US, RW | E }, { LEAST(360), SAMPLE } } },
	{ "instruction", RULE_BUSY, { { 1, 6 | E }, { US, 6 }, { 36 * US, 6 | E },
				      { LEAST(US), 6 } } },
	{ "home", RULE_BUSY, { { 1, 2 | E }, { US, 2 }, { 1519 * US, 6 | E }, { LEAST(US), 6 } } },
};

KUNIT_ARRAY_PARAM_DESC(timing, timing_cases, name);

static void each_time_is_enforced_to_the_nanosecond(struct kunit *test)
{
	const struct timing_case *c = test->param_value;
	struct bench *bench = test->priv;

	for (int too_short = 1; too_short >= 0; too_short--) {
		for (unsigned int i = 0; c->steps[i][0]; i++) {
			u32 ns = c->steps[i][0];

			set(bench, ns & LEAST(0) ? ns - LEAST(0) - too_short : ns, c->steps[i][1]);
		}
		expect_violations(test, too_short ? c->rule : NO_RULE);

		set(bench, US, bench->chip.bus.pins.rw ? RW : bench->chip.bus.pins.rs ? RS : 0);
		set(bench, 2 * MS, 0);
	}
}

static void a_line_that_moves_with_e_loses_the_cycle(struct kunit *test)
{
	struct bench *bench = test->priv;

	set(bench, US, RS | E | 'a');
	set(bench, US, RS | 'a');
	expect_violations(test, RULE_ADDRESS_SETUP);
	set(bench, US, RS | E | 'a');
	set(bench, US, 'a');
	expect_violations(test, RULE_ADDRESS_HOLD);
	set(bench, US, E | 0x0f);
	set(bench, US, 0);
	expect_violations(test, RULE_DATA_HOLD);

	KUNIT_EXPECT_EQ(test, bench->chip.core.ddram[0], ' ');
	KUNIT_EXPECT_FALSE(test, bench->chip.core.display);
}

static void a_slow_chip_loses_a_byte_that_a_typical_one_takes(struct kunit *test)
{
	struct bench *bench = test->priv;

	bench->chip.setup.khz = 190;
	cycle(bench, 0, RS | 'a');
	cycle(bench, 51 * US, RS | 'b');
	expect_violations(test, RULE_BUSY);
	cycle(bench, 0, RS | 'c');
	expect_violations(test, NO_RULE);
	KUNIT_EXPECT_MEMEQ(test, bench->chip.core.ddram, "ac ", 3);
}

static void start_up_has_its_own_rules(struct kunit *test)
{
	struct bench *bench = test->priv;

	power_on(bench);
	KUNIT_EXPECT_NOT_NULL(test, memchr_inv(bench->chip.core.ddram, ' ', CHIP_LINE_SIZE));
	cycle(bench, 39 * MS, 0x30);
	expect_violations(test, RULE_POWER_UP);
	slowly(bench, 0x30);
	cycle(bench, 4 * MS, 0x30);
	expect_violations(test, RULE_BUSY);
	slowly(bench, 0x30);
	cycle(bench, 90 * US, 0x30);
	expect_violations(test, RULE_BUSY);
	slowly(bench, RW);
	expect_violations(test, RULE_EARLY_STATUS);
	slowly(bench, 0x0c);
	expect_violations(test, RULE_START_UP);
	slowly(bench, 0x30);
	slowly(bench, RW);
	expect_violations(test, NO_RULE);
}

static void the_protocol_is_enforced(struct kunit *test)
{
	struct bench *bench = test->priv;

	slowly(bench, RW | DRIVE);
	expect_violations(test, RULE_CONTENTION);
	slowly(bench, 0x80 + 0x28);
	slowly(bench, RS | 'x');
	expect_violations(test, RULE_BAD_ADDRESS);
	slowly(bench, 0x28);
	slowly(bench, RS | 0x80);
	slowly(bench, 0x00);
	expect_violations(test, RULE_MIXED_NIBBLES);
}

static void the_address_runs_through_the_lines(struct kunit *test)
{
	static const u8 cases[][4] = {	/* function, entry, before, after */
		{ 0x38, 0x06, 0x27, 0x40 }, { 0x38, 0x06, 0x67, 0x00 }, { 0x38, 0x04, 0x40, 0x27 },
		{ 0x38, 0x04, 0x00, 0x67 }, { 0x30, 0x06, 0x27, 0x28 }, { 0x30, 0x06, 0x4f, 0x00 },
	};
	struct bench *bench = test->priv;

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		slowly(bench, cases[i][0]);
		slowly(bench, cases[i][1]);
		slowly(bench, 0x80 | cases[i][2]);
		slowly(bench, RS | 'x');
		KUNIT_EXPECT_EQ(test, cycle(bench, 0, RW), 0x80 | cases[i][2]);
		KUNIT_EXPECT_EQ(test, cycle(bench, 37 * US, RW), cases[i][2]);
		KUNIT_EXPECT_EQ(test, cycle(bench, 3 * US, RW), cases[i][3]);
	}
	expect_violations(test, NO_RULE);
}

static void a_ws0010_has_lines_of_64_cells(struct kunit *test)
{
	static const u8 cases[][3] = {	/* function, before, after */
		{ 0x38, 0x27, 0x28 }, { 0x38, 0x3f, 0x40 }, { 0x38, 0x67, 0x68 },
		{ 0x38, 0x7f, 0x00 }, { 0x30, 0x4f, 0x50 }, { 0x30, 0x7f, 0x00 },
	};
	struct bench *bench = test->priv;

	bench->chip.setup.ws0010 = true;
	bench->now += 500 * MS;
	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		slowly(bench, cases[i][0]);
		slowly(bench, 0x80 | cases[i][1]);
		slowly(bench, RS | 'x');
		KUNIT_EXPECT_EQ(test, slowly(bench, RW), cases[i][2]);
	}
	expect_violations(test, NO_RULE);
}

static void shifts_home_and_clear_do_their_jobs(struct kunit *test)
{
	struct bench *bench = test->priv;
	struct chip_core *core = &bench->chip.core;

	slowly(bench, 0x07);
	slowly(bench, RS | 'a');
	slowly(bench, 0x18);
	slowly(bench, 0x18);
	slowly(bench, 0x1c);
	slowly(bench, 0x14);
	slowly(bench, 0x14);
	slowly(bench, 0x10);
	KUNIT_EXPECT_EQ(test, core->shift, 2);
	KUNIT_EXPECT_EQ(test, slowly(bench, RW), 2);

	slowly(bench, 0x02);
	KUNIT_EXPECT_EQ(test, core->shift, 0);
	KUNIT_EXPECT_EQ(test, slowly(bench, RS | RW), 'a');

	bench->chip.setup.clear_keeps_address = true;
	slowly(bench, 0x04);
	slowly(bench, 0x01);
	KUNIT_EXPECT_TRUE(test, core->increment);
	KUNIT_EXPECT_EQ(test, core->ddram[0], ' ');
	KUNIT_EXPECT_EQ(test, slowly(bench, RW), 1);
	expect_violations(test, NO_RULE);
}

static void cgram_is_written_and_read_in_nibbles(struct kunit *test)
{
	static const u16 nibbles[] = { 0x40, 0x90, RS | 0x10, RS | 0x50, 0x40, 0x90 };
	struct bench *bench = test->priv;

	slowly(bench, 0x28);
	for (unsigned int i = 0; i < ARRAY_SIZE(nibbles); i++)
		cycle(bench, i % 2 ? 0 : 40 * US, nibbles[i]);

	KUNIT_EXPECT_EQ(test, bench->chip.core.cgram[9], 0x15);
	KUNIT_EXPECT_EQ(test, slowly(bench, RS | RW) >> 4, 0x1);
	KUNIT_EXPECT_EQ(test, cycle(bench, 0, RS | RW) >> 4, 0x5);
	expect_violations(test, NO_RULE);
}

static struct kunit_case hd44780_model_cases[] = {
	KUNIT_CASE_PARAM(each_time_is_enforced_to_the_nanosecond, timing_gen_params),
	KUNIT_CASE(a_line_that_moves_with_e_loses_the_cycle),
	KUNIT_CASE(a_slow_chip_loses_a_byte_that_a_typical_one_takes),
	KUNIT_CASE(start_up_has_its_own_rules),
	KUNIT_CASE(the_protocol_is_enforced),
	KUNIT_CASE(the_address_runs_through_the_lines),
	KUNIT_CASE(a_ws0010_has_lines_of_64_cells),
	KUNIT_CASE(shifts_home_and_clear_do_their_jobs),
	KUNIT_CASE(cgram_is_written_and_read_in_nibbles),
	{ }
};

static struct kunit_suite hd44780_model_suite = {
	.name = "fp_hd44780_model",
	.init = bench_init,
	.test_cases = hd44780_model_cases,
};

kunit_test_suite(hd44780_model_suite);

MODULE_DESCRIPTION("Tests of the virtual HD44780");
MODULE_LICENSE("GPL");
