// SPDX-License-Identifier: GPL-2.0
/* The virtual buses, and the time that their bytes carry. */

#include <fcntl.h>

#include "kselftest_harness.h"
#include "support.h"

TEST(a_gpio_reaches_its_wire)
{
	ASSERT_EQ(0, write_file("/sys/class/leds/on-bank/brightness", "1"));
	EXPECT_TRUE(EVENTUALLY(100, sim_number("bank", "levels") & 1 << 5));
	ASSERT_EQ(0, write_file("/sys/class/leds/on-bank/brightness", "0"));
	EXPECT_TRUE(EVENTUALLY(100, !(sim_number("bank", "levels") & 1 << 5)));
	EXPECT_EQ(1 << 5, sim_number("bank", "outputs"));
}

TEST(an_expander_powers_up_high_and_follows_its_driver)
{
	EXPECT_EQ(0xff, sim_number("pcf8574", "levels"));
	ASSERT_EQ(0, write_file("/sys/class/leds/on-expander/brightness", "1"));
	EXPECT_TRUE(EVENTUALLY(100, sim_number("pcf8574", "levels") == 0xfb));
	ASSERT_EQ(0, sim_command("pcf8574", "lose-power"));
	EXPECT_EQ(0xff, sim_number("pcf8574", "levels"));
}

TEST(looks_and_commands_leave_the_bytes_on_the_wire_their_time)
{
	static const char text[] = "abcdefghijklmnopqrst";
	int fd = open("/dev/textlcd", O_WRONLY | O_TRUNC | O_NONBLOCK);
	int64_t end = now_ns() + 100 * NSEC_PER_MSEC;

	ASSERT_EQ(strlen(text), write(fd, text, strlen(text)));
	while (now_ns() < end) {
		sim_number("lcd-port", "levels");
		ASSERT_EQ(0, sim_command("lcd", "oscillator 270"));
		sleep_us(500);
	}

	EXPECT_STREQ(text, sim_state("lcd", "text.0"));
	EXPECT_EQ(0, sim_take_violations());
	close(fd);
}

TEST(a_failing_transfer_fails_a_probe)
{
	ASSERT_EQ(0, device_unbind("gpio@20"));
	ASSERT_EQ(0, sim_command("i2c", "fail-transfer"));
	EXPECT_TRUE(device_is_refused("gpio@20", "pcf857x"));
	EXPECT_EQ(0, device_bind("gpio@20"));
}

TEST(a_chip_can_lose_power_in_suspend)
{
	ASSERT_TRUE(EVENTUALLY(500, device_is_bound("expander-lamps")));
	ASSERT_EQ(0, sim_command("pcf8574", "lose-power-in-suspend"));
	EXPECT_EQ(0, suspend_and_resume());
	EXPECT_EQ(0, sim_take_violations());
}

TEST_HARNESS_MAIN
