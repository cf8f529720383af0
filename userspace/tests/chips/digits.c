// SPDX-License-Identifier: GPL-2.0
/* /dev/sevenseg on the TM1637, the TM1638 and the MAX7219. */

#include <frontpanel/sevenseg.h>
#include <linux/input.h>

#include "chip.h"

#define TM1638_LED "/sys/class/leds/tm1638::indicator-%d/brightness"

FIXTURE_VARIANT_ADD(chip, tm1637) { "tm1637", "tm1637-glass", 4 };
FIXTURE_VARIANT_ADD(chip, six_scrambled) { "six", "six-glass", 6 };
FIXTURE_VARIANT_ADD(chip, filter_capacitors) { "filtered", "filtered-glass", 4 };
FIXTURE_VARIANT_ADD(chip, no_acknowledge) { "mute", "mute-glass", 4 };
FIXTURE_VARIANT_ADD(chip, tm1638) { "tm1638", "tm1638-glass", 8 };
FIXTURE_VARIANT_ADD(chip, max7219) { "eight@2", "eight-glass", 8 };

/* As much of "1.2345678" as fits */
static int count_up(int fd, unsigned int digits)
{
	return put(fd, format_text("%.*s\n", digits + 1, "1.2345678"));
}

static bool counts_up(const char *model, unsigned int digits)
{
	return !strcmp(sim_state(model, "segments"),
		       format_text("%.*s", 3 * digits - 1, "86 5b 4f 66 6d 7d 07 7f"));
}

TEST_F(chip, shows_text_and_never_junk)
{
	ASSERT_EQ(0, count_up(self->fd, variant->width));
	EXPECT_TRUE(counts_up(variant->model, variant->width));
	EXPECT_EQ(0, sim_number(variant->model, "junk-shown"));
}

TEST_F(chip, dims)
{
	ASSERT_EQ(0, count_up(self->fd, variant->width));
	ASSERT_EQ(0, ioctl(self->fd, SEVENSEG_SET_BRIGHTNESS, &(uint32_t){ 0 }));
	EXPECT_EQ(0, strncmp("00 00 00 00", sim_state(variant->model, "segments"), 11));
	ASSERT_EQ(0, ioctl(self->fd, SEVENSEG_SET_BRIGHTNESS, &(uint32_t){ 1 }));
	EXPECT_GT(10, sim_number(variant->model, "brightness"));
	EXPECT_TRUE(counts_up(variant->model, variant->width));
	ASSERT_EQ(0, ioctl(self->fd, SEVENSEG_SET_BRIGHTNESS, &(uint32_t){ 100 }));
	EXPECT_EQ(100, sim_number(variant->model, "brightness"));
}

TEST_F(chip, sends_only_changes)
{
	const char *inhibited = strdupa(device_child("tm1638", "input/input*/inhibited"));
	/* A TM1638 is then asked for its keys, and so needs its write mode each time. */
	long long needed = strcmp(variant->node, "tm1638") ? 2 : 4, bytes = 0;

	/* Polling the keys sends bytes too. */
	ASSERT_EQ(0, write_file(inhibited, "1"));
	/* A periodic refresh may fall into one try, but not into two. */
	for (int try = 0; try < 2 && bytes != needed; try++) {
		ASSERT_EQ(0, put(self->fd, "1111\n") ?: ioctl(self->fd, SEVENSEG_REPAIR));
		bytes = -sim_number(variant->model, "bus-bytes");
		ASSERT_EQ(0, put(self->fd, "1111\n") ?: put(self->fd, "1117\n"));
		bytes += sim_number(variant->model, "bus-bytes");
	}
	EXPECT_EQ(needed, bytes);
	ASSERT_EQ(0, write_file(inhibited, "0"));
}

TEST_F(chip, is_repaired_on_request_and_by_a_late_update)
{
	ASSERT_EQ(0, count_up(self->fd, variant->width) ?: ioctl(self->fd, SEVENSEG_REPAIR));
	ASSERT_EQ(0, sim_command(variant->model, "lose-power"));
	ASSERT_FALSE(counts_up(variant->model, variant->width));
	ASSERT_EQ(0, ioctl(self->fd, SEVENSEG_REPAIR));
	EXPECT_TRUE(counts_up(variant->model, variant->width));

	ASSERT_EQ(0, sim_command(variant->model, "lose-power"));
	sleep_ms(10100);
	ASSERT_EQ(0, count_up(self->fd, variant->width));
	EXPECT_TRUE(counts_up(variant->model, variant->width));
	EXPECT_EQ(0, sim_number(variant->model, "junk-shown"));
}

