// SPDX-License-Identifier: GPL-2.0
/* Digits that share their segment lines, multiplexed on GPIOs. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "../core/scan.h"
#include "sevenseg.h"

static_assert(SEVENSEG_MAX_BRIGHTNESS == FP_SCAN_MAX_BRIGHTNESS);

static int sevenseg_gpio_show(void *scan, const struct fp_led_frame *digits)
{
	struct fp_scan_frame frame = { .brightness = digits->brightness };

	for (unsigned int i = 0; i < SEVENSEG_MAX_DIGITS; i++)
		frame.patterns[i] = digits->bytes[i];
	fp_scan_show(scan, &frame);

	return 0;
}

static void sevenseg_gpio_sync(void *scan)
{
	fp_scan_sync(scan);
}

static void sevenseg_gpio_set_halted(void *scan, bool halted)
{
	fp_scan_set_halted(scan, halted);
}

static int sevenseg_gpio_probe(struct platform_device *pdev)
{
	static const struct fp_scan_pins digits = { "digit", 1, SEVENSEG_MAX_DIGITS };
	static const struct fp_scan_pins segments = { "segment", 7, 8 };
	struct device *dev = &pdev->dev;
	struct sevenseg_transport *transport;
	struct fp_scan_info info;
	struct fp_scan *scan;

	transport = devm_kzalloc(dev, sizeof(*transport), GFP_KERNEL);
	if (!transport)
		return -ENOMEM;

	scan = devm_fp_scan_create(dev, &digits, &segments, &info);
	if (IS_ERR(scan))
		return PTR_ERR(scan);

	*transport = (struct sevenseg_transport){
		.leds = { sevenseg_gpio_show, sevenseg_gpio_sync, sevenseg_gpio_set_halted, scan },
		.flags = SEVENSEG_DIMMABLE,
		.places = info.nr_lines,
		.digits = info.nr_lines,
	};
	return devm_fp_sevenseg_register(dev, transport);
}

static const struct of_device_id sevenseg_gpio_of_match[] = {
	{ .compatible = "frontpanel,sevenseg-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, sevenseg_gpio_of_match);

static struct platform_driver sevenseg_gpio_driver = {
	.probe = sevenseg_gpio_probe,
	.shutdown = fp_led_platform_shutdown,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = sevenseg_gpio_of_match,
		.dev_groups = fp_led_groups,
		.pm = pm_sleep_ptr(&fp_led_pm_ops),
	},
};
module_platform_driver(sevenseg_gpio_driver);

MODULE_DESCRIPTION("Seven-segment digits multiplexed on GPIOs");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
