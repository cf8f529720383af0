// SPDX-License-Identifier: GPL-2.0
/* A paged controller's parallel bus, which is either memory-mapped or on GPIOs. */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "paged.h"

static int paged_parallel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct paged_variant *variant = device_get_match_data(dev);
	bool mapped = device_property_present(dev, "reg");

	if (!variant)
		return -ENODEV;
	if (mapped == (gpiod_count(dev, "data") > 0))
		return dev_err_probe(dev, -EINVAL, "give one of reg and data-gpios\n");

	return mapped ? paged_mmio_probe(dev, variant) : paged_gpio_probe(dev, variant);
}

static void paged_parallel_shutdown(struct platform_device *pdev)
{
	glcd_shutdown(&pdev->dev);
}

static const struct of_device_id paged_parallel_of_match[] = {
	{ .compatible = "frontpanel,st7565r", .data = &st7565r_variant },
	{ }
};
MODULE_DEVICE_TABLE(of, paged_parallel_of_match);

static struct platform_driver paged_parallel_driver = {
	.probe = paged_parallel_probe,
	.shutdown = paged_parallel_shutdown,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = paged_parallel_of_match,
		.dev_groups = paged_groups,
		.pm = pm_sleep_ptr(&glcd_pm_ops),
	},
};
module_platform_driver(paged_parallel_driver);

MODULE_DESCRIPTION("Page-addressed graphic LCDs on a parallel bus");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
