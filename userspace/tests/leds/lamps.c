// SPDX-License-Identifier: GPL-2.0
/* LEDs on a write-only register. */

#include "kselftest_harness.h"
#include "glow.h"
#include "support.h"

/* Behind a bus that may sleep, the LED core writes from a work item. */
static const char *lit_soon(const char *model, const char *hoped)
{
	EVENTUALLY(200, !strcmp(sim_state(model, "lit"), hoped));
	return sim_state(model, "lit");
}

static int led_write(const char *colour, int number, const char *file, const char *value)
{
	return write_file(format_text("/sys/class/leds/%s:indicator-%d/%s", colour, number, file),
			  "%s", value);
}

static int led_set(const char *colour, int number, bool on)
{
	return led_write(colour, number, "brightness", on ? "1" : "0");
}

TEST(led_1_of_the_mpos2_is_bit_7)
{
	for (int number = 1; number <= 8; number++) {
		char expected[] = "00000000";

		expected[number - 1] = '1';
		ASSERT_EQ(0, led_set("", number, true));
		EXPECT_STREQ(expected, lit_soon("leds", expected));
		EXPECT_EQ(0x100 >> number, sim_number("led-latch", "levels"));
		ASSERT_EQ(0, led_set("", number, false));
	}
	EXPECT_STREQ("00000000", lit_soon("leds", "00000000"));
}

FIXTURE(lamps) { };

FIXTURE_VARIANT(lamps)
{
	const char *node, *colour, *glass, *latch, *bus;
};

FIXTURE_VARIANT_ADD(lamps, quick) {
	"quicklamps@100", "red", "quicklamps-glass", "quicklamps-latch", "quick-bus"
};

FIXTURE_VARIANT_ADD(lamps, slow) {
	"slowlamps@100", "green", "slowlamps-glass", "slowlamps-latch", "slow-bus"
};

FIXTURE_SETUP(lamps)
{
	ASSERT_TRUE(device_is_bound(variant->node));
}

FIXTURE_TEARDOWN(lamps)
{
	EXPECT_EQ(0, device_unbind(variant->node));
	EXPECT_EQ(0, device_bind(variant->node));
	EXPECT_EQ(0, sim_take_violations());
}

TEST_F(lamps, either_polarity_lights)
{
	ASSERT_EQ(0, led_set(variant->colour, 0, true));
	ASSERT_EQ(0, led_set(variant->colour, 1, true));
	ASSERT_EQ(0, led_set(variant->colour, 3, false));
	EXPECT_STREQ("111000", lit_soon(variant->glass, "111000"));
}

TEST_F(lamps, unbind_keeps_only_the_retained_one_lit)
{
	struct glow glow;

	ASSERT_EQ(0, led_write(variant->colour, 1, "trigger", "heartbeat"));
	ASSERT_EQ(0, sim_command(variant->glass, "reset-totals"));
	ASSERT_EQ(0, device_unbind(variant->node));
	EXPECT_STREQ("001000", sim_state(variant->glass, "lit"));
	ASSERT_EQ(0, device_bind(variant->node));
	glow_read(variant->glass, 1, &glow);
	EXPECT_EQ(0, glow.edges[0][2]);
}

/* The LED core switches an LED off when it takes its trigger away. */
TEST_F(lamps, unbind_keeps_a_retained_one_that_a_trigger_lit)
{
	ASSERT_EQ(0, led_write(variant->colour, 2, "trigger", "timer"));
	ASSERT_EQ(0, led_write(variant->colour, 2, "delay_off", "0"));
	ASSERT_STREQ("001100", lit_soon(variant->glass, "001100"));
	ASSERT_EQ(0, device_unbind(variant->node));
	EXPECT_STREQ("001000", sim_state(variant->glass, "lit"));
	ASSERT_EQ(0, device_bind(variant->node));
}

TEST_F(lamps, triggers_run_side_by_side)
{
	struct glow glow;

	ASSERT_EQ(0, led_write(variant->colour, 0, "trigger", "timer"));
	ASSERT_EQ(0, led_write(variant->colour, 0, "delay_on", "48"));
	ASSERT_EQ(0, led_write(variant->colour, 0, "delay_off", "148"));
	ASSERT_EQ(0, led_write(variant->colour, 1, "trigger", "heartbeat"));
	ASSERT_EQ(0, led_write(variant->colour, 4, "trigger", "pattern"));
	ASSERT_EQ(0, led_write(variant->colour, 4, "pattern", "1 148 1 0 0 48 0 0"));
	ASSERT_EQ(0, sim_command(variant->glass, "reset-totals"));
	sleep_ms(4000);
	glow_read(variant->glass, 1, &glow);

	EXPECT_LE(llabs(glow.on_ns[0][0] / NSEC_PER_MSEC - 1000), 150);
	EXPECT_LE(llabs(glow.edges[0][0] - 40), 4);
	EXPECT_GE(glow.edges[0][1], 8);
	EXPECT_LE(llabs(glow.on_ns[0][4] / NSEC_PER_MSEC - 3000), 150);
	EXPECT_EQ(0, glow.edges[0][2] + glow.edges[0][3] + glow.edges[0][5]);
}

TEST_F(lamps, resume_restores_a_register_that_lost_power)
{
	struct glow glow;

	ASSERT_EQ(0, led_set(variant->colour, 0, true));
	EXPECT_STREQ("101100", lit_soon(variant->glass, "101100"));
	ASSERT_EQ(0, sim_command(variant->glass, "reset-totals"));
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_STREQ("101100", lit_soon(variant->glass, "101100"));
	glow_read(variant->glass, 1, &glow);
	EXPECT_EQ(2, glow.edges[0][0]);
	EXPECT_EQ(0, glow.edges[0][2]);

	ASSERT_EQ(0, sim_command(variant->latch, "lose-power-in-suspend"));
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_STREQ("101100", lit_soon(variant->glass, "101100"));
}

TEST_F(lamps, a_lost_write_is_made_good_by_the_next)
{
	kernel_log_mark();
	ASSERT_EQ(0, sim_command(variant->bus, "fail-transfer"));
	ASSERT_EQ(0, led_set(variant->colour, 0, true));
	EXPECT_TRUE(EVENTUALLY(200, kernel_log_has("indicator-0")));
	ASSERT_EQ(0, led_set(variant->colour, 1, true));
	EXPECT_STREQ("111100", lit_soon(variant->glass, "111100"));
}

TEST_F(lamps, a_bus_error_fails_the_probe)
{
	ASSERT_EQ(0, device_unbind(variant->node));
	ASSERT_EQ(0, sim_command(variant->bus, "fail-transfer"));
	EXPECT_TRUE(device_is_refused(variant->node, "can't write the register"));
	ASSERT_EQ(0, device_bind(variant->node));
}

TEST(resume_restores_an_led_that_was_left_on)
{
	ASSERT_EQ(0, sim_command("steady-latch", "lose-power-in-suspend"));
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_STREQ("1", sim_state("steady-glass", "lit"));
	EXPECT_EQ(3, sim_number("steady-glass", "edges.0"));
}

TEST(bad_nodes_are_refused)
{
	EXPECT_TRUE(device_is_refused("no-lamps@180", "no child node"));
	EXPECT_TRUE(device_is_refused("bit-too-high@184", "reg must be a bit from 0 to 7"));
	EXPECT_TRUE(device_is_refused("bit-twice@188", "reg names bit 1 a second time"));
	EXPECT_TRUE(device_is_refused("state-kept@18c", "default-state"));
	EXPECT_TRUE(device_is_refused("spare-too-wide@190", "frontpanel,spare-value"));
}

TEST_HARNESS_MAIN
