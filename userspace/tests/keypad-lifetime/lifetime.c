// SPDX-License-Identifier: GPL-2.0
/* Probe, unbind, suspend and wake-up. */

#include <errno.h>

#include "kselftest_harness.h"
#include "../keypad/pad.h"

FIXTURE(life) {
	struct pad pad;
};

FIXTURE_SETUP(life)
{
}

FIXTURE_TEARDOWN(life)
{
	EXPECT_EQ(0, pad_close(&self->pad));
}

/* Taps a key one second into a suspend, and returns whether that ended it. */
static bool key_wakes(struct pad *pad, const char *key)
{
	sim_command(pad->keys, "pause 1000");
	sim_command(pad->keys, "key %s 200", key);
	return is_woken_after(1000);
}

TEST(bad_trees_are_refused)
{
	static const char *const causes[][2] = {
		{ "norows", "row-gpios is missing" },
		{ "nocols", "col-gpios or col-select-gpios is missing" },
		{ "emptycols", "col-gpios must have 1 to 16" },
		{ "manyrows", "row-gpios must have 1 to 16" },
		{ "samepin", "-EBUSY: can't get" },
		{ "samepin", "a pin is named twice" },
		{ "bothcols", "col-gpios and col-select-gpios" },
		{ "widemux", "row-gpios must be one line" },
		{ "manyselects", "row-select-gpios must have 1 to 4" },
		{ "wrongrows", "keypad,num-rows" },
		{ "wrongcols", "keypad,num-columns" },
		{ "drivendecoder", "drive-inactive-cols" },
		{ "nomap", "linux,keymap is missing" },
		{ "outside", "linux,keymap: row 0, column 4 is outside" },
		{ "twice", "linux,keymap: row 1, column 2 is listed twice" },
		{ "hugecode", "linux,keymap: row 0, column 0 has a code above" },
		{ "method", "frontpanel,debounce" },
		{ "longdelay", "debounce-delay-ms" },
		{ "emptydelay", "debounce-delay-ms" },
		{ "longsettle", "col-scan-delay-us" },
		{ "zeropoll", "poll-interval" },
		{ "polledwake", "wakeup-source excludes" },
		{ "polledirq", "interrupts excludes" },
		{ "levelirq", "interrupts must be edge-triggered" },
	};

	for (size_t i = 0; i < sizeof(causes) / sizeof(*causes); i++) {
		EXPECT_TRUE(device_is_refused(causes[i][0], causes[i][1]))
			TH_LOG("%s: %s", causes[i][0], kernel_log_text());
	}
}

TEST_F(life, bus_error_fails_the_probe_cleanly)
{
	sim_command("i2c", "fail-transfer 1 5");
	EXPECT_TRUE(device_is_refused("expander", "-EIO: can't get col-gpios"));
	OPEN("expander");
	EXPECT_EVENTS("+6 -6", "key r1c1");
}

TEST_F(life, unbind_with_a_key_held_and_the_file_open)
{
	struct input_event event;

	OPEN("plain");
	EXPECT_EVENTS("+6", "press r1c1");
	ASSERT_EQ(0, device_unbind("plain"));

	EXPECT_EQ(-1, read(self->pad.events, &event, sizeof(event)));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_STREQ("0x00000000", sim_state(self->pad.port, "outputs"));
	EXPECT_EQ(0, pad_traffic(&self->pad));
	close(self->pad.events);

	pad_do(&self->pad, "release r1c1");
	OPEN("plain");
	EXPECT_EVENTS("+6 -6", "key r1c1");
}

TEST_F(life, inhibiting_releases_keys_and_columns)
{
	char *inhibited;

	OPEN("plain");
	inhibited = strdup(device_child("plain", "input/input*/inhibited"));
	EXPECT_EVENTS("+6", "press r1c1");

	ASSERT_EQ(0, write_file(inhibited, "1"));
	EXPECT_EVENTS("-6", "key r0c0");
	EXPECT_STREQ("0x00000000", sim_state(self->pad.port, "outputs"));
	EXPECT_EQ(0, pad_traffic(&self->pad));

	ASSERT_EQ(0, write_file(inhibited, "0"));
	EXPECT_EVENTS("+6 -6", "pause 20; release r1c1");
	free(inhibited);
}

TEST_F(life, key_released_in_suspend_is_not_held_after_it)
{
	OPEN("plain");
	EXPECT_EVENTS("+6", "press r1c1");
	sim_command(self->pad.keys, "pause 1000");
	sim_command(self->pad.keys, "release r1c1");
	EXPECT_GT(sleep_until_woken(), NSEC_PER_SEC);
	EXPECT_EVENTS("-6 +1 -1", "key r0c0");
}

TEST_F(life, key_held_through_a_suspend_goes_down_again)
{
	OPEN("plain");
	EXPECT_EVENTS("+6", "press r1c1");
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_EVENTS("-6 +6 -6", "pause 20; release r1c1");
}

TEST_F(life, expander_loses_power_in_suspend)
{
	OPEN("wired");
	sim_command(self->pad.port, "lose-power-in-suspend 1");
	EXPECT_EQ(0, suspend_and_resume());
	sim_command(self->pad.port, "lose-power-in-suspend 0");
	EXPECT_EVENTS("+6 -6", "pause 20; key r1c1");
}

TEST_F(life, failed_suspend_leaves_the_keypad_working)
{
	OPEN("wired");
	sim_command("i2c", "fail-transfer 1000000");
	EXPECT_NE(0, suspend_and_resume());
	sim_command("i2c", "fail-transfer 0");
	EXPECT_EVENTS("+6 -6", "pause 20; key r1c1");
}

TEST_F(life, key_wakes_the_system_and_is_reported)
{
	OPEN("keypad");
	EXPECT_TRUE(key_wakes(&self->pad, "5"));
	EXPECT_EVENTS("+6 -6", "pause 20");
}

TEST_F(life, key_wakes_through_the_interrupt_line_of_an_expander)
{
	OPEN("wired");
	EXPECT_TRUE(key_wakes(&self->pad, "r1c1"));
	EXPECT_EVENTS("+6 -6", "pause 20");
}

TEST_F(life, key_wakes_through_the_row_interrupts_of_an_expander)
{
	OPEN("nested");
	EXPECT_TRUE(key_wakes(&self->pad, "r1c1"));
	EXPECT_EVENTS("+6 -6", "pause 20");
}

TEST_F(life, wake_up_can_be_turned_off)
{
	OPEN("keypad");
	ASSERT_EQ(0, write_file(device_child("keypad", "power/wakeup"), "disabled"));
	EXPECT_FALSE(key_wakes(&self->pad, "5"));
	EXPECT_EVENTS("+2 -2", "key 1");
}

TEST_HARNESS_MAIN
