// SPDX-License-Identifier: GPL-2.0
/* The ADCs as IIO devices. */

#include <errno.h>
#include <fcntl.h>
#include <math.h>

#include "kselftest_harness.h"
#include "rig.h"

#define EXPECT_NEAR(expected, seen, tolerance) \
	EXPECT_TRUE(fabs((double)(expected) - (seen)) <= (tolerance))

static struct trace trace;

static double millivolts(const char *rig, int channel)
{
	return rig_read(rig, format_text("in_voltage%d_raw", channel)) *
	       rig_read(rig, format_text("in_voltage%d_scale", channel));
}

FIXTURE(adc) {};

FIXTURE_SETUP(adc)
{
}

FIXTURE_TEARDOWN(adc)
{
	EXPECT_EQ(0, rig_finish("s3c"));
}

TEST_F(adc, s3c2440_reads_each_of_eight_inputs)
{
	for (int i = 0; i < 8; i++)
		rig_command("s3c", "chip", "input %d %d", i, 200 + 420 * i);
	for (int i = 0; i < 8; i++)
		EXPECT_NEAR(200 + 420 * i, millivolts("s3c", i), 3.3);
}

TEST_F(adc, s3c2440_scale_follows_the_reference)
{
	EXPECT_NEAR(3000.0 / 1024, rig_read("s3cpolled", "in_voltage0_scale"), 0.000001);
}

TEST_F(adc, s3c2440_timing_follows_the_clock)
{
	static const char *const clocks[][3] = {
		{ "s3c", "2500000", "1000" },
		{ "s3cpolled", "2462963", "1330" },
		{ "s3cslow", "2400000", "1200" },
	};

	for (int i = 0; i < ARRAY_SIZE(clocks); i++) {
		ASSERT_GE(rig_read(clocks[i][0], "in_voltage0_raw"), 0);
		EXPECT_STREQ(clocks[i][1], rig_state(clocks[i][0], "chip", "clock-hz"));
		EXPECT_STREQ(clocks[i][2], rig_state(clocks[i][0], "chip", "delay"));
	}
}

static bool s3c_reaches(const char *mode)
{
	return EVENTUALLY(200, !strcmp(mode, rig_state("s3c", "chip", "mode")));
}

TEST_F(adc, s3c2440_is_in_standby_unless_someone_waits_for_the_pen)
{
	ASSERT_GE(rig_read("s3c", "in_voltage0_raw"), 0);
	EXPECT_STREQ("standby", rig_state("s3c", "chip", "mode"));

	trace_open(&trace, "s3c-touch");
	EXPECT_TRUE(s3c_reaches("wait-for-down"));
	ASSERT_GE(rig_read("s3c", "in_voltage0_raw"), 0);
	ASSERT_TRUE(rig_press("s3c", &trace, 500, 500));
	EXPECT_TRUE(s3c_reaches("wait-for-up"));

	close(trace.fd);
	EXPECT_STREQ("standby", rig_state("s3c", "chip", "mode"));
}

TEST_F(adc, s3c2440_conversion_that_never_ends_times_out)
{
	rig_command("s3c", "chip", "input 1 1650");
	rig_command("s3c", "chip", "hang-conversion");
	EXPECT_TRUE(isnan(rig_read("s3c", "in_voltage1_raw")));
	EXPECT_EQ(ETIMEDOUT, errno);
	EXPECT_EQ(512, rig_read("s3c", "in_voltage1_raw"));
}

TEST_F(adc, s3c2440_result_survives_a_lost_interrupt)
{
	rig_command("s3c", "chip", "input 1 825");
	rig_command("s3c", "pins", "lose-interrupt");
	EXPECT_EQ(256, rig_read("s3c", "in_voltage1_raw"));
}

TEST_F(adc, s3c2440_reads_the_plate_directly)
{
	EXPECT_EQ(0, rig_read("s3c", "in_proximity_raw"));
	rig_command("s3c", "plate", "noise 0 0");
	rig_command("s3c", "plate", "touch-raw 1000 3000");
	sleep_ms(5);
	EXPECT_EQ(1, rig_read("s3c", "in_proximity_raw"));
	EXPECT_EQ(250, rig_read("s3c", "in_voltage8_raw"));
	EXPECT_EQ(750, rig_read("s3c", "in_voltage9_raw"));
	rig_command("s3c", "plate", "noise 4 20");
}

