// SPDX-License-Identifier: GPL-2.0
/* /dev/sevenseg, latched and multiplexed. */

#include <fcntl.h>
#include <sys/ioctl.h>

#include <frontpanel/sevenseg.h>

#include "kselftest_harness.h"
#include "display.h"
#include "glow.h"
#include "support.h"

#define MPOS2	"sevenseg@10400000"
#define DARK	"00 00 00 00"

static const char *seen(const char *glass)
{
	sleep_ms(GLOW_SETTLE_MS);
	return sim_state(glass, "segments");
}

static const char *read_back(int fd)
{
	char text[1024] = "";

	return pread(fd, text, sizeof(text) - 1, 0) < 0 ? "" : format_text("%s", text);
}

static int set_number(int fd, unsigned long request, __u32 value)
{
	return error_of(ioctl(fd, request, &value));
}

FIXTURE(digits)
{
	int fd;
	const char *glass;
};

FIXTURE_VARIANT(digits)
{
	const char *node;
	bool multiplexed;
};

FIXTURE_VARIANT_ADD(digits, mpos2) { MPOS2 };
FIXTURE_VARIANT_ADD(digits, reversed) { "reversed@200" };
FIXTURE_VARIANT_ADD(digits, cathode) { "cathode", true };
FIXTURE_VARIANT_ADD(digits, anode) { "anode", true };

FIXTURE_SETUP(digits)
{
	self->glass = display_glass(variant->node);
	self->fd = device_open(variant->node, O_RDWR);
	ASSERT_GE(self->fd, 0);
}

FIXTURE_TEARDOWN(digits)
{
	EXPECT_EQ(0, device_unbind(variant->node));
	EXPECT_STREQ(DARK, seen(self->glass));
	EXPECT_EQ(-ENODEV, put(self->fd, "1\n"));
	EXPECT_EQ(0, device_bind(variant->node));
	EXPECT_EQ(0, sim_take_violations());
}

TEST_F(digits, text_is_shown_and_read_back)
{
	static const struct {
		const char *text, *segments, *read;
	} cases[] = {
		{ "1234\n", "06 5b 4f 66", "1234\n" },
		{ "3.14\n", "00 cf 06 66", "3.14\n" },
		{ ".5\n", "00 00 80 6d", ".5\n" },
		{ "1.2.3.4.\n", "86 db cf e6", "1.2.3.4.\n" },
		{ "\n", DARK, "\n" },
		{ "99\r\n\u22121,5\u00b0\r\n", "40 86 6d 63", "-1.5\u00b0\n" },
		{ "7", "00 00 00 07", "7\n" },
		{ "8\n", "00 00 07 7f", "78\n" },
	};

	/* So that text that scrolls has moved by the time it is looked at. */
	ASSERT_EQ(0, set_number(self->fd, SEVENSEG_SET_SCROLL_MS, SEVENSEG_MIN_MS));
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_EQ(0, put(self->fd, cases[i].text));
		EXPECT_STREQ(cases[i].segments, seen(self->glass));
		EXPECT_STREQ(cases[i].read, read_back(self->fd));
	}
}

TEST_F(digits, long_text_scrolls_and_digits_blink)
{
	static const char *const steps[] = {
		"06 5b 4f 66", "5b 4f 66 6d", "4f 66 6d 00", "66 6d 00 00", "6d 00 00 00", DARK,
		"00 00 00 06", "00 00 06 5b", "00 06 5b 4f", "06 5b 4f 66",
	};
	struct sevenseg_blink blink = { .digits = 0x3, .period_ms = 400 };
	int64_t start;

	ASSERT_EQ(0, set_number(self->fd, SEVENSEG_SET_SCROLL_MS, 160));
	start = now_ns();
	ASSERT_EQ(0, put(self->fd, "12345\n"));
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		sleep_us((i * 160 + 100) * 1000 - (now_ns() - start) / NSEC_PER_USEC);
		EXPECT_STREQ(steps[i], sim_state(self->glass, "segments"));
	}

	ASSERT_EQ(0, put(self->fd, "1234\n"));
	ASSERT_EQ(0, ioctl(self->fd, SEVENSEG_SET_BLINK, &blink));
	sleep_ms(100);
	for (int half = 0; half < 4; half++) {
		EXPECT_STREQ(half % 2 ? "00 00 4f 66" : "06 5b 4f 66",
			     sim_state(self->glass, "segments"));
		sleep_ms(200);
	}
}

