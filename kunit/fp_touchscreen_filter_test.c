// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>
#include <linux/prandom.h>

#include "../drivers/touchscreen/filter.c"

#define BURST		8
#define RANGE		4096
/* With X at 2048 and a plate of 400 ohms, Z2 is 1000 plus 5 for each ohm. */
#define Z1		1000

struct rig {
	struct fp_touch_filter filter;
	struct fp_touch_point point;
	u16 bursts[FP_TOUCH_AXES][BURST];
	bool has_pressure;
};

static int rig_init(struct kunit *test)
{
	struct rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	if (!rig)
		return -ENOMEM;

	rig->filter.settings = (struct fp_touch_settings){
		.range = RANGE, .x_plate_ohms = 400, .max_pressure = 600, .min_pressure = 100,
		.average = 4, .lift_off_scans = 1,
	};
	test->priv = rig;
	return 0;
}

static enum fp_touch_verdict feed_bursts(struct rig *rig)
{
	struct fp_touch_scan scan = { .pen = true, .count = BURST };
	unsigned int axis;

	for (axis = 0; axis < (rig->has_pressure ? FP_TOUCH_AXES : FP_TOUCH_Z1); axis++)
		scan.bursts[axis] = rig->bursts[axis];
	return fp_touch_filter_feed(&rig->filter, &scan, &rig->point);
}

static enum fp_touch_verdict feed(struct rig *rig, u16 x, u16 y)
{
	memset16(rig->bursts[FP_TOUCH_X], x, BURST);
	memset16(rig->bursts[FP_TOUCH_Y], y, BURST);
	return feed_bursts(rig);
}

static enum fp_touch_verdict feed_z(struct rig *rig, u16 z1, u16 z2)
{
	rig->has_pressure = true;
	memset16(rig->bursts[FP_TOUCH_Z1], z1, BURST);
	memset16(rig->bursts[FP_TOUCH_Z2], z2, BURST);
	return feed(rig, 2048, 1000);
}

static enum fp_touch_verdict feed_lift(struct rig *rig)
{
	return fp_touch_filter_feed(&rig->filter, &(struct fp_touch_scan){}, &rig->point);
}

static void expect_point(struct kunit *test, enum fp_touch_verdict verdict, int x, int y)
{
	struct rig *rig = test->priv;

	KUNIT_EXPECT_EQ(test, verdict, FP_TOUCH_POINT);
	KUNIT_EXPECT_EQ(test, rig->point.x, x);
	KUNIT_EXPECT_EQ(test, rig->point.y, y);
}

static void lone_scan_is_no_touch(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, feed(test->priv, 100, 200), FP_TOUCH_NOTHING);
	KUNIT_EXPECT_EQ(test, feed_lift(test->priv), FP_TOUCH_NOTHING);
	KUNIT_EXPECT_EQ(test, feed(test->priv, 100, 200), FP_TOUCH_NOTHING);
}

static void landing_is_dropped_until_two_scans_agree(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, feed(test->priv, 3000, 3000), FP_TOUCH_NOTHING);
	KUNIT_EXPECT_EQ(test, feed(test->priv, 100, 240), FP_TOUCH_NOTHING);
	KUNIT_EXPECT_EQ(test, feed(test->priv, 100, 200), FP_TOUCH_NOTHING);
	expect_point(test, feed(test->priv, 100, 200), 100, 200);
}

static void pen_that_lands_in_motion_is_believed_soon(struct kunit *test)
{
	int x;

	for (x = 100; x <= 500; x += 100)
		KUNIT_EXPECT_EQ(test, feed(test->priv, x, 200), FP_TOUCH_NOTHING);
	expect_point(test, feed(test->priv, 600, 200), 500, 200);
}

static void last_scans_before_a_lift_are_dropped(struct kunit *test)
{
	struct rig *rig = test->priv;
	int held, i;

	for (held = 1; held <= FP_TOUCH_MAX_HELD; held++) {
		rig->filter.settings.lift_off_scans = held;
		for (i = 0; i < held; i++)
			KUNIT_EXPECT_EQ(test, feed(rig, 100, held), FP_TOUCH_NOTHING);
		expect_point(test, feed(rig, 100, held), 100, held);
		for (i = 0; i < held; i++)
			expect_point(test, feed(rig, 4095, 4095), 100, held);
		KUNIT_EXPECT_EQ(test, feed_lift(rig), FP_TOUCH_RELEASE);
		KUNIT_EXPECT_EQ(test, feed_lift(rig), FP_TOUCH_NOTHING);
	}
}

static void two_spikes_on_each_side_change_nothing(struct kunit *test)
{
	static const u16 spiky[BURST] = { 4095, 101, 0, 99, 900, 100, 3, 100 };
	struct rig *rig = test->priv;

	memcpy(rig->bursts[FP_TOUCH_X], spiky, sizeof(spiky));
	feed_bursts(rig);
	expect_point(test, feed_bursts(rig), 100, 0);
}

static void burst_that_disagrees_is_rejected_with_the_scan_before(struct kunit *test)
{
	struct rig *rig = test->priv;

	feed(rig, 100, 200);
	feed(rig, 100, 200);
	feed(rig, 300, 400);
	memset16(rig->bursts[FP_TOUCH_Y], 4095, 3);
	KUNIT_EXPECT_EQ(test, feed_bursts(rig), FP_TOUCH_NOTHING);
	KUNIT_EXPECT_EQ(test, feed(rig, 100, 200), FP_TOUCH_NOTHING);
	expect_point(test, feed(rig, 100, 200), 100, 200);
}

