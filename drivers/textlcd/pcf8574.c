// SPDX-License-Identifier: GPL-2.0
/*
 * A display on a PCF8574 "backpack".
 *
 * Each byte of a transfer reaches the pins in turn, so a whole update goes out
 * as one transfer, and the I2C clock does the timing.
 */

#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "pinmap.h"

#define CLOCKS_PER_BYTE		9
/* From one latch to the next: E up, E down. */
#define BYTES_PER_STROBE	2
/* A longer wait ends the transfer, which leaves the bus to others. */
#define MAX_IDLE_BYTES		8
/* RS, two nibbles and the wait */
#define MAX_BYTES_PER_OP	(1 + 2 * BYTES_PER_STROBE + MAX_IDLE_BYTES)

/**
 * struct textlcd_pcf8574 - the wiring
 * @bus: what the display knows of it
 * @map: which pin is which
 * @client: the expander
 * @max_transfer: the most bytes that one transfer may carry
 * @byte_ns: the least time from one byte to the next
 * @port: the last byte queued
 * @queued: bytes in @queue
 * @queue: has room for all 80 cells at 400 kHz
 */
struct textlcd_pcf8574 {
	struct textlcd_bus bus;
	struct textlcd_pinmap map;
	struct i2c_client *client;
	unsigned int max_transfer;
	u32 byte_ns;
	u8 port;
	unsigned int queued;
	u8 queue[512];
};

static const struct textlcd_pinmap common_map = {
	.rs = BIT(0),
	.rw = BIT(1),
	.enable = { BIT(2) },
	.backlight = BIT(3),
	.data = { BIT(4), BIT(5), BIT(6), BIT(7) },
};

static struct textlcd_pcf8574 *to_pcf8574(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_pcf8574, bus);
}

static int transfer(struct i2c_client *client, const u8 *bytes, unsigned int len)
{
	int sent;

	/* To the expander, an SMBus command is a byte like any other. */
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return len == 1 ? i2c_smbus_write_byte(client, bytes[0]) :
		       i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, bytes + 1);

	sent = i2c_master_send(client, bytes, len);
	if (sent < 0)
		return sent;
	return sent == len ? 0 : -EIO;
}

static void queue_byte(struct textlcd_pcf8574 *pcf, u8 port)
{
	if (WARN_ON_ONCE(pcf->queued == sizeof(pcf->queue)))
		return;

	pcf->queue[pcf->queued++] = port;
	pcf->port = port;
}

static int send_queue(struct textlcd_pcf8574 *pcf)
{
	int err = 0;

	for (unsigned int done = 0; done < pcf->queued && !err; done += pcf->max_transfer)
		err = transfer(pcf->client, pcf->queue + done,
			       min(pcf->queued - done, pcf->max_transfer));
	pcf->queued = 0;

	return err;
}

static void queue_op(struct textlcd_pcf8574 *pcf, unsigned int chip, struct textlcd_op op)
{
	u8 values[2];
	unsigned int strobes = textlcd_op_strobes(&pcf->bus, op, values);

	for (unsigned int i = 0; i < strobes; i++) {
		u8 port = textlcd_pinmap_present(&pcf->map, pcf->port, op, values[i]);

		/* Data may change as E rises, but RS must be there before. */
		if ((port ^ pcf->port) & pcf->map.rs)
			queue_byte(pcf, port);
		queue_byte(pcf, port | pcf->map.enable[chip]);
		queue_byte(pcf, port);
	}
}

static int textlcd_pcf8574_send(struct textlcd_bus *bus, unsigned int chip,
				const struct textlcd_plan *plan)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);

	for (unsigned int i = 0; i < plan->count; i++) {
		u32 wait_ns = textlcd_op_ns(bus, plan, plan->ops[i]);
		int idle = DIV_ROUND_UP(wait_ns, pcf->byte_ns) - BYTES_PER_STROBE;
		int err;

		queue_op(pcf, chip, plan->ops[i]);

		if (i + 1 < plan->count && idle <= MAX_IDLE_BYTES &&
		    pcf->queued + MAX_IDLE_BYTES + MAX_BYTES_PER_OP <= sizeof(pcf->queue)) {
			while (idle-- > 0)
				queue_byte(pcf, pcf->port);
			continue;
		}

		err = send_queue(pcf);
		if (err)
			return err;
		fp_wait_ns(wait_ns);
	}
	return 0;
}