TEST_F(digits, raw_segments_and_brightness)
{
	struct sevenseg_segments raw = { { 0x49, 0x86, 0x00, 0xff } }, back;
	struct sevenseg_geometry geometry;

	ASSERT_EQ(0, ioctl(self->fd, SEVENSEG_GET_GEOMETRY, &geometry));
	EXPECT_EQ(4, geometry.digits);
	EXPECT_EQ(variant->multiplexed ? SEVENSEG_DIMMABLE : 0, geometry.flags);

	ASSERT_EQ(0, ioctl(self->fd, SEVENSEG_SET_SEGMENTS, &raw));
	ASSERT_EQ(0, set_number(self->fd, SEVENSEG_SET_BRIGHTNESS, 30));
	EXPECT_STREQ("49 86 00 ff", seen(self->glass));
	EXPECT_LE(llabs(sim_number(self->glass, "brightness") - (variant->multiplexed ? 30 : 100)),
		  3);
	EXPECT_STREQ("?1. 8.\n", read_back(self->fd));
	ASSERT_EQ(0, ioctl(self->fd, SEVENSEG_GET_SEGMENTS, &back));
	EXPECT_EQ(0, memcmp(&raw, &back, sizeof(raw)));

	EXPECT_STREQ("30", read_file("%s/brightness", device_path(variant->node)));
	ASSERT_EQ(0, write_file(format_text("%s/brightness", device_path(variant->node)), "0\n"));
	EXPECT_STREQ(DARK, seen(self->glass));
}

TEST(settings_read_back_and_bad_ones_change_nothing)
{
	static const struct sevenseg_segments bad_segments[] = {
		{ .segments[4] = 1 }, { .reserved[1] = 1 },
	};
	static const struct sevenseg_blink bad_blinks[] = {
		{ 0x10, 500 }, { 1, 0 }, { 1, 19 }, { 1, 60001 }, { 0, 1 }, { 1, 500, { 0, 1 } },
	};
	struct sevenseg_blink blink = { 0x8, 60000 };
	int fd = open("/dev/sevenseg", O_RDWR);
	__u32 value;

	ASSERT_EQ(0, put(fd, "1234\n"));
	ASSERT_EQ(0, ioctl(fd, SEVENSEG_SET_BLINK, &blink));
	for (size_t i = 0; i < ARRAY_SIZE(bad_segments); i++)
		EXPECT_EQ(EINVAL, error_of(ioctl(fd, SEVENSEG_SET_SEGMENTS, &bad_segments[i])));
	for (size_t i = 0; i < ARRAY_SIZE(bad_blinks); i++)
		EXPECT_EQ(EINVAL, error_of(ioctl(fd, SEVENSEG_SET_BLINK, &bad_blinks[i])));
	EXPECT_EQ(EINVAL, set_number(fd, SEVENSEG_SET_SCROLL_MS, 19));
	EXPECT_EQ(EINVAL, set_number(fd, SEVENSEG_SET_SCROLL_MS, 60001));
	EXPECT_EQ(EINVAL, set_number(fd, SEVENSEG_SET_BRIGHTNESS, 101));
	EXPECT_EQ(-EINVAL, write_file("/sys/class/misc/sevenseg/device/brightness", "dim"));
	EXPECT_EQ(ENOTTY, set_number(fd, _IOW(0xfb, 0x5f, __u32), 0));
	EXPECT_EQ(EFAULT, error_of(ioctl(fd, SEVENSEG_SET_SEGMENTS, NULL)));
	EXPECT_EQ(EFAULT, error_of(ioctl(fd, SEVENSEG_GET_GEOMETRY, NULL)));
	EXPECT_EQ(-EMSGSIZE, put(fd, format_text("5\n%0257d\n", 0)));

	EXPECT_STREQ("06 5b 4f 66", seen("digits"));
	EXPECT_EQ(0x065b, sim_number("left-digits-latch", "levels"));
	EXPECT_EQ(0x4f66, sim_number("right-digits-latch", "levels"));
	memset(&blink, 0, sizeof(blink));
	ASSERT_EQ(0, ioctl(fd, SEVENSEG_GET_BLINK, &blink));
	EXPECT_EQ(0x8, blink.digits);
	EXPECT_EQ(60000, blink.period_ms);
	ASSERT_EQ(0, ioctl(fd, SEVENSEG_GET_SCROLL_MS, &value));
	EXPECT_EQ(300, value);
	ASSERT_EQ(0, ioctl(fd, SEVENSEG_GET_BRIGHTNESS, &value));
	EXPECT_EQ(100, value);
	EXPECT_EQ(0, ioctl(fd, SEVENSEG_SET_BLINK, &(struct sevenseg_blink){ }));
}

