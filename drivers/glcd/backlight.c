// SPDX-License-Identifier: GPL-2.0
/* A display's backlight: a switch of its own, or another driver's device. */

#include <linux/backlight.h>
#include <linux/fb.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "chip_state.h"

/*
 * Not backlight_get_brightness(): that also goes dark when some other
 * display's framebuffer is blanked.
 */
static int glcd_backlight_update(struct backlight_device *backlight)
{
	const struct backlight_properties *props = &backlight->props;

	gpiod_set_value_cansleep(bl_get_data(backlight),
				 props->brightness && props->power == FB_BLANK_UNBLANK);
	return 0;
}

static const struct backlight_ops glcd_backlight_ops = {
	.update_status = glcd_backlight_update,
};

/* Gives NULL if the display has no backlight. */
struct backlight_device *devm_glcd_backlight_get(struct device *dev)
{
	static const struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.brightness = 1,
		.max_brightness = 1,
		.power = FB_BLANK_POWERDOWN,
	};
	struct backlight_device *backlight;
	struct gpio_desc *gpio;

	gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(gpio))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(gpio), "can't get backlight-gpios\n"));
	if (gpio && device_property_present(dev, "backlight"))
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "give backlight or backlight-gpios, not both\n"));

	if (gpio)
		backlight = devm_backlight_device_register(dev, dev_name(dev), dev, gpio,
							   &glcd_backlight_ops, &props);
	else
		backlight = devm_of_find_backlight(dev);
	if (IS_ERR(backlight))
		dev_err_probe(dev, PTR_ERR(backlight), "can't get the backlight\n");
	return backlight;
}
