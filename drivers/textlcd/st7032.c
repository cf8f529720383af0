// SPDX-License-Identifier: GPL-2.0
/*
 * The ST7032 and the AiP31068: controllers with an I2C port of their own. A control
 * byte says whether instructions or data follow, and for how long. Neither can be
 * read. Documentation/models/hd44780.rst has the sources.
 */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "i2c.h"

/* One byte follows, and then another control byte; else all the rest follow. */
#define CONTROL_ONE_BYTE	BIT(7)
#define CONTROL_DATA		BIT(6)

/* The ST7032's second table of instructions takes the codes of shifts and CGRAM. */
#define ST7032_SECOND_TABLE	BIT(0)
#define ST7032_BIAS_AND_CLOCK	0x14	/* 1/5, and 183 frames a second */
#define ST7032_POWER		0x50	/* with the contrast's two high bits */
#define ST7032_POWER_BOOSTER	BIT(2)
#define ST7032_FOLLOWER		0x6c	/* on, at the usual ratio */
#define ST7032_CONTRAST		0x70	/* with its four low bits */

struct st7032 {
	struct textlcd_transport transport;
	struct textlcd_i2c i2c;
	struct gpio_desc *backlight;
	bool booster;
	/* The last function instruction, which the first table needs back */
	u8 function;
	u8 transfer[3 + HD44780_CELLS];
};

static struct st7032 *to_st7032(struct textlcd_transport *transport)
{
	return container_of(transport, struct st7032, transport);
}

/* Where the HD44780 has its 5x10 font, the ST7032 would double the height of a row. */
static u8 st7032_instruction(struct st7032 *st, u8 instruction)
{
	if ((instruction & 0xe0) != HD44780_FUNCTION)
		return instruction;

	if (st->transport.ops->set_contrast)
		instruction &= ~HD44780_FUNCTION_5X10;
	st->function = instruction & ~ST7032_SECOND_TABLE;
	return instruction;
}

/*
 * A transfer is an instruction, and the data after it. The chips don't stretch
 * the clock, so on a bus that outruns them each byte goes alone.
 */
static int st7032_send_ops(struct st7032 *st, const struct textlcd_op *op, unsigned int count,
			   bool careful)
{
	const struct textlcd_op *end = op + count;

	while (op < end) {
		unsigned int room = min_t(unsigned int, st->i2c.max_transfer, sizeof(st->transfer));
		const struct textlcd_op *first = op;
		u32 wait_ns = textlcd_op_ns(&st->transport, careful, *op);
		bool keeps_up = wait_ns <= st->i2c.byte_ns;
		unsigned int len = 0;
		int err;

		if (op->kind != TEXTLCD_OP_DATA) {
			st->transfer[len++] = 0;
			st->transfer[len++] = st7032_instruction(st, op++->value);
		}
		if (!len || (keeps_up && room >= 4 && op < end && op->kind == TEXTLCD_OP_DATA)) {
			st->transfer[0] = CONTROL_ONE_BYTE;
			st->transfer[len++] = CONTROL_DATA;
			do
				st->transfer[len++] = op++->value;
			while (keeps_up && len < room && op < end && op->kind == TEXTLCD_OP_DATA);
		}

		err = textlcd_i2c_write(&st->i2c, st->transfer, len);
		if (textlcd_i2c_learn_limit(&st->i2c, len, err)) {
			op = first;
			continue;
		}
		if (err)
			return err;
		/* The next transfer has an address and a control byte before its first value. */
		if (wait_ns > 3 * st->i2c.byte_ns)
			fp_wait_ns(wait_ns);
	}
	return 0;
}

static int st7032_send(struct textlcd_transport *transport, unsigned int chip,
		       const struct textlcd_plan *plan)
{
	return st7032_send_ops(to_st7032(transport), plan->ops, plan->count, plan->careful);
}

/* This also starts the LCD supply. */
static int st7032_set_contrast(struct textlcd_transport *transport, u32 contrast)
{
	struct st7032 *st = to_st7032(transport);
	const struct textlcd_op ops[] = {
		{ TEXTLCD_OP_INSTRUCTION, st->function | ST7032_SECOND_TABLE },
		{ TEXTLCD_OP_INSTRUCTION, ST7032_BIAS_AND_CLOCK },
		{ TEXTLCD_OP_INSTRUCTION, ST7032_CONTRAST | (contrast & 0x0f) },
		{ TEXTLCD_OP_INSTRUCTION,
		  ST7032_POWER | (st->booster ? ST7032_POWER_BOOSTER : 0) | contrast >> 4 },
		{ TEXTLCD_OP_INSTRUCTION, ST7032_FOLLOWER },
		{ TEXTLCD_OP_INSTRUCTION, st->function },
	};

	return st7032_send_ops(st, ops, ARRAY_SIZE(ops), true);
}