TEST(a_line_may_straddle_the_pages_of_a_write)
{
	static const char filler[4095] = { [0 ... 4093] = '\n' };

	EXPECT_EQ(0, write_file("/dev/sevenseg", "%s1234\n", filler));
	EXPECT_STREQ("06 5b 4f 66", seen("digits"));
}

TEST(a_last_byte_that_could_begin_utf8_is_shown_at_the_close)
{
	EXPECT_EQ(0, write_file("/dev/sevenseg", "caf\xe9"));
	EXPECT_STREQ("cafe", read_file("/dev/sevenseg"));
	EXPECT_STRNE("00", strndupa(seen("digits"), 2));
}

TEST(a_bus_error_is_reported_and_leaves_the_old_text)
{
	int fd = open("/dev/sevenseg", O_RDWR);

	ASSERT_EQ(0, put(fd, "1234\n"));
	ASSERT_EQ(0, sim_command("register-bus", "fail-transfer 1 1"));
	EXPECT_EQ(-EIO, put(fd, "888"));
	EXPECT_STREQ("06 5b 4f 66", seen("digits"));
	EXPECT_STREQ("1234\n", read_back(fd));
	EXPECT_EQ(0, put(fd, "888"));
	EXPECT_STREQ("00 7f 7f 7f", seen("digits"));

	ASSERT_EQ(0, device_unbind(MPOS2));
	ASSERT_EQ(0, sim_command("register-bus", "fail-transfer"));
	EXPECT_TRUE(device_is_refused(MPOS2, "can't write the digits"));
	ASSERT_EQ(0, device_bind(MPOS2));
}

TEST(other_numbers_of_digits)
{
	ASSERT_EQ(0, put(device_open("pair@210", O_WRONLY), "4.2\n"));
	ASSERT_EQ(0, put(device_open("eight", O_WRONLY), "1234567.8\n"));
	ASSERT_EQ(0, put(device_open("lone", O_WRONLY), "5.\n"));
	EXPECT_STREQ("e6 5b", seen("pair-glass"));
	EXPECT_STREQ("06 5b 4f 66 6d 7d 87 7f", seen("eight-glass"));
	EXPECT_LE(llabs(sim_number("eight-glass", "brightness") - 40), 4);
	EXPECT_STREQ("6d", seen("lone-glass"));

	ASSERT_EQ(0, put(device_open("eight", O_WRONLY), "\n"));
	ASSERT_EQ(0, put(device_open("lone", O_WRONLY), "\n"));
	EXPECT_EQ(0, writes_while_idle("wide-bank"));
	EXPECT_EQ(0, sim_take_violations());
}

TEST(a_colon_lights_where_it_is_wired)
{
	struct sevenseg_blink all = { .digits = 0xf, .period_ms = 400 };
	int clock = device_open("clock", O_RDWR), dotted = device_open("dotted", O_WRONLY);
	struct sevenseg_geometry geometry;

	ASSERT_EQ(0, ioctl(clock, SEVENSEG_GET_GEOMETRY, &geometry));
	EXPECT_EQ(4, geometry.digits);
	EXPECT_TRUE(geometry.flags & SEVENSEG_COLON);

	ASSERT_EQ(0, put(clock, "1:23.4\n"));
	EXPECT_STREQ("86 5b cf 66 00", seen("clock-glass"));
	ASSERT_EQ(0, put(clock, "\e[H\e[J12:34"));
	EXPECT_STREQ("06 5b 4f 66 03", seen("clock-glass"));
	EXPECT_STREQ("12:34\n", read_back(clock));
	ASSERT_EQ(0, ioctl(clock, SEVENSEG_SET_BLINK, &all));
	EXPECT_TRUE(EVENTUALLY(400, !strcmp(DARK " 00", seen("clock-glass"))));

	ASSERT_EQ(0, put(dotted, "7:05\n"));
	EXPECT_STREQ("00 87 bf 6d", seen("dotted-glass"));
	ASSERT_EQ(0, put(device_open("middle@220", O_WRONLY), "1:2\n"));
	EXPECT_STREQ("06 80 5b", seen("middle-glass"));

	EXPECT_EQ(0, device_unbind("clock"));
	EXPECT_EQ(0, device_unbind("dotted"));
	EXPECT_EQ(0, sim_take_violations());
}

