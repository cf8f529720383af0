// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter. A message takes its wire time asleep, and each byte reaches
 * the chip stamped with the time of its own acknowledge.
 */

#include <linux/i2c.h>
#include <linux/of.h>

#include "../board.h"

#define CLOCKS_PER_BYTE	9

struct sim_i2c {
	struct fp_sim_traffic traffic;
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	bool hides_limit;
	u32 clock_ns;
};

struct sim_i2c_message {
	struct fp_sim_transfer transfer;
	struct sim_i2c *i2c;
	struct i2c_msg *msg;
};

static void sim_i2c_trace(struct sim_i2c *i2c, u64 time, u32 kind, u8 value, bool acknowledged)
{
	fp_sim_trace(i2c->adapter.dev.of_node, .time = time, .kind = kind, .value = value,
		     .extra = acknowledged, .clock_ns = i2c->clock_ns);
}

static void sim_i2c_deliver(struct fp_sim_transfer *transfer, unsigned int index, u64 now)
{
	struct sim_i2c_message *message = container_of(transfer, struct sim_i2c_message, transfer);
	struct fp_sim_model *chip = transfer->chip;
	struct i2c_msg *msg = message->msg;
	bool reads = msg->flags & I2C_M_RD;

	if (reads)
		msg->buf[index] = chip ? chip->ops->i2c_read(chip, now) : 0xff;
	else if (chip && chip->ops->i2c_write)
		chip->ops->i2c_write(chip, index, msg->buf[index], now);

	if (chip)
		sim_i2c_trace(message->i2c, reads ? now : now - transfer->byte_ns, FP_SIM_I2C_BYTE,
			      msg->buf[index], !reads || index + 1 < msg->len);
}

static int sim_i2c_message(struct sim_i2c *i2c, struct i2c_msg *msg, bool last)
{
	u64 byte_ns = (u64)CLOCKS_PER_BYTE * i2c->clock_ns;
	struct sim_i2c_message message = {
		.transfer = { .count = msg->len, .byte_ns = byte_ns, .deliver = sim_i2c_deliver },
		.i2c = i2c,
		.msg = msg,
	};
	struct fp_sim_transfer *transfer = &message.transfer;
	u64 start, addressed;
	bool answered;

	raw_spin_lock_irq(&fp_sim_lock);
	start = fp_sim_now();
	/* A start condition and the address */
	addressed = start + i2c->clock_ns + byte_ns;
	transfer->chip = fp_sim_find(i2c->adapter.dev.of_node, msg->addr);
	if (transfer->chip && msg->flags & I2C_M_RD && !transfer->chip->ops->i2c_read)
		transfer->chip = NULL;
	answered = transfer->chip;
	sim_i2c_trace(i2c, start, FP_SIM_I2C_START, 0, false);
	sim_i2c_trace(i2c, start + i2c->clock_ns, FP_SIM_I2C_BYTE, i2c_8bit_addr_from_msg(msg),
		      answered);
	/* A chip must have a byte ready before its first clock. */
	transfer->due = msg->flags & I2C_M_RD ? addressed : addressed + byte_ns;
	fp_sim_transfer_start(transfer);
	raw_spin_unlock_irq(&fp_sim_lock);

	fp_sim_sleep_until(addressed + msg->len * byte_ns);

	raw_spin_lock_irq(&fp_sim_lock);
	fp_sim_now();
	i2c->traffic.bytes += 1 + (answered ? msg->len : 0);
	sim_i2c_trace(i2c, addressed + (answered ? msg->len * byte_ns : 0), FP_SIM_I2C_END,
		      answered && !last, false);
	raw_spin_unlock_irq(&fp_sim_lock);

	return answered ? 0 : -ENXIO;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *i2c = container_of(adapter, struct sim_i2c, adapter);
	int i, ret;

	/* As the kernel's hid-cp2112 does, before anything is on the wire */
	if (i2c->hides_limit && !(msgs->flags & I2C_M_RD) && msgs->len > i2c->quirks.max_write_len)
		return -EINVAL;

	raw_spin_lock_irq(&fp_sim_lock);
	ret = fp_sim_traffic_begin(&i2c->traffic);
	raw_spin_unlock_irq(&fp_sim_lock);

	/* The wire fails in mid-message, so the chip has had a part of it. */
	if (ret && !(msgs->flags & I2C_M_RD)) {
		struct i2c_msg part = *msgs;

		part.len /= 2;
		sim_i2c_message(i2c, &part, true);
	}

	for (i = 0; i < count && !ret; i++)
		ret = sim_i2c_message(i2c, &msgs[i], i == count - 1);

	return ret ?: count;
}

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .buf = bytes, .len = 1 };

	if (size == I2C_SMBUS_QUICK) {
		msg.len = 0;
	} else if (read_write == I2C_SMBUS_READ) {
		if (size != I2C_SMBUS_BYTE)
			return -EOPNOTSUPP;
		msg.flags = I2C_M_RD;
		msg.buf = &data->byte;
	} else if (size == I2C_SMBUS_BYTE_DATA) {
		bytes[msg.len++] = data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA && data->block[0] <= I2C_SMBUS_BLOCK_MAX) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}

	return min(sim_i2c_xfer(adapter, &msg, 1), 0);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static u32 sim_smbus_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA |
	       I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_smbus_functionality,
};

static int sim_i2c_probe(struct platform_device *pdev)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ, max_write = 0;
	struct device *dev = &pdev->dev;
	struct sim_i2c *i2c;
	int ret;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	ret = fp_sim_read_number(dev, "clock-frequency", 1, I2C_MAX_ULTRA_FAST_MODE_FREQ, &hz) ?:
	      fp_sim_read_number(dev, "max-write-length", 0, U16_MAX, &max_write);
	if (ret)
		return ret;

	i2c->clock_ns = DIV_ROUND_UP(NSEC_PER_SEC, hz);
	i2c->quirks.max_write_len = max_write;
	i2c->hides_limit = max_write && of_property_read_bool(dev->of_node, "undeclared-limit");

	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.algo = of_property_read_bool(dev->of_node, "smbus-only") ?
			    &sim_smbus_algorithm : &sim_i2c_algorithm;
	i2c->adapter.quirks = max_write && !i2c->hides_limit ? &i2c->quirks : NULL;
	i2c->adapter.dev.parent = dev;
	i2c->adapter.dev.of_node = dev->of_node;
	strscpy(i2c->adapter.name, dev->of_node->full_name, sizeof(i2c->adapter.name));

	ret = devm_fp_sim_traffic_register(dev, &i2c->traffic);
	if (ret)
		return ret;

	return devm_i2c_add_adapter(dev, &i2c->adapter);
}

static const struct of_device_id sim_i2c_of_match[] = {
	{ .compatible = "frontpanel,sim-i2c" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_i2c_of_match);
module_fp_sim_model(sim_i2c);

MODULE_DESCRIPTION("Virtual I2C adapter");
MODULE_LICENSE("GPL");
