// SPDX-License-Identifier: GPL-2.0
/*
 * A display on a "backpack": an 8-bit port expander on I2C.
 *
 * Each byte of a transfer reaches the pins in turn, so a whole update goes out
 * as one transfer, and the I2C clock does the timing.
 */

#include "i2c.h"

/* From one latch to the next: E up, E down. */
#define BYTES_PER_STROBE	2
/* A longer wait ends the transfer, which leaves the bus to others. */
#define MAX_IDLE_BYTES		8
/* RS, two nibbles and the wait */
#define MAX_BYTES_PER_OP	(1 + 2 * BYTES_PER_STROBE + MAX_IDLE_BYTES)

/**
 * struct expander - the transport
 * @transport: what the display knows of it
 * @map: which pin is which
 * @chip: the kind of expander
 * @i2c: its bus
 * @port: the last byte queued
 * @queued: bytes in @queue
 * @transfer: a register's address, if the chip needs one, and a part of @queue
 * @queue: has room for all 80 cells at 400 kHz
 */
struct expander {
	struct textlcd_transport transport;
	struct textlcd_pinmap map;
	const struct textlcd_expander_chip *chip;
	struct textlcd_i2c i2c;
	u8 port;
	unsigned int queued;
	u8 transfer[1 + 512];
	u8 queue[512];
};

static struct expander *to_expander(struct textlcd_transport *transport)
{
	return container_of(transport, struct expander, transport);
}

static void queue_byte(struct expander *exp, u8 port)
{
	if (WARN_ON_ONCE(exp->queued == sizeof(exp->queue)))
		return;

	exp->queue[exp->queued++] = port;
	exp->port = port;
}

static int send_queue(struct expander *exp)
{
	unsigned int head = exp->chip->port_register >= 0, done = 0;
	int err = 0;

	exp->transfer[0] = exp->chip->port_register;
	while (done < exp->queued) {
		unsigned int len = min(exp->queued - done, exp->i2c.max_transfer - head);

		memcpy(exp->transfer + head, exp->queue + done, len);
		err = textlcd_i2c_write(&exp->i2c, exp->transfer, head + len);
		if (!err)
			done += len;
		else if (!textlcd_i2c_learn_limit(&exp->i2c, head + len, err))
			break;
	}
	exp->queued = 0;

	return err;
}

static void queue_op(struct expander *exp, unsigned int chip, struct textlcd_op op)
{
	u8 values[2];
	unsigned int strobes = textlcd_op_strobes(&exp->transport, op, values);

	for (unsigned int i = 0; i < strobes; i++) {
		u8 port = textlcd_pinmap_present(&exp->map, exp->port, op, values[i]);

		/* Data may change as E rises, but RS must be there before. */
		if ((port ^ exp->port) & exp->map.rs)
			queue_byte(exp, port);
		queue_byte(exp, port | exp->map.enable[chip]);
		queue_byte(exp, port);
	}
}

static int expander_send(struct textlcd_transport *transport, unsigned int chip,
			 const struct textlcd_plan *plan)
{
	struct expander *exp = to_expander(transport);

	for (unsigned int i = 0; i < plan->count; i++) {
		u32 wait_ns = textlcd_op_ns(transport, plan->careful, plan->ops[i]);
		int idle = DIV_ROUND_UP(wait_ns, exp->i2c.byte_ns) - BYTES_PER_STROBE;
		int err;

		queue_op(exp, chip, plan->ops[i]);

		if (i + 1 < plan->count && idle <= MAX_IDLE_BYTES &&
		    exp->queued + MAX_IDLE_BYTES + MAX_BYTES_PER_OP <= sizeof(exp->queue)) {
			while (idle-- > 0)
				queue_byte(exp, exp->port);
			continue;
		}

		err = send_queue(exp);
		if (err)
			return err;
		fp_wait_ns(wait_ns);
	}
	return 0;
}

/* E may be high after power-up or an error. It must fall before RS and R/W move. */
static int expander_reset(struct textlcd_transport *transport)
{
	struct expander *exp = to_expander(transport);
	u8 light = exp->port & exp->map.backlight;
	int port, err;

	port = exp->chip->read_port(exp->i2c.client);
	if (port < 0)
		return port;

	queue_byte(exp, (textlcd_pinmap_disable(&exp->map, port) & ~exp->map.backlight) | light);
	queue_byte(exp, light);
	err = send_queue(exp);
	if (!err && exp->chip->drive_port)
		err = exp->chip->drive_port(exp->i2c.client);
	if (err)
		return err;

	fp_wait_ns(textlcd_stray_op_ns(transport));
	return 0;
}

static int expander_set_backlight(struct textlcd_transport *transport, bool on)
{
	struct expander *exp = to_expander(transport);

	queue_byte(exp, textlcd_pinmap_light(&exp->map, exp->port, on));
	return send_queue(exp);
}

static int expander_ping(struct textlcd_transport *transport)
{
	struct expander *exp = to_expander(transport);
	int port = exp->chip->read_port(exp->i2c.client);

	return min(port, 0);
}

static const struct textlcd_ops expander_ops = {
	.reset = expander_reset,
	.send = expander_send,
	.set_backlight = expander_set_backlight,
	.ping = expander_ping,
};

int devm_textlcd_expander_register(struct i2c_client *client,
				   const struct textlcd_expander_chip *chip)
{
	struct device *dev = &client->dev;
	struct expander *exp;
	int err;

	exp = devm_kzalloc(dev, sizeof(*exp), GFP_KERNEL);
	if (!exp)
		return -ENOMEM;

	err = textlcd_read_timing(dev, &exp->transport.timing) ?:
	      textlcd_read_pinmap(dev, BITS_PER_BYTE, &chip->usual_map, &exp->map,
				  &exp->transport) ?:
	      textlcd_i2c_init(&exp->i2c, client, 1 + (chip->port_register >= 0));
	if (err)
		return err;

	err = chip->read_port(client);
	if (err < 0)
		return dev_err_probe(dev, err, "no backpack answers at address %#x; check reg\n",
				     client->addr);

	exp->chip = chip;
	exp->port = textlcd_pinmap_light(&exp->map, 0, true);
	exp->transport.ops = &expander_ops;

	return devm_textlcd_register(dev, &exp->transport);
}