static void lone_stray_scan_is_removed(struct kunit *test)
{
	feed(test->priv, 100, 200);
	feed(test->priv, 100, 200);
	expect_point(test, feed(test->priv, 900, 0), 100, 200);
	expect_point(test, feed(test->priv, 100, 200), 100, 200);
	expect_point(test, feed(test->priv, 100, 200), 100, 200);
}

static void pressure_falls_with_resistance(struct kunit *test)
{
	static const struct { u16 z1, z2; int pressure; } scans[] = {
		{ Z1, Z1, 600 }, { Z1, Z1 - 9, 600 }, { Z1, Z1 + 5 * 250, 350 },
		{ Z1, Z1 + 5 * 500, 100 }, { Z1, Z1 + 5 * 501, 0 }, { 1, 4095, 0 }, { 0, 4095, 0 },
	};
	struct rig *rig = test->priv;
	int i;

	for (i = 0; i < ARRAY_SIZE(scans); i++) {
		rig->point.pressure = 0;
		feed_z(rig, scans[i].z1, scans[i].z2);
		KUNIT_EXPECT_EQ(test, feed_z(rig, scans[i].z1, scans[i].z2),
				scans[i].pressure ? FP_TOUCH_POINT : FP_TOUCH_NOTHING);
		KUNIT_EXPECT_EQ(test, rig->point.pressure, scans[i].pressure);
		feed_lift(rig);
	}
}

static void pen_that_stays_light_is_released(struct kunit *test)
{
	int round, i;

	for (round = 0; round < 2; round++) {
		feed_z(test->priv, Z1, Z1);
		KUNIT_EXPECT_EQ(test, feed_z(test->priv, Z1, Z1), FP_TOUCH_POINT);
		for (i = 0; i < 7; i++)
			KUNIT_EXPECT_EQ(test, feed_z(test->priv, Z1, 4000), FP_TOUCH_NOTHING);
	}
	KUNIT_EXPECT_EQ(test, feed_z(test->priv, Z1, 4000), FP_TOUCH_RELEASE);
}

static int squared_error_of_jitter(struct rig *rig, u32 average)
{
	struct rnd_state random;
	int i, sum = 0;

	prandom_seed_state(&random, 1);
	rig->filter.settings.average = average;
	for (i = 0; i < 500; i++)
		if (feed(rig, 996 + prandom_u32_state(&random) % 9, 0) == FP_TOUCH_POINT)
			sum += (rig->point.x - 1000) * (rig->point.x - 1000);
	feed_lift(rig);
	return sum;
}

static void averaging_calms_a_still_pen(struct kunit *test)
{
	KUNIT_EXPECT_LT(test, 2 * squared_error_of_jitter(test->priv, 4),
			squared_error_of_jitter(test->priv, 1));
}

static void smoothing_never_drags_more_than_a_few_codes(struct kunit *test)
{
	struct rig *rig = test->priv;
	int speed, i;

	rig->filter.settings.average = 32;
	for (speed = 1; speed <= 80; speed++) {
		for (i = 0; i < 50; i++)
			if (feed(rig, i * speed, 4095 - i * speed) == FP_TOUCH_POINT)
				KUNIT_ASSERT_LE(test, abs((i - 1) * speed - rig->point.x),
						speed < 32 ? 8 : 0);
		KUNIT_EXPECT_EQ(test, feed_lift(rig), FP_TOUCH_RELEASE);
	}
}

static void sixteen_bits_do_not_overflow(struct kunit *test)
{
	struct rig *rig = test->priv;
	u16 full[FP_TOUCH_MAX_BURST];
	struct fp_touch_scan scan = { true, FP_TOUCH_MAX_BURST, { full, full, full, full } };

	memset16(full, U16_MAX, ARRAY_SIZE(full));
	rig->filter.settings.range = U16_MAX + 1;
	fp_touch_filter_feed(&rig->filter, &scan, &rig->point);
	expect_point(test, fp_touch_filter_feed(&rig->filter, &scan, &rig->point),
		     U16_MAX, U16_MAX);
}

static struct kunit_case filter_cases[] = {
	KUNIT_CASE(lone_scan_is_no_touch),
	KUNIT_CASE(landing_is_dropped_until_two_scans_agree),
	KUNIT_CASE(pen_that_lands_in_motion_is_believed_soon),
	KUNIT_CASE(last_scans_before_a_lift_are_dropped),
	KUNIT_CASE(two_spikes_on_each_side_change_nothing),
	KUNIT_CASE(burst_that_disagrees_is_rejected_with_the_scan_before),
	KUNIT_CASE(lone_stray_scan_is_removed),
	KUNIT_CASE(pressure_falls_with_resistance),
	KUNIT_CASE(pen_that_stays_light_is_released),
	KUNIT_CASE(averaging_calms_a_still_pen),
	KUNIT_CASE(smoothing_never_drags_more_than_a_few_codes),
	KUNIT_CASE(sixteen_bits_do_not_overflow),
	{ }
};

static struct kunit_suite filter_suite = {
	.name = "fp_touchscreen_filter",
	.init = rig_init,
	.test_cases = filter_cases,
};

kunit_test_suite(filter_suite);

MODULE_DESCRIPTION("Tests of the touchscreen's filter");
MODULE_LICENSE("GPL");
