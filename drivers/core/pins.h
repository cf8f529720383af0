/* SPDX-License-Identifier: GPL-2.0 */
/* Claiming the GPIOs of a property, and moving them on time. */
#ifndef FP_PINS_H
#define FP_PINS_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>

#include "../quirks/gpio.h"

/*
 * If the tree names a pin twice, a kernel with GPIO_SHARED lets its users vote
 * on the level. That suits a reset or a backlight, and no bus or scan.
 */
static inline int fp_pin_check(struct device *dev, const char *name, struct gpio_desc *pin)
{
	int ret = PTR_ERR_OR_ZERO(pin);

	if (!ret && pin && gpiod_is_shared(pin))
		ret = -EBUSY;
	if (ret)
		return dev_err_probe(dev, ret, "can't get %s-gpios%s\n", name,
				     ret == -EBUSY ? ": a pin is named twice, or is in use" : "");
	return 0;
}

/* These claim NAME-gpios, and return 0 or an error that has been logged. */
static inline int devm_fp_pin_get(struct device *dev, const char *name, enum gpiod_flags flags,
				  struct gpio_desc **pin)
{
	*pin = devm_gpiod_get(dev, name, flags);
	return fp_pin_check(dev, name, *pin);
}

static inline int devm_fp_pin_get_optional(struct device *dev, const char *name,
					   enum gpiod_flags flags, struct gpio_desc **pin)
{
	*pin = devm_gpiod_get_optional(dev, name, flags);
	return fp_pin_check(dev, name, *pin);
}

static inline int devm_fp_pins_get(struct device *dev, const char *name, enum gpiod_flags flags,
				   struct gpio_descs **pins)
{
	int ret = 0;

	*pins = devm_gpiod_get_array(dev, name, flags);
	if (IS_ERR(*pins))
		return fp_pin_check(dev, name, ERR_PTR(fp_gpiod_array_error(dev, name, *pins)));

	fp_gpiod_drop_wrong_shortcut(*pins);
	for (unsigned int i = 0; i < (*pins)->ndescs && !ret; i++)
		ret = fp_pin_check(dev, name, (*pins)->desc[i]);
	return ret;
}

/*
 * Returns when the writes so far have reached the pin. Behind a bus such as the
 * Raspberry Pi 5's PCIe they queue, and only a read waits for them. A delay
 * that began earlier could be over before the edge that it should follow.
 */
static inline void fp_pin_flush(struct gpio_desc *pin)
{
	if (pin && !gpiod_cansleep(pin))
		gpiod_get_raw_value(pin);
}

/* Writes keep their order within one controller, so only the others need flushing. */
static inline void fp_pins_flush_before(struct gpio_descs *pins, struct gpio_desc *next)
{
	struct gpio_chip *own = gpiod_to_chip(next), *flushed = own;

	for (unsigned int i = 0; i < pins->ndescs; i++) {
		struct gpio_chip *chip = gpiod_to_chip(pins->desc[i]);

		if (chip != own && chip != flushed) {
			fp_pin_flush(pins->desc[i]);
			flushed = chip;
		}
	}
}

static inline void fp_pin_set(struct gpio_desc *pin, bool active)
{
	gpiod_set_value_cansleep(pin, active);
	fp_pin_flush(pin);
}

#endif