/* An adapter that can't read gets the port as it is at power-up. */
static int read_port(struct i2c_client *client)
{
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE))
		return 0xff;
	return i2c_smbus_read_byte(client);
}

/* E is high at power-up, and may be after an error. It must fall before RS and R/W move. */
static int textlcd_pcf8574_reset(struct textlcd_bus *bus)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);
	u8 light = pcf->port & pcf->map.backlight;
	int port, err;

	port = read_port(pcf->client);
	if (port < 0)
		return port;

	queue_byte(pcf, (textlcd_pinmap_disable(&pcf->map, port) & ~pcf->map.backlight) | light);
	queue_byte(pcf, light);
	err = send_queue(pcf);
	if (err)
		return err;

	fp_wait_ns(textlcd_stray_op_ns(bus));
	return 0;
}

static int textlcd_pcf8574_set_backlight(struct textlcd_bus *bus, bool on)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);

	queue_byte(pcf, textlcd_pinmap_light(&pcf->map, pcf->port, on));
	return send_queue(pcf);
}

static const struct textlcd_bus_ops textlcd_pcf8574_ops = {
	.reset = textlcd_pcf8574_reset,
	.send = textlcd_pcf8574_send,
	.set_backlight = textlcd_pcf8574_set_backlight,
};

/* 0 if the adapter is of no use. */
static unsigned int longest_transfer(struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;
	unsigned int len;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		len = U16_MAX;
	else if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		return 0;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		len = 1 + I2C_SMBUS_BLOCK_MAX;
	else
		len = 1;

	if (device_property_read_bool(&client->dev, "frontpanel,single-byte-transfers"))
		return 1;
	if (adapter->quirks && adapter->quirks->max_write_len)
		return min_t(unsigned int, len, adapter->quirks->max_write_len);
	return len;
}

/* The controller may be above a multiplexer. If it doesn't say, assume the worst. */
static u32 bus_frequency(struct i2c_client *client)
{
	u32 hz;

	for (struct device *dev = &client->adapter->dev; dev; dev = dev->parent) {
		if (!device_property_read_u32(dev, "clock-frequency", &hz))
			return clamp_t(u32, hz, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ);
		if (i2c_verify_adapter(dev) && !i2c_parent_is_i2c_adapter(to_i2c_adapter(dev)))
			break;
	}
	return I2C_MAX_FAST_MODE_FREQ;
}

static int textlcd_pcf8574_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct textlcd_pcf8574 *pcf;
	int err;

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return -ENOMEM;

	err = textlcd_read_timing(dev, &pcf->bus.timing);
	if (err)
		return err;
	err = textlcd_read_pinmap(dev, BITS_PER_BYTE, &common_map, &pcf->map, &pcf->bus);
	if (err)
		return err;

	pcf->max_transfer = longest_transfer(client);
	if (!pcf->max_transfer)
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot write plain bytes\n");

	err = read_port(client);
	if (err < 0)
		return dev_err_probe(dev, err, "no backpack answers at address %#x; check reg\n",
				     client->addr);

	pcf->client = client;
	pcf->byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / bus_frequency(client));
	/* Each byte then comes after an address. */
	if (pcf->max_transfer == 1)
		pcf->byte_ns *= 2;
	pcf->port = textlcd_pinmap_light(&pcf->map, 0, true);
	pcf->bus.ops = &textlcd_pcf8574_ops;

	return devm_textlcd_register(dev, &pcf->bus);
}

static void textlcd_pcf8574_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

static const struct of_device_id textlcd_pcf8574_of_match[] = {
	{ .compatible = "frontpanel,textlcd-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_pcf8574_of_match);

/* Some kernels announce an I2C device by this name alone. */
static const struct i2c_device_id textlcd_pcf8574_ids[] = {
	{ "textlcd-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_pcf8574_ids);

static struct i2c_driver textlcd_pcf8574_driver = {
	.probe = textlcd_pcf8574_probe,
	.shutdown = textlcd_pcf8574_shutdown,
	.id_table = textlcd_pcf8574_ids,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = textlcd_pcf8574_of_match,
		.dev_groups = textlcd_groups,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};
module_i2c_driver(textlcd_pcf8574_driver);

MODULE_DESCRIPTION("HD44780 character display on a PCF8574 backpack");
MODULE_LICENSE("GPL");
