// SPDX-License-Identifier: GPL-2.0
/* Whatever goes wrong, no false point is reported and no touch stays held. */

#include <errno.h>
#include <math.h>

#include "kselftest_harness.h"
#include "rig.h"

static struct trace trace;

static bool can_be_opened(const char *node)
{
	int fd = device_open_events(node);

	return fd >= 0 && !close(fd);
}

FIXTURE(fault) {};

FIXTURE_VARIANT(fault)
{
	const char *rig;
	int readings_in_a_scan;
};

FIXTURE_VARIANT_ADD(fault, s3c2440) { "s3c", 16 };
FIXTURE_VARIANT_ADD(fault, ads7846) { "ads", 45 };

FIXTURE_SETUP(fault)
{
	trace_open(&trace, rig_touch(variant->rig));
}

FIXTURE_TEARDOWN(fault)
{
	EXPECT_EQ(0, rig_finish(variant->rig));
}

/* This covers a lift in mid-burst and one between X and Y. */
TEST_F(fault, pen_vanishes_anywhere_in_a_scan)
{
	int step = getenv("STRESS") ? 1 : 3;

	for (int i = 1; i <= variant->readings_in_a_scan; i += step) {
		int x = 100 + 10 * i, y = 800 - 10 * i;

		ASSERT_TRUE(rig_press(variant->rig, &trace, x, y));
		rig_command(variant->rig, "plate", "lift-after %d", i);
		ASSERT_TRUE(trace_until_pen(&trace, false));
		ASSERT_TRUE(trace_is_one_touch(&trace, x, y));
	}
}

TEST_F(fault, heavy_spikes_never_show)
{
	rig_command(variant->rig, "plate", "noise 4 100");
	EXPECT_TRUE(rig_press(variant->rig, &trace, 400, 400));
	trace_for_ms(&trace, 100);
	EXPECT_TRUE(rig_lift(variant->rig, &trace));
	rig_command(variant->rig, "plate", "noise 4 20");
	EXPECT_TRUE(trace_is_one_touch(&trace, 400, 400));
}

TEST_F(fault, lost_interrupts_leave_no_touch_held)
{
	ASSERT_TRUE(rig_press(variant->rig, &trace, 200, 300));
	rig_command(variant->rig, "pins", "lose-interrupt 1000");
	ASSERT_TRUE(rig_lift(variant->rig, &trace));
	EXPECT_TRUE(trace_is_one_touch(&trace, 200, 300));

	rig_command(variant->rig, "pins", "lose-interrupt 0");
	EXPECT_TRUE(rig_tap_works(variant->rig, &trace, 700, 100));
}

TEST_F(fault, one_failed_transfer_goes_unnoticed)
{
	ASSERT_TRUE(rig_press(variant->rig, &trace, 200, 300));
	for (int skip = 0; skip < (rig_is_s3c(variant->rig) ? 12 : 2); skip++) {
		rig_command(variant->rig, "bus", "fail-transfer 1 %d", skip);
		trace_for_ms(&trace, 15);
	}
	ASSERT_TRUE(rig_lift(variant->rig, &trace));
	EXPECT_TRUE(trace_is_one_touch(&trace, 200, 300));
}

TEST_F(fault, dead_bus_releases_and_its_return_is_noticed)
{
	ASSERT_TRUE(rig_press(variant->rig, &trace, 200, 300));
	rig_command(variant->rig, "bus", "fail-transfer 1000000");
	ASSERT_TRUE(trace_until_pen(&trace, false));
	EXPECT_TRUE(isnan(rig_read(variant->rig, "in_voltage0_raw")));
	ASSERT_TRUE(rig_lift(variant->rig, &trace));
	EXPECT_TRUE(trace_is_one_touch(&trace, 200, 300));

	rig_command(variant->rig, "bus", "fail-transfer 0");
	EXPECT_TRUE(rig_tap_works(variant->rig, &trace, 700, 100));
}

TEST_F(fault, suspend_with_power_loss_releases_and_recovers)
{
	rig_command(variant->rig, "chip", "lose-power-in-suspend");
	ASSERT_TRUE(rig_press(variant->rig, &trace, 200, 300));
	ASSERT_EQ(0, suspend_and_resume());

	/* The pen is still there, so it lands again. */
	trace_for_ms(&trace, 30);
	ASSERT_TRUE(rig_lift(variant->rig, &trace));
	EXPECT_GE(trace.releases, 2);
	EXPECT_EQ(trace.presses, trace.releases);
	EXPECT_LE(trace_worst_error(&trace, 200, 300), TOLERANCE);
	EXPECT_TRUE(rig_tap_works(variant->rig, &trace, 700, 100));
}