TEST(a_count_that_changes_scrolls_to_its_end)
{
	int fd = device_open(MPOS2, O_WRONLY), count = 0;
	const char *glass = strdupa(display_glass(MPOS2));

	ASSERT_EQ(0, set_number(fd, SEVENSEG_SET_SCROLL_MS, 50));
	EXPECT_TRUE(EVENTUALLY(1000, !put(fd, format_text("count 10%02d\n", count++ % 100)) &&
			       !strncmp("06 3f", sim_state(glass, "segments"), 5)));
	ASSERT_EQ(0, put(fd, "\n"));
}

TEST(a_busy_cpu_leaves_the_digits_even_and_the_blank_one_dark)
{
	int fd = device_open("cathode", O_WRONLY);
	struct glow glow;

	ASSERT_EQ(0, sim_command("cathode-glass", "reset-totals"));
	ASSERT_EQ(0, put(fd, " 888\n"));
	glow_keep_busy(80);
	ASSERT_EQ(0, put(fd, "\n"));
	glow_read("cathode-glass", 4, &glow);

	ASSERT_GE(glow.on_ns[1][0], 18 * NSEC_PER_MSEC);
	for (int segment = 0; segment < 8; segment++)
		EXPECT_EQ(0, glow.edges[0][segment]);
	for (int digit = 2; digit < 4; digit++)
		EXPECT_LE(llabs(glow.on_ns[digit][0] - glow.on_ns[1][0]), glow.on_ns[1][0] / 50);
	EXPECT_EQ(0, sim_take_violations());
}

TEST(suspend_darkens_the_digits_and_resume_restores_them)
{
	int fd = device_open("cathode", O_WRONLY);

	ASSERT_EQ(0, write_file("/dev/sevenseg", "8888\n"));
	ASSERT_EQ(0, put(fd, "8888\n"));
	ASSERT_EQ(0, sim_command("left-digits-latch", "lose-power-in-suspend"));
	ASSERT_EQ(0, put(device_open("reversed@200", O_WRONLY), "8888\n"));
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_STREQ("7f 7f 7f 7f", seen("digits"));
	EXPECT_STREQ("7f 7f 7f 7f", seen("cathode-glass"));
	EXPECT_EQ(0, sim_number("reversed-glass", "lit-at-suspend"));
	EXPECT_EQ(0, sim_number("cathode-glass", "lit-at-suspend"));

	ASSERT_EQ(0, put(fd, "\n"));
	EXPECT_EQ(0, sim_take_violations());
}

TEST(bad_nodes_are_refused)
{
	EXPECT_TRUE(device_is_refused("order-twice@280", "frontpanel,digit-order: byte 1"));
	EXPECT_TRUE(device_is_refused("order-outside@284", "frontpanel,digit-order: byte 2"));
	EXPECT_TRUE(device_is_refused("order-too-long@288", "frontpanel,digit-order needs"));
	EXPECT_TRUE(device_is_refused("two-colons@278", "either frontpanel,colon-line or"));
	EXPECT_TRUE(device_is_refused("far-colon@27c", "frontpanel,colon-dots must be"));
	EXPECT_TRUE(device_is_refused("overfull@28c", "frontpanel,digits-per-register"));
	EXPECT_TRUE(device_is_refused("ten-digits@290", "reg holds more than 8 digits"));
	EXPECT_TRUE(device_is_refused("nine-registers@2b0", "reg has more than 8 entries"));
	EXPECT_TRUE(device_is_refused("no-digits", "-ENOENT: can't get digit-gpios"));
	EXPECT_TRUE(device_is_refused("nine-digits", "digit-gpios needs 1 to 8"));
	EXPECT_TRUE(device_is_refused("four-segments", "segment-gpios needs 7 to 8"));
	EXPECT_TRUE(device_is_refused("sleepy-digits", "digit-gpios: GPIO 1 can sleep"));
}

TEST_HARNESS_MAIN
