// SPDX-License-Identifier: GPL-2.0
/*
 * Up to six digits on a TM1637. Its two wires look like I2C, but there is no
 * address and the low bit goes first. The host only ever pulls them low.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "../core/pins.h"
#include "titan.h"

#define TM1637_PLACES		6
#define TM1637_USUAL_DIGITS	4
#define TM1637_MAX_HZ		500000
/* Some modules have 10 nF behind 10 kohm, and take 100 us. */
#define TM1637_MAX_RISE_NS	(5 * NSEC_PER_MSEC)
/* A pin empties that capacitor many times faster than the pull-up fills it. */
#define TM1637_RISE_PER_FALL	4

struct tm1637 {
	struct sevenseg_transport transport;
	struct titan chip;
	struct device *dev;
	struct gpio_desc *clk, *dio;
	u32 clk_rise_ns;
	bool ignore_ack;
	bool dio_is_low;
};

static int tm1637_pull_low(struct gpio_desc *line)
{
	int ret = gpiod_direction_output_raw(line, 0);

	fp_pin_flush(line);
	return ret;
}

/*
 * A filter capacitor makes the line rise slowly. The chip's threshold is above the
 * host's, so the next edge waits as long again. This task may lose the CPU at any
 * point, so that wait counts from before the release, and the time limit from after.
 */
static int tm1637_let_rise(struct tm1637 *tm, struct gpio_desc *line)
{
	ktime_t before = fp_now();
	int ret = gpiod_direction_input(line);
	ktime_t after = fp_now();
	s64 taken_ns = 0;

	while (!ret && !(ret = gpiod_get_raw_value_cansleep(line))) {
		if (taken_ns > TM1637_MAX_RISE_NS) {
			dev_err_ratelimited(tm->dev, "%s-gpios stays low; it needs a pull-up\n",
					    line == tm->clk ? "clk" : "dio");
			return -ETIMEDOUT;
		}
		fp_wait_ns(taken_ns >> 2);
		taken_ns = ktime_sub(fp_now(), after);
	}

	taken_ns = min_t(s64, ktime_sub(fp_now(), before), TM1637_MAX_RISE_NS);
	if (line == tm->clk)
		tm->clk_rise_ns = taken_ns;
	tm->chip.settled = max(tm->chip.settled, fp_after(fp_now(), taken_ns));
	return min(ret, 0);
}

static int tm1637_set_dio(struct tm1637 *tm, bool high)
{
	if (tm->dio_is_low != high)
		return 0;

	tm->dio_is_low = !high;
	return high ? tm1637_let_rise(tm, tm->dio) : tm1637_pull_low(tm->dio);
}

/*
 * If DIO moved while CLK is still falling, the chip would take that for a start or a
 * stop. Not every GPIO can read the pin that it drives, so this goes by the last rise.
 */
static int tm1637_lower_clock(struct tm1637 *tm)
{
	int ret = tm1637_pull_low(tm->clk);

	fp_wait_ns(tm->clk_rise_ns / TM1637_RISE_PER_FALL);
	return ret;
}

static int tm1637_raise_clock(struct tm1637 *tm)
{
	int ret;

	titan_tick(&tm->chip);
	ret = tm1637_let_rise(tm, tm->clk);
	titan_tick(&tm->chip);
	return ret;
}

static int tm1637_send_bit(struct tm1637 *tm, bool bit)
{
	return tm1637_lower_clock(tm) ?: tm1637_set_dio(tm, bit) ?: tm1637_raise_clock(tm);
}

/* The chip holds DIO low from the eighth falling edge to the ninth. */
static int tm1637_take_ack(struct tm1637 *tm)
{
	int ret = tm1637_lower_clock(tm);

	if (ret)
		return ret;
	if (tm->ignore_ack)
		return tm1637_set_dio(tm, false) ?: tm1637_raise_clock(tm);

	ret = gpiod_direction_input(tm->dio) ?: tm1637_raise_clock(tm) ?:
	      gpiod_get_raw_value_cansleep(tm->dio);
	if (ret)
		return ret < 0 ? ret : -ENXIO;

	/* Taking the low level over saves a slow rise if the next bit is 0. */
	tm->dio_is_low = true;
	return tm1637_pull_low(tm->dio);
}

static int tm1637_send(struct titan *chip, const u8 *bytes, unsigned int count)
{
	struct tm1637 *tm = container_of(chip, struct tm1637, chip);
	int ret, stopped;

	/* DIO falls while CLK is high for a start, and rises for a stop. */
	ret = tm1637_set_dio(tm, false);
	titan_tick(chip);

	for (unsigned int bit = 0; !ret && bit < count * 9; bit++)
		ret = bit % 9 < 8 ? tm1637_send_bit(tm, bytes[bit / 9] & BIT(bit % 9)) :
				    tm1637_take_ack(tm);

	if (ret)
		tm->dio_is_low = false;
	stopped = tm1637_send_bit(tm, false);
	stopped = tm1637_set_dio(tm, true) ?: stopped;
	titan_tick(chip);
	return ret ?: stopped;
}

static int tm1637_show(void *priv, const struct fp_led_frame *frame)
{
	struct tm1637 *tm = priv;
	u8 control = frame->brightness ? titan_control(frame->brightness) : TITAN_DISPLAY_OFF;
	int ret = titan_update(&tm->chip, frame->bytes, control, frame->repair);

	if (ret == -ENXIO)
		dev_err_ratelimited(tm->dev,
				    "no acknowledge; check clk-gpios and dio-gpios, or set frontpanel,no-acknowledge\n");
	return ret;
}

static int tm1637_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct tm1637 *tm;
	int ret;

	tm = devm_kzalloc(dev, sizeof(*tm), GFP_KERNEL);
	if (!tm)
		return -ENOMEM;

	tm->dev = dev;
	tm->transport = (struct sevenseg_transport){
		.leds = { .show = tm1637_show, .priv = tm },
		.flags = SEVENSEG_DIMMABLE,
		.places = TM1637_PLACES, .digits = TM1637_USUAL_DIGITS,
	};
	tm->chip = (struct titan){ .send = tm1637_send, .ram_size = TM1637_PLACES };
	tm->ignore_ack = device_property_read_bool(dev, "frontpanel,no-acknowledge");

	ret = fp_read_property(dev, "frontpanel,digits", 1, TM1637_PLACES, &tm->transport.digits) ?:
	      titan_read_clock(dev, &tm->chip, TM1637_MAX_HZ) ?:
	      devm_fp_pin_get(dev, "clk", GPIOD_IN, &tm->clk) ?:
	      devm_fp_pin_get(dev, "dio", GPIOD_IN, &tm->dio);
	if (ret)
		return ret;

	ret = tm1637_let_rise(tm, tm->clk) ?: tm1637_let_rise(tm, tm->dio);
	if (ret)
		return dev_err_probe(dev, ret, "the bus is not at rest\n");

	titan_tick(&tm->chip);
	return devm_fp_sevenseg_register(dev, &tm->transport);
}

static const struct of_device_id tm1637_of_match[] = {
	{ .compatible = "frontpanel,tm1637" },
	{ }
};
MODULE_DEVICE_TABLE(of, tm1637_of_match);

static struct platform_driver tm1637_driver = {
	.probe = tm1637_probe,
	.shutdown = fp_led_platform_shutdown,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = tm1637_of_match,
		.dev_groups = fp_led_groups,
		.pm = pm_sleep_ptr(&fp_led_pm_ops),
	},
};
module_platform_driver(tm1637_driver);

MODULE_DESCRIPTION("Seven-segment digits on a TM1637");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
