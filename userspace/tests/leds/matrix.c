// SPDX-License-Identifier: GPL-2.0
/* /dev/dotmatrix, and the scan engine beneath it. */

#include <endian.h>
#include <fcntl.h>
#include <sched.h>
#include <sys/ioctl.h>

#include <frontpanel/dotmatrix.h>

#include "kselftest_harness.h"
#include "display.h"
#include "glow.h"
#include "support.h"

static const uint8_t dark[DOTMATRIX_MAX_FRAME_SIZE];
static const uint8_t full[8] = { [0 ... 7] = 0xff };

/* Tells whether the model shows just this frame. */
static bool shows(const char *glass, const uint8_t *frame, int width, int height)
{
	int stride = (width + 7) / 8;
	uint8_t dots[32 * 16];

	sleep_ms(GLOW_SETTLE_MS);
	if (strcmp(sim_state(glass, "size"), format_text("%d %d", width, height)))
		return false;

	sim_picture(glass, dots, sizeof(dots));
	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			if (dots[y * width + x] != !!(frame[y * stride + x / 8] & 0x80 >> x % 8))
				return false;

	return true;
}

TEST(an_l_is_the_same_on_every_mounting)
{
	static const struct {
		const char *node;
		int width, height;
	} mountings[] = {
		{ "turn0", 3, 4 }, { "turn90", 4, 3 }, { "turn180", 3, 4 }, { "turn270", 4, 3 },
		{ "mirrorx", 3, 4 }, { "mirrory", 3, 4 }, { "mirrorx90", 4, 3 },
		{ "mirrory90", 4, 3 }, { "shuffled", 3, 4 },
	};
	/* With junk in the padding, which is dropped. */
	static const uint8_t written[] = { 0x81, 0x82, 0xcf, 0x00 };
	static const uint8_t letter[] = { 0x80, 0x80, 0xc0, 0x00 };

	for (size_t i = 0; i < ARRAY_SIZE(mountings); i++) {
		int width = mountings[i].width, height = mountings[i].height;
		int fd = device_open(mountings[i].node, O_RDWR);
		struct dotmatrix_geometry geometry;
		uint8_t back[8];

		ASSERT_EQ(0, ioctl(fd, DOTMATRIX_GET_GEOMETRY, &geometry));
		EXPECT_EQ(width, geometry.width);
		EXPECT_EQ(height, geometry.height);
		ASSERT_EQ(height, write(fd, written, height));
		EXPECT_TRUE(shows(display_glass(mountings[i].node), letter, width, height))
			TH_LOG("on %s", mountings[i].node);
		EXPECT_EQ(height, read(fd, back, sizeof(back)));
		EXPECT_EQ(0, memcmp(back, letter, height));
		EXPECT_EQ(0, read(fd, back, sizeof(back)));
		ASSERT_EQ(height, write(fd, dark, height));
	}
	EXPECT_EQ(0, sim_take_violations());
}

/* Of a row of 32, with the leftmost in the top bit */
static uint32_t dots_that_were_lit(const char *glass, int y)
{
	char *totals = (char *)sim_state(glass, "on-ns.%d", y);
	uint32_t dots = 0;

	for (int x = 0; x < 32; x++)
		dots = dots << 1 | (strtoll(totals, &totals, 10) > 0);
	return dots;
}

/* A look at so many LEDs can hold up the scan on a slow kernel, so it comes afterwards. */
TEST(the_largest_matrix_shows_any_frame)
{
	int fd = device_open("largest", O_RDWR);
	struct dotmatrix_geometry geometry;
	uint32_t frame[16], seed = 5;

	ASSERT_EQ(0, ioctl(fd, DOTMATRIX_GET_GEOMETRY, &geometry));
	EXPECT_EQ(4, geometry.stride);
	EXPECT_EQ(125, geometry.refresh_hz);
	for (int round = 0; round < 2; round++) {
		for (int y = 0; y < 16; y++)
			frame[y] = random_below(&seed, UINT32_MAX);
		ASSERT_EQ(0, sim_command("largest-glass", "reset-totals"));
		ASSERT_EQ(sizeof(frame), write(fd, frame, sizeof(frame)));
		sleep_ms(GLOW_SETTLE_MS);
		ASSERT_EQ(sizeof(dark), write(fd, dark, sizeof(dark)));
		for (int y = 0; y < 16; y++)
			EXPECT_EQ(be32toh(frame[y]), dots_that_were_lit("largest-glass", y));
	}
	EXPECT_EQ(0, sim_take_violations());
}

FIXTURE(matrix)
{
	int fd;
	const char *glass;
	struct glow glow;
};

FIXTURE_VARIANT(matrix)
{
	const char *node;
};

FIXTURE_VARIANT_ADD(matrix, by_row) { "by-row" };
FIXTURE_VARIANT_ADD(matrix, by_column) { "by-column" };

