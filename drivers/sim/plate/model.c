// SPDX-License-Identifier: GPL-2.0
/* The touch plate on the virtual board: its commands, and its wires to an ADC. */

#include <linux/of.h>
#include <linux/of_platform.h>

#include "../sim.h"
#include "plate.h"

/* Commands count this many steps across the plate, and up to full pressure. */
#define STEPS			1000
#define DEFAULT_PRESSURE	500
/* Properties and commands count readings as a 12-bit ADC does. */
#define CODES			4096
#define CODE			(FP_SIM_PLATE_SCALE / CODES)
#define MAX_RAMP_US		100000

struct plate_model {
	struct fp_sim_model model;
	struct sim_plate plate;
	struct fp_sim_timer timer;
	struct fp_sim_plate_wires *wires;
	/* Codes at each end that lie beyond the plate's active area. */
	u32 margin;
};

static struct plate_model *to_plate_model(struct fp_sim_model *model)
{
	return container_of(model, struct plate_model, model);
}

static u32 active_span(const struct plate_model *self)
{
	return (CODES - 1 - 2 * self->margin) * CODE;
}

/* Aims at the middle of a code, so that a reading without noise is that code. */
static u32 code_to_reading(u32 code)
{
	return code * CODE + CODE / 2;
}

static u32 steps_to_reading(const struct plate_model *self, u32 steps)
{
	return code_to_reading(self->margin) + steps * active_span(self) / STEPS;
}

static int steps_at(const struct plate_model *self, unsigned int axis, u64 now)
{
	int reading = sim_plate_position(&self->plate, axis, now) - code_to_reading(self->margin);

	return clamp(DIV_ROUND_CLOSEST(reading * STEPS, (int)active_span(self)), 0, STEPS);
}

static void plate_changed(struct plate_model *self, u64 now)
{
	u64 next = sim_plate_next_change(&self->plate, now);

	if (self->wires)
		self->wires->changed(self->wires, now);
	if (next)
		fp_sim_timer_start(&self->timer, next);
}

static void plate_timer(struct fp_sim_timer *timer, u64 now)
{
	plate_changed(container_of(timer, struct plate_model, timer), now);
}

static bool parse(const char *word, u32 min, u32 max, u32 *value)
{
	return !fp_sim_parse(word, 10, min, max, value);
}

static int plate_press(struct plate_model *self, u32 x, u32 y, const char *word, u64 now)
{
	u32 pressure = DEFAULT_PRESSURE;

	if (word && !parse(word, 1, STEPS, &pressure))
		return -EINVAL;

	sim_plate_touch(&self->plate, x, y, pressure, now);
	plate_changed(self, now);
	return 0;
}

static int plate_touch(struct fp_sim_model *model, char **args, u64 now)
{
	struct plate_model *self = to_plate_model(model);
	u32 x, y;

	if (!parse(args[0], 0, STEPS, &x) || !parse(args[1], 0, STEPS, &y))
		return -EINVAL;
	return plate_press(self, steps_to_reading(self, x), steps_to_reading(self, y), args[2],
			   now);
}

static int plate_touch_raw(struct fp_sim_model *model, char **args, u64 now)
{
	u32 x, y;

	if (!parse(args[0], 0, CODES - 1, &x) || !parse(args[1], 0, CODES - 1, &y))
		return -EINVAL;
	return plate_press(to_plate_model(model), code_to_reading(x), code_to_reading(y), args[2],
			   now);
}

static int plate_stroke(struct fp_sim_model *model, char **args, u64 now)
{
	struct plate_model *self = to_plate_model(model);
	u32 x, y, ms;

	if (!self->plate.down || !parse(args[0], 0, STEPS, &x) || !parse(args[1], 0, STEPS, &y) ||
	    !parse(args[2], 1, 60 * MSEC_PER_SEC, &ms))
		return -EINVAL;

	sim_plate_stroke(&self->plate, steps_to_reading(self, x), steps_to_reading(self, y),
			 (u64)ms * NSEC_PER_MSEC, now);
	return 0;
}

static int plate_lift(struct fp_sim_model *model, char **args, u64 now)
{
	struct plate_model *self = to_plate_model(model);

	sim_plate_lift(&self->plate, now);
	plate_changed(self, now);
	return 0;
}

static int plate_noise(struct fp_sim_model *model, char **args, u64 now)
{
	struct sim_plate *plate = &to_plate_model(model)->plate;
	u32 codes, spikes;

	if (!parse(args[0], 0, CODES, &codes) || !parse(args[1], 0, 1000, &spikes))
		return -EINVAL;

	plate->noise = codes * CODE;
	plate->spikes_per_mille = spikes;
	return 0;
}

static int plate_lift_after(struct fp_sim_model *model, char **args, u64 now)
{
	struct sim_plate *plate = &to_plate_model(model)->plate;
	u32 readings;

	if (!plate->down || !parse(args[0], 1, U32_MAX, &readings))
		return -EINVAL;

	plate->lift_after = readings;
	return 0;
}

static int plate_skip(struct fp_sim_model *model, char **args, u64 now)
{
	struct plate_model *self = to_plate_model(model);
	u32 us;

	if (!parse(args[0], 1, USEC_PER_SEC, &us))
		return -EINVAL;

	self->plate.skip_until = now + us * NSEC_PER_USEC;
	plate_changed(self, now);
	return 0;
}