/* Looks twice at each step of a whole round, and of the start of the next. */
TEST_F(chip, shows_every_frame_of_a_long_text)
{
	static const char text[] = "IP 192.168.100.254 - 21.5°C\n";
	static const char cells[] =
		"06 73 00 06 6f db 06 7d ff 06 3f bf 5b 6d 66 00 40 00 5b 86 6d 63 39 ";
	int length = strlen(cells) / 3, width = variant->width, step_ms = 120;
	const char *ring = strdupa(format_text("%s%.*s%s", cells, 3 * width,
					       "00 00 00 00 00 00 00 00 ", cells));
	int64_t start;

	ASSERT_EQ(0, ioctl(self->fd, SEVENSEG_SET_SCROLL_MS, &step_ms));
	start = now_ns();
	ASSERT_EQ(0, put(self->fd, text));
	for (int step = 0; step < length + width + 2; step++) {
		for (int ms = 70; ms < step_ms; ms += 35) {
			sleep_us((step * step_ms + ms) * 1000 - (now_ns() - start) / NSEC_PER_USEC);
			EXPECT_STREQ(format_text("%.*s", 3 * width - 1, ring + 3 * step),
				     sim_state(variant->model, "segments"));
		}
	}
	ASSERT_EQ(0, put(self->fd, "\n"));
}

TEST_F(chip, goes_dark_when_unbound)
{
	ASSERT_EQ(0, count_up(self->fd, variant->width) ?: device_unbind(variant->node));
	EXPECT_EQ(0, sim_number(variant->model, "display"));
	EXPECT_EQ(0, device_bind(variant->node));
}

TEST(a_tm1637_has_a_colon_and_follows_its_capacitors)
{
	int fd = device_open("filtered", O_WRONLY);

	for (int us = 0; us <= 2000; us = 3 * us + 1) {
		ASSERT_EQ(0, sim_command("filtered-glass", "rise-time %d", us));
		ASSERT_EQ(0, put(fd, "88:88\n") ?: put(fd, "12:34\n"));
		EXPECT_STREQ("06 db 4f 66", sim_state("filtered-glass", "segments"));
	}
	EXPECT_EQ(0, sim_take_violations());

	sim_command("filtered-glass", "rise-time 120");
	sim_command("filtered-glass", "corrupt");
	sleep_ms(19000);
	EXPECT_TRUE(EVENTUALLY(2000,
			       !strcmp("06 db 4f 66", sim_state("filtered-glass", "segments"))));
}

TEST(a_tm1637_takes_a_busy_host_for_no_fault)
{
	int fd = device_open("filtered", O_WRONLY);

	ASSERT_EQ(0, sim_command("titan-pins", "stall-release 6000"));
	EXPECT_EQ(0, count_up(fd, 4));
	ASSERT_EQ(0, sim_command("titan-pins", "stall-release 0"));
	EXPECT_TRUE(counts_up("filtered-glass", 4));
	EXPECT_EQ(0, sim_take_violations());
}

TEST(a_tm1637_that_is_unplugged_gives_an_error_and_comes_back)
{
	int fd = device_open("tm1637", O_WRONLY);

	sim_command("tm1637-glass", "unplug");
	EXPECT_EQ(-ENXIO, put(fd, "9999\n"));
	sim_command("tm1637-glass", "unplug 0");
	ASSERT_EQ(0, count_up(fd, 4));
	EXPECT_TRUE(counts_up("tm1637-glass", 4));

	sim_command("titan-pins", "hold-low 1");
	EXPECT_EQ(-ETIMEDOUT, put(fd, "9999\n"));
	sim_command("titan-pins", "hold-low 0");
	sim_take_violations();
	ASSERT_EQ(0, put(fd, "1\n"));
	EXPECT_STREQ("00 00 00 06", sim_state("tm1637-glass", "segments"));
	EXPECT_EQ(0, sim_take_violations());
}

TEST(a_tm1638_has_leds_and_keys_beside_its_digits)
{
	int keys = device_open_events("tm1638"), fd = device_open("tm1638", O_WRONLY);
	struct input_event event;

	for (int i = 1; i <= 8; i++) {
		int changes = 0;

		ASSERT_EQ(0, sim_command("tm1638-keys", "key %d", i));
		ASSERT_EQ(0, write_file(format_text(TM1638_LED, i), "1"));
		ASSERT_EQ(0, put(fd, "0\n") ?: count_up(fd, 8));
		sleep_ms(200);
		EXPECT_STREQ(format_text("%.8s", "1111111100000000" + 8 - i),
			     sim_state("tm1638-leds", "lit"));
		while (read(keys, &event, sizeof(event)) > 0) {
			if (event.type != EV_KEY)
				continue;
			EXPECT_EQ(KEY_1 + i - 1, event.code);
			EXPECT_EQ(!changes++, event.value);
		}
		EXPECT_EQ(2, changes);
	}
	EXPECT_TRUE(counts_up("tm1638-glass", 8));
	EXPECT_EQ(0, sim_take_violations());
}

