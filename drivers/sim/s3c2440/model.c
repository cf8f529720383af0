// SPDX-License-Identifier: GPL-2.0
/* The S3C2440's ADC on the virtual register bus. */

#include "../sim.h"
#include "chip.h"

#define BOTH_IRQS	(SIM_S3C_IRQ_PEN | SIM_S3C_IRQ_DONE)

struct s3c_model {
	struct fp_sim_model model;
	struct sim_s3c chip;
	struct fp_sim_plate_wires wires;
	struct fp_sim_pins irq_pins;
	struct fp_sim_timer timer;
};

static struct s3c_model *to_s3c_model(struct fp_sim_model *model)
{
	return container_of(model, struct s3c_model, model);
}

/* Sends the chip's interrupts as high pulses, and wakes it when its conversion ends. */
static void s3c_flush(struct s3c_model *self)
{
	struct sim_s3c *chip = &self->chip;

	fp_sim_pins_drive(&self->irq_pins, BOTH_IRQS, chip->irqs);
	fp_sim_pins_drive(&self->irq_pins, BOTH_IRQS, 0);
	chip->irqs = 0;

	if (chip->busy && chip->done_at != U64_MAX)
		fp_sim_timer_start(&self->timer, chip->done_at);
}

static void s3c_advance(struct s3c_model *self, u64 now)
{
	sim_s3c_advance(&self->chip, now);
	s3c_flush(self);
}

static void s3c_timer(struct fp_sim_timer *timer, u64 now)
{
	s3c_advance(container_of(timer, struct s3c_model, timer), now);
}

static void s3c_plate_changed(struct fp_sim_plate_wires *wires, u64 now)
{
	s3c_advance(container_of(wires, struct s3c_model, wires), now);
}

static void s3c_reg_write(struct fp_sim_model *model, u32 offset, u32 value, u64 now)
{
	struct s3c_model *self = to_s3c_model(model);

	sim_s3c_write(&self->chip, offset, value, now);
	s3c_flush(self);
}

static u32 s3c_reg_read(struct fp_sim_model *model, u32 offset, u64 now)
{
	struct s3c_model *self = to_s3c_model(model);
	u32 value = sim_s3c_read(&self->chip, offset, now);

	s3c_flush(self);
	return value;
}

static void s3c_power_cycle(struct fp_sim_model *model, u64 now)
{
	sim_s3c_reset(&to_s3c_model(model)->chip);
}

static int s3c_input(struct fp_sim_model *model, char **args, u64 now)
{
	u32 input, millivolts;

	if (kstrtou32(args[0], 10, &input) || input >= SIM_S3C_INPUTS ||
	    kstrtou32(args[1], 10, &millivolts) || millivolts > SIM_S3C_SUPPLY_MV)
		return -EINVAL;

	to_s3c_model(model)->chip.input_mv[input] = millivolts;
	return 0;
}

static int s3c_hang(struct fp_sim_model *model, char **args, u64 now)
{
	u32 count = 1;

	if (args[0] && kstrtou32(args[0], 10, &count))
		return -EINVAL;

	to_s3c_model(model)->chip.stuck = count;
	return 0;
}

static const struct fp_sim_command s3c_commands[] = {
	{ .name = "input", .usage = "NUMBER MILLIVOLTS", .run = s3c_input },
	{ .name = "hang-conversion", .usage = "[COUNT]", .fault = true, .run = s3c_hang },
	{ }
};

static void s3c_state(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	const struct sim_s3c *chip = &to_s3c_model(model)->chip;

	seq_printf(out, "mode %s\n", sim_s3c_mode(chip));
	seq_printf(out, "clock-hz %u\n", sim_s3c_clock_hz(chip));
	seq_printf(out, "delay %u\n", chip->delay);
	seq_printf(out, "conversions %u\n", chip->conversions);
}

static const struct fp_sim_ops s3c_ops = {
	.kind = "adc",
	.rules = sim_s3c_rules,
	.commands = s3c_commands,
	.state = s3c_state,
	.power_cycle = s3c_power_cycle,
	.span = SIM_S3C_SPAN,
	.reg_write = s3c_reg_write,
	.reg_read = s3c_reg_read,
};

static int s3c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct s3c_model *self;

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return -ENOMEM;

	self->wires.changed = s3c_plate_changed;
	self->chip.violations = self->model.violations;
	self->chip.wires = &self->wires;
	self->chip.pclk_hz = 50000000;
	sim_s3c_reset(&self->chip);

	return fp_sim_read_number(dev, "clock-frequency", 1, U32_MAX / 2, &self->chip.pclk_hz) ?:
	       devm_fp_sim_pins_get(dev, &self->model, "interrupt-wires", 2, 2, &self->irq_pins) ?:
	       devm_fp_sim_plate_connect(dev, &self->wires) ?:
	       devm_fp_sim_timer_init(dev, &self->timer, s3c_timer) ?:
	       devm_fp_sim_register(dev, &self->model, &s3c_ops);
}

static const struct of_device_id s3c_of_match[] = {
	{ .compatible = "frontpanel,sim-s3c2440-adc" },
	{ }
};
MODULE_DEVICE_TABLE(of, s3c_of_match);
module_fp_sim_model(s3c);

MODULE_DESCRIPTION("Model of the S3C2440 ADC and touch interface");
MODULE_LICENSE("GPL");
