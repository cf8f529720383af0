// SPDX-License-Identifier: GPL-2.0
/* Chips that are slow, drift, or were left in mid-cycle lose nothing. */

#include "kselftest_harness.h"
#include "lcd.h"

#define SCREEN_CELLS	16

/* Writes a screen that differs from the last in every cell, and checks the glass. */
static bool screen_arrives(const char *node, int fd)
{
	static unsigned int screens;
	char text[SCREEN_CELLS + 1] = "";

	for (int i = 0; i < SCREEN_CELLS; i++)
		text[i] = 'a' + (screens + i) % 26;
	screens++;
	return !put(fd, format_text("\e[H%s", text)) && !strncmp(text, seen_on(node), SCREEN_CELLS);
}

static bool screens_arrive(const char *node, int fd, int count)
{
	while (count && screen_arrives(node, fd))
		count--;
	return !count;
}

FIXTURE(flag) {
	int fd;
};

FIXTURE_VARIANT(flag) {
	const char *node;
	int khz;
};

FIXTURE_VARIANT_ADD(flag, 8_bit) { "busy8", 270 };
FIXTURE_VARIANT_ADD(flag, 4_bit) { "busy4", 140 };

FIXTURE_SETUP(flag)
{
	self->fd = lcd_open_fresh(variant->node);
	ASSERT_EQ(0, call(self->fd, TEXTLCD_REPAIR, NULL));
}

FIXTURE_TEARDOWN(flag)
{
	sim_command(model_of(variant->node), "stuck-busy off");
	sim_command(model_of(variant->node), "oscillator %d", variant->khz);
	EXPECT_EQ(0, call(self->fd, TEXTLCD_REPAIR, NULL));
	EXPECT_EQ(0, sim_take_violations());
}

TEST_F(flag, a_known_chip_is_seldom_asked)
{
	long long reads;

	ASSERT_TRUE(screens_arrive(variant->node, self->fd, 20));
	reads = count_of(variant->node, "status-reads");
	ASSERT_TRUE(screens_arrive(variant->node, self->fd, 4));
	reads = count_of(variant->node, "status-reads") - reads;
	EXPECT_GE(reads, 4);
	EXPECT_LT(reads, 2 * SCREEN_CELLS);
}

TEST_F(flag, a_chip_of_any_speed_that_drifts_loses_nothing)
{
	static const int speeds[] = { 2000, 600, 270, 100, 20 };

	for (size_t i = 0; i < ARRAY_SIZE(speeds); i++) {
		sim_command(model_of(variant->node), "oscillator %d", speeds[i]);
		ASSERT_TRUE(screens_arrive(variant->node, self->fd, 14));
		for (int khz = speeds[i] * 9 / 10, n = 0; n < 3; khz = khz * 9 / 10, n++) {
			sim_command(model_of(variant->node), "oscillator %d", khz);
			ASSERT_TRUE(screen_arrives(variant->node, self->fd));
		}
	}
}

TEST_F(flag, a_stuck_flag_is_asked_ever_less_often)
{
	long long reads = count_of(variant->node, "status-reads");

	sim_command(model_of(variant->node), "stuck-busy high");
	EXPECT_TRUE(screen_arrives(variant->node, self->fd));
	EXPECT_LT(count_of(variant->node, "status-reads") - reads, 100);
}

TEST(the_probe_says_if_it_will_read)
{
	kernel_log_mark();
	ASSERT_EQ(0, device_unbind("delayed") ?: device_bind("delayed"));
	EXPECT_FALSE(kernel_log_has("will read the busy flag"));
	ASSERT_EQ(0, device_unbind("busy8") ?: device_bind("busy8"));
	EXPECT_TRUE(kernel_log_has("will read the busy flag"));
}

TEST(a_repair_is_slow_enough_for_the_slowest_clone)
{
	int fd = lcd_open_fresh("gpio8");

	ASSERT_EQ(0, put(fd, "slow"));
	sim_command("gpio8-glass", "oscillator 140");
	sim_command("gpio8-glass", "lose-power");
	EXPECT_EQ(0, call(fd, TEXTLCD_REPAIR, NULL));
	EXPECT_SEEN("gpio8", "slow|||");
	sim_command("gpio8-glass", "oscillator 190");
	EXPECT_EQ(0, sim_take_violations());
}

/* Noise puts Home on the lines and leaves E high. The repair's first edge runs it. */
TEST(a_repair_waits_for_a_cycle_that_was_left_open)
{
	static const struct {
		const char *node, *port;
		unsigned int lines, home, enable;
		bool four_bits;
	} wirings[] = {
		{ "gpio8", "gpio8_bank", 0x1ff, 0x02, 0x400 },
		{ "common@27", "common-port", 0xf1, 0x20, 0x04, true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		const char *node = wirings[i].node, *port = wirings[i].port;
		int fd = lcd_open_fresh(node);

		ASSERT_EQ(0, put(fd, "open"));
		sleep_ms(1);
		if (wirings[i].four_bits)
			sim_command(model_of(node), "stray-strobe 0");
		sim_command(port, "flip-bits %lld",
			    (sim_number(port, "levels") & wirings[i].lines) ^ wirings[i].home);
		sim_command(port, "flip-bits %u", wirings[i].enable);

		EXPECT_EQ(0, call(fd, TEXTLCD_REPAIR, NULL));
		EXPECT_EQ(0, strncmp("open", seen_on(node), 4));
		EXPECT_EQ(0, sim_take_violations());
	}
}

/* A repair's sixteenth store lowers E for its Home. */
TEST(so_it_does_after_a_store_that_failed)
{
	int fd = lcd_open_fresh("register@0");

	sim_command("fast-bus", "fail-transfer 1 15");
	ASSERT_EQ(-EIO, call(fd, TEXTLCD_REPAIR, NULL));
	ASSERT_EQ(0x402, sim_number("latch", "levels"));
	EXPECT_EQ(0, put(fd, "open"));
	EXPECT_SEEN("register@0", "open|");
	EXPECT_EQ(0, sim_take_violations());
}

TEST_HARNESS_MAIN
