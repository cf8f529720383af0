// SPDX-License-Identifier: GPL-2.0
/* A KS0108 module on the virtual board: its wires, state and faults. */

#include <linux/property.h>

#include "../sim.h"
#include "chip.h"

#define KS_DEFAULT_HZ	250000
#define KS_MIN_KHZ	1
#define KS_MAX_KHZ	1000

struct ks_model {
	struct fp_sim_model model;
	struct ks_module module;
	struct fp_sim_pins data, rs, rw, enable, selects, reset, power, backlight;
	bool backlight_active_high;
	bool select_active_high;
};

static struct ks_model *to_ks_model(struct fp_sim_model *model)
{
	return container_of(model, struct ks_model, model);
}

static bool ks_is_lit(const struct ks_model *lcd)
{
	return fp_sim_pins_levels(&lcd->backlight) == lcd->backlight_active_high;
}

static bool ks_wired_low(const struct fp_sim_pins *pin)
{
	return pin->count && !fp_sim_pins_levels(pin);
}

static struct ks_pins ks_read_pins(const struct ks_model *lcd)
{
	u32 selects = fp_sim_pins_levels(&lcd->selects);

	if (!lcd->select_active_high)
		selects ^= GENMASK(lcd->selects.count - 1, 0);

	return (struct ks_pins) {
		.data = fp_sim_pins_levels(&lcd->data),
		.selects = selects,
		.host_drives_data = fp_sim_pins_host_drives(&lcd->data),
		.is_data = fp_sim_pins_levels(&lcd->rs),
		.read = fp_sim_pins_levels(&lcd->rw),
		.enable = fp_sim_pins_levels(&lcd->enable),
		.reset = ks_wired_low(&lcd->reset),
		/* The switch is active low, and a pin that isn't wired reads as low. */
		.powered = !fp_sim_pins_levels(&lcd->power),
	};
}

static void ks_drive_bus(struct ks_model *lcd)
{
	fp_sim_pins_drive(&lcd->data, lcd->module.drives_bus ? U8_MAX : 0, lcd->module.bus);
}

static void ks_model_pins_changed(struct fp_sim_model *model, u64 now)
{
	struct ks_model *lcd = to_ks_model(model);
	struct ks_pins pins = ks_read_pins(lcd);

	ks_set_pins(&lcd->module, &pins, now);
	ks_drive_bus(lcd);
}

static void ks_model_before_read(struct fp_sim_model *model, u64 now)
{
	struct ks_model *lcd = to_ks_model(model);

	ks_host_samples(&lcd->module, now);
	ks_drive_bus(lcd);
}

static void ks_model_power_cycle(struct fp_sim_model *model, u64 now)
{
	struct ks_model *lcd = to_ks_model(model);

	ks_power_cycle(&lcd->module, now);
	ks_drive_bus(lcd);
}

static bool ks_model_dot(struct fp_sim_model *model, unsigned int x, unsigned int y)
{
	return ks_dot(&to_ks_model(model)->module, x, y);
}

static void ks_model_show(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	fp_sim_show_dots(model, out, to_ks_model(model)->module.nr_chips * KS_COLUMNS, KS_LINES,
			 ks_model_dot);
}

static unsigned int ks_inputs_high(const struct ks_model *lcd)
{
	const struct fp_sim_pins *inputs[] = {
		&lcd->data, &lcd->rs, &lcd->rw, &lcd->enable, &lcd->selects, &lcd->reset,
	};
	unsigned int i, count = 0;

	for (i = 0; i < ARRAY_SIZE(inputs); i++)
		count += hweight32(fp_sim_pins_levels(inputs[i]));
	return count;
}

static void ks_model_state(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	struct ks_model *lcd = to_ks_model(model);
	struct ks_module *ks = &lcd->module;
	u32 data_bytes = 0;
	u64 busy_ns = 0;
	bool on = true;
	unsigned int i;

	for (i = 0; i < ks->nr_chips; i++) {
		seq_printf(out, "data-bytes.%u %u\n", i, ks->chips[i].data_bytes);
		data_bytes += ks->chips[i].data_bytes;
		busy_ns += ks->chips[i].busy_total_ns;
		on &= ks->chips[i].on;
	}

	seq_printf(out, "data-bytes %u\n", data_bytes);
	seq_printf(out, "command-bytes %u\n", ks->command_bytes);
	seq_printf(out, "bus-bytes %u\n", data_bytes + ks->command_bytes);
	seq_printf(out, "status-reads %u\n", ks->status_reads);
	seq_printf(out, "busy-ns %llu\n", busy_ns);
	seq_printf(out, "blackouts %u\n", ks->blackouts);
	seq_printf(out, "junk-shown %u\n", ks->junk_shown);
	seq_printf(out, "inputs-high %u\n", ks_inputs_high(lcd));
	seq_printf(out, "power %d\n", ks->pins.powered);
	seq_printf(out, "display %d\n", on);
	seq_printf(out, "backlight %d\n", ks_is_lit(lcd));
	fp_sim_state_dots(model, out, ks->nr_chips * KS_COLUMNS, KS_LINES, ks_model_dot);
}

