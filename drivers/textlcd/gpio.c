// SPDX-License-Identifier: GPL-2.0
/* A display on GPIOs, paced by its busy flag if that can be read. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../core/pins.h"
#include "bus.h"

/* Whoever wires the flag expects slow chips to work, so waits without it are longer. */
#define UNPOLLED_FACTOR		2
/* A flag that stays set this much longer than it should has stuck. */
#define STUCK_AFTER_US		20000
/* A typical chip, at 270 kHz, takes this many thousandths of the time of the slowest. */
#define TYPICAL_PER_MILLE	690
/* On lines that take longer than this to read, waiting is quicker than asking. */
#define SLOWEST_POLL_US		200

/**
 * struct textlcd_gpio - the wiring
 * @bus: what the display knows of it
 * @dev: the device
 * @lines: data and R/W
 * @enable: E of each chip
 * @rs: RS
 * @backlight: optional
 * @ready: when the chip will have finished, if it is not being polled
 * @rs_level: what @rs was last set to
 * @has_flag: the busy flag is wired, and may be read
 * @polling: it has been seen to work since the last reset
 */
struct textlcd_gpio {
	struct textlcd_bus bus;
	struct device *dev;
	struct fp_parbus lines;
	struct gpio_descs *enable;
	struct gpio_desc *rs;
	struct gpio_desc *backlight;
	ktime_t ready;
	bool rs_level;
	bool has_flag;
	bool polling;
};

static struct textlcd_gpio *to_gpio(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_gpio, bus);
}

static void select_register(struct textlcd_gpio *gpio, bool data)
{
	if (gpio->rs_level != data)
		gpiod_set_value_cansleep(gpio->rs, data);
	gpio->rs_level = data;
}

static int prepare_status_read(struct textlcd_gpio *gpio)
{
	int err;

	select_register(gpio, false);
	err = fp_parbus_release(&gpio->lines);
	ndelay(gpio->lines.timing.setup_ns);

	return err;
}

/* Returns 1 or 0, or an error. */
static int read_busy_flag(struct textlcd_gpio *gpio, struct gpio_desc *enable)
{
	int status = fp_parbus_strobe(&gpio->lines, enable);

	if (status < 0)
		return status;

	if (gpio->bus.width == 4) {
		int low_half = fp_parbus_strobe(&gpio->lines, enable);

		if (low_half < 0)
			return low_half;
		status <<= 4;
	}
	return !!(status & HD44780_STATUS_BUSY);
}

/* A flag that reads as clear just after Clear or Home would let us outrun the chip. */
static int try_busy_flag(struct textlcd_gpio *gpio, struct gpio_desc *enable, ktime_t sent)
{
	int busy = read_busy_flag(gpio, enable);

	if (busy < 0)
		return busy;

	gpio->polling = busy && (!gpiod_cansleep(enable) ||
				 ktime_us_delta(ktime_get(), sent) < SLOWEST_POLL_US);
	return 0;
}

static int poll_busy_flag(struct textlcd_gpio *gpio, struct gpio_desc *enable, ktime_t sent,
			  u32 most_us)
{
	textlcd_wait_until(ktime_add_ns(sent, most_us * TYPICAL_PER_MILLE));

	for (;;) {
		ktime_t asked = ktime_get();
		int busy = read_busy_flag(gpio, enable);

		if (busy <= 0)
			return busy;

		if (ktime_us_delta(asked, sent) > most_us + STUCK_AFTER_US) {
			dev_warn_ratelimited(gpio->dev,
					     "the busy flag is stuck; using timed waits\n");
			gpio->polling = false;
			return 0;
		}
		/* Ever less often, so that a wait is overrun by an eighth at most. */
		textlcd_wait_until(ktime_add(asked, ktime_sub(asked, sent) >> 3));
	}
}

/* Polls until the chip has finished, or else notes when it will have. */
static int pace(struct textlcd_gpio *gpio, struct gpio_desc *enable, enum textlcd_op_kind kind)
{
	/* The flag can't be read until the bus is in step, and a second chip may not be yet. */
	bool in_step = kind != TEXTLCD_OP_FIRST_SYNC && kind != TEXTLCD_OP_SYNC;
	ktime_t sent = ktime_sub_ns(ktime_get(), gpio->lines.timing.recover_ns);
	u32 most_us = gpio->bus.timing.op_us[kind];

	if (gpio->polling ? in_step : gpio->has_flag && kind == TEXTLCD_OP_SLOW) {
		int err = prepare_status_read(gpio);

		if (!err && !gpio->polling)
			err = try_busy_flag(gpio, enable, sent);
		if (err)
			return err;
		if (gpio->polling)
			return poll_busy_flag(gpio, enable, sent, most_us);
	}

	gpio->ready = ktime_add_us(sent, most_us * (gpio->has_flag ? UNPOLLED_FACTOR : 1));
	return 0;
}

