// SPDX-License-Identifier: GPL-2.0
/* What the models of single LEDs, digits and matrices have in common. */

#include <linux/property.h>

#include "model.h"

/* A pin that only a pull holds gives too little current to light anything. */
static u32 led_wires_active(const struct led_wires *wires)
{
	return (fp_sim_pins_levels(&wires->pins) ^ wires->active_low) &
	       fp_sim_pins_host_drives(&wires->pins);
}

static void led_model_check_scan(struct led_model *leds, u32 lines, u32 pattern, u64 now)
{
	multiplex_update(&leds->mux, lines, pattern, now);

	if (leds->mux.burns_at && !leds->watching) {
		leds->watching = true;
		fp_sim_timer_start(&leds->burn_timer, leds->mux.burns_at);
	}
}

static void led_model_burn_timer(struct fp_sim_timer *timer, u64 now)
{
	struct led_model *leds = container_of(timer, struct led_model, burn_timer);

	leds->watching = false;
	led_model_check_scan(leds, leds->mux.lines, leds->mux.pattern, now);
}

void led_model_pins_changed(struct fp_sim_model *model, u64 now)
{
	struct led_model *leds = to_led_model(model);
	struct led_field *field = &leds->field;
	u32 rows, columns;
	unsigned int y;

	if (!field->scan_lines) {
		for (y = 0; y < field->height; y++)
			led_field_set_row(field, y, led_wires_active(&leds->columns[y]), now);
		return;
	}

	rows = led_wires_active(&leds->rows);
	columns = led_wires_active(&leds->columns[0]);
	for (y = 0; y < field->height; y++)
		led_field_set_row(field, y, rows & BIT(y) ? columns : 0, now);

	if (leds->scan_columns)
		led_model_check_scan(leds, columns, rows, now);
	else
		led_model_check_scan(leds, rows, columns, now);
}

void led_model_state(struct led_model *leds, struct seq_file *out, u64 now)
{
	const struct led_field *field = &leds->field;
	unsigned int x, y;

	seq_printf(out, "brightness %u\n", led_field_brightness(field, now));
	seq_printf(out, "lit-at-suspend %d\n", leds->lit_at_suspend);
	seq_printf(out, "elapsed-ns %llu\n", now - field->counted_from);
	seq_printf(out, "longest-on-ns %llu\n", led_field_longest(field, now));

	for (y = 0; y < field->height; y++) {
		seq_printf(out, "on-ns.%u", y);
		for (x = 0; x < field->width; x++)
			seq_put_decimal_ull(out, " ", led_field_on_time(field, x, y, now));
		seq_printf(out, "\nedges.%u", y);
		for (x = 0; x < field->width; x++)
			seq_put_decimal_ull(out, " ", led_field_at(field, x, y)->edges);
		seq_putc(out, '\n');
	}
}

void led_model_show_brightness(struct led_model *leds, struct seq_file *out, u64 now)
{
	unsigned int brightness = led_field_brightness(&leds->field, now);

	if (brightness && brightness < 95)
		seq_printf(out, "dimmed to %u%%\n", brightness);
}

static int led_model_reset_totals(struct fp_sim_model *model, char **args, u64 now)
{
	struct led_model *leds = to_led_model(model);

	led_field_reset_totals(&leds->field, now);
	leds->lit_at_suspend = -1;

	return 0;
}

const struct fp_sim_command led_model_commands[] = {
	{ .name = "reset-totals", .usage = "", .run = led_model_reset_totals },
	{ }
};

void led_model_report(struct fp_sim_model *model, const char *event, u64 now)
{
	const struct led_field *field = &to_led_model(model)->field;
	unsigned int seen = 0, edges = 0;
	unsigned int x, y;

	for (y = 0; y < field->height; y++) {
		seen += hweight32(led_field_seen(field, y, now));
		for (x = 0; x < field->width; x++)
			edges += led_field_at(field, x, y)->edges;
	}

	dev_emerg(model->dev, "at %s: lit %u seen %u edges %u longest-on-ns %llu\n",
		  event, led_field_count_lit(field), seen, edges, led_field_longest(field, now));
}

/* This runs after every driver's suspend. */
static int led_model_suspend_noirq(struct device *dev)
{
	struct led_model *leds = to_led_model(dev_get_drvdata(dev));

	raw_spin_lock_irq(&fp_sim_lock);
	leds->lit_at_suspend = led_field_count_lit(&leds->field);
	raw_spin_unlock_irq(&fp_sim_lock);

	return 0;
}

/* @polarity names the property that makes all the pins active low. */
int led_model_get_wires(struct led_model *leds, const char *property, const char *polarity,
			unsigned int min, unsigned int max, struct led_wires *wires)
{
	if (polarity && device_property_read_bool(leds->dev, polarity))
		wires->active_low = U32_MAX;

	return devm_fp_sim_pins_get(leds->dev, &leds->model, property, min, max, &wires->pins);
}

static int led_model_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct led_model_kind *kind = device_get_match_data(dev);
	u32 turn_off_ns = 0, max_on_us = 0;
	struct led_model *leds;
	int ret;

	leds = devm_kzalloc(dev, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	leds->dev = dev;
	leds->lit_at_suspend = -1;
	ret = kind->get_wires(leds);
	if (ret)
		return ret;

	leds->field.counted_from = ktime_get_ns();
	leds->field.leds = devm_kcalloc(dev, leds->field.width * leds->field.height,
					sizeof(*leds->field.leds), GFP_KERNEL);
	if (!leds->field.leds)
		return -ENOMEM;

	device_property_read_u32(dev, "turn-off-time-ns", &turn_off_ns);
	device_property_read_u32(dev, "max-on-time-us", &max_on_us);
	leds->mux.turn_off_ns = turn_off_ns;
	leds->mux.max_on_ns = (u64)max_on_us * NSEC_PER_USEC;
	leds->mux.violations = leds->model.violations;

	ret = devm_fp_sim_timer_init(dev, &leds->burn_timer, led_model_burn_timer);
	if (ret)
		return ret;

	ret = devm_fp_sim_register(dev, &leds->model, &kind->ops);
	if (ret)
		return ret;

	/* A latch drives its lines from the start. */
	raw_spin_lock_irq(&fp_sim_lock);
	led_model_pins_changed(&leds->model, fp_sim_now());
	raw_spin_unlock_irq(&fp_sim_lock);

	return 0;
}

static const struct of_device_id led_model_of_match[] = {
	{ .compatible = "frontpanel,sim-leds", .data = &led_model_lamps },
	{ .compatible = "frontpanel,sim-sevenseg", .data = &led_model_digits },
	{ .compatible = "frontpanel,sim-dotmatrix", .data = &led_model_matrix },
	{ }
};
MODULE_DEVICE_TABLE(of, led_model_of_match);

static const struct dev_pm_ops led_model_pm_ops = {
	.suspend_noirq = led_model_suspend_noirq,
};

static struct platform_driver led_model_driver = {
	.probe = led_model_probe,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = led_model_of_match,
		.pm = &led_model_pm_ops,
	},
};
module_platform_driver(led_model_driver);

MODULE_DESCRIPTION("Models of LEDs, seven-segment digits and LED matrices");
MODULE_LICENSE("GPL");