/* Unlike in the state, the display counts as on if any of its chips is. */
static void ks_model_report(struct fp_sim_model *model, const char *event, u64 now)
{
	struct ks_model *lcd = to_ks_model(model);
	bool on = false;
	unsigned int i;

	for (i = 0; i < lcd->module.nr_chips; i++)
		on |= lcd->module.chips[i].on;

	dev_emerg(model->dev, "at %s: display %d power %d backlight %d\n", event, on,
		  lcd->module.pins.powered, ks_is_lit(lcd));
}

static int ks_fault_oscillator(struct fp_sim_model *model, char **args, u64 now)
{
	unsigned int khz;

	if (fp_sim_parse_setting(args[0], KS_MIN_KHZ, KS_MAX_KHZ,
				 to_ks_model(model)->module.clock_hz / 1000, &khz))
		return -EINVAL;
	to_ks_model(model)->module.clock_hz = khz * 1000;
	return 0;
}

static int ks_fault_stuck_busy(struct fp_sim_model *model, char **args, u64 now)
{
	bool stuck = true;

	if (args[0] && kstrtobool(args[0], &stuck))
		return -EINVAL;
	to_ks_model(model)->module.busy_flag_stuck = stuck;
	return 0;
}

static int ks_fault_corrupt(struct fp_sim_model *model, char **args, u64 now)
{
	struct ks_module *ks = &to_ks_model(model)->module;
	unsigned int i;

	for (i = 0; i < ks->nr_chips; i++) {
		ks->chips[i].start_line ^= 21;
		ks->chips[i].page ^= 3;
		ks->chips[i].column ^= 17;
		ks->chips[i].ram[2][9] ^= 0x5a;
	}
	return 0;
}

static const struct fp_sim_command ks_commands[] = {
	{ "oscillator", "KHZ", true, ks_fault_oscillator },
	{ "stuck-busy", "[0|1]", true, ks_fault_stuck_busy },
	{ "corrupt", "", true, ks_fault_corrupt },
	{ }
};

static const struct fp_sim_ops ks_ops = {
	.kind = "glcd",
	.rules = ks_rules,
	.commands = ks_commands,
	.show = ks_model_show,
	.state = ks_model_state,
	.report = ks_model_report,
	.power_cycle = ks_model_power_cycle,
	.pins_changed = ks_model_pins_changed,
	.before_read = ks_model_before_read,
};

static int ks_get_wires(struct device *dev, struct ks_model *lcd)
{
	const struct {
		const char *name;
		struct fp_sim_pins *pins;
		unsigned int min, max;
	} wires[] = {
		{ "data-wires", &lcd->data, 8, 8 },
		{ "rs-wires", &lcd->rs, 1, 1 },
		{ "rw-wires", &lcd->rw, 0, 1 },
		{ "enable-wires", &lcd->enable, 1, 1 },
		{ "cs-wires", &lcd->selects, 2, KS_MAX_CHIPS },
		{ "reset-wires", &lcd->reset, 0, 1 },
		{ "power-wires", &lcd->power, 0, 1 },
		{ "backlight-wires", &lcd->backlight, 0, 1 },
	};
	unsigned int i;
	int ret = 0;

	for (i = 0; i < ARRAY_SIZE(wires) && !ret; i++)
		ret = devm_fp_sim_pins_get(dev, &lcd->model, wires[i].name, wires[i].min,
					   wires[i].max, wires[i].pins);
	return ret;
}

static int ks_model_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	u32 hz = KS_DEFAULT_HZ;
	struct ks_model *lcd;
	struct ks_pins pins;
	u64 now;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = fp_sim_read_number(dev, "clock-frequency", KS_MIN_KHZ * 1000, KS_MAX_KHZ * 1000, &hz);
	if (ret)
		return ret;

	ret = fp_sim_read_slowdown(dev, &lcd->module.bus_slowdown) ?: ks_get_wires(dev, lcd);
	if (ret)
		return ret;

	lcd->select_active_high = device_property_read_bool(dev, "cs-active-high");
	lcd->backlight_active_high = device_property_read_bool(dev, "backlight-active-high");
	lcd->module.violations = lcd->model.violations;
	lcd->module.nr_chips = lcd->selects.count;
	lcd->module.clock_hz = hz;
	lcd->module.busy_varies = device_property_read_bool(dev, "busy-time-varies");

	raw_spin_lock_irq(&fp_sim_lock);
	now = fp_sim_now();
	pins = ks_read_pins(lcd);
	ks_init(&lcd->module, &pins, now);
	raw_spin_unlock_irq(&fp_sim_lock);

	return devm_fp_sim_register(dev, &lcd->model, &ks_ops);
}

static const struct of_device_id ks_model_of_match[] = {
	{ .compatible = "frontpanel,sim-ks0108" },
	{ }
};
MODULE_DEVICE_TABLE(of, ks_model_of_match);

module_fp_sim_model(ks_model);

MODULE_DESCRIPTION("Model of a KS0108 graphic LCD module");
MODULE_LICENSE("GPL");
