// SPDX-License-Identifier: GPL-2.0
/*
 * A bank of 32 GPIOs with interrupts. It is the least helpful kind that
 * exists: an edge that comes while its interrupt is masked is forgotten.
 */

#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/irq_work.h>
#include <linux/of.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/regmap.h>

#include "link.h"

struct bank {
	struct fp_sim_model model;
	struct fp_sim_port *port;
	struct link link;
	struct gpio_chip chip;
	struct irq_work deliver;
	u32 access_time_us, release_stall_us;
	/* One bit a line */
	u32 unmasked, rising, falling, high, low, edges, stuck;
	u32 to_lose;
	/* As last written, which a posted link may not have delivered yet */
	u32 outputs;
	unsigned long accessed_at;
	u64 reads, writes, interrupts;
};

static struct bank *to_bank(struct fp_sim_model *model)
{
	return container_of(model, struct bank, model);
}

static u32 bank_pending(struct bank *bank)
{
	u32 levels = bank->port->levels;

	return bank->unmasked & (bank->edges | bank->stuck | (levels & bank->high) |
				 (~levels & bank->low));
}

static void bank_levels_changed(struct fp_sim_model *model, u32 changed)
{
	struct bank *bank = to_bank(model);
	u32 levels, edges;

	if (!(changed & bank->unmasked))
		return;

	levels = bank->port->levels;
	edges = changed & bank->unmasked & ((levels & bank->rising) | (~levels & bank->falling));
	if (edges && bank->to_lose)
		bank->to_lose--;
	else
		bank->edges |= edges;

	if (bank_pending(bank))
		irq_work_queue(&bank->deliver);
}

static void bank_deliver(struct irq_work *work)
{
	struct bank *bank = container_of(work, struct bank, deliver);
	unsigned long pending, flags;
	unsigned int line;

	raw_spin_lock_irqsave(&fp_sim_lock, flags);
	pending = bank_pending(bank);
	bank->edges = 0;
	bank->interrupts += hweight32(pending);
	raw_spin_unlock_irqrestore(&fp_sim_lock, flags);

	for_each_set_bit(line, &pending, FP_SIM_PORT_LINES)
		generic_handle_domain_irq(bank->chip.irq.domain, line);
}

static struct bank *irq_to_bank(struct irq_data *data)
{
	return gpiochip_get_data(irq_data_get_irq_chip_data(data));
}

static void bank_irq_mask(struct irq_data *data)
{
	struct bank *bank = irq_to_bank(data);
	unsigned long flags;

	raw_spin_lock_irqsave(&fp_sim_lock, flags);
	bank->unmasked &= ~BIT(data->hwirq);
	bank->edges &= bank->unmasked;
	raw_spin_unlock_irqrestore(&fp_sim_lock, flags);
	gpiochip_disable_irq(&bank->chip, data->hwirq);
}

static void bank_irq_unmask(struct irq_data *data)
{
	struct bank *bank = irq_to_bank(data);
	unsigned long flags;

	gpiochip_enable_irq(&bank->chip, data->hwirq);
	raw_spin_lock_irqsave(&fp_sim_lock, flags);
	bank->unmasked |= BIT(data->hwirq);
	if (bank_pending(bank))
		irq_work_queue(&bank->deliver);
	raw_spin_unlock_irqrestore(&fp_sim_lock, flags);
}

/* Delivery has already cleared the edge. */
static void bank_irq_ack(struct irq_data *data)
{
}

static void bank_assign(u32 *lines, u32 line, bool on)
{
	*lines = on ? *lines | line : *lines & ~line;
}

static int bank_irq_set_type(struct irq_data *data, unsigned int type)
{
	struct bank *bank = irq_to_bank(data);
	u32 line = BIT(data->hwirq);
	unsigned long flags;

	raw_spin_lock_irqsave(&fp_sim_lock, flags);
	bank_assign(&bank->rising, line, type & IRQ_TYPE_EDGE_RISING);
	bank_assign(&bank->falling, line, type & IRQ_TYPE_EDGE_FALLING);
	bank_assign(&bank->high, line, type & IRQ_TYPE_LEVEL_HIGH);
	bank_assign(&bank->low, line, type & IRQ_TYPE_LEVEL_LOW);
	raw_spin_unlock_irqrestore(&fp_sim_lock, flags);

	irq_set_handler_locked(data, type & IRQ_TYPE_LEVEL_MASK ? handle_level_irq :
								  handle_edge_irq);
	return 0;
}

