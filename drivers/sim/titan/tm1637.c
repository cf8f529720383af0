// SPDX-License-Identifier: GPL-2.0
/* The TM1637's two wires, with a module's pull-ups and filter capacitors on them. */

#include <linux/property.h>

#include "titan.h"

#define TM1637_RAM_SIZE		6
/* The host's threshold is the lower one, so it reads a rising line as high this early. */
#define HOST_SEES_PERCENT	60
/*
 * A capacitor fills through 10 kohm, and empties through about 200 ohm of pin and wire.
 * As in the worst case, only CLK falls so slowly, and the chip sees DIO fall at once.
 */
#define RISE_PER_FALL		50

static void tm1637_clock_edge(struct titan *chip, bool high, u64 now)
{
	if (!chip->selected)
		return;

	titan_clock_edge(chip, high, now);
	if (!high && chip->bits == BITS_PER_BYTE) {
		titan_take_byte(chip);
		chip->pulls_dio = !chip->mute;
	} else if (!high && chip->bits > BITS_PER_BYTE) {
		chip->pulls_dio = false;
		chip->bits = 0;
	}
}

/* What needs a low CLK has come while it may still be falling. */
static void tm1637_check_fall(struct titan *chip, u64 now)
{
	if (chip->clk_pulled_at && now >= chip->clk_pulled_at)
		fp_sim_violate(&chip->model.violations[TITAN_SLOW_FALL], now - chip->clk_pulled_at,
			       chip->rise_ns / RISE_PER_FALL);
}

static void tm1637_edge(struct titan *chip, struct titan_line *line, bool high, u64 now)
{
	if (line == &chip->clk) {
		tm1637_clock_edge(chip, high, now);
	} else if (chip->clk.high) {
		/* A start or a stop. CLK has had to rise once more for it. */
		tm1637_check_fall(chip, now);
		if (high)
			titan_lasted(chip, TITAN_DATA_SETUP, now - chip->clk.changed_at, 100);
		titan_end_transfer(chip, 1);
		chip->selected = !high && !chip->unplugged;
	}

	line->high = high;
	line->changed_at = now;
	line->high_at = 0;
	if (high)
		line->rose_at = now;
}

static void tm1637_finish_rises(struct titan *chip, u64 now)
{
	struct titan_line *first = &chip->dio, *second = &chip->clk;

	if (second->high_at < first->high_at)
		swap(first, second);
	if (first->high_at && first->high_at <= now)
		tm1637_edge(chip, first, true, first->high_at);
	if (second->high_at && second->high_at <= now)
		tm1637_edge(chip, second, true, second->high_at);
}

static void tm1637_finish_fall(struct titan *chip, u64 now)
{
	u64 low_at = chip->clk_pulled_at + chip->rise_ns / RISE_PER_FALL;

	if (!chip->clk_pulled_at || low_at > now)
		return;

	tm1637_finish_rises(chip, low_at);
	chip->clk_pulled_at = 0;
	tm1637_edge(chip, &chip->clk, false, low_at);
	if (chip->pulls_dio && chip->dio.high)
		tm1637_edge(chip, &chip->dio, false, low_at);
}

static void tm1637_follow(struct titan *chip, struct titan_line *line, bool chip_pulls, u64 now)
{
	bool driven = fp_sim_pins_host_drives(&line->pin);
	bool host_pulls = driven && !fp_sim_pins_levels(&line->pin);

	fp_sim_require(&chip->model.violations[TITAN_CONTENTION],
		       !chip_pulls || !driven || host_pulls, 0);

	if (host_pulls || chip_pulls) {
		/* A clock pulse that never got high is lost. DIO may be on its way from an ACK. */
		if (line->high_at && line == &chip->clk)
			fp_sim_violate(&chip->model.violations[TITAN_SLOW_RISE],
				       now - line->released_at, chip->rise_ns);
		line->high_at = 0;
		if (line->high && line == &chip->dio)
			tm1637_edge(chip, line, false, now);
		else if (line->high && !chip->clk_pulled_at)
			chip->clk_pulled_at = now;
	} else if (line == &chip->clk && chip->clk_pulled_at) {
		tm1637_check_fall(chip, now);
		chip->clk_pulled_at = 0;
	} else if (!line->high && (driven || !chip->rise_ns)) {
		tm1637_edge(chip, line, true, now);
	} else if (!line->high && !line->high_at) {
		line->released_at = now;
		line->high_at = now + chip->rise_ns;
	}

	fp_sim_pins_drive(&line->pin, !chip->unplugged,
			  line->high || (line->high_at && now >= line->released_at +
					 chip->rise_ns / 100 * HOST_SEES_PERCENT));
}

static void tm1637_update(struct titan *chip, u64 now)
{
	tm1637_finish_fall(chip, now);
	tm1637_finish_rises(chip, now);
	tm1637_follow(chip, &chip->clk, false, now);
	/* Without a capacitor, a fall that has just begun is over. */
	tm1637_finish_fall(chip, now);
	tm1637_follow(chip, &chip->dio, chip->pulls_dio, now);
}

static int tm1637_probe(struct device *dev, struct titan *chip)
{
	int count = device_property_count_u32(dev, "digit-addresses"), ret;
	u32 rise_us = 0;

	if (count < 1 || count > TM1637_RAM_SIZE)
		return dev_err_probe(dev, -EINVAL, "digit-addresses needs 1 to 6 entries\n");

	chip->digits = count;
	device_property_read_u32_array(dev, "digit-addresses", chip->addresses, count);
	while (count--)
		if (chip->addresses[count] >= TM1637_RAM_SIZE)
			return dev_err_probe(dev, -EINVAL, "digit-addresses run from 0 to 5\n");

	chip->clk.high = true;
	chip->dio.high = true;
	chip->mute = device_property_read_bool(dev, "no-acknowledge");
	ret = fp_sim_read_number(dev, "rise-time-us", 0, 100000, &rise_us);
	chip->rise_ns = rise_us * NSEC_PER_USEC;
	return ret;
}

const struct titan_kind titan_tm1637 = {
	.ram_size = TM1637_RAM_SIZE,
	.cycle_ns = 2000,
	.probe = tm1637_probe,
	.update = tm1637_update,
};
