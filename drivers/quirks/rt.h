/* SPDX-License-Identifier: GPL-2.0 */
/* Finds GPIO drivers that break gpiolib's promise on PREEMPT_RT. */
#ifndef FP_QUIRKS_RT_H
#define FP_QUIRKS_RT_H

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/of.h>
#include <linux/regmap.h>
#include <linux/string.h>

/*
 * From 6.1, and still in 7.3: a chip that doesn't say that it can sleep may set
 * its lines under a spinlock_t, which does sleep on PREEMPT_RT. The kernel can't
 * be asked. Most such chips use a regmap of their own; the rest are listed.
 */
static inline bool fp_gpiod_sleeps_on_rt(struct gpio_desc *pin)
{
	static const char *const families[] = {
		"apm,xgene-gpio", "fujitsu,mb86s70-gpio", "marvell,armada", "marvell,mv78200",
		"marvell,orion-gpio", "mediatek,mt", "renesas,r7s72100",
	};
	struct device *chip = gpiod_to_chip(pin)->parent;
	const char *compatible = "";

	if (!IS_ENABLED(CONFIG_PREEMPT_RT) || !chip)
		return false;

	of_property_read_string(chip->of_node, "compatible", &compatible);
	for (unsigned int i = 0; i < ARRAY_SIZE(families); i++) {
		if (strstarts(compatible, families[i]))
			return true;
	}
	return IS_ENABLED(CONFIG_REGMAP) && dev_get_regmap(chip, NULL);
}

#endif