FIXTURE_SETUP(matrix)
{
	self->glass = display_glass(variant->node);
	self->fd = device_open(variant->node, O_RDWR);
	ASSERT_GE(self->fd, 0);
	ASSERT_EQ(0, sim_command(self->glass, "reset-totals"));
}

/* The model's limit of 2 ms on a pulse holds for the unbind, too. */
FIXTURE_TEARDOWN(matrix)
{
	EXPECT_EQ(0, device_unbind(variant->node));
	EXPECT_TRUE(shows(self->glass, dark, 8, 8));
	EXPECT_EQ(ENODEV, error_of(write(self->fd, full, 8)));
	EXPECT_EQ(0, device_bind(variant->node));
	EXPECT_EQ(0, sim_take_violations());
}

TEST_F(matrix, a_real_time_task_leaves_no_line_on)
{
	int64_t end;

	ASSERT_EQ(8, write(self->fd, full, 8));
	ASSERT_EQ(0, sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 99 }));
	for (end = now_ns() + 50 * NSEC_PER_MSEC; now_ns() < end;)
		;
	ASSERT_EQ(0, sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){ 0 }));
	EXPECT_LE(sim_number(self->glass, "longest-on-ns"), 1300 * NSEC_PER_USEC);
}

TEST(a_gpio_driver_that_sleeps_only_on_rt_is_refused_only_there)
{
	if (strstr(read_file("/proc/version"), "PREEMPT_RT")) {
		EXPECT_TRUE(device_is_refused("on-regmap", "sleeps on PREEMPT_RT"));
		return;
	}
	EXPECT_TRUE(device_is_bound("on-regmap"));
}

TEST_F(matrix, one_pixel_lights_no_other)
{
	static const uint8_t pixel[8] = { [2] = 0x80 >> 5 };

	ASSERT_EQ(8, write(self->fd, pixel, 8));
	EXPECT_TRUE(shows(self->glass, pixel, 8, 8));
	glow_read(self->glass, 8, &self->glow);
	for (int i = 0; i < 64; i++)
		EXPECT_EQ(i == 2 * 8 + 5, self->glow.edges[i / 8][i % 8] != 0);

	/* It is no brighter, and no hotter, for being alone. */
	EXPECT_LE(sim_number(self->glass, "longest-on-ns"), 1300 * NSEC_PER_USEC);
	EXPECT_LE(self->glow.on_ns[2][5] / (self->glow.edges[2][5] / 2), 1300 * NSEC_PER_USEC);
	EXPECT_LE(self->glow.edges[2][5], 2 * 14);
}

TEST_F(matrix, a_frame_is_never_torn)
{
	/* Each has one LED in every scanned line, so those must be pulsed equally often. */
	static const uint8_t diagonals[2][8] = {
		{ 0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01 },
		{ 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80 },
	};
	uint32_t seed = 7;

	ASSERT_EQ(0, fcntl(self->fd, F_SETFL, O_NONBLOCK));
	for (int i = 0; i < 60; i++) {
		ASSERT_EQ(8, write(self->fd, diagonals[i % 2], 8));
		sleep_us(random_below(&seed, 6000));
	}
	ASSERT_EQ(8, write(self->fd, dark, 8));
	ASSERT_EQ(0, fsync(self->fd));

	glow_read(self->glass, 8, &self->glow);
	ASSERT_GT(self->glow.edges[0][0], 0);
	ASSERT_GT(self->glow.edges[0][7], 0);
	for (int y = 1; y < 8; y++) {
		EXPECT_EQ(self->glow.edges[0][0], self->glow.edges[y][y]);
		EXPECT_EQ(self->glow.edges[0][7], self->glow.edges[y][7 - y]);
	}
}

TEST_F(matrix, blocking_writes_drop_no_frame)
{
	for (int y = 0; y < 8; y++) {
		uint8_t frame[8] = { };

		frame[y] = 0x80 >> y;
		ASSERT_EQ(8, write(self->fd, frame, 8));
	}
	ASSERT_EQ(8, write(self->fd, dark, 8));

	glow_read(self->glass, 8, &self->glow);
	for (int y = 0; y < 8; y++)
		EXPECT_GE(self->glow.edges[y][y], 2);
}

TEST_F(matrix, brightness_is_the_duty_and_darkness_stops_the_timer)
{
	const char *file = strdup(format_text("%s/brightness", device_path(variant->node)));
	__u32 value = 25;

	ASSERT_EQ(8, write(self->fd, full, 8));
	EXPECT_TRUE(shows(self->glass, full, 8, 8));
	EXPECT_GE(sim_number(self->glass, "brightness"), 90);
	EXPECT_GT(writes_while_idle("bank-b"), 0);

	ASSERT_EQ(0, ioctl(self->fd, DOTMATRIX_SET_BRIGHTNESS, &value));
	EXPECT_TRUE(shows(self->glass, full, 8, 8));
	EXPECT_LE(llabs(sim_number(self->glass, "brightness") - 25), 4);
	EXPECT_STREQ("25", read_file("%s", file));

	ASSERT_EQ(0, write_file(file, "0\n"));
	EXPECT_TRUE(shows(self->glass, dark, 8, 8));
	EXPECT_EQ(0, writes_while_idle("bank-b"));
	ASSERT_EQ(0, ioctl(self->fd, DOTMATRIX_GET_BRIGHTNESS, &value));
	EXPECT_EQ(0, value);

	ASSERT_EQ(0, write_file(file, "100\n"));
	EXPECT_TRUE(shows(self->glass, full, 8, 8));
}

