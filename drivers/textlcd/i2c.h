/* SPDX-License-Identifier: GPL-2.0 */
/* What the transports on I2C share. */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#include <linux/i2c.h>

#include "pinmap.h"

/**
 * struct textlcd_i2c - a chip on a bus that may be slow, or have only SMBus
 * @client: the chip
 * @max_transfer: the most bytes that one transfer may carry
 * @byte_ns: the least time from one byte to the next
 */
struct textlcd_i2c {
	struct i2c_client *client;
	unsigned int max_transfer;
	u32 byte_ns;
};

/* i2c.c. The first fails unless a transfer can carry @least bytes. */
int textlcd_i2c_init(struct textlcd_i2c *i2c, struct i2c_client *client, unsigned int least);
int textlcd_i2c_write(const struct textlcd_i2c *i2c, const u8 *bytes, unsigned int len);
bool textlcd_i2c_learn_limit(struct textlcd_i2c *i2c, unsigned int len, int err);
void textlcd_i2c_shutdown(struct i2c_client *client);

/**
 * struct textlcd_expander_chip - a kind of 8-bit port expander
 * @usual_map: that of its usual backpack
 * @port_register: the byte that begins each transfer to the port, or -1 for none
 * @read_port: makes the chip ready for such transfers, and returns its outputs
 * @drive_port: optional; makes the pins outputs
 */
struct textlcd_expander_chip {
	struct textlcd_pinmap usual_map;
	int port_register;
	int (*read_port)(struct i2c_client *client);
	int (*drive_port)(struct i2c_client *client);
};

/* expander.c */
int devm_textlcd_expander_register(struct i2c_client *client,
				   const struct textlcd_expander_chip *chip);

#endif
