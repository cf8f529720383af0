// SPDX-License-Identifier: GPL-2.0
/* The real-time thread leaves the CPU to others, whatever the wiring does. */

#include <fcntl.h>

#include "kselftest_harness.h"
#include "rig.h"

static struct trace trace;

static int count_in(int ms, const char *rig, const char *model, const char *key)
{
	int before = atoi(rig_state(rig, model, key));

	trace_for_ms(&trace, ms);
	return atoi(rig_state(rig, model, key)) - before;
}

TEST(scans_keep_to_their_rate)
{
	static const char *const rigs[] = { "ads", "s3c" };

	for (int i = 0; i < ARRAY_SIZE(rigs); i++) {
		int conversions;

		trace_open(&trace, rig_touch(rigs[i]));
		ASSERT_TRUE(rig_press(rigs[i], &trace, 500, 500));
		conversions = count_in(100, rigs[i], "chip", "conversions");
		EXPECT_LT(conversions, 27 * (rig_is_s3c(rigs[i]) ? 16 : 45));
		EXPECT_EQ(0, rig_finish(rigs[i]));
		close(trace.fd);
	}
}

/* At 100 kHz, a byte keeps the CPU for 80 us. */
TEST(the_rate_gives_way_on_a_controller_that_polls)
{
	trace_open(&trace, "adsbusy-touch");
	ASSERT_TRUE(rig_press("adsbusy", &trace, 500, 500));
	EXPECT_LT(count_in(200, "adsbusy", "bus", "bytes") * 80, 200 * 1000 / 4);
	EXPECT_TRUE(rig_lift("adsbusy", &trace));
	EXPECT_EQ(0, rig_finish("adsbusy"));
}

TEST(a_stuck_pen_line_is_named_and_touch_still_works)
{
	trace_open(&trace, "ads-touch");
	kernel_log_mark();
	rig_command("ads", "pins", "hold-low 1");
	trace_for_ms(&trace, 600);
	EXPECT_TRUE(kernel_log_has("pendown-gpios is stuck active"));
	EXPECT_LE(count_in(200, "ads", "bus", "transfers"), 11);
	EXPECT_EQ(0, trace.presses);

	EXPECT_TRUE(rig_tap_works("ads", &trace, 300, 700));
	rig_command("ads", "pins", "hold-low 0");
	EXPECT_EQ(0, rig_finish("ads"));
}

TEST(a_pen_line_of_the_wrong_polarity_is_named_and_touch_still_works)
{
	trace_open(&trace, "adsinverted-touch");
	kernel_log_mark();
	trace_for_ms(&trace, 50);
	EXPECT_TRUE(rig_tap_works("adsinverted", &trace, 800, 100));

	trace_for_ms(&trace, 600);
	EXPECT_TRUE(kernel_log_has("check its polarity"));
	for (int tap = 1; tap <= 3; tap++)
		EXPECT_TRUE(rig_tap_works("adsinverted", &trace, 250 * tap, 700));
	EXPECT_EQ(0, rig_finish("adsinverted"));
}

TEST(a_stuck_interrupt_is_named_and_spins_nothing)
{
	trace_open(&trace, "s3c-touch");
	kernel_log_mark();
	rig_command("s3c", "pins", "stick-interrupt 1");
	EXPECT_LT(count_in(500, "s3c", "pins", "interrupts"), 300);
	EXPECT_TRUE(kernel_log_has("keeps firing"));
	rig_command("s3c", "pins", "stick-interrupt 0");
	EXPECT_TRUE(rig_tap_works("s3c", &trace, 300, 700));
	EXPECT_EQ(0, rig_finish("s3c"));
}

TEST(an_open_buffer_pins_the_chips_module)
{
	int users = atoi(read_file("/sys/module/fp_ads7846_adc/refcnt"));
	const char *iio = device_child(rig_adc("ads"), "iio:device*");
	int fd = open(format_text("/dev%s", strrchr(iio, '/')), O_RDONLY);

	ASSERT_GE(fd, 0);
	EXPECT_GT(atoi(read_file("/sys/module/fp_ads7846_adc/refcnt")), users);
}

TEST_HARNESS_MAIN