/* A transfer that failed may have delivered a slow instruction. */
static int st7032_reset(struct textlcd_transport *transport)
{
	fp_wait_ns(textlcd_stray_op_ns(transport));
	return 0;
}

static int st7032_set_backlight(struct textlcd_transport *transport, bool on)
{
	gpiod_set_value_cansleep(to_st7032(transport)->backlight, on);
	return 0;
}

/* A control byte with nothing after it */
static int st7032_ping(struct textlcd_transport *transport)
{
	struct st7032 *st = to_st7032(transport);

	st->transfer[0] = 0;
	return textlcd_i2c_write(&st->i2c, st->transfer, 1);
}

struct st7032_chip {
	struct textlcd_variant variant;
	struct textlcd_ops ops;
	/* It may be unable to pull SDA low against strong pull-ups. */
	bool weak_acknowledge;
};

static const struct st7032_chip st7032_chip = {
	.variant = { .power_on_ms = 40, .supply_ms = 200, .rom = TEXTLCD_ROM_ST7032 },
	.ops = {
		.reset = st7032_reset,
		.send = st7032_send,
		.set_backlight = st7032_set_backlight,
		.set_contrast = st7032_set_contrast,
		.ping = st7032_ping,
	},
	.weak_acknowledge = true,
};

static const struct st7032_chip aip31068_chip = {
	.variant = { .power_on_ms = 40 },
	.ops = {
		.reset = st7032_reset,
		.send = st7032_send,
		.set_backlight = st7032_set_backlight,
		.ping = st7032_ping,
	},
};

static int textlcd_st7032_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	const struct st7032_chip *chip = device_get_match_data(dev);
	struct st7032 *st;
	int err;

	if (!chip)
		return dev_err_probe(dev, -ENODEV, "compatible is missing\n");

	st = devm_kzalloc(dev, sizeof(*st), GFP_KERNEL);
	if (!st)
		return -ENOMEM;

	st->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(st->backlight))
		return dev_err_probe(dev, PTR_ERR(st->backlight), "can't get backlight-gpios\n");

	st->booster = !device_property_read_bool(dev, "frontpanel,no-booster");
	st->function = HD44780_FUNCTION | HD44780_FUNCTION_8_BIT | HD44780_FUNCTION_2_LINES;
	st->transport = (struct textlcd_transport){
		.ops = &chip->ops,
		.timing.variant = &chip->variant,
		.width = 8,
		.chips = 1,
		.enable_property = "enable-gpios, which this chip lacks",
		.has_backlight = st->backlight,
	};

	err = textlcd_read_timing(dev, &st->transport.timing) ?:
	      textlcd_i2c_init(&st->i2c, client, 2) ?:
	      devm_textlcd_register(dev, &st->transport);
	if (err != -ENXIO && err != -EREMOTEIO)
		return err;

	dev_err(dev, "nothing answers at address %#x; check reg\n", client->addr);
	if (chip->weak_acknowledge)
		dev_err(dev, "many ST7032s can't acknowledge against the 1.8 kOhm pull-ups of a Raspberry Pi's bus 1, and need an I2C repeater there\n");
	return err;
}

static const struct of_device_id textlcd_st7032_of_match[] = {
	{ .compatible = "frontpanel,textlcd-st7032", .data = &st7032_chip },
	{ .compatible = "frontpanel,textlcd-aip31068", .data = &aip31068_chip },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_st7032_of_match);

/* Some kernels announce an I2C device by this name alone. */
static const struct i2c_device_id textlcd_st7032_ids[] = {
	{ "textlcd-st7032" },
	{ "textlcd-aip31068" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_st7032_ids);

static struct i2c_driver textlcd_st7032_driver = {
	.probe = textlcd_st7032_probe,
	.shutdown = textlcd_i2c_shutdown,
	.id_table = textlcd_st7032_ids,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = textlcd_st7032_of_match,
		.dev_groups = textlcd_groups,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};
module_i2c_driver(textlcd_st7032_driver);

MODULE_DESCRIPTION("ST7032 and AiP31068 character displays");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
