// SPDX-License-Identifier: GPL-2.0
/* The input device as programs see it, the shipped keymaps, and the board's buttons. */

#include <errno.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"
#include "pad.h"

FIXTURE(input) {
	struct pad pad;
};

FIXTURE_SETUP(input)
{
}

FIXTURE_TEARDOWN(input)
{
	EXPECT_EQ(0, pad_close(&self->pad));
}

static const char legends[] = "123A456B789C*0#D";
static const int codes[] = {
	KEY_1, KEY_2, KEY_3, KEY_A,
	KEY_4, KEY_5, KEY_6, KEY_B,
	KEY_7, KEY_8, KEY_9, KEY_C,
	KEY_NUMERIC_STAR, KEY_0, KEY_NUMERIC_POUND, KEY_D,
};

static const char *tap_of(int code)
{
	return format_text("+%d -%d", code, code);
}

static int remap(struct pad *pad, unsigned int scan_code, unsigned int code)
{
	unsigned int entry[] = { scan_code, code };

	return ioctl(pad->events, EVIOCSKEYCODE, entry) ? -errno : 0;
}

TEST_F(input, keymap_of_the_4x4)
{
	OPEN("keypad");
	for (int i = 0; i < 16; i++) {
		pad_do(&self->pad, "key %c 25 25", legends[i]);
		EXPECT_STREQ(tap_of(codes[i]), pad_events(&self->pad));
	}
}

TEST_F(input, keymap_of_the_phone_pad)
{
	OPEN("phone");
	for (int i = 0; i < 16; i++) {
		pad_do(&self->pad, "key r%dc%d 25 25", i / 4, i % 4);
		EXPECT_STREQ(i % 4 == 3 ? "" : tap_of(codes[i]), pad_events(&self->pad));
	}
}

TEST_F(input, evtest_shows_name_scan_code_and_key)
{
	const char *output;
	char *node;

	OPEN("keypad");
	node = strdup(strrchr(device_child("keypad", "input/input*/event*"), '/') + 1);
	sim_command("keys", "pause 500");
	sim_command("keys", "key #");
	run_shell(&output, "evtest /dev/input/%s & sleep 1; kill $!", node);
	free(node);

	EXPECT_NE(NULL, strstr(output, "Input device name: \"frontpanel-keypad\""));
	EXPECT_NE(NULL, strstr(output, "(MSC_SCAN), value 0e"));
	EXPECT_NE(NULL, strstr(output, "(KEY_NUMERIC_POUND), value 1"));
	EXPECT_NE(NULL, strstr(output, "(KEY_NUMERIC_POUND), value 0"));
}

TEST_F(input, held_key_repeats)
{
	unsigned int delay_and_period_ms[] = { 100, 100 };

	OPEN("keypad");
	ASSERT_EQ(0, ioctl(self->pad.events, EVIOCSREP, delay_and_period_ms));
	EXPECT_EVENTS("+6 =6 =6 -6", "key 5 260");
}

TEST_F(input, autorepeat_can_be_left_out)
{
	OPEN("plain");
	EXPECT_EVENTS("+6 -6", "key r1c1 400");
}

TEST_F(input, unmapped_key_gives_its_scan_code_and_can_be_mapped)
{
	OPEN("sparse");
	EXPECT_EVENTS("?14 ?14", "key r3c2");
	EXPECT_EQ(0, remap(&self->pad, 14, 28));
	EXPECT_EVENTS("+28 -28", "key r3c2");
	EXPECT_EQ(-EINVAL, remap(&self->pad, 16, 28));
}

TEST_F(input, ghost_test_follows_the_keymap)
{
	OPEN("sparse");
	EXPECT_EQ(0, remap(&self->pad, 5, 28));
	EXPECT_EVENTS("+1 +2", "press r0c0; press r0c1; press r1c0");
}

TEST_F(input, shared_code_is_down_until_its_last_key_is_up)
{
	OPEN("plain");
	EXPECT_EQ(0, remap(&self->pad, 5, 1));
	EXPECT_EVENTS("+1 ?5 ?0", "press r0c0; press r1c1; release r0c0");
	EXPECT_EVENTS("-1", "release r1c1");
}

TEST_F(input, remapping_a_held_key_leaves_nothing_down)
{
	OPEN("plain");
	/* A second key keeps code 1 in use, so the input core doesn't release it. */
	EXPECT_EQ(0, remap(&self->pad, 5, 1));
	EXPECT_EVENTS("+1", "press r0c0");
	EXPECT_EQ(0, remap(&self->pad, 0, 28));
	EXPECT_EVENTS("-1 +28 -28", "release r0c0; key r0c0");
}

TEST_F(input, model_describes_itself_and_refuses_nonsense)
{
	OPEN("keypad");
	EXPECT_EQ(4, sim_number("keys", "rows"));
	EXPECT_EQ(4, sim_number("keys", "columns"));
	EXPECT_STREQ("* 0 # D", sim_state("keys", "legend.3"));
	EXPECT_STREQ("", sim_state("keys", "down"));
	pad_do(&self->pad, "press d; press 2");
	EXPECT_STREQ("2 D", sim_state("keys", "down"));

	EXPECT_EQ(-ENOENT, sim_command("keys", "key UP"));
	EXPECT_EQ(-EINVAL, sim_command("keys", "key 5 long"));
	EXPECT_EQ(-EINVAL, sim_command("keys", "bounce 9 8"));
	EXPECT_EQ(0, sim_number("keys", "busy"));
}

TEST_F(input, simctl_taps_queue)
{
	OPEN("keypad");
	EXPECT_EQ(0, run_shell(NULL, "simctl key 5 && simctl key 5 && simctl key '*'"));
	EXPECT_STREQ("+6 -6 +6 -6 +522 -522", pad_events(&self->pad));
}

TEST(buttons_work_through_gpio_keys)
{
	static const struct {
		const char *name;
		int code;
	} buttons[] = {
		{ "UP", KEY_UP }, { "DOWN", KEY_DOWN }, { "LEFT", KEY_LEFT },
		{ "RIGHT", KEY_RIGHT }, { "ENTER", KEY_ENTER }, { "ESC", KEY_ESC },
		{ "F1", KEY_F1 }, { "F2", KEY_F2 }, { "F3", KEY_F3 },
		{ "F4", KEY_F4 }, { "F5", KEY_F5 }, { "F6", KEY_F6 },
	};
	struct pad pad = { .keys = "buttons", .events = device_open_events("gpio-keys-panel") };

	ASSERT_GE(pad.events, 0);
	pad_do(&pad, "bounce 8000");

	/* All twelve end up held together. */
	for (int i = 0; i < 12; i++) {
		pad_do(&pad, "press %s", buttons[i].name);
		EXPECT_STREQ(format_text("+%d", buttons[i].code), pad_events(&pad));
	}
	for (int i = 0; i < 12; i++) {
		pad_do(&pad, "release %s", buttons[i].name);
		EXPECT_STREQ(format_text("-%d", buttons[i].code), pad_events(&pad));
	}

	EXPECT_STREQ("", pad_play(&pad, "spike F1; pause 40"));
	EXPECT_EQ(0, sim_take_violations());
}

TEST_HARNESS_MAIN
