// SPDX-License-Identifier: GPL-2.0
/* The models' rules, broken on purpose from user space. This must run last. */

#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"
#include "support.h"

/*
 * Plays a word on three lines of titan-pins. c, d and s take CLK, DIO and STB low,
 * their capitals take them high, "." waits for longer than any rule, and "<HH" clocks a byte out.
 */
static void play(int lines, const char *word)
{
	for (; *word; word++) {
		const char *letter = strchr("cdsCDS", *word);
		int index = letter ? strcspn("cdsCDS", (char []){ *word, 0 }) : 0;
		unsigned int byte;

		if (letter) {
			ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL,
			      &(struct gpio_v2_line_values){ index >= 3 ? 7 : 0, 1 << index % 3 });
		} else if (*word == '.') {
			sleep_us(1250);
		} else if (sscanf(word, "<%2x", &byte) == 1) {
			for (int bit = 0; bit < 8; bit++)
				play(lines, byte >> bit & 1 ? "cD.C." : "cd.C.");
			word += 2;
		}
	}
}

static int take_lines(unsigned int clk, unsigned int dio, unsigned int stb, uint64_t drive)
{
	struct gpio_v2_line_request request = {
		.offsets = { clk, dio, stb }, .num_lines = 3,
		.config = {
			.flags = GPIO_V2_LINE_FLAG_OUTPUT | drive, .num_attrs = 1,
			.attrs = { { { GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = 7 }, 7 } },
		},
	};
	int chip = open(format_text("/dev%s",
				    strrchr(device_child("titan-pins", "gpiochip*"), '/')),
			O_RDWR);

	return ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) ?: request.fd;
}

static bool breaks(int lines, const char *model, const char *word, const char *rule)
{
	bool broken;

	play(lines, "CDS.");
	sleep_ms(5);
	sim_command(model, "lose-power");
	sim_take_violations();
	play(lines, word);
	sleep_ms(5);
	broken = sim_rule_count(model, rule);
	sim_take_violations();
	return broken;
}

TEST(titan_chips)
{
	static const char *const cases[][2] = {
		{ "s.cC", "clock-width" }, { "s.c.CcC", "clock-cycle" },
		{ "s.cd.DC", "data-setup" },
		{ "s.Ss", "strobe-width" }, { "s.<40c.CS", "strobe-hold" },
		{ "s.cd.C.cD.C.cd.C.c.C.c.C.c.C.cD.C.cd.Cc", "read-too-soon" },
		{ "s.<42.D.c.", "contention" }, { "s.c.C.S", "framing" },
		{ "s.<00S", "bad-command" }, { "s.<41S", "bad-command" },
		{ "s.<c0<01S", "not-writing" },
		{ "s.<40S.s.<cf<01<02S", "bad-address" },
	};
	int lines = take_lines(21, 22, 20, 0);

	ASSERT_LT(0, lines);
	/* That model needs 500 times as long, so two calls in a row are too quick. */
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_TRUE(breaks(lines, "spare-tm1638", cases[i][0], cases[i][1]))
			TH_LOG("%s", cases[i][1]);
	}

	lines = take_lines(24, 25, 26, GPIO_V2_LINE_FLAG_OPEN_DRAIN);
	ASSERT_EQ(0, sim_command("spare-tm1637", "rise-time 100000"));
	EXPECT_TRUE(breaks(lines, "spare-tm1637", "cd", "slow-fall"));
	ASSERT_EQ(0, sim_command("spare-tm1637", "rise-time 4000"));
	EXPECT_FALSE(breaks(lines, "spare-tm1637", "c.d", "slow-fall"));
	EXPECT_TRUE(breaks(lines, "spare-tm1637", "d.c.C.c", "slow-rise"));
}

static bool spi_breaks(int fd, const char *bytes, uint32_t mode, uint32_t hz, const char *rule)
{
	ioctl(fd, SPI_IOC_WR_MODE32, &mode);
	ioctl(fd, SPI_IOC_WR_MAX_SPEED_HZ, &hz);
	return write(fd, bytes, strlen(bytes)) > 0 && sim_rule_count("block-glass", rule) &&
	       sim_take_violations();
}

TEST(max7219)
{
	const char *path = strdupa(device_path("block@3")), *name = strrchr(path, '/') + 1;
	int fd;

	REQUIRE_OPTION("SPI_SPIDEV");
	run_shell(NULL, "modprobe -q spidev");
	ASSERT_EQ(0, device_unbind("block@3"));
	write_file(format_text("%s/driver_override", path), "spidev");
	ASSERT_EQ(0, write_file("/sys/bus/spi/drivers/spidev/bind", "%s", name));
	fd = open(format_text("/dev/spidev%s", name + strlen("spi")), O_WRONLY);

	EXPECT_TRUE(spi_breaks(fd, "\1\1", SPI_MODE_1, 1000000, "spi-mode"));
	EXPECT_TRUE(spi_breaks(fd, "\1\1", SPI_MODE_0, 10000001, "spi-clock"));
	EXPECT_TRUE(spi_breaks(fd, "\1\1\1\1", SPI_MODE_0, 1000000, "frame-length"));
	EXPECT_TRUE(spi_breaks(fd, "\15\1", SPI_MODE_0, 1000000, "bad-register"));
	EXPECT_FALSE(spi_breaks(fd, "\1\1", SPI_MODE_3, 10000000, "spi-clock"));
}

static bool i2c_breaks(const char *node, const char *model, const char *bytes, const char *rule)
{
	unsigned int bus, address;
	int fd;

	if (sscanf(strrchr(device_path(node), '/'), "/%u-%x", &bus, &address) != 2)
		return false;

	fd = open(format_text("/dev/i2c-%u", bus), O_WRONLY);
	ioctl(fd, I2C_SLAVE_FORCE, address);
	return write(fd, bytes, strlen(bytes)) > 0 && sim_rule_count(model, rule) &&
	       sim_take_violations();
}

TEST(chips_on_i2c)
{
	run_shell(NULL, "modprobe -q i2c-dev");
	EXPECT_TRUE(i2c_breaks("adafruit@20", "adafruit-port", "\13", "bad-register"));
	EXPECT_TRUE(i2c_breaks("aip@3f", "aip-glass", "A", "control-byte"));
	EXPECT_TRUE(i2c_breaks("fast-st7032@3e", "fast-st7032-glass", "@fast", "busy"));
	EXPECT_TRUE(i2c_breaks("st7032@3e", "st7032-glass",
			       "\x80\x39\x80\x60\x80\x6c\x80\x0c", "supply"));
}

TEST_HARNESS_MAIN