static const struct fp_sim_command plate_commands[] = {
	{ .name = "touch", .usage = "X Y [PRESSURE]", .run = plate_touch },
	{ .name = "touch-raw", .usage = "X Y [PRESSURE]", .run = plate_touch_raw },
	{ .name = "stroke", .usage = "X Y MS", .run = plate_stroke },
	{ .name = "lift", .usage = "", .run = plate_lift },
	{ .name = "noise", .usage = "RMS SPIKES_PER_MILLE", .fault = true, .run = plate_noise },
	{ .name = "lift-after", .usage = "READINGS", .fault = true, .run = plate_lift_after },
	{ .name = "skip", .usage = "US", .fault = true, .run = plate_skip },
	{ }
};

static void plate_show(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	struct plate_model *self = to_plate_model(model);

	if (self->plate.down)
		seq_printf(out, "pen down at %d,%d with pressure %u\n", steps_at(self, 0, now),
			   steps_at(self, 1, now), self->plate.pressure);
	else
		seq_puts(out, "pen up\n");
}

static void plate_state(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	struct plate_model *self = to_plate_model(model);

	seq_printf(out, "pen %d\n", self->plate.down);
	seq_printf(out, "x %d\ny %d\n", steps_at(self, 0, now), steps_at(self, 1, now));
	seq_printf(out, "pressure %u\n", self->plate.down ? self->plate.pressure : 0);
}

static const struct fp_sim_ops plate_ops = {
	.kind = "touch",
	.commands = plate_commands,
	.show = plate_show,
	.state = plate_state,
};

static bool wires_touching(struct fp_sim_plate_wires *wires, u64 now)
{
	struct plate_model *self = wires->plate;

	return sim_plate_touching(&self->plate, now);
}

static u32 wires_measure(struct fp_sim_plate_wires *wires, enum fp_sim_plate_probe probe, u64 now)
{
	struct plate_model *self = wires->plate;

	return sim_plate_measure(&self->plate, probe, now);
}

static void plate_disconnect(void *data)
{
	struct plate_model *self = data;

	raw_spin_lock_irq(&fp_sim_lock);
	self->wires = NULL;
	raw_spin_unlock_irq(&fp_sim_lock);
}

static int plate_attach(struct device *dev, struct device *plate_dev,
			struct fp_sim_plate_wires *wires)
{
	struct fp_sim_model *model = dev_get_drvdata(plate_dev);
	struct plate_model *self = to_plate_model(model);

	if (model->ops != &plate_ops || self->wires)
		return dev_err_probe(dev, -EINVAL, "plate must name a plate with no other ADC\n");

	wires->plate = self;
	wires->touching = wires_touching;
	wires->measure = wires_measure;

	raw_spin_lock_irq(&fp_sim_lock);
	wires->changed(wires, fp_sim_now());
	self->wires = wires;
	raw_spin_unlock_irq(&fp_sim_lock);

	return devm_add_action_or_reset(dev, plate_disconnect, self);
}

int devm_fp_sim_plate_connect(struct device *dev, struct fp_sim_plate_wires *wires)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "plate", 0);
	struct platform_device *pdev = NULL;
	struct device_link *link;

	if (node && of_device_is_compatible(node, "frontpanel,sim-plate"))
		pdev = of_find_device_by_node(node);
	of_node_put(node);
	if (!pdev)
		return dev_err_probe(dev, -EINVAL, "plate must name a touch plate\n");

	/* The link keeps the plate bound for as long as the ADC is. */
	link = device_link_add(dev, &pdev->dev, DL_FLAG_AUTOPROBE_CONSUMER);
	put_device(&pdev->dev);
	if (!link)
		return -ENOMEM;
	if (link->status != DL_STATE_CONSUMER_PROBE)
		return -EPROBE_DEFER;

	return plate_attach(dev, link->supplier, wires);
}
EXPORT_SYMBOL_GPL(devm_fp_sim_plate_connect);

static int plate_probe(struct platform_device *pdev)
{
	u32 landing_us = 1500, lift_off_us = 3000, noise = 4, seed = 1;
	struct device *dev = &pdev->dev;
	struct plate_model *self;
	struct sim_plate *plate;
	int error;

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return -ENOMEM;

	plate = &self->plate;
	plate->x_ohms = 400;
	plate->y_ohms = 300;
	plate->spikes_per_mille = 20;
	self->margin = CODES / 16;

	error = fp_sim_read_number(dev, "x-plate-ohms", 1, U16_MAX, &plate->x_ohms) ?:
		fp_sim_read_number(dev, "y-plate-ohms", 1, U16_MAX, &plate->y_ohms) ?:
		fp_sim_read_number(dev, "margin", 0, CODES / 4, &self->margin) ?:
		fp_sim_read_number(dev, "landing-us", 0, MAX_RAMP_US, &landing_us) ?:
		fp_sim_read_number(dev, "lift-off-us", 0, MAX_RAMP_US, &lift_off_us) ?:
		fp_sim_read_number(dev, "noise", 0, CODES, &noise) ?:
		fp_sim_read_number(dev, "spikes-per-mille", 0, 1000, &plate->spikes_per_mille) ?:
		fp_sim_read_number(dev, "seed", 0, U32_MAX, &seed);
	if (error)
		return error;

	plate->landing_ns = landing_us * NSEC_PER_USEC;
	plate->lift_off_ns = lift_off_us * NSEC_PER_USEC;
	plate->noise = noise * CODE;
	prandom_seed_state(&plate->random, seed);

	return devm_fp_sim_timer_init(dev, &self->timer, plate_timer) ?:
	       devm_fp_sim_register(dev, &self->model, &plate_ops);
}

static const struct of_device_id plate_of_match[] = {
	{ .compatible = "frontpanel,sim-plate" },
	{ }
};
MODULE_DEVICE_TABLE(of, plate_of_match);
module_fp_sim_model(plate);

MODULE_DESCRIPTION("Model of a resistive touch plate");
MODULE_LICENSE("GPL");
