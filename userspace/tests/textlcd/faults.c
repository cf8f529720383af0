// SPDX-License-Identifier: GPL-2.0
/* Failing buses, failing chips, lost power and bad device trees. */

#include "kselftest_harness.h"
#include "lcd.h"

/* The first program of the suite, and its first test: this covers every probe at boot. */
TEST(start_up_breaks_no_rule)
{
	EXPECT_EQ(0, sim_take_violations());
}

TEST(the_write_after_a_bus_error_repairs)
{
	static const struct wiring {
		const char *node, *bus;
		int most_transfers;
	} wirings[] = {
		{ "register@0", "fast-bus", 7 },
		{ "mapped@0", "sleeping-bus", 13 },
		{ "mjkdz@27", "mjkdz-i2c", 1 },
		{ "bytewise@27", "bytewise-i2c", 10 },
		{ }
	};

	for (const struct wiring *wiring = wirings; wiring->node; wiring++) {
		int fd = lcd_open_fresh(wiring->node);

		/* Cut the update at each point of its first instructions. */
		for (int skip = 0; skip < wiring->most_transfers; skip++) {
			ASSERT_EQ(0, put(fd, "\f"));
			sim_command(wiring->bus, "fail-transfer 1 %d", skip);
			ASSERT_EQ(-EIO, put(fd, "first ž"));
			ASSERT_EQ(0, put(fd, " next"));
			ASSERT_STREQ("first ž next", strtok(strdupa(seen_on(wiring->node)), "|"));
		}
	}
	EXPECT_EQ(0, sim_take_violations());
}

TEST(fsync_reports_a_bus_that_stays_broken)
{
	int fd = lcd_open_fresh("common@27");

	fcntl(fd, F_SETFL, O_NONBLOCK);
	sim_command("common-i2c", "fail-transfer 1000");
	EXPECT_EQ(0, put(fd, "late"));
	EXPECT_EQ(-1, fsync(fd));
	EXPECT_EQ(EIO, errno);

	sim_command("common-i2c", "fail-transfer 0");
	EXPECT_EQ(0, fsync(fd));
	EXPECT_SEEN("common@27", "late|||");
	EXPECT_EQ(0, sim_take_violations());
}

TEST(a_backpack_that_was_unplugged_is_repaired)
{
	int fd = lcd_open_fresh("mjkdz@27");

	ASSERT_EQ(0, put(fd, "still ž"));
	sim_command("mjkdz-port", "lose-power");
	sim_command("mjkdz-glass", "lose-power");
	sim_take_violations();

	ASSERT_EQ(0, call(fd, TEXTLCD_REPAIR, NULL));
	EXPECT_SEEN("mjkdz@27", "still ž|");
	EXPECT_EQ(1, count_of("mjkdz@27", "backlight"));
	EXPECT_EQ(0, sim_take_violations());
}

TEST(a_bus_error_fails_the_probe)
{
	ASSERT_EQ(0, device_unbind("register@0"));
	sim_command("fast-bus", "fail-transfer 1 5");
	EXPECT_TRUE(device_is_refused("register@0", "cannot start the display"));
	EXPECT_EQ(0, device_bind("register@0"));

	/* The new probe can't know that E was left high. */
	sim_take_violations();
	EXPECT_EQ(0, put_with("register@0", O_TRUNC, "back"));
	EXPECT_SEEN("register@0", "back|");
}

TEST(an_unbind_sends_what_is_pending_and_ends_a_flash)
{
	int fd = lcd_open_fresh("common@27");

	ASSERT_EQ(0, put(fd, "\e[L-\e[L*"));
	EXPECT_EQ(1, count_of("common@27", "backlight"));
	fcntl(fd, F_SETFL, O_NONBLOCK);
	ASSERT_EQ(0, put(fd, "a row that takes its time"));
	ASSERT_EQ(0, put(fd, ", bye"));

	ASSERT_EQ(0, device_unbind("common@27"));
	EXPECT_SEEN("common@27", "a row that takes its| time, bye||");
	EXPECT_EQ(0, count_of("common@27", "backlight"));
	EXPECT_EQ(0, device_bind("common@27"));
	EXPECT_EQ(0, sim_take_violations());
}

/* Gives the number of status reads that a write takes. */
static long long status_reads_for(const char *node, int fd, const char *text)
{
	long long reads = count_of(node, "status-reads");

	return put(fd, text) ?: count_of(node, "status-reads") - reads;
}