static const struct irq_chip bank_irq_chip = {
	.name = "sim-gpio",
	.irq_ack = bank_irq_ack,
	.irq_mask = bank_irq_mask,
	/* Without this, the core masks lazily and replays a missed edge. */
	.irq_disable = bank_irq_mask,
	.irq_unmask = bank_irq_unmask,
	.irq_set_type = bank_irq_set_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static void bank_take_access_time(struct bank *bank)
{
	if (!bank->chip.can_sleep)
		return;

	might_sleep();
	fp_sim_sleep_until(ktime_get_ns() + bank->access_time_us * NSEC_PER_USEC);
}

static void bank_store(struct gpio_chip *chip, u32 inputs, u32 outputs, u32 lines, u32 levels)
{
	struct bank *bank = gpiochip_get_data(chip);
	unsigned long flags;

	bank_take_access_time(bank);
	raw_spin_lock_irqsave(&fp_sim_lock, flags);
	bank->writes++;
	bank->accessed_at = jiffies;
	bank->outputs = (bank->outputs & ~inputs) | outputs;
	link_store(&bank->link, (struct link_store){ inputs, outputs, lines, levels });
	raw_spin_unlock_irqrestore(&fp_sim_lock, flags);
}

static u32 bank_load(struct gpio_chip *chip, u32 lines)
{
	struct bank *bank = gpiochip_get_data(chip);
	unsigned long flags;
	u32 levels;

	bank_take_access_time(bank);
	raw_spin_lock_irqsave(&fp_sim_lock, flags);
	bank->reads++;
	bank->accessed_at = jiffies;
	levels = link_load(&bank->link, lines);
	raw_spin_unlock_irqrestore(&fp_sim_lock, flags);
	return levels & lines;
}

static int bank_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct bank *bank = gpiochip_get_data(chip);

	return READ_ONCE(bank->outputs) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
						      GPIO_LINE_DIRECTION_IN;
}

static int bank_set_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	enum pin_config_param param = pinconf_to_config_param(config);
	struct bank *bank = gpiochip_get_data(chip);
	unsigned long flags;

	if (param != PIN_CONFIG_BIAS_PULL_UP && param != PIN_CONFIG_BIAS_PULL_DOWN)
		return -ENOTSUPP;

	raw_spin_lock_irqsave(&fp_sim_lock, flags);
	bank_assign(&bank->port->pull_down, BIT(line), param == PIN_CONFIG_BIAS_PULL_DOWN);
	link_store(&bank->link, (struct link_store){ });
	raw_spin_unlock_irqrestore(&fp_sim_lock, flags);
	return 0;
}

static int bank_direction_input(struct gpio_chip *chip, unsigned int line)
{
	struct bank *bank = gpiochip_get_data(chip);
	u64 stall_us = READ_ONCE(bank->release_stall_us);

	if (stall_us)
		fp_sim_sleep_until(ktime_get_ns() + stall_us * NSEC_PER_USEC);
	bank_store(chip, BIT(line), 0, 0, 0);
	return 0;
}

static int bank_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	bank_store(chip, 0, BIT(line), BIT(line), value ? U32_MAX : 0);
	return 0;
}

static int bank_get(struct gpio_chip *chip, unsigned int line)
{
	return !!bank_load(chip, BIT(line));
}

static int bank_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	*bits = (*bits & ~*mask) | bank_load(chip, *mask);
	return 0;
}

static fp_gpio_set_result bank_set(struct gpio_chip *chip, unsigned int line, int value)
{
	bank_store(chip, 0, 0, BIT(line), value ? U32_MAX : 0);
	return FP_GPIO_SET_DONE;
}

static fp_gpio_set_result bank_set_multiple(struct gpio_chip *chip, unsigned long *mask,
					    unsigned long *bits)
{
	bank_store(chip, 0, 0, *mask, *bits);
	return FP_GPIO_SET_DONE;
}

static int bank_lose_interrupt(struct fp_sim_model *model, char **args, u64 now)
{
	u32 count = 1;

	if (args[0] && kstrtou32(args[0], 0, &count))
		return -EINVAL;

	to_bank(model)->to_lose = count;
	return 0;
}

static int bank_flip_bits(struct fp_sim_model *model, char **args, u64 now)
{
	return fp_sim_port_flip(to_bank(model)->port, args[0], now);
}

static int bank_hold_low(struct fp_sim_model *model, char **args, u64 now)
{
	struct fp_sim_port *port = to_bank(model)->port;

	if (kstrtou32(args[0], 0, &port->grounded))
		return -EINVAL;

	fp_sim_port_store(port, port->host_drives, port->host_levels, now);
	return 0;
}

/* As if a driver lost the CPU each time that it was about to make a line an input */
static int bank_stall_release(struct fp_sim_model *model, char **args, u64 now)
{
	u32 us;

	if (fp_sim_parse_setting(args[0], 0, USEC_PER_SEC, to_bank(model)->release_stall_us, &us))
		return -EINVAL;

	WRITE_ONCE(to_bank(model)->release_stall_us, us);
	return 0;
}