TEST_F(adc, ads7846_reads_battery_aux_and_temperature_on_either_reference)
{
	static const char *const rigs[] = { "ads", "adspolled" };

	for (int i = 0; i < ARRAY_SIZE(rigs); i++) {
		rig_command(rigs[i], "chip", "battery 5200");
		rig_command(rigs[i], "chip", "aux 1800");
		EXPECT_NEAR(5200, millivolts(rigs[i], 2), 3);
		EXPECT_NEAR(1800, millivolts(rigs[i], 6), 1);

		for (int celsius = -35; celsius <= 85; celsius += 60) {
			rig_command(rigs[i], "chip", "temperature %d", celsius);
			EXPECT_NEAR(celsius * 1000, rig_read(rigs[i], "in_temp_input"), 2000);
		}
		EXPECT_NEAR(474, millivolts(rigs[i], 0), 1);
		EXPECT_NEAR(613, millivolts(rigs[i], 7), 1);

		EXPECT_STREQ("0", rig_state(rigs[i], "chip", "adc"));
		EXPECT_STREQ("0", rig_state(rigs[i], "chip", "reference"));
	}
}

TEST_F(adc, ads7846_reads_the_plate_directly)
{
	double z1, z2;

	EXPECT_STREQ("z1", read_file("%s", rig_attribute("exact", "in_voltage3_label")));
	EXPECT_EQ(0, rig_read("exact", "in_proximity_raw"));
	rig_command("exact", "plate", "touch-raw 1000 3000 500");
	sleep_ms(5);
	EXPECT_EQ(1, rig_read("exact", "in_proximity_raw"));
	EXPECT_EQ(1000, rig_read("exact", "in_voltage5_raw"));
	EXPECT_EQ(3000, rig_read("exact", "in_voltage1_raw"));
	z1 = rig_read("exact", "in_voltage3_raw");
	z2 = rig_read("exact", "in_voltage4_raw");
	EXPECT_NEAR(600, 400.0 * 1000 / 4096 * (z2 / z1 - 1), 6);
	rig_command("exact", "plate", "lift");
}

/* PENIRQ is masked during a conversion. A lost edge stands in for that narrow window. */
TEST_F(adc, pen_that_lands_during_a_conversion_is_seen)
{
	trace_open(&trace, "ads-touch");
	sleep_ms(10);
	rig_command("ads", "pins", "lose-interrupt 1000");
	rig_command("ads", "plate", "touch 500 500");
	trace_for_ms(&trace, 20);
	rig_command("ads", "pins", "lose-interrupt 0");
	ASSERT_FALSE(trace.down);

	ASSERT_GE(rig_read("ads", "in_voltage6_raw"), 0);
	EXPECT_TRUE(trace_until_pen(&trace, true));
	EXPECT_TRUE(rig_lift("ads", &trace));
}

TEST_F(adc, scan_rate_can_be_changed_within_limits)
{
	char *path = strdup(rig_attribute("exact", "sampling_frequency"));

	EXPECT_EQ(-EINVAL, write_file(path, "0"));
	EXPECT_EQ(-EINVAL, write_file(path, "1001"));
	EXPECT_EQ(-EINVAL, write_file(path, "100.5"));
	EXPECT_STREQ("250", read_file("%s", path));

	ASSERT_EQ(0, write_file(path, "20"));
	trace_open(&trace, "exact-touch");
	EXPECT_TRUE(rig_press("exact", &trace, 0, 0));
	rig_command("exact", "plate", "stroke 1000 1000 500");
	trace_for_ms(&trace, 500);
	EXPECT_NEAR(10, trace.count, 2);
	EXPECT_TRUE(rig_lift("exact", &trace));
	EXPECT_EQ(0, write_file(path, "250"));
	free(path);
}

TEST_F(adc, raw_scans_can_be_read_beside_the_touchscreen)
{
	struct { uint16_t y[8], pen[8]; } scan;
	const char *name = strrchr(device_child(rig_adc("exact"), "iio:device*"), '/');
	int fd = open(format_text("/dev%s", name), O_RDONLY);

	ASSERT_GE(fd, 0);
	trace_open(&trace, "exact-touch");
	ASSERT_TRUE(rig_press("exact", &trace, 500, 0));

	ASSERT_EQ(0, write_file(rig_attribute("exact", "scan_elements/in_voltage1_en"), "1"));
	ASSERT_EQ(0, write_file(rig_attribute("exact", "scan_elements/in_proximity_en"), "1"));
	ASSERT_EQ(0, write_file(rig_attribute("exact", "buffer/length"), "64"));
	ASSERT_EQ(0, write_file(rig_attribute("exact", "buffer/enable"), "1"));
	ASSERT_EQ(sizeof(scan), read(fd, &scan, sizeof(scan)));
	for (int i = 0; i < ARRAY_SIZE(scan.y); i++) {
		EXPECT_EQ(256, scan.y[i]);
		EXPECT_EQ(1, scan.pen[i]);
	}
	ASSERT_EQ(0, write_file(rig_attribute("exact", "buffer/enable"), "0"));

	trace_for_ms(&trace, 20);
	EXPECT_TRUE(rig_lift("exact", &trace));
	EXPECT_TRUE(trace_is_one_touch(&trace, 500, 0));
}

TEST_HARNESS_MAIN
