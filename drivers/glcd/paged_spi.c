// SPDX-License-Identifier: GPL-2.0
/* A paged controller on SPI, with A0 on a GPIO. */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "../core/pins.h"
#include "paged.h"

struct paged_spi {
	struct paged_transport transport;
	struct spi_device *spi;
	struct gpio_desc *dc;
	u8 *buffer;		/* allocated by itself, to be safe for DMA */
};

static int paged_spi_write(struct paged_transport *transport, bool is_data, const u8 *bytes,
			   size_t len)
{
	struct paged_spi *port = container_of(transport, struct paged_spi, transport);
	size_t limit = spi_max_transfer_size(port->spi);
	size_t part;
	int ret = 0;

	fp_pin_set(port->dc, is_data);
	for (; len && !ret; bytes += part, len -= part) {
		part = min(len, limit);
		memcpy(port->buffer, bytes, part);
		ret = spi_write(port->spi, port->buffer, part);
	}
	return ret;
}

static int paged_spi_probe(struct spi_device *spi)
{
	const struct paged_variant *variant = device_get_match_data(&spi->dev);
	u32 mode = spi->mode & SPI_MODE_X_MASK;
	struct device *dev = &spi->dev;
	struct paged_spi *port;
	int ret;

	if (!variant)
		variant = (const void *)spi_get_device_id(spi)->driver_data;
	if (mode != SPI_MODE_0 && mode != SPI_MODE_3)
		return dev_err_probe(dev, -EINVAL, "give both spi-cpol and spi-cpha, or neither\n");
	if (spi->mode & SPI_LSB_FIRST)
		return dev_err_probe(dev, -EINVAL, "the chip can't do spi-lsb-first\n");
	if (!spi->max_speed_hz || spi->max_speed_hz > variant->max_spi_hz)
		return dev_err_probe(dev, -EINVAL, "spi-max-frequency must be %u at most\n",
				     variant->max_spi_hz);

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;
	port->buffer = devm_kmalloc(dev, PAGED_MAX_COLUMNS, GFP_KERNEL);
	if (!port->buffer)
		return -ENOMEM;

	ret = devm_fp_pin_get(dev, "dc", GPIOD_OUT_LOW, &port->dc);
	if (ret)
		return ret;

	port->spi = spi;
	port->transport.write = paged_spi_write;
	port->transport.connector_type = DRM_MODE_CONNECTOR_SPI;
	return devm_paged_register(dev, variant, &port->transport);
}

static void paged_spi_shutdown(struct spi_device *spi)
{
	glcd_shutdown(&spi->dev);
}

static const struct of_device_id paged_spi_of_match[] = {
	{ .compatible = "frontpanel,st7565r", .data = &st7565r_variant },
	{ }
};
MODULE_DEVICE_TABLE(of, paged_spi_of_match);

static const struct spi_device_id paged_spi_ids[] = {
	{ "st7565r", (kernel_ulong_t)&st7565r_variant },
	{ }
};
MODULE_DEVICE_TABLE(spi, paged_spi_ids);

static struct spi_driver paged_spi_driver = {
	.probe = paged_spi_probe,
	.shutdown = paged_spi_shutdown,
	.id_table = paged_spi_ids,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = paged_spi_of_match,
		.dev_groups = paged_groups,
		.pm = pm_sleep_ptr(&glcd_pm_ops),
	},
};
module_spi_driver(paged_spi_driver);

MODULE_DESCRIPTION("Page-addressed graphic LCDs on SPI");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
