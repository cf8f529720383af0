// SPDX-License-Identifier: GPL-2.0
/* Reads and checks the firmware's description of a keypad, and claims its GPIOs. */

#include <linux/device.h>
#include <linux/input/matrix_keypad.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "../core/pins.h"
#include "../core/property.h"
#include "keypad.h"

#define MAX_SELECT_LINES	4
#define MAX_DELAY_MS		1000
#define MAX_SETTLE_US		10000
#define MIN_REFRESH_MS		10
#define DEFAULT_POLL_MS		5
/* A row on an internal pull-up, with a metre of cable, takes some 20 us to recover. */
#define DEFAULT_SETTLE_US	30

static const char *const debounce_names[] = {
	[FP_DEBOUNCE_COUNTER] = "counter",
	[FP_DEBOUNCE_WAIT_AND_SEE] = "wait-and-see",
	[FP_DEBOUNCE_EAGER] = "eager",
};

/* Gives NULL if the property is absent. */
static int keypad_get_gpios(struct device *dev, const char *name, int max, enum gpiod_flags flags,
			    struct gpio_descs **gpios)
{
	char property[sizeof("row-select-gpios")];
	int count = gpiod_count(dev, name);

	snprintf(property, sizeof(property), "%s-gpios", name);
	if (count > max || (count <= 0 && device_property_present(dev, property)))
		return dev_err_probe(dev, -EINVAL, "%s must have 1 to %d lines\n", property, max);

	*gpios = NULL;
	return count > 0 ? devm_fp_pins_get(dev, name, flags, gpios) : 0;
}

static int keypad_read_rows(struct device *dev, struct fp_matrix *matrix)
{
	struct gpio_descs *select;
	int err;

	err = keypad_get_gpios(dev, "row", FP_KEYPAD_MAX_LINES, GPIOD_IN, &matrix->sense);
	if (err)
		return err;
	if (!matrix->sense)
		return dev_err_probe(dev, -EINVAL, "row-gpios is missing\n");

	err = keypad_get_gpios(dev, "row-select", MAX_SELECT_LINES, GPIOD_OUT_LOW, &select);
	if (err)
		return err;
	if (select && matrix->sense->ndescs != 1)
		return dev_err_probe(dev, -EINVAL,
				     "with row-select-gpios, row-gpios must be one line\n");

	matrix->row_select.gpios = select;
	matrix->nr_rows = select ? BIT(select->ndescs) : matrix->sense->ndescs;

	return fp_read_property(dev, "keypad,num-rows", select ? 1 : matrix->nr_rows,
				matrix->nr_rows, &matrix->nr_rows);
}

static int keypad_read_columns(struct device *dev, struct fp_matrix *matrix)
{
	bool driven = device_property_read_bool(dev, "drive-inactive-cols");
	struct gpio_descs *direct, *select;
	int err;

	err = keypad_get_gpios(dev, "col", FP_KEYPAD_MAX_LINES, driven ? GPIOD_OUT_LOW : GPIOD_IN,
			       &direct);
	if (err)
		return err;

	err = keypad_get_gpios(dev, "col-select", MAX_SELECT_LINES, GPIOD_OUT_LOW, &select);
	if (err)
		return err;

	if (direct && select)
		return dev_err_probe(dev, -EINVAL,
				     "col-gpios and col-select-gpios exclude each other\n");
	if (!direct && !select && !matrix->row_select.gpios)
		return dev_err_probe(dev, -EINVAL, "col-gpios or col-select-gpios is missing\n");
	if (driven && !direct)
		return dev_err_probe(dev, -EINVAL, "drive-inactive-cols needs col-gpios\n");

	matrix->cols.gpios = direct ?: select;
	matrix->cols.floats = direct && !driven;
	matrix->decoded = select;
	if (select)
		matrix->nr_cols = BIT(select->ndescs);
	else
		matrix->nr_cols = direct ? direct->ndescs : 1;

	return fp_read_property(dev, "keypad,num-columns", select ? 1 : matrix->nr_cols,
				matrix->nr_cols, &matrix->nr_cols);
}

static void keypad_make_active_low(struct gpio_descs *gpios)
{
	unsigned int i;

	for (i = 0; i < gpios->ndescs; i++)
		if (!gpiod_is_active_low(gpios->desc[i]))
			gpiod_toggle_active_low(gpios->desc[i]);
}