TEST(a_stuck_busy_flag_gives_way_to_timed_waits)
{
	static const char *const nodes[] = { "busy8", "busy4", NULL };

	for (const char *const *node = nodes; *node; node++) {
		int fd = lcd_open_fresh(*node);

		ASSERT_EQ(0, postpone_repairs(fd));
		EXPECT_GE(status_reads_for(*node, fd, "ab"), 2);

		kernel_log_mark();
		sim_command(model_of(*node), "stuck-busy high");
		EXPECT_EQ(0, put(fd, "cd"));
		EXPECT_TRUE(kernel_log_has("busy flag is stuck"));
		EXPECT_EQ(0, status_reads_for(*node, fd, "ef"));

		sim_command(model_of(*node), "stuck-busy low");
		EXPECT_EQ(0, call(fd, TEXTLCD_REPAIR, NULL));
		EXPECT_EQ(0, status_reads_for(*node, fd, "gh"));

		sim_command(model_of(*node), "stuck-busy off");
		EXPECT_EQ(0, call(fd, TEXTLCD_REPAIR, NULL));
		EXPECT_GE(status_reads_for(*node, fd, "ij"), 2);
		EXPECT_STREQ("abcdefghij", strtok(strdupa(seen_on(*node)), "|"));
	}
	EXPECT_EQ(0, count_of("delayed", "status-reads"));
	EXPECT_EQ(0, sim_take_violations());
}

TEST(the_model_loses_what_is_sent_to_a_chip_that_is_too_slow)
{
	int fd = lcd_open_fresh("register@0");

	sim_command("register-glass", "oscillator 10");
	EXPECT_EQ(0, put(fd, "abcdef"));
	EXPECT_STRNE("abcdef|", seen_on("register@0"));
	EXPECT_GT(sim_rule_count("register-glass", "busy"), 0);

	sim_command("register-glass", "oscillator 190");
	sim_take_violations();
	EXPECT_EQ(0, call(fd, TEXTLCD_REPAIR, NULL));
	EXPECT_SEEN("register@0", "abcdef|");
}

TEST(the_periodic_refresh_repairs_without_blanking)
{
	int fd = lcd_open_fresh("refreshed");
	long long clears = count_of("refreshed", "clears");

	ASSERT_EQ(0, put(fd, "one ž\n\nthree\e[LC"));
	for (int round = 0; round < 2; round++) {
		long long writes = count_of("refreshed", "ddram-writes");

		/* A fault in mid-refresh would break rules, so let one pass first. */
		while (count_of("refreshed", "ddram-writes") == writes)
			sleep_ms(250);
		sleep_ms(100);

		sim_command("refreshed-glass", "corrupt-ddram 0 0x21");
		sim_command("refreshed-glass", "stray-strobe 0xc0");
		EXPECT_SEEN("refreshed", "!ne ž||three|");
		sleep_ms(2300);
		EXPECT_SEEN("refreshed", "one ž||three|");
		EXPECT_STREQ("5,2", cursor_on("refreshed"));
	}
	EXPECT_EQ(clears, count_of("refreshed", "clears"));
	EXPECT_EQ(0, sim_take_violations());
}

TEST(resume_restores_displays_that_lost_power)
{
	static const char *const nodes[] = {
		"register@0", "gpio8", "busy4", "dual", "common@27", NULL
	};

	for (const char *const *node = nodes; *node; node++) {
		ASSERT_EQ(0, put(lcd_open_fresh(*node), "Dobrý den\e[LB"));
		ASSERT_EQ(0, sim_command(model_of(*node), "lose-power-in-suspend"));
	}
	ASSERT_EQ(0, suspend_and_resume());

	for (const char *const *node = nodes; *node; node++) {
		EXPECT_STREQ("Dobrý den", strtok(strdupa(seen_on(*node)), "|"));
		EXPECT_STREQ("9,0", cursor_on(*node));
		EXPECT_EQ(1, count_of(*node, "backlight"));
	}
	EXPECT_EQ(0, sim_take_violations());
}

TEST(a_tree_that_cannot_work_is_refused_with_its_cause)
{
	static const char *const cases[][2] = {
		{ "no-width", "display-width-chars is missing" },
		{ "no-rows", "display-height-chars must be" },
		{ "too-wide", "display-width-chars must be" },
		{ "one-enable", "40x4 display needs two lines in enable-gpios" },
		{ "two-enables", "enable-gpios has two lines" },
		{ "no-enable", "enable-gpios" },
		{ "three-lines", "data-gpios must have 4 or 8" },
		{ "overlap", "internal-buffer-width" },
		{ "split-rows", "frontpanel,split-row" },
		{ "odd-rom", "frontpanel,rom" },
		{ "odd-chip", "frontpanel,controller must be one of: hd44780 ws0010" },
		{ "narrow@0", "regmap has 8-bit values" },
		{ "no-delay", "frontpanel,instruction-delay-us" },
		{ "restless", "refresh-interval-ms" },
		{ "absent@20", "no backpack answers at address 0x20" },
		{ "clash@21", "frontpanel,data-lines and frontpanel,enable-lines both use bit 4" },
		{ "ninth-bit@22", "frontpanel,rs-line: the port has no bit 8" },
		{ "half-map@23", "frontpanel,data-lines must name" },
		{ "no-light@24", "frontpanel,backlight-active-low" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_TRUE(device_is_refused(cases[i][0], cases[i][1]))
			TH_LOG("%s", cases[i][0]);
	}
}

TEST_HARNESS_MAIN
