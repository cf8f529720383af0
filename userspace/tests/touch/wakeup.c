// SPDX-License-Identifier: GPL-2.0
/* A touch ends a system sleep. */

#include "kselftest_harness.h"
#include "rig.h"

static struct trace trace;

static const char *power_file(const char *rig, const char *name)
{
	return format_text("%s/power/%s", device_path(rig_adc(rig)), name);
}

static int wakeups_of(const char *rig)
{
	return atoi(read_file("%s", power_file(rig, "wakeup_active_count")));
}

/* A pen that is held off the plate for a second lands in mid-sleep, and stays. */
static bool touch_wakes(const char *rig)
{
	rig_command(rig, "plate", "skip 1000000");
	rig_command(rig, "plate", "touch 200 300");
	return is_woken_after(900);
}

FIXTURE(sleep) {};

FIXTURE_VARIANT(sleep)
{
	const char *rig;
};

FIXTURE_VARIANT_ADD(sleep, s3c2440) { "s3c" };
FIXTURE_VARIANT_ADD(sleep, ads7846) { "exact" };

FIXTURE_SETUP(sleep)
{
}

FIXTURE_TEARDOWN(sleep)
{
	EXPECT_EQ(0, write_file(power_file(variant->rig, "wakeup"), "enabled"));
	EXPECT_EQ(0, rig_finish(variant->rig));
}

TEST_F(sleep, touch_wakes_the_system_and_is_reported)
{
	trace_open(&trace, rig_touch(variant->rig));
	EXPECT_TRUE(touch_wakes(variant->rig));
	ASSERT_TRUE(trace_until_pen(&trace, true));
	ASSERT_TRUE(rig_lift(variant->rig, &trace));
	EXPECT_TRUE(trace_is_one_touch(&trace, 200, 300));
	EXPECT_TRUE(rig_tap_works(variant->rig, &trace, 700, 100));
}

/* The count is how a power manager learns to stay up. */
TEST_F(sleep, touch_wakes_with_no_listener_and_is_counted)
{
	int before = wakeups_of(variant->rig);

	EXPECT_TRUE(touch_wakes(variant->rig));
	EXPECT_EQ(before + 1, wakeups_of(variant->rig));
}

TEST_F(sleep, wake_up_can_be_turned_off)
{
	trace_open(&trace, rig_touch(variant->rig));
	ASSERT_EQ(0, write_file(power_file(variant->rig, "wakeup"), "disabled"));
	EXPECT_FALSE(touch_wakes(variant->rig));
	EXPECT_TRUE(trace_until_pen(&trace, true));
}

TEST(wakeup_is_offered_only_when_the_tree_asks)
{
	EXPECT_EQ(NULL, read_file("%s", power_file("ads", "wakeup")));
}

TEST_HARNESS_MAIN
