// SPDX-License-Identifier: GPL-2.0
/* Code that we didn't write: tslib and evtest on our driver, the kernel's driver on our models. */

#include <dlfcn.h>
#include <math.h>
#include <pty.h>
#include <sys/mount.h>
#include <sys/stat.h>

#include "kselftest_harness.h"
#include "rig.h"

/* As suite.conf has it. */
#define SCREEN_WIDTH	320
#define SCREEN_HEIGHT	240
#define CALIBRATION	"/tmp/pointercal"

static struct trace trace;

static const char *event_file(const char *rig)
{
	return format_text("/dev/input%s",
			   strrchr(device_child(rig_touch(rig), "input/input*/event*"), '/'));
}

/* As ts_print does. Debian 13's, for 32-bit ARM, prints its 64-bit time over the place. */
static void print_samples(void)
{
	void *tslib = dlopen("libts.so.0", RTLD_NOW | RTLD_GLOBAL);
	void *(*ts_setup)(const char *name, int nonblock) = dlsym(tslib, "ts_setup");
	int (*ts_read)(void *device, void *samples, int count) = dlsym(tslib, "ts_read");
	struct { int x, y, pressure; int64_t time[2]; } sample;
	void *device = ts_setup(NULL, 0);

	while (device && ts_read(device, &sample, 1) == 1)
		dprintf(STDOUT_FILENO, ": %d %d %d\n", sample.x, sample.y, sample.pressure);
}

/* Starts a program, or else print_samples(), on a terminal, so that each line comes at once. */
static pid_t start_client(const char *rig, const char *command, int *terminal)
{
	pid_t child;

	mkdir("/dev/pts", 0755);
	mount("devpts", "/dev/pts", "devpts", 0, NULL);
	setenv("TSLIB_TSDEVICE", event_file(rig), 1);
	setenv("TSLIB_CALIBFILE", CALIBRATION, 1);
	setenv("TSLIB_CONSOLEDEVICE", "none", 1);

	child = forkpty(terminal, NULL, NULL, NULL);
	if (child < 0)
		err(EXIT_FAILURE, "forkpty");
	if (!child) {
		if (!command)
			print_samples();
		else
			execl("/bin/sh", "sh", "-c", format_text("exec %s", command), NULL);
		_exit(127);
	}

	sleep_ms(2000);
	return child;
}

static const char *stop_client(pid_t child, int terminal)
{
	static char output[16384];
	size_t length = 0;
	ssize_t size;

	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
	while ((size = read(terminal, output + length, sizeof(output) - 1 - length)) > 0)
		length += size;
	close(terminal);

	output[length] = '\0';
	return output;
}

static void tap(const char *rig, int x, int y)
{
	rig_command(rig, "plate", "touch %d %d", x, y);
	sleep_ms(40);
	rig_command(rig, "plate", "lift");
	sleep_ms(1000);
}

static const char *tap_under(const char *rig, const char *command, int x, int y)
{
	int terminal;
	pid_t child = start_client(rig, command, &terminal);

	tap(rig, x, y);
	return stop_client(child, terminal);
}

/* Takes lines of ": X Y PRESSURE". Returns how many were at the place, or -1. */
static int count_samples(const char *output, double x, double y, double tolerance)
{
	int count = 0, pressure = -1, seen_x, seen_y;

	for (const char *line = output; (line = strchr(line, ':')); line++) {
		if (sscanf(line, ": %d %d %d", &seen_x, &seen_y, &pressure) != 3)
			continue;
		if (fabs(seen_x - x) > tolerance || fabs(seen_y - y) > tolerance)
			return -1;
		count++;
	}
	/* The last one must be the release. */
	return pressure ? -1 : count;
}

FIXTURE(client) {};

FIXTURE_VARIANT(client)
{
	const char *rig;
};

FIXTURE_VARIANT_ADD(client, s3c2440) { "s3c" };
FIXTURE_VARIANT_ADD(client, ads7846) { "ads" };

FIXTURE_SETUP(client)
{
}

FIXTURE_TEARDOWN(client)
{
	EXPECT_EQ(0, rig_finish(variant->rig));
}

TEST_F(client, ts_calibrate_maps_the_plate_to_the_screen)
{
	/* Where it draws its crosses, in pixels. */
	static const int crosses[][2] = {
		{ 50, 50 }, { SCREEN_WIDTH - 50, 50 }, { SCREEN_WIDTH - 50, SCREEN_HEIGHT - 50 },
		{ 50, SCREEN_HEIGHT - 50 }, { SCREEN_WIDTH / 2, SCREEN_HEIGHT / 2 },
	};
	const char *output;
	int terminal;
	pid_t child;

	unlink(CALIBRATION);
	child = start_client(variant->rig, "ts_calibrate", &terminal);
	for (int i = 0; i < ARRAY_SIZE(crosses); i++)
		tap(variant->rig, crosses[i][0] * 1000 / SCREEN_WIDTH,
		    crosses[i][1] * 1000 / SCREEN_HEIGHT);
	output = stop_client(child, terminal);
	ASSERT_EQ(0, access(CALIBRATION, R_OK))
		TH_LOG("%s", output);

	output = tap_under(variant->rig, NULL, 100, 900);
	EXPECT_GE(count_samples(output, SCREEN_WIDTH * 0.1, SCREEN_HEIGHT * 0.9, 2), 2)
		TH_LOG("%s", output);
}

TEST_F(client, evtest_shows_a_touch)
{
	const char *program = format_text("evtest %s", event_file(variant->rig));
	const char *output = tap_under(variant->rig, program, 250, 750);

	EXPECT_NE(NULL, strstr(output, "INPUT_PROP_DIRECT"));
	EXPECT_NE(NULL, strstr(output, "(BTN_TOUCH), value 1"));
	EXPECT_NE(NULL, strstr(output, "(BTN_TOUCH), value 0"));
}

TEST(kernel_driver_agrees_with_the_models)
{
	REQUIRE_OPTION("TOUCHSCREEN_ADS7846");
	ASSERT_TRUE(device_is_bound("kernel-touch@0"));

	trace_open(&trace, "kernel-touch@0");
	rig_command("kernel", "plate", "touch-raw 1000 3000 500");
	trace_for_ms(&trace, 60);
	EXPECT_TRUE(trace.down);
	EXPECT_EQ(1000, trace.last.x);
	EXPECT_EQ(3000, trace.last.y);
	EXPECT_LE(abs(4095 - 600 - trace.last.pressure), 6);
	EXPECT_TRUE(rig_lift("kernel", &trace));
	EXPECT_EQ(0, rig_finish("kernel"));
}

TEST_HARNESS_MAIN
