/* SPDX-License-Identifier: GPL-2.0 */
/* Works round faults of gpiolib. */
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

/*
 * From 6.19, and still in 7.3: with GPIO_SHARED, a pin that the tree names twice is
 * found only as the first of an array. Further on, it looks like a missing property.
 */
static inline int fp_gpiod_array_error(struct device *dev, const char *name,
				       struct gpio_descs *failure)
{
	if (IS_ENABLED(CONFIG_GPIO_SHARED) && PTR_ERR(failure) == -ENOENT &&
	    gpiod_count(dev, name) > 1)
		return -EBUSY;
	return PTR_ERR(failure);
}

#endif