/* The lines are set while the chip still works on the one before. */
static int write_op(struct textlcd_gpio *gpio, struct gpio_desc *enable, struct textlcd_op op)
{
	bool data = op.kind == TEXTLCD_OP_DATA;
	bool readdress = gpio->lines.reading || gpio->rs_level != data;
	unsigned int strobes;
	u8 values[2];

	select_register(gpio, data);
	strobes = textlcd_op_strobes(&gpio->bus, op, values);

	for (unsigned int i = 0; i < strobes; i++) {
		int err = fp_parbus_drive(&gpio->lines, values[i]);

		if (err)
			return err;

		if (i == 0) {
			if (readdress)
				ndelay(gpio->lines.timing.setup_ns);
			textlcd_wait_until(gpio->ready);
		}
		fp_parbus_strobe(&gpio->lines, enable);
	}
	return 0;
}

static int textlcd_gpio_send(struct textlcd_bus *bus, unsigned int chip,
			     const struct textlcd_plan *plan)
{
	struct textlcd_gpio *gpio = to_gpio(bus);
	struct gpio_desc *enable = gpio->enable->desc[chip];

	for (unsigned int i = 0; i < plan->count; i++) {
		int err = write_op(gpio, enable, plan->ops[i]);

		if (!err)
			err = pace(gpio, enable, plan->ops[i].kind);
		if (err)
			return err;
	}

	textlcd_wait_until(gpio->ready);
	return 0;
}

static int textlcd_gpio_reset(struct textlcd_bus *bus)
{
	struct textlcd_gpio *gpio = to_gpio(bus);

	for (unsigned int chip = 0; chip < bus->chips; chip++)
		gpiod_set_value_cansleep(gpio->enable->desc[chip], 0);
	ndelay(bus->timing.cycle.recover_ns);
	gpiod_set_value_cansleep(gpio->rs, 0);
	gpio->rs_level = false;
	gpio->polling = false;

	/* If E was left high, its fall completed an instruction. */
	gpio->ready = ktime_add_us(ktime_get(), bus->timing.op_us[TEXTLCD_OP_SLOW]);
	return 0;
}

static int textlcd_gpio_set_backlight(struct textlcd_bus *bus, bool on)
{
	gpiod_set_value_cansleep(to_gpio(bus)->backlight, on);
	return 0;
}

static const struct textlcd_bus_ops textlcd_gpio_ops = {
	.reset = textlcd_gpio_reset,
	.send = textlcd_gpio_send,
	.set_backlight = textlcd_gpio_set_backlight,
};

static int get_lines(struct device *dev, struct textlcd_gpio *gpio)
{
	int err;

	/* E comes first: while it is low, the other lines may do as they like. */
	err = devm_fp_pins_get(dev, "enable", GPIOD_OUT_LOW, &gpio->enable);
	if (err)
		return err;
	if (gpio->enable->ndescs > TEXTLCD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 or 2 lines\n");

	err = devm_fp_pin_get(dev, "rs", GPIOD_OUT_LOW, &gpio->rs);
	if (err)
		return err;

	err = devm_fp_parbus_init(dev, &gpio->lines, &gpio->bus.timing.cycle);
	if (err)
		return err;
	if (gpio->lines.data->ndescs != 4 && gpio->lines.data->ndescs != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");

	gpio->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_HIGH);
	if (IS_ERR(gpio->backlight))
		return dev_err_probe(dev, PTR_ERR(gpio->backlight), "cannot get backlight-gpios\n");

	return 0;
}

static int textlcd_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textlcd_gpio *gpio;
	int err;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	err = textlcd_read_timing(dev, &gpio->bus.timing);
	if (err)
		return err;
	err = get_lines(dev, gpio);
	if (err)
		return err;

	gpio->dev = dev;
	gpio->has_flag = gpio->lines.rw &&
			 !device_property_read_bool(dev, "frontpanel,no-busy-flag");
	gpio->bus.ops = &textlcd_gpio_ops;
	gpio->bus.width = gpio->lines.data->ndescs;
	gpio->bus.chips = gpio->enable->ndescs;
	gpio->bus.enable_property = "enable-gpios";
	gpio->bus.has_backlight = gpio->backlight;

	return devm_textlcd_register(dev, &gpio->bus);
}

static const struct of_device_id textlcd_gpio_of_match[] = {
	{ .compatible = "frontpanel,textlcd-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_gpio_of_match);

static struct platform_driver textlcd_gpio_driver = {
	.probe = textlcd_gpio_probe,
	.shutdown = textlcd_platform_shutdown,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = textlcd_gpio_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};
module_platform_driver(textlcd_gpio_driver);

MODULE_DESCRIPTION("HD44780 character display on GPIOs");
MODULE_LICENSE("GPL");
