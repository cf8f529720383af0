// SPDX-License-Identifier: GPL-2.0
/* A display that lost power comes back by itself, and a healthy one shows nothing of that. */

#include <signal.h>
#include <sys/wait.h>

#include "kselftest_harness.h"
#include "lcd.h"

#define BACK_WITHIN_MS	15000
/* After this long, the next write brings a repair. */
#define REPAIR_DUE_MS	7500
#define FOR_GOOD	100000
#define TIME_LIMIT_S	600
#define PAGES		"/tmp/power.conf"

/* A part of the display's wiring, such as its "port" or its "i2c" */
static const char *part_of(const char *node, const char *part)
{
	return format_text("%.*s-%s", (int)strcspn(node, "@"), node, part);
}

static void lose_power(const char *node, bool has_port)
{
	if (has_port)
		sim_command(part_of(node, "port"), "lose-power");
	sim_command(model_of(node), "lose-power");
}

static bool starts_with(const char *node, const char *text)
{
	return !strncmp(text, seen_on(node), strlen(text));
}

static bool comes_to_start_with(const char *node, const char *text, int within_ms)
{
	int64_t deadline = now_ns() + within_ms * NSEC_PER_MSEC;

	while (now_ns() < deadline) {
		if (starts_with(node, text))
			return true;
		sleep_ms(within_ms / 100);
	}
	return false;
}

FIXTURE(power) {
	int fd;
	pid_t status;
};

FIXTURE_VARIANT(power) {
	const char *node;
	bool has_port;
};

FIXTURE_VARIANT_ADD(power, pcf8574) { "common@27", true };
FIXTURE_VARIANT_ADD(power, mcp23008) { "adafruit@20", true };
FIXTURE_VARIANT_ADD(power, st7032) { "st7032@3e" };
FIXTURE_VARIANT_ADD(power, aip31068) { "aip@3e" };
FIXTURE_VARIANT_ADD(power, write_only_gpios) { "gpio4" };
FIXTURE_VARIANT_ADD(power, busy_flag) { "busy8" };
FIXTURE_VARIANT_ADD(power, write_only_register) { "register@0" };
FIXTURE_VARIANT_ADD(power, ws0010) { "oled8" };

FIXTURE_SETUP(power)
{
	self->fd = lcd_open_fresh(variant->node);
	/* The fault then comes at the worst time: just after a repair. */
	ASSERT_EQ(0, postpone_repairs(self->fd));
}

FIXTURE_TEARDOWN(power)
{
	if (self->status > 0) {
		kill(self->status, SIGTERM);
		waitpid(self->status, NULL, 0);
	}
	EXPECT_EQ(0, postpone_repairs(self->fd));
	EXPECT_EQ(0, sim_take_violations());
}

static pid_t start_status(const char *node, const char *pages)
{
	const char *path = lcd_path(node);
	pid_t pid;

	write_file(PAGES, "%s", pages);
	pid = fork();
	if (!pid) {
		execlp("panelctl", "panelctl", "status", "-d", path, "-f", PAGES, NULL);
		_exit(EXIT_FAILURE);
	}
	return pid;
}

/* Nothing tells the driver of the fault, so until the repair it breaks the start-up's rules. */
static bool comes_back(const char *node, bool has_port, const char *text)
{
	bool back;

	lose_power(node, has_port);
	back = !starts_with(node, text) && comes_to_start_with(node, text, BACK_WITHIN_MS) &&
	       count_of(node, "backlight") && !sim_rule_count(model_of(node), "supply");
	sleep_ms(100);
	sim_take_violations();
	return back;
}

TEST_F_TIMEOUT(power, a_clock_comes_back, TIME_LIMIT_S)
{
	self->status = start_status(variant->node, "Plzeň\nat {time:%H:%M:%S}\n");
	ASSERT_TRUE(comes_to_start_with(variant->node, "Plzeň|at ", 5000));
	EXPECT_TRUE(comes_back(variant->node, variant->has_port, "Plzeň|at "));
}

TEST_F_TIMEOUT(power, so_does_a_page_that_never_changes, TIME_LIMIT_S)
{
	self->status = start_status(variant->node, "Plzeň\nrack 7\n");
	ASSERT_TRUE(comes_to_start_with(variant->node, "Plzeň|rack 7", 5000));
	EXPECT_TRUE(comes_back(variant->node, variant->has_port, "Plzeň|rack 7"));
}

