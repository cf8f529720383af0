// SPDX-License-Identifier: GPL-2.0
/* Eight digits on a MAX7219. The usual module has the chip's digit 0 on the right. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "../sevenseg/sevenseg.h"
#include "chain.h"

struct max7219_digits {
	struct sevenseg_transport transport;
	struct max7219_chain *chain;
};

/* The chip has segment a in bit 6 and g in bit 0. The dot is bit 7 for both. */
static u8 max7219_segments(u8 segments)
{
	u8 bits = segments & SEVENSEG_DOT;

	for (unsigned int segment = 0; segment < 7; segment++)
		if (segments & BIT(segment))
			bits |= BIT(6 - segment);
	return bits;
}

static int max7219_digits_show(void *priv, const struct fp_led_frame *frame)
{
	struct max7219_digits *max = priv;
	u8 digits[MAX7219_DIGITS];

	for (unsigned int place = 0; place < MAX7219_DIGITS; place++)
		digits[MAX7219_DIGITS - 1 - place] = max7219_segments(frame->bytes[place]);

	return max7219_chain_show(max->chain, digits, frame->brightness, frame->repair);
}

static int max7219_digits_probe(struct spi_device *spi)
{
	struct max7219_digits *max = devm_kzalloc(&spi->dev, sizeof(*max), GFP_KERNEL);

	if (!max)
		return -ENOMEM;

	max->chain = devm_max7219_chain_create(spi, 1);
	if (!max->chain)
		return -ENOMEM;

	max->transport = (struct sevenseg_transport){
		.leds = { .show = max7219_digits_show, .priv = max },
		.flags = SEVENSEG_DIMMABLE,
		.places = MAX7219_DIGITS, .digits = MAX7219_DIGITS,
	};
	return devm_fp_sevenseg_register(&spi->dev, &max->transport);
}

static void max7219_digits_shutdown(struct spi_device *spi)
{
	fp_led_suspend(&spi->dev);
}

static const struct of_device_id max7219_digits_of_match[] = {
	{ .compatible = "frontpanel,max7219-digits" },
	{ }
};
MODULE_DEVICE_TABLE(of, max7219_digits_of_match);

static const struct spi_device_id max7219_digits_ids[] = {
	{ "max7219-digits" },
	{ }
};
MODULE_DEVICE_TABLE(spi, max7219_digits_ids);

static struct spi_driver max7219_digits_driver = {
	.probe = max7219_digits_probe,
	.shutdown = max7219_digits_shutdown,
	.id_table = max7219_digits_ids,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = max7219_digits_of_match,
		.dev_groups = fp_led_groups,
		.pm = pm_sleep_ptr(&fp_led_pm_ops),
	},
};
module_spi_driver(max7219_digits_driver);

MODULE_DESCRIPTION("Seven-segment digits on a MAX7219");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