/*
 * The kernel lists timers by their place in a queue, and lets go of its lock between
 * two of them. So one look can miss a timer that fires meanwhile, and changes its place.
 */
static bool scan_timer_is_listed(void)
{
	for (int look = 0; look < 20; look++) {
		if (strstr(read_file("/proc/timer_list"), "fp_scan_tick"))
			return true;
	}
	return false;
}

TEST(the_timer_stops_when_the_frame_is_dark)
{
	int fd = open("/dev/dotmatrix", O_RDWR);

	ASSERT_EQ(8, write(fd, full, 8));
	EXPECT_TRUE(scan_timer_is_listed());
	EXPECT_TRUE(shows("by-row-glass", full, 8, 8));
	ASSERT_EQ(8, write(fd, dark, 8));
	EXPECT_FALSE(scan_timer_is_listed());
}

TEST(bad_input_changes_nothing)
{
	static const size_t sizes[] = { 1, 7, 9, 16, 4096, 4104 };
	static const uint8_t zeros[4104];
	int fd = open("/dev/dotmatrix", O_RDWR);
	__u32 value = 101;

	ASSERT_EQ(8, write(fd, full, 8));
	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++)
		EXPECT_EQ(EINVAL, error_of(write(fd, zeros, sizes[i])));
	EXPECT_EQ(EINVAL, error_of(ioctl(fd, DOTMATRIX_SET_BRIGHTNESS, &value)));
	EXPECT_EQ(-EINVAL, write_file("/sys/class/misc/dotmatrix/device/brightness", "-1"));
	EXPECT_EQ(ENOTTY, error_of(ioctl(fd, _IO(0xfb, 0x7f))));
	EXPECT_EQ(EFAULT, error_of(ioctl(fd, DOTMATRIX_GET_GEOMETRY, NULL)));
	EXPECT_TRUE(shows("by-row-glass", full, 8, 8));
	ASSERT_EQ(8, write(fd, dark, 8));
}

TEST(suspend_switches_every_line_off)
{
	int fd = open("/dev/dotmatrix", O_RDWR);

	ASSERT_EQ(0, sim_command("by-row-glass", "reset-totals"));
	ASSERT_EQ(8, write(fd, full, 8));
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_TRUE(shows("by-row-glass", full, 8, 8));
	ASSERT_EQ(8, write(fd, dark, 8));

	EXPECT_EQ(0, sim_number("by-row-glass", "lit-at-suspend"));
	EXPECT_LE(sim_number("by-row-glass", "longest-on-ns"), 2 * NSEC_PER_MSEC);
	EXPECT_EQ(0, sim_take_violations());
}

TEST(the_model_notices_a_pulse_that_is_too_long_before_it_ends)
{
	int fd = device_open("overrun", O_WRONLY);

	ASSERT_EQ(4, write(fd, full, 4));
	sleep_ms(3);
	EXPECT_EQ(1, sim_rule_count("overrun-glass", "on-too-long"));
	ASSERT_EQ(4, write(fd, dark, 4));
	EXPECT_GE(sim_number("overrun-glass", "longest-on-ns"), 5 * NSEC_PER_MSEC);
	EXPECT_EQ(4, sim_take_violations());
}

TEST(bad_nodes_are_refused)
{
	EXPECT_TRUE(device_is_refused("askew", "rotation must be"));
	EXPECT_TRUE(device_is_refused("full-turn", "rotation must be"));
	EXPECT_TRUE(device_is_refused("no-refresh", "refresh-rate-hz"));
	EXPECT_TRUE(device_is_refused("frantic", "refresh-rate-hz"));
	EXPECT_TRUE(device_is_refused("short-slots", "refresh-rate-hz"));
	EXPECT_TRUE(device_is_refused("long-blanking", "blanking-time-ns"));
	EXPECT_TRUE(device_is_refused("too-bright", "default-brightness"));
	EXPECT_TRUE(device_is_refused("sleepy-columns", "col-gpios: GPIO 0 can sleep"));
	EXPECT_TRUE(device_is_refused("seventeen-rows", "row-gpios needs 1 to 16"));
	EXPECT_TRUE(device_is_refused("no-columns", "-ENOENT: can't get col-gpios"));
	EXPECT_TRUE(device_is_refused("row-twice", "-EBUSY: can't get row-gpios: a pin is named"));
}

TEST_HARNESS_MAIN
