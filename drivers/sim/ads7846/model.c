// SPDX-License-Identifier: GPL-2.0
/* The ADS7846 on the virtual SPI bus. */

#include "chip.h"

#define MAX_INPUT_MV	6000

struct ads_model {
	struct fp_sim_model model;
	struct sim_ads chip;
	struct fp_sim_plate_wires wires;
	struct fp_sim_pins penirq;
};

static struct ads_model *to_ads_model(struct fp_sim_model *model)
{
	return container_of(model, struct ads_model, model);
}

static void ads_drive_penirq(struct ads_model *self, u64 now)
{
	fp_sim_pins_drive(&self->penirq, 1, !sim_ads_penirq_is_low(&self->chip, now));
}

static void ads_plate_changed(struct fp_sim_plate_wires *wires, u64 now)
{
	ads_drive_penirq(container_of(wires, struct ads_model, wires), now);
}

static void ads_before_read(struct fp_sim_model *model, u64 now)
{
	ads_drive_penirq(to_ads_model(model), now);
}

static void ads_spi_select(struct fp_sim_model *model, bool selected, u64 now)
{
	struct ads_model *self = to_ads_model(model);

	if (!selected)
		sim_ads_deselect(&self->chip);
	ads_drive_penirq(self, now);
}

static u8 ads_spi_exchange(struct fp_sim_model *model, const struct fp_sim_spi_cycle *cycle,
			   u64 now)
{
	struct ads_model *self = to_ads_model(model);
	u8 reply = sim_ads_exchange(&self->chip, cycle, now);

	ads_drive_penirq(self, now);
	return reply;
}

static void ads_power_cycle(struct fp_sim_model *model, u64 now)
{
	struct ads_model *self = to_ads_model(model);

	sim_ads_reset(&self->chip);
	ads_drive_penirq(self, now);
}

static int ads_set_input(u32 *input, const char *word)
{
	u32 millivolts;

	if (kstrtou32(word, 10, &millivolts) || millivolts > MAX_INPUT_MV)
		return -EINVAL;

	*input = millivolts;
	return 0;
}

static int ads_battery(struct fp_sim_model *model, char **args, u64 now)
{
	return ads_set_input(&to_ads_model(model)->chip.battery_mv, args[0]);
}

static int ads_aux(struct fp_sim_model *model, char **args, u64 now)
{
	return ads_set_input(&to_ads_model(model)->chip.aux_mv, args[0]);
}

static int ads_temperature(struct fp_sim_model *model, char **args, u64 now)
{
	int celsius;

	if (kstrtoint(args[0], 10, &celsius) || celsius < -40 || celsius > 85)
		return -EINVAL;

	to_ads_model(model)->chip.celsius = celsius;
	return 0;
}

static const struct fp_sim_command ads_commands[] = {
	{ .name = "battery", .usage = "MILLIVOLTS", .run = ads_battery },
	{ .name = "aux", .usage = "MILLIVOLTS", .run = ads_aux },
	{ .name = "temperature", .usage = "CELSIUS", .run = ads_temperature },
	{ }
};

static void ads_state(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	const struct sim_ads *chip = &to_ads_model(model)->chip;

	seq_printf(out, "adc %d\n", sim_ads_adc_is_on(chip));
	seq_printf(out, "reference %d\n", sim_ads_reference_is_on(chip));
	seq_printf(out, "conversions %u\n", chip->conversions);
}

static const struct fp_sim_ops ads_ops = {
	.kind = "adc",
	.rules = sim_ads_rules,
	.commands = ads_commands,
	.state = ads_state,
	.power_cycle = ads_power_cycle,
	.before_read = ads_before_read,
	.spi_select = ads_spi_select,
	.spi_exchange = ads_spi_exchange,
};

static int ads_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct ads_model *self;
	u32 settling_us = 0;
	int error;

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return -ENOMEM;

	error = fp_sim_read_number(dev, "settling-time-us", 0, 10000, &settling_us) ?:
		fp_sim_read_number(dev, "reference-millivolt", 1000, 5000, &self->chip.external_mv);
	if (error)
		return error;

	self->wires.changed = ads_plate_changed;
	self->chip.violations = self->model.violations;
	self->chip.wires = &self->wires;
	self->chip.settling_ns = settling_us * NSEC_PER_USEC;
	self->chip.battery_mv = 3700;
	self->chip.celsius = 25;
	sim_ads_reset(&self->chip);

	return devm_fp_sim_pins_get(dev, &self->model, "penirq-wires", 0, 1, &self->penirq) ?:
	       devm_fp_sim_plate_connect(dev, &self->wires) ?:
	       devm_fp_sim_register(dev, &self->model, &ads_ops);
}

static const struct of_device_id ads_of_match[] = {
	{ .compatible = "frontpanel,sim-ads7846" },
	{ }
};
MODULE_DEVICE_TABLE(of, ads_of_match);
module_fp_sim_model(ads);

MODULE_DESCRIPTION("Model of the ADS7846 touch ADC");
MODULE_LICENSE("GPL");
