// SPDX-License-Identifier: GPL-2.0
/* Pulls that fight, and inputs that stick. */

#include "kselftest_harness.h"
#include "pad.h"

FIXTURE(fault) {
	struct pad pad;
};

FIXTURE_SETUP(fault)
{
	kernel_log_mark();
}

FIXTURE_TEARDOWN(fault)
{
	sim_command(self->pad.port, "hold-low 0");
	sim_command(self->pad.port, "stick-interrupt 0");
	EXPECT_EQ(0, pad_close(&self->pad));
}

static long long reads_in_a_second(const struct pad *pad)
{
	long long before = sim_number(pad->port, "reads");

	sleep_ms(1000);
	return sim_number(pad->port, "reads") - before;
}

TEST_F(fault, columns_that_are_pulled_up_leave_the_rows_alone)
{
	OPEN("pulled");
	EXPECT_EVENTS("+6 -6", "key r1c1");
}

TEST_F(fault, columns_that_keep_their_pull_down_break_a_rule)
{
	OPEN("dragged");
	pad_do(&self->pad, "key r1c1");
	EXPECT_GT(sim_rule_count(self->pad.keys, "pulls-fight"), 0);
	sim_take_violations();
}

TEST_F(fault, a_link_that_naps_takes_nothing_from_the_settling_time)
{
	OPEN("tight");
	EXPECT_EVENTS("+4 -4", "key r0c3");
	EXPECT_EVENTS("+6 -6", "key r1c1");
}

/* The scans that an idle keypad makes now and then must not add up to a long rest. */
TEST_F_TIMEOUT(fault, the_first_tap_after_a_long_wait_is_seen, 1000)
{
	OPEN("watchful");
	sleep_ms(10000);
	EXPECT_EVENTS("+6 -6", "key r1c1 30");
}

TEST_F(fault, a_stuck_row_is_named_and_the_others_work)
{
	OPEN("plain");
	ASSERT_EQ(0, sim_command(self->pad.port, "hold-low 0x4"));
	sleep_ms(100);
	EXPECT_TRUE(kernel_log_has("row-gpios: rows 0x4 are stuck"));
	EXPECT_LT(reads_in_a_second(&self->pad), 20);
	EXPECT_EVENTS("+6 -6", "key r1c1");

	ASSERT_EQ(0, sim_command(self->pad.port, "hold-low 0"));
	sleep_ms(1100);
	EXPECT_EVENTS("+9 -9", "key r2c0");
}

TEST_F(fault, a_stuck_interrupt_is_named_and_spins_nothing)
{
	OPEN("plain");
	ASSERT_EQ(0, sim_command(self->pad.port, "stick-interrupt 0x1"));
	EXPECT_LT(reads_in_a_second(&self->pad), 1000);
	EXPECT_TRUE(kernel_log_has("keep firing"));
	EXPECT_EVENTS("+6 -6", "key r1c1");
}

TEST_F(fault, held_and_bouncing_keys_are_scanned_at_their_rates)
{
	long long reads;

	OPEN("plain");
	EXPECT_EVENTS("+6", "press r1c1");
	EXPECT_LT(reads_in_a_second(&self->pad), 2000);

	reads = sim_number(self->pad.port, "reads");
	EXPECT_EVENTS("-6", "release r1c1");
	EXPECT_LT(sim_number(self->pad.port, "reads") - reads, 400);
}

TEST_HARNESS_MAIN
