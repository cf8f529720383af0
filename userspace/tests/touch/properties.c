// SPDX-License-Identifier: GPL-2.0
/* The touchscreen's properties, on a plate without noise, and trees that can't work. */

#include "kselftest_harness.h"
#include "rig.h"

static struct trace trace;

static bool touch_raw(const char *node, int x, int y, int pressure)
{
	bool pressed;

	trace_open(&trace, node);
	rig_command("exact", "plate", "touch-raw %d %d %d", x, y, pressure);
	trace_for_ms(&trace, 50);
	pressed = trace.down;
	rig_lift("exact", &trace);
	close(trace.fd);
	return pressed;
}

TEST(all_eight_orientations)
{
	static const int expected[8][2] = {
		{ 1000, 3000 }, { 3095, 3000 }, { 1000, 1095 }, { 3095, 1095 },
		{ 3000, 1000 }, { 3000, 3095 }, { 1095, 1000 }, { 1095, 3095 },
	};

	for (int i = 0; i < ARRAY_SIZE(expected); i++) {
		ASSERT_TRUE(touch_raw(format_text("turn%d", i), 1000, 3000, 500));
		EXPECT_EQ(expected[i][0], trace.last.x);
		EXPECT_EQ(expected[i][1], trace.last.y);
		EXPECT_EQ(4095, trace.axes[ABS_X].maximum);
		EXPECT_EQ(4095, trace.axes[ABS_Y].maximum);
	}
}

TEST(ranges_follow_the_swap)
{
	ASSERT_TRUE(touch_raw("oblong", 1000, 3000, 500));
	EXPECT_EQ(3000, trace.last.x);
	EXPECT_EQ(1099, trace.last.y);

	EXPECT_EQ(200, trace.axes[ABS_X].minimum);
	EXPECT_EQ(3799, trace.axes[ABS_X].maximum);
	EXPECT_EQ(60, trace.axes[ABS_X].resolution);
	EXPECT_EQ(6, trace.axes[ABS_X].fuzz);
	EXPECT_EQ(0, trace.axes[ABS_Y].minimum);
	EXPECT_EQ(1999, trace.axes[ABS_Y].maximum);
	EXPECT_EQ(20, trace.axes[ABS_Y].resolution);
}

TEST(points_past_the_edge_stop_at_it)
{
	ASSERT_TRUE(touch_raw("oblong", 2500, 100, 500));
	EXPECT_EQ(200, trace.last.x);
	EXPECT_EQ(0, trace.last.y);
}

/* The model's contact has 300000 ohms, divided by its pressure. */
TEST(pressure_is_the_maximum_less_the_resistance_anywhere)
{
	static const int touches[][3] = {
		{ 2000, 2000, 1000 }, { 2000, 2000, 200 }, { 600, 600, 500 }, { 3800, 3800, 500 },
	};

	for (int i = 0; i < ARRAY_SIZE(touches); i++) {
		int ohms = 300000 / touches[i][2];

		ASSERT_TRUE(touch_raw("turn0", touches[i][0], touches[i][1], touches[i][2]));
		EXPECT_LE(abs(4095 - ohms - trace.points[trace.count - 1].pressure), ohms / 50);
	}
}

TEST(light_pressure_is_no_touch)
{
	EXPECT_FALSE(touch_raw("turn0", 2000, 2000, 60));
	EXPECT_EQ(0, trace.presses);
	EXPECT_TRUE(touch_raw("turn0", 2000, 2000, 90));

	/* This tree halves the ohms, and allows 500 of them. */
	EXPECT_FALSE(touch_raw("oblong", 2000, 2000, 280));
	EXPECT_TRUE(touch_raw("oblong", 2000, 2000, 320));
}

TEST(pressure_is_advertised_only_where_it_is_measured)
{
	const char *s3c = device_child("s3c-touch", "input/input*");
	const char *ads = device_child("ads-touch", "input/input*");

	EXPECT_STREQ("3", read_file("%s/capabilities/abs", s3c));
	EXPECT_STREQ("1000003", read_file("%s/capabilities/abs", ads));
	EXPECT_STREQ("frontpanel-touch", read_file("%s/name", ads));
	EXPECT_EQ(1 << INPUT_PROP_DIRECT, atoi(read_file("%s/properties", ads)));
}

TEST(bad_trees_are_refused_by_name)
{
	static const char *const trees[][2] = {
		{ "no_channels", "\"x\" from io-channels" },
		{ "no_pen", "\"pen\" from io-channels" },
		{ "lone_z1", "\"z2\" from io-channels" },
		{ "two_adcs", "io-channels names two ADCs" },
		{ "x_twice", "io-channels names a channel twice" },
		{ "battery_as_y", "can't be \"y\"" },
		{ "z1_as_pen", "can't be \"pen\"" },
		{ "too_wide", "touchscreen-size-x must be a number from 2 to 1024" },
		{ "inside_out", "touchscreen-min-x" },
		{ "two_ends", "touchscreen-size-x or frontpanel,max-x" },
		{ "no_z", "touchscreen-min-pressure needs" },
		{ "too_firm", "touchscreen-min-pressure must" },
		{ "no_average", "touchscreen-average-samples" },
		{ "long_lift", "frontpanel,lift-off-scans" },
		{ "empty_ohms", "touchscreen-x-plate-ohms" },
		{ "no_clock@100", "can't use clocks" },
		{ "wild_clock@200", "clocks: 640000001 Hz" },
		{ "long_delay@300", "settling-time-us" },
		{ "no_done@400", "interrupt-names" },
		{ "byte_wide@500", "reg-io-width" },
		{ "mode_3@0", "spi-cpol" },
		{ "no_pendown@1", "pendown-gpios" },
		{ "deaf_waker@2", "wakeup-source" },
		{ "wild_rate@3", "frontpanel,scan-rate-hz" },
		{ "no_debounce@4", "frontpanel,pen-debounce-us" },
		{ "long_settling@5", "settling-time-us" },
	};

	for (int i = 0; i < ARRAY_SIZE(trees); i++) {
		EXPECT_TRUE(device_is_refused(trees[i][0], trees[i][1]))
			TH_LOG("%s", trees[i][0]);
	}
}

TEST_HARNESS_MAIN
