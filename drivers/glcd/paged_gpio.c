// SPDX-License-Identifier: GPL-2.0
/* A paged controller's parallel bus on GPIOs, in its 8080 or its 6800 form. */

#include "../core/parbus.h"
#include "paged.h"

struct paged_gpio {
	struct paged_transport transport;
	struct fp_parbus parbus;
	struct gpio_desc *dc;
	struct gpio_desc *select;
};

static int paged_gpio_write(struct paged_transport *transport, bool is_data, const u8 *bytes,
			    size_t len)
{
	struct paged_gpio *port = container_of(transport, struct paged_gpio, transport);
	int ret = 0;

	fp_pin_set(port->dc, is_data);
	fp_pin_set(port->select, true);
	while (len-- && !ret)
		ret = fp_parbus_write(&port->parbus, *bytes++, 0);
	gpiod_set_value_cansleep(port->select, 0);
	return ret;
}

int paged_gpio_probe(struct device *dev, const struct paged_variant *variant)
{
	bool is_8080 = gpiod_count(dev, "wr") > 0;
	bool is_6800 = gpiod_count(dev, "enable") > 0;
	const char *strobe = is_8080 ? "wr" : "enable";
	struct fp_strobe_timing timing = variant->bus_timing;
	struct paged_gpio *port;
	int ret;

	if (gpiod_count(dev, "data") != BITS_PER_BYTE)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 8 lines\n");
	if (is_8080 == is_6800)
		return dev_err_probe(dev, -EINVAL, "give one of wr-gpios and enable-gpios\n");

	ret = glcd_read_timing(dev, &timing);
	if (ret)
		return ret;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	ret = devm_fp_pin_get_optional(dev, "cs", GPIOD_OUT_LOW, &port->select);
	if (ret)
		return ret;

	ret = devm_fp_pin_get(dev, strobe, GPIOD_OUT_LOW, &port->parbus.line);
	if (ret)
		return ret;

	ret = devm_fp_pin_get(dev, "dc", GPIOD_OUT_LOW, &port->dc);
	if (ret)
		return ret;

	ret = devm_fp_parbus_init(dev, &port->parbus, &timing);
	if (ret)
		return ret;

	port->transport.write = paged_gpio_write;
	port->transport.connector_type = DRM_MODE_CONNECTOR_Unknown;
	return devm_paged_register(dev, variant, &port->transport);
}
