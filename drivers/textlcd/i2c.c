// SPDX-License-Identifier: GPL-2.0
/* Writing plain bytes on any I2C adapter, and how long they take. */

#include <linux/property.h>

#include "i2c.h"

#define CLOCKS_PER_BYTE		9
/* An adapter that refuses a transfer as short as this has another reason. */
#define SURELY_SHORT_BYTES	4

int textlcd_i2c_write(const struct textlcd_i2c *i2c, const u8 *bytes, unsigned int len)
{
	struct i2c_client *client = i2c->client;
	int sent;

	/* To these chips, an SMBus command is a byte like any other. */
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return len == 1 ? i2c_smbus_write_byte(client, bytes[0]) :
		       i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, bytes + 1);

	sent = i2c_master_send(client, bytes, len);
	if (sent < 0)
		return sent;
	return sent == len ? 0 : -EIO;
}

/*
 * Some adapters, such as the CP2112, have a limit that they don't declare. They
 * refuse a longer transfer before any of it is sent. If @err may be such a refusal,
 * this lowers @i2c->max_transfer and returns true: send the bytes again, in pieces.
 */
bool textlcd_i2c_learn_limit(struct textlcd_i2c *i2c, unsigned int len, int err)
{
	if ((err != -EINVAL && err != -EOPNOTSUPP) || len <= SURELY_SHORT_BYTES)
		return false;

	i2c->max_transfer = len / 2;
	return true;
}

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

int textlcd_i2c_init(struct textlcd_i2c *i2c, struct i2c_client *client, unsigned int least)
{
	i2c->client = client;
	i2c->max_transfer = longest_transfer(client);
	if (i2c->max_transfer < least)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot write plain bytes\n");

	i2c->byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / bus_frequency(client));
	/* Each byte then comes after an address. */
	if (i2c->max_transfer == 1)
		i2c->byte_ns *= 2;
	return 0;
}

void textlcd_i2c_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}
