// SPDX-License-Identifier: GPL-2.0
/* A row of LEDs with a pin each. */

#include <linux/property.h>

#include "model.h"

static void lamps_show(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	const struct led_field *field = &to_led_model(model)->field;
	unsigned int x;

	for (x = 0; x < field->width; x++)
		seq_printf(out, "%s%s", x ? " " : "", field->lit[0] & BIT(x) ? "●" : "○");
	seq_putc(out, '\n');
}

static void lamps_state(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	struct led_model *leds = to_led_model(model);
	unsigned int x;

	seq_puts(out, "lit ");
	for (x = 0; x < leds->field.width; x++)
		seq_putc(out, leds->field.lit[0] & BIT(x) ? '1' : '0');
	seq_putc(out, '\n');

	led_model_state(leds, out, now);
}

static int lamps_get_wires(struct led_model *leds)
{
	struct led_wires *wires = &leds->columns[0];
	int ret;

	ret = led_model_get_wires(leds, "led-wires", NULL, 1, LED_FIELD_MAX_SIDE, wires);
	if (ret)
		return ret;

	device_property_read_u32(leds->dev, "active-low-mask", &wires->active_low);
	leds->field.width = wires->pins.count;
	leds->field.height = 1;

	return 0;
}

const struct led_model_kind led_model_lamps = {
	.ops = {
		.kind = "leds",
		.commands = led_model_commands,
		.show = lamps_show,
		.state = lamps_state,
		.report = led_model_report,
		.pins_changed = led_model_pins_changed,
	},
	.get_wires = lamps_get_wires,
};
