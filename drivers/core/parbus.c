// SPDX-License-Identifier: GPL-2.0
/* Read and write cycles of a strobed parallel bus on GPIOs. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>

#include "parbus.h"
#include "pins.h"

/**
 * devm_fp_parbus_init() - claim "data-gpios" and the optional "rw-gpios"
 * @dev: the device, whose strobes are already inactive
 * @bus: filled in. The caller checks the number of data lines.
 * @timing: the chip's timing
 *
 * Return: 0, or an error that has been logged.
 */
int devm_fp_parbus_init(struct device *dev, struct fp_parbus *bus,
			const struct fp_parbus_timing *timing)
{
	int ret;

	bus->timing = *timing;

	/* R/W comes first, so that the chip lets go of the data lines. */
	ret = devm_fp_pin_get_optional(dev, "rw", GPIOD_OUT_LOW, &bus->rw);
	if (ret)
		return ret;

	ret = devm_fp_pins_get(dev, "data", GPIOD_OUT_LOW, &bus->data);
	if (ret)
		return ret;
	if (bus->data->ndescs > BITS_PER_BYTE)
		return dev_err_probe(dev, -EINVAL, "data-gpios: more than 8 lines\n");

	return 0;
}
EXPORT_SYMBOL_GPL(devm_fp_parbus_init);

/* Puts a value on the data lines, turning the bus round for writing if need be. */
int fp_parbus_drive(struct fp_parbus *bus, u8 byte)
{
	struct gpio_descs *data = bus->data;
	unsigned long value = byte;
	unsigned int i;
	int ret;

	if (!bus->reading)
		return gpiod_set_array_value_cansleep(data->ndescs, data->desc, data->info, &value);

	gpiod_set_value_cansleep(bus->rw, 0);
	bus->released = false;
	for (i = 0; i < data->ndescs; i++) {
		ret = gpiod_direction_output(data->desc[i], test_bit(i, &value));
		if (ret)
			return ret;
	}
	bus->reading = false;
	return 0;
}
EXPORT_SYMBOL_GPL(fp_parbus_drive);

/* Turns a bus that has R/W round for reading. */
int fp_parbus_release(struct fp_parbus *bus)
{
	unsigned int i;
	int ret;

	if (bus->released)
		return 0;

	bus->reading = true;
	for (i = 0; i < bus->data->ndescs; i++) {
		ret = gpiod_direction_input(bus->data->desc[i]);
		if (ret)
			return ret;
	}
	gpiod_set_value_cansleep(bus->rw, 1);
	bus->released = true;
	return 0;
}
EXPORT_SYMBOL_GPL(fp_parbus_release);

/* Pulses a strobe, with no set-up time before. Returns what was read, 0 or an error. */
int fp_parbus_strobe(struct fp_parbus *bus, struct gpio_desc *strobe)
{
	struct gpio_descs *data = bus->data;
	unsigned long value = 0;
	int ret = 0;

	gpiod_set_value_cansleep(strobe, 1);
	ndelay(bus->timing.strobe_ns);
	if (bus->reading)
		ret = gpiod_get_array_value_cansleep(data->ndescs, data->desc, data->info, &value);
	gpiod_set_value_cansleep(strobe, 0);
	ndelay(bus->timing.recover_ns);

	return ret ?: value;
}
EXPORT_SYMBOL_GPL(fp_parbus_strobe);

/**
 * fp_parbus_write() - run one write cycle
 * @bus: the bus
 * @strobe: the line to pulse
 * @value: for the data lines
 *
 * Return: 0 or an error.
 */
int fp_parbus_write(struct fp_parbus *bus, struct gpio_desc *strobe, u8 value)
{
	int ret = fp_parbus_drive(bus, value);

	if (ret)
		return ret;

	ndelay(bus->timing.setup_ns);
	return fp_parbus_strobe(bus, strobe);
}
EXPORT_SYMBOL_GPL(fp_parbus_write);

/**
 * fp_parbus_read() - run one read cycle
 * @bus: a bus that has R/W
 * @strobe: the line to pulse
 *
 * Return: what the data lines carried, or an error.
 */
int fp_parbus_read(struct fp_parbus *bus, struct gpio_desc *strobe)
{
	int ret = fp_parbus_release(bus);

	if (ret)
		return ret;

	ndelay(bus->timing.setup_ns);
	return fp_parbus_strobe(bus, strobe);
}
EXPORT_SYMBOL_GPL(fp_parbus_read);

MODULE_DESCRIPTION("Parallel GPIO bus for front panel drivers");
MODULE_LICENSE("GPL");
