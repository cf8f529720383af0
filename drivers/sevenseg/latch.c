// SPDX-License-Identifier: GPL-2.0
/* Digits with a byte each in write-only registers. */

#include <linux/bits.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of_address.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../core/property.h"
#include "../core/regs.h"
#include "sevenseg.h"

#define LATCH_DEFAULT_PER_REGISTER	2

/**
 * struct sevenseg_latch - latched digits
 * @transport: for the interface
 * @regs: the registers
 * @nr_regs: their number
 * @per_register: bytes in use in each, from the lowest
 * @inversion: all ones if segments are active low
 */
struct sevenseg_latch {
	struct sevenseg_transport transport;
	struct fp_regs regs[SEVENSEG_MAX_DIGITS];
	unsigned int nr_regs;
	u32 per_register;
	u8 inversion;
};

/* The places are counted from the highest byte of the first register. */
static int sevenseg_latch_show(void *priv, const struct fp_led_frame *frame)
{
	struct sevenseg_latch *latch = priv;
	const u8 *byte = frame->bytes;
	unsigned int i, j;

	for (i = 0; i < latch->nr_regs; i++) {
		u32 value = 0;
		int ret;

		for (j = 0; j < latch->per_register; j++)
			value = value << BITS_PER_BYTE | (*byte++ ^ latch->inversion);

		ret = fp_regs_write(&latch->regs[i], 0, value);
		if (ret)
			return ret;
	}

	return 0;
}

static int sevenseg_latch_get_regs(struct device *dev, struct sevenseg_latch *latch)
{
	u32 width;
	int ret;

	do {
		if (latch->nr_regs == ARRAY_SIZE(latch->regs))
			return dev_err_probe(dev, -EINVAL, "reg has more than %u entries\n",
					     latch->nr_regs);

		ret = devm_fp_regs_init(dev, &latch->regs[latch->nr_regs], latch->nr_regs,
					sizeof(u16));
		if (ret)
			return ret;
	} while (of_get_address(dev_of_node(dev), ++latch->nr_regs, NULL, NULL));

	width = latch->regs[0].width;
	latch->per_register = min_t(u32, width, LATCH_DEFAULT_PER_REGISTER);
	ret = fp_read_property(dev, "frontpanel,digits-per-register", 1, width,
			       &latch->per_register);
	if (ret)
		return ret;

	if (latch->nr_regs * latch->per_register > SEVENSEG_MAX_DIGITS)
		return dev_err_probe(dev, -EINVAL, "reg holds more than %u digits\n",
				     SEVENSEG_MAX_DIGITS);

	return 0;
}

static int sevenseg_latch_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sevenseg_latch *latch;
	int ret;

	latch = devm_kzalloc(dev, sizeof(*latch), GFP_KERNEL);
	if (!latch)
		return -ENOMEM;

	ret = sevenseg_latch_get_regs(dev, latch);
	if (ret)
		return ret;

	if (device_property_read_bool(dev, "frontpanel,active-low"))
		latch->inversion = U8_MAX;

	latch->transport.leds.show = sevenseg_latch_show;
	latch->transport.leds.priv = latch;
	latch->transport.places = latch->nr_regs * latch->per_register;
	latch->transport.digits = latch->transport.places;

	return devm_fp_sevenseg_register(dev, &latch->transport);
}

static const struct of_device_id sevenseg_latch_of_match[] = {
	{ .compatible = "frontpanel,sevenseg" },
	{ }
};
MODULE_DEVICE_TABLE(of, sevenseg_latch_of_match);

static struct platform_driver sevenseg_latch_driver = {
	.probe = sevenseg_latch_probe,
	.shutdown = fp_led_platform_shutdown,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = sevenseg_latch_of_match,
		.dev_groups = fp_led_groups,
		.pm = pm_sleep_ptr(&fp_led_pm_ops),
	},
};
module_platform_driver(sevenseg_latch_driver);

MODULE_DESCRIPTION("Seven-segment digits on latches");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