/* An interrupt as soon as it is unmasked, as from a level of the wrong polarity */
static int bank_stick_interrupt(struct fp_sim_model *model, char **args, u64 now)
{
	struct bank *bank = to_bank(model);

	if (kstrtou32(args[0], 0, &bank->stuck))
		return -EINVAL;

	if (bank_pending(bank))
		irq_work_queue(&bank->deliver);
	return 0;
}

static void bank_report(struct fp_sim_model *model, const char *event, u64 now)
{
	struct bank *bank = to_bank(model);

	dev_emerg(model->dev, "at %s: outputs %#x idle-ms %u\n", event, bank->port->host_drives,
		  jiffies_to_msecs(jiffies - bank->accessed_at));
}

static void bank_state(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	struct bank *bank = to_bank(model);

	seq_printf(out, "levels %#010x\noutputs %#010x\n", bank->port->levels,
		   bank->port->host_drives);
	seq_printf(out, "reads %llu\nwrites %llu\ninterrupts %llu\n", bank->reads, bank->writes,
		   bank->interrupts);
}

static const struct fp_sim_command bank_commands[] = {
	{ "lose-interrupt", "[COUNT]", true, bank_lose_interrupt },
	{ "stick-interrupt", "MASK", true, bank_stick_interrupt },
	{ "hold-low", "MASK", true, bank_hold_low },
	{ "stall-release", "US", true, bank_stall_release },
	{ "flip-bits", "[MASK]", true, bank_flip_bits },
	{ }
};

static const struct fp_sim_ops bank_ops = {
	.kind = "port",
	.commands = bank_commands,
	.state = bank_state,
	.report = bank_report,
};

static void bank_quiesce(void *data)
{
	struct bank *bank = data;

	raw_spin_lock_irq(&fp_sim_lock);
	bank->unmasked = 0;
	raw_spin_unlock_irq(&fp_sim_lock);
	irq_work_sync(&bank->deliver);
	/* The work can run on two CPUs at once, and the first to end marks it idle. */
	synchronize_rcu();
}

static int bank_no_read(void *context, unsigned int address, unsigned int *value)
{
	return -EIO;
}

/* Many SoCs' GPIO drivers have one. Its lock sleeps on PREEMPT_RT. */
static int bank_add_regmap(struct device *dev)
{
	static const struct regmap_config config = {
		.reg_bits = 32,
		.val_bits = 32,
		.reg_read = bank_no_read,
		.fast_io = true,
	};

	if (!of_property_read_bool(dev->of_node, "has-regmap"))
		return 0;
	return PTR_ERR_OR_ZERO(devm_regmap_init(dev, NULL, NULL, &config));
}

static int bank_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct bank *bank;
	int ret;

	bank = devm_kzalloc(dev, sizeof(*bank), GFP_KERNEL);
	if (!bank)
		return -ENOMEM;

	bank->chip = (struct gpio_chip) {
		.label = dev->of_node->full_name,
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = FP_SIM_PORT_LINES,
		.can_sleep = of_property_read_bool(dev->of_node, "can-sleep"),
		.get_direction = bank_get_direction,
		.direction_input = bank_direction_input,
		.direction_output = bank_direction_output,
		.get = bank_get,
		.get_multiple = bank_get_multiple,
		.set_config = bank_set_config,
		.set = bank_set,
		.set_multiple = bank_set_multiple,
		.irq.handler = handle_bad_irq,
		.irq.default_type = IRQ_TYPE_NONE,
	};
	gpio_irq_chip_set_chip(&bank->chip.irq, &bank_irq_chip);
	bank->deliver = IRQ_WORK_INIT_HARD(bank_deliver);
	bank->access_time_us = 20;
	ret = fp_sim_read_number(dev, "access-time-us", 0, USEC_PER_SEC, &bank->access_time_us);
	if (ret)
		return ret;

	bank->port = devm_fp_sim_port_provide(dev, &bank->model, bank_levels_changed);
	if (!bank->port)
		return -ENOMEM;

	bank->outputs = bank->port->host_drives;
	ret = devm_link_init(dev, &bank->link, bank->port) ?: bank_add_regmap(dev) ?:
	      devm_fp_sim_register(dev, &bank->model, &bank_ops);
	if (ret)
		return ret;

	ret = devm_gpiochip_add_data(dev, &bank->chip, bank);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, bank_quiesce, bank);
}

static const struct of_device_id bank_of_match[] = {
	{ .compatible = "frontpanel,sim-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, bank_of_match);
module_fp_sim_model(bank);

MODULE_DESCRIPTION("Virtual GPIO bank");
MODULE_LICENSE("GPL");