TEST_F(fault, closing_in_mid_stroke_leaves_no_touch_held)
{
	unsigned char keys[KEY_CNT / 8];
	struct input_absinfo pressure;

	ASSERT_TRUE(rig_press(variant->rig, &trace, 200, 300));
	close(trace.fd);
	rig_command(variant->rig, "plate", "lift");
	sleep_ms(10);

	trace_open(&trace, rig_touch(variant->rig));
	ASSERT_GT(ioctl(trace.fd, EVIOCGKEY(sizeof(keys)), keys), 0);
	ASSERT_EQ(0, ioctl(trace.fd, EVIOCGABS(ABS_PRESSURE), &pressure));
	EXPECT_EQ(0, keys[BTN_TOUCH / 8]);
	EXPECT_EQ(0, pressure.value);
	EXPECT_TRUE(rig_tap_works(variant->rig, &trace, 700, 100));
}

TEST_F(fault, unbinding_any_layer_in_mid_stroke_is_safe)
{
	static const char *const layers[] = { "%s-touch", NULL, "%s-pins" };
	const char *rig = variant->rig;
	struct input_event event;

	for (int i = 0; i < ARRAY_SIZE(layers); i++) {
		char *node = strdup(layers[i] ? format_text(layers[i], rig) : rig_adc(rig));

		ASSERT_TRUE(rig_press(rig, &trace, 200, 300));
		ASSERT_EQ(0, device_unbind(node));
		EXPECT_EQ(-1, read(trace.fd, &event, sizeof(event)));
		EXPECT_EQ(ENODEV, errno);
		close(trace.fd);
		rig_command(rig, "plate", "lift");

		ASSERT_EQ(0, device_bind(node));
		ASSERT_TRUE(EVENTUALLY(1000, can_be_opened(rig_touch(rig))));
		trace_open(&trace, rig_touch(rig));
		EXPECT_TRUE(rig_tap_works(rig, &trace, 700, 100));
		free(node);
	}
}

TEST_F(fault, bus_error_fails_the_probe)
{
	const char *rig = variant->rig;

	ASSERT_EQ(0, device_unbind(rig_adc(rig)));
	rig_command(rig, "bus", "fail-transfer 1");
	EXPECT_TRUE(device_is_refused(rig_adc(rig), "can't reach the chip"));
	ASSERT_EQ(0, device_bind(rig_adc(rig)));
	EXPECT_TRUE(EVENTUALLY(1000, can_be_opened(rig_touch(rig))));
}

TEST_F(fault, idle_plate_causes_no_traffic)
{
	const char *rig = variant->rig;
	int transfers, interrupts, reads;

	ASSERT_TRUE(rig_tap_works(rig, &trace, 500, 500));
	transfers = atoi(rig_state(rig, "bus", "transfers"));
	interrupts = atoi(rig_state(rig, "pins", "interrupts"));
	reads = atoi(rig_state(rig, "pins", "reads"));
	sleep_ms(1000);
	EXPECT_EQ(transfers, atoi(rig_state(rig, "bus", "transfers")));
	EXPECT_EQ(interrupts, atoi(rig_state(rig, "pins", "interrupts")));
	EXPECT_EQ(reads, atoi(rig_state(rig, "pins", "reads")));
}

TEST(hung_conversions_end_the_stroke_and_it_resumes)
{
	trace_open(&trace, "s3c-touch");
	ASSERT_TRUE(rig_press("s3c", &trace, 200, 300));
	rig_command("s3c", "chip", "hang-conversion 1000");
	EXPECT_TRUE(trace_until_pen(&trace, false));
	EXPECT_TRUE(trace_is_one_touch(&trace, 200, 300));

	rig_command("s3c", "chip", "hang-conversion 0");
	EXPECT_TRUE(trace_until_pen(&trace, true));
	EXPECT_EQ(0, rig_finish("s3c"));
}

TEST(refresh_revives_a_chip_that_lost_power)
{
	static const char *const rigs[] = { "s3cslow", "adsslow" };

	for (int i = 0; i < ARRAY_SIZE(rigs); i++) {
		trace_open(&trace, rig_touch(rigs[i]));
		sleep_ms(10);
		rig_command(rigs[i], "chip", "lose-power");
		EXPECT_TRUE(rig_tap_works(rigs[i], &trace, 700, 100));
		EXPECT_EQ(0, rig_finish(rigs[i]));
		close(trace.fd);
	}
}

TEST_HARNESS_MAIN