static int light_only(int led)
{
	int ret = 0;

	for (int i = 1; i <= 8 && !ret; i++)
		ret = write_file(format_text(TM1638_LED, i), "%d", i == led);
	sleep_ms(50);
	return ret;
}

TEST(a_tm1638_is_repaired_by_a_late_change_of_an_led)
{
	int fd = device_open("tm1638", O_WRONLY);

	ASSERT_EQ(0, count_up(fd, 8) ?: light_only(1) ?: ioctl(fd, SEVENSEG_REPAIR));
	ASSERT_EQ(0, sim_command("tm1638-glass", "lose-power"));
	sleep_ms(10100);
	ASSERT_EQ(0, light_only(3));
	EXPECT_STREQ("00100000", sim_state("tm1638-leds", "lit"));
	EXPECT_TRUE(counts_up("tm1638-glass", 8));
	EXPECT_EQ(0, sim_number("tm1638-glass", "junk-shown"));
	EXPECT_EQ(0, sim_take_violations());
}

static bool panelctl_finds_no_chip(const char *node, const char *words)
{
	const char *name = strrchr(device_child(node, "misc/*"), '/'), *output;

	return run_shell(&output, "panelctl seg -d /dev%s %s 2>&1", name, words) == 1 &&
	       strstr(output, "the chip doesn't answer");
}

TEST(panelctl_fails_on_a_chip_that_is_unplugged)
{
	static const char *const nodes[] = { "tm1637", "tm1638" };

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		const char *glass = strdupa(format_text("%s-glass", nodes[i]));

		ASSERT_EQ(0, sim_command(glass, "unplug"));
		EXPECT_TRUE(panelctl_finds_no_chip(nodes[i], "12"));
		EXPECT_TRUE(panelctl_finds_no_chip(nodes[i], "--brightness 50"));
		EXPECT_TRUE(panelctl_finds_no_chip(nodes[i], "--repair"));
		ASSERT_EQ(0, sim_command(glass, "unplug 0"));
	}
	sleep_ms(100);
	sim_take_violations();
}

TEST(a_tm1638_that_is_unplugged_gives_an_error_and_comes_back)
{
	const char *inhibited = strdupa(device_child("tm1638", "input/input*/inhibited"));
	int fd = device_open("tm1638", O_WRONLY);

	/* Nothing polls the keys. */
	ASSERT_EQ(0, write_file(inhibited, "1") ?: count_up(fd, 8) ?: light_only(2));
	ASSERT_EQ(0, sim_command("tm1638-glass", "unplug"));
	EXPECT_EQ(-ENXIO, put(fd, "12\n"));
	ASSERT_EQ(0, sim_command("tm1638-glass", "unplug 0") ?: count_up(fd, 8));
	EXPECT_TRUE(counts_up("tm1638-glass", 8));

	/* The poll finds it gone, so even the same text fails. Then it finds it back. */
	ASSERT_LE(0, device_open_events("tm1638"));
	ASSERT_EQ(0, sim_command("tm1638-glass", "unplug") ?: write_file(inhibited, "0"));
	sleep_ms(50);
	EXPECT_EQ(-ENXIO, count_up(fd, 8));
	ASSERT_EQ(0, sim_command("tm1638-glass", "unplug 0"));
	EXPECT_TRUE(EVENTUALLY(200, counts_up("tm1638-glass", 8)));
	EXPECT_STREQ("01000000", sim_state("tm1638-leds", "lit"));
	EXPECT_EQ(0, sim_number("tm1638-glass", "junk-shown"));
	EXPECT_EQ(0, sim_take_violations());
}

/* At 1 MHz, the clock's own waits are too short for the rules on STB and on reading. */
TEST(a_tm1638_works_at_its_highest_clock)
{
	int fd = device_open("fastest-tm1638", O_WRONLY);

	ASSERT_LE(0, device_open_events("fastest-tm1638"));
	ASSERT_EQ(0, count_up(fd, 8) ?: ioctl(fd, SEVENSEG_REPAIR));
	sleep_ms(100);
	EXPECT_TRUE(counts_up("fastest-tm1638-glass", 8));
	EXPECT_EQ(0, sim_take_violations());
}

TEST(what_is_absent_or_wrong_is_named)
{
	EXPECT_TRUE(device_is_refused("absent-tm1637", "frontpanel,no-acknowledge"));
	EXPECT_TRUE(device_is_refused("absent-tm1638", "no chip answers"));
	EXPECT_TRUE(device_is_refused("seven", "frontpanel,digits"));
}

TEST_HARNESS_MAIN