TEST_F_TIMEOUT(power, an_idle_display_is_left_alone_and_one_write_brings_it_back, TIME_LIMIT_S)
{
	long long instructions;

	ASSERT_EQ(0, put(self->fd, "Plzeň\n"));
	instructions = count_of(variant->node, "instructions");
	sleep_ms(REPAIR_DUE_MS);
	EXPECT_EQ(instructions, count_of(variant->node, "instructions"));

	lose_power(variant->node, variant->has_port);
	sleep_ms(600);
	ASSERT_EQ(0, put(self->fd, "rack 7"));
	EXPECT_TRUE(comes_to_start_with(variant->node, "Plzeň|rack 7", 1000));
	sleep_ms(100);
	sim_take_violations();
}

/* The model counts every byte that alters the picture, however briefly. */
TEST_F_TIMEOUT(power, a_healthy_display_never_flickers, TIME_LIMIT_S)
{
	long long changes, writes;

	ASSERT_EQ(0, put(self->fd, "Plzeň\nrack 7\e[LC"));
	changes = count_of(variant->node, "changes");
	writes = count_of(variant->node, "ddram-writes");
	sleep_ms(REPAIR_DUE_MS);
	ASSERT_EQ(0, put(self->fd, "\fPlzeň\nrack 7"));
	sleep_ms(500);
	EXPECT_LT(writes, count_of(variant->node, "ddram-writes"));
	EXPECT_EQ(changes, count_of(variant->node, "changes"));
	EXPECT_STREQ("6,1", cursor_on(variant->node));

	ASSERT_EQ(0, put(self->fd, "\e[LR"));
	changes = count_of(variant->node, "changes");
	sleep_ms(REPAIR_DUE_MS);
	ASSERT_EQ(0, fsync(self->fd));
	sleep_ms(500);
	EXPECT_EQ(changes, count_of(variant->node, "changes"));
	EXPECT_TRUE(starts_with(variant->node, " Plzeň| rack 7"));
}

FIXTURE(plug) {
	int fd;
};

FIXTURE_VARIANT(plug) {
	const char *node;
	bool has_port;
};

FIXTURE_VARIANT_ADD(plug, pcf8574) { "common@27", true };
FIXTURE_VARIANT_ADD(plug, mcp23008) { "adafruit@20", true };
FIXTURE_VARIANT_ADD(plug, st7032) { "st7032@3e" };
FIXTURE_VARIANT_ADD(plug, aip31068) { "aip@3e" };

FIXTURE_SETUP(plug)
{
	self->fd = lcd_open_fresh(variant->node);
	ASSERT_EQ(0, set_number(self->fd, TEXTLCD_SET_OVERFLOW, TEXTLCD_OVERFLOW_MARQUEE));
	ASSERT_EQ(0, set_number(self->fd, TEXTLCD_SET_MARQUEE_MS, 100));
}

FIXTURE_TEARDOWN(plug)
{
	sim_command(part_of(variant->node, "i2c"), "fail-transfer 0");
	close(lcd_open_fresh(variant->node));
	EXPECT_EQ(0, sim_take_violations());
}

/* Returns once the driver has noticed. One that comes back sooner has only lost its power. */
static bool unplug(const char *node)
{
	sim_command(part_of(node, "i2c"), "fail-transfer %d", FOR_GOOD);
	return EVENTUALLY(1000, sim_number(part_of(node, "i2c"), "failures-pending") < FOR_GOOD);
}

/* Each time it is out for 4 ms longer, so that the 30 moments cover a whole step. */
TEST_F_TIMEOUT(plug, a_marquee_is_back_at_once_whenever_it_is_plugged_in, TIME_LIMIT_S)
{
	const char *node = variant->node;

	ASSERT_EQ(0, put(self->fd, "Dvořák\nSymphony No. 9 in E minor, From the New World"));
	for (int moment = 0; moment < 30; moment++) {
		ASSERT_TRUE(unplug(node));
		sleep_ms(100 + 4 * moment);
		lose_power(node, variant->has_port);
		/* Those are from the cut, and from the port's own power-up. */
		sim_take_violations();
		sim_command(part_of(node, "i2c"), "fail-transfer 0");

		sleep_ms(500);
		EXPECT_TRUE(starts_with(node, "Dvořák|"))
			TH_LOG("at moment %d it shows %s", moment, seen_on(node));
		EXPECT_EQ(0, sim_take_violations());
	}
}

TEST_HARNESS_MAIN
