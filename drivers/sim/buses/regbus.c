// SPDX-License-Identifier: GPL-2.0
/* A register bus that offers a regmap to its children, as an FPGA bridge would. */

#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/regmap.h>

#include "../board.h"

struct regbus {
	struct fp_sim_traffic traffic;
	u32 value_mask;
};

static int regbus_access(struct fp_sim_traffic *bus, u32 address, u32 *value, bool write)
{
	struct fp_sim_model *chip;
	unsigned long flags;
	int ret;

	raw_spin_lock_irqsave(&fp_sim_lock, flags);
	ret = fp_sim_traffic_begin(bus);
	chip = fp_sim_find(bus->model.dev->of_node, address);
	if (!ret && chip) {
		u64 now = fp_sim_now();

		if (write && chip->ops->reg_write)
			chip->ops->reg_write(chip, address - chip->address, *value, now);
		else if (!write && chip->ops->reg_read)
			*value = chip->ops->reg_read(chip, address - chip->address, now);
	}
	if (!ret)
		bus->bytes += sizeof(*value);
	raw_spin_unlock_irqrestore(&fp_sim_lock, flags);
	return ret;
}

static int regbus_write(void *context, unsigned int address, unsigned int value)
{
	struct regbus *bus = context;

	value &= bus->value_mask;
	return regbus_access(&bus->traffic, address, &value, true);
}

/* Where nothing answers, the data lines float high. */
static int regbus_read(void *context, unsigned int address, unsigned int *value)
{
	struct regbus *bus = context;
	int ret;

	*value = U32_MAX;
	ret = regbus_access(&bus->traffic, address, value, false);
	*value &= bus->value_mask;
	return ret;
}

static struct regmap *regbus_init_map(struct device *dev, struct regbus *bus, u32 bits)
{
	const struct regmap_config config = {
		.reg_bits = 32,
		.val_bits = bits,
		.reg_read = regbus_read,
		.reg_write = regbus_write,
		.can_sleep = of_property_read_bool(dev->of_node, "can-sleep"),
		.fast_io = !of_property_read_bool(dev->of_node, "can-sleep"),
	};

	/* Each call has a lockdep class of its own, which a mutex and a spinlock can't share. */
	if (config.can_sleep)
		return devm_regmap_init(dev, NULL, bus, &config);
	return devm_regmap_init(dev, NULL, bus, &config);
}

static int regbus_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct regbus *bus;
	struct regmap *map;
	u32 bits = 32;
	int ret;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	ret = fp_sim_read_number(dev, "value-bits", 8, 32, &bits) ?:
	      devm_fp_sim_traffic_register(dev, &bus->traffic);
	if (ret)
		return ret;

	bus->value_mask = GENMASK(bits - 1, 0);
	map = regbus_init_map(dev, bus, bits);
	if (IS_ERR(map))
		return PTR_ERR(map);

	return devm_of_platform_populate(dev);
}

static const struct of_device_id regbus_of_match[] = {
	{ .compatible = "frontpanel,sim-bus" },
	{ }
};
MODULE_DEVICE_TABLE(of, regbus_of_match);
module_fp_sim_model(regbus);

MODULE_DESCRIPTION("Virtual register bus");
MODULE_LICENSE("GPL");
