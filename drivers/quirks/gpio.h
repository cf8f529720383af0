/* SPDX-License-Identifier: GPL-2.0 */
/* Works round a fault of gpiolib. */
#ifndef FP_QUIRKS_GPIO_H
#define FP_QUIRKS_GPIO_H

#include <linux/gpio/consumer.h>

/*
 * After 6.1, and still in 7.3: for an array that begins at a chip's line 0,
 * gpiolib keeps its shortcut in ->info even if the next lines are out of order,
 * and then drives lines 0, 1, 2 ... in their place.
 */
static inline void fp_gpiod_drop_wrong_shortcut(struct gpio_descs *pins)
{
	for (unsigned int i = 1; i < pins->ndescs; i++) {
		if (desc_to_gpio(pins->desc[i]) != desc_to_gpio(pins->desc[i - 1]) + 1)
			pins->info = NULL;
	}
}

#endif