static int keypad_read_matrix(struct device *dev, struct fp_matrix *matrix)
{
	int err;

	err = keypad_read_rows(dev, matrix) ?: keypad_read_columns(dev, matrix);
	if (err)
		return err;

	/* Trees written for gpio-matrix-keypad give the polarity this way. */
	if (device_property_read_bool(dev, "gpio-activelow")) {
		keypad_make_active_low(matrix->sense);
		if (matrix->cols.gpios && !matrix->decoded)
			keypad_make_active_low(matrix->cols.gpios);
		fp_matrix_release(matrix);
	}

	matrix->settle_us = DEFAULT_SETTLE_US;
	return fp_read_property(dev, "col-scan-delay-us", 0, MAX_SETTLE_US, &matrix->settle_us);
}

static int keypad_read_timing(struct fp_keypad *keypad)
{
	u32 debounce_ms, poll_ms = DEFAULT_POLL_MS;
	struct device *dev = keypad->dev;
	int ret;

	ret = fp_read_choice(dev, "frontpanel,debounce", debounce_names,
			     ARRAY_SIZE(debounce_names));
	if (ret < 0)
		return ret;
	keypad->method = ret;

	debounce_ms = fp_debounce_default_us(keypad->method) / USEC_PER_MSEC;
	ret = fp_read_property(dev, "debounce-delay-ms", 0, MAX_DELAY_MS, &debounce_ms);
	if (ret)
		return ret;

	ret = fp_read_property(dev, "poll-interval", 1, MAX_DELAY_MS, &poll_ms);
	if (ret)
		return ret;

	keypad->debounce_us = debounce_ms * USEC_PER_MSEC;
	keypad->poll_us = poll_ms * USEC_PER_MSEC;
	return fp_read_refresh_interval(dev, MIN_REFRESH_MS, &keypad->refresh_ms);
}

/* matrix_keypad_build_keymap() takes any key code on trust, and the last of two entries. */
static int keypad_check_keymap(struct fp_keypad *keypad, const u32 *entries, unsigned int count)
{
	const struct fp_matrix *matrix = &keypad->matrix;
	struct fp_keys listed = {};
	unsigned int i;

	for (i = 0; i < count; i++) {
		unsigned int row = KEY_ROW(entries[i]), col = KEY_COL(entries[i]);
		const char *fault = NULL;

		if (row >= matrix->nr_rows || col >= matrix->nr_cols)
			fault = "is outside the matrix";
		else if (fp_keys_has(&listed, row, col))
			fault = "is listed twice";
		else if (KEY_VAL(entries[i]) > KEY_MAX)
			fault = "has a code above KEY_MAX";
		if (fault)
			return dev_err_probe(keypad->dev, -EINVAL,
					     "linux,keymap: row %u, column %u %s\n",
					     row, col, fault);

		fp_keys_assign(&listed, row, col, true);
	}

	return 0;
}

static int keypad_read_keymap(struct fp_keypad *keypad)
{
	const struct fp_matrix *matrix = &keypad->matrix;
	int count = device_property_count_u32(keypad->dev, "linux,keymap");
	u32 *entries;
	int err;

	if (count <= 0)
		return dev_err_probe(keypad->dev, -EINVAL, "linux,keymap is missing or empty\n");

	entries = kmalloc_array(count, sizeof(*entries), GFP_KERNEL);
	if (!entries)
		return -ENOMEM;

	err = device_property_read_u32_array(keypad->dev, "linux,keymap", entries, count);
	if (!err)
		err = keypad_check_keymap(keypad, entries, count);
	kfree(entries);
	if (err)
		return err;

	return matrix_keypad_build_keymap(NULL, NULL, matrix->nr_rows, matrix->nr_cols, NULL,
					  keypad->input);
}

int fp_keypad_read_properties(struct fp_keypad *keypad)
{
	struct fp_matrix *matrix = &keypad->matrix;
	struct device *dev = keypad->dev;
	int err;

	err = keypad_read_timing(keypad) ?: keypad_read_matrix(dev, matrix);
	if (err)
		return err;

	keypad->has_ghosts = matrix->nr_rows > 1 && matrix->nr_cols > 1 &&
			     !device_property_read_bool(dev, "frontpanel,diodes");
	keypad->polled = !fp_matrix_can_watch(matrix) ||
			 device_property_read_bool(dev, "frontpanel,polled");
	keypad->wakeup = device_property_read_bool(dev, "wakeup-source");
	if (keypad->wakeup && keypad->polled)
		return dev_err_probe(dev, -EINVAL,
				     "wakeup-source excludes select lines and frontpanel,polled\n");

	if (!device_property_read_bool(dev, "linux,no-autorepeat"))
		__set_bit(EV_REP, keypad->input->evbit);

	return keypad_read_keymap(keypad);
}
