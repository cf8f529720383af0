// SPDX-License-Identifier: GPL-2.0
/* Runs last, and leaves inputs in use. check.sh judges what the power-off made of them. */

#include <linux/input.h>

#include "../robust/lib_panel.h"
#include "kselftest_harness.h"

TEST(a_key_and_both_pens_are_down_before_the_power_off)
{
	static const char *const buses[] = { "keypad-bank", "spi", "register-bus" };
	int keypad = device_open_events("keypad"), ads = device_open_events("touchscreen");
	int s3c = device_open_events("s3c-touch");
	pid_t child;

	ASSERT_EQ(0, sim_command("keys", "press 1"));
	ASSERT_EQ(0, sim_command("plate", "touch 500 500"));
	ASSERT_EQ(0, sim_command("s3c-plate", "touch 500 500"));
	EXPECT_TRUE(EVENTUALLY(PATIENCE_MS, key_state(keypad, KEY_1) == 1 &&
			       key_state(ads, BTN_TOUCH) == 1 && key_state(s3c, BTN_TOUCH) == 1));
	for (size_t i = 0; i < COUNT_OF(buses); i++)
		ASSERT_EQ(0, sim_command(buses[i], "report-at-end"));

	/* It holds the files open. The harness may kill the test's process group. */
	child = fork();
	while (!child)
		pause();
	ASSERT_EQ(0, setpgid(child, child));
}

TEST_HARNESS_MAIN
