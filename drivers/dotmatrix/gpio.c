// SPDX-License-Identifier: GPL-2.0
/* An LED matrix scanned on GPIOs. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../core/scan.h"
#include "dotmatrix.h"
#include "layout.h"

#define DOTMATRIX_MAX_COLUMNS	32
#define DOTMATRIX_MAX_ROWS	16

static_assert(DOTMATRIX_MAX_COLUMNS * DOTMATRIX_MAX_ROWS / 8 == DOTMATRIX_MAX_FRAME_SIZE);
static_assert(DOTMATRIX_MAX_BRIGHTNESS == FP_SCAN_MAX_BRIGHTNESS);

struct dotmatrix_gpio {
	struct dotmatrix_transport transport;
	struct fp_scan *scan;
	bool scan_columns;
};

static int dotmatrix_gpio_show(void *priv, const struct fp_led_frame *picture)
{
	struct dotmatrix_gpio *gpio = priv;
	const struct dotmatrix_transport *transport = &gpio->transport;
	struct fp_scan_frame frame = { .brightness = picture->brightness };
	const u8 *dots = picture->bytes;

	for (unsigned int row = 0; row < transport->rows; row++) {
		for (unsigned int column = 0; column < transport->columns; column++) {
			if (!(dots[column / 8] & 0x80 >> column % 8))
				continue;
			if (gpio->scan_columns)
				frame.patterns[column] |= BIT(row);
			else
				frame.patterns[row] |= BIT(column);
		}
		dots += dotmatrix_bytes(transport->columns);
	}

	fp_scan_show(gpio->scan, &frame);
	return 0;
}

static void dotmatrix_gpio_sync(void *priv)
{
	fp_scan_sync(((struct dotmatrix_gpio *)priv)->scan);
}

static void dotmatrix_gpio_set_halted(void *priv, bool halted)
{
	fp_scan_set_halted(((struct dotmatrix_gpio *)priv)->scan, halted);
}

static int dotmatrix_gpio_probe(struct platform_device *pdev)
{
	static const struct fp_scan_pins columns = { "col", 1, DOTMATRIX_MAX_COLUMNS };
	static const struct fp_scan_pins rows = { "row", 1, DOTMATRIX_MAX_ROWS };
	struct device *dev = &pdev->dev;
	struct dotmatrix_gpio *gpio;
	struct fp_scan_info info;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->scan_columns = device_property_read_bool(dev, "frontpanel,scan-columns");
	if (gpio->scan_columns)
		gpio->scan = devm_fp_scan_create(dev, &columns, &rows, &info);
	else
		gpio->scan = devm_fp_scan_create(dev, &rows, &columns, &info);
	if (IS_ERR(gpio->scan))
		return PTR_ERR(gpio->scan);

	gpio->transport = (struct dotmatrix_transport){
		.leds = { dotmatrix_gpio_show, dotmatrix_gpio_sync, dotmatrix_gpio_set_halted,
			  gpio },
		.rows = gpio->scan_columns ? info.pattern_bits : info.nr_lines,
		.columns = gpio->scan_columns ? info.nr_lines : info.pattern_bits,
		.refresh_hz = info.refresh_hz,
	};
	return devm_fp_dotmatrix_register(dev, &gpio->transport);
}

static const struct of_device_id dotmatrix_gpio_of_match[] = {
	{ .compatible = "frontpanel,dotmatrix-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, dotmatrix_gpio_of_match);

static struct platform_driver dotmatrix_gpio_driver = {
	.probe = dotmatrix_gpio_probe,
	.shutdown = fp_led_platform_shutdown,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = dotmatrix_gpio_of_match,
		.dev_groups = fp_led_groups,
		.pm = pm_sleep_ptr(&fp_led_pm_ops),
	},
};
module_platform_driver(dotmatrix_gpio_driver);

MODULE_DESCRIPTION("LED matrix scanned on GPIOs");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
