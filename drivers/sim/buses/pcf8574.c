// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 port expander. It pulls a pin low, or lets a weak source lift it. */

#include <linux/of.h>

#include "../board.h"

#define PCF8574_PINS	0xff

struct pcf8574 {
	struct fp_sim_model model;
	struct fp_sim_port *port;
	struct fp_sim_pins interrupt;
	bool first_byte_only;
	bool storing;
	u8 last_seen;
	u64 reads, writes;
};

static struct pcf8574 *to_pcf8574(struct fp_sim_model *model)
{
	return container_of(model, struct pcf8574, model);
}

/* INT is low while the pins differ from what the last access found. */
static void pcf8574_levels_changed(struct fp_sim_model *model, u32 changed)
{
	struct pcf8574 *pcf = to_pcf8574(model);

	if (pcf->port && !pcf->storing)
		fp_sim_pins_drive(&pcf->interrupt, (u8)pcf->port->levels != pcf->last_seen, 0);
}

static u8 pcf8574_acknowledge(struct pcf8574 *pcf)
{
	pcf->last_seen = pcf->port->levels;
	fp_sim_pins_drive(&pcf->interrupt, 0, 0);
	return pcf->last_seen;
}

static void pcf8574_store(struct pcf8574 *pcf, u8 byte, u64 now)
{
	pcf->storing = true;
	fp_sim_port_store(pcf->port, ~byte & PCF8574_PINS, 0, now);
	pcf->storing = false;
	pcf8574_acknowledge(pcf);
}

static void pcf8574_write(struct fp_sim_model *model, unsigned int index, u8 byte, u64 now)
{
	struct pcf8574 *pcf = to_pcf8574(model);

	if (index && pcf->first_byte_only)
		return;

	pcf->writes++;
	pcf8574_store(pcf, byte, now);
}

static u8 pcf8574_read(struct fp_sim_model *model, u64 now)
{
	struct pcf8574 *pcf = to_pcf8574(model);

	pcf->reads++;
	fp_sim_port_sample(pcf->port, now);
	return pcf8574_acknowledge(pcf);
}

static void pcf8574_power_cycle(struct fp_sim_model *model, u64 now)
{
	pcf8574_store(to_pcf8574(model), PCF8574_PINS, now);
}

static void pcf8574_state(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	struct pcf8574 *pcf = to_pcf8574(model);

	seq_printf(out, "levels %#04x\nreads %llu\nwrites %llu\n",
		   pcf->port->levels & PCF8574_PINS, pcf->reads, pcf->writes);
}

static int pcf8574_flip_bits(struct fp_sim_model *model, char **args, u64 now)
{
	struct pcf8574 *pcf = to_pcf8574(model);
	u32 bits = PCF8574_PINS;

	if (fp_sim_parse(args[0], 0, 0, PCF8574_PINS, &bits))
		return -EINVAL;

	pcf8574_store(pcf, ~pcf->port->host_drives ^ bits, now);
	return 0;
}

static const struct fp_sim_command pcf8574_commands[] = {
	{ "flip-bits", "[MASK]", true, pcf8574_flip_bits },
	{ }
};

static const struct fp_sim_ops pcf8574_ops = {
	.kind = "port",
	.commands = pcf8574_commands,
	.state = pcf8574_state,
	.power_cycle = pcf8574_power_cycle,
	.i2c_write = pcf8574_write,
	.i2c_read = pcf8574_read,
};

static int pcf8574_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct pcf8574 *pcf;
	int ret;

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return -ENOMEM;

	pcf->first_byte_only = of_property_read_bool(dev->of_node, "first-byte-only");
	pcf->last_seen = PCF8574_PINS;

	ret = devm_fp_sim_pins_get(dev, &pcf->model, "int-wires", 0, 1, &pcf->interrupt);
	if (ret)
		return ret;

	pcf->port = devm_fp_sim_port_provide(dev, &pcf->model, pcf8574_levels_changed);
	if (!pcf->port)
		return -ENOMEM;

	return devm_fp_sim_register(dev, &pcf->model, &pcf8574_ops);
}

static const struct of_device_id pcf8574_of_match[] = {
	{ .compatible = "frontpanel,sim-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8574_of_match);
module_fp_sim_model(pcf8574);

MODULE_DESCRIPTION("Virtual PCF8574");
MODULE_LICENSE("GPL");
