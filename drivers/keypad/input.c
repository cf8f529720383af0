// SPDX-License-Identifier: GPL-2.0
/* Keys as an input device: its lifetime and power management. */

#include <linux/cleanup.h>
#include <linux/pm_wakeup.h>

#include "keypad.h"

static int keypad_open(struct input_dev *input)
{
	fp_scanner_start(input_get_drvdata(input));
	return 0;
}

static void keypad_close(struct input_dev *input)
{
	fp_scanner_stop(input_get_drvdata(input));
}

/* Stop scanning now, because the bus is shut down next. */
void fp_keypad_shutdown(struct fp_keypad *keypad)
{
	guard(mutex)(&keypad->input->mutex);
	fp_scanner_stop(keypad);
	keypad->shut_down = true;
}

int fp_keypad_suspend(struct fp_keypad *keypad)
{
	struct input_dev *input = keypad->input;
	int err = 0;

	guard(mutex)(&input->mutex);
	fp_scanner_stop(keypad);
	if (keypad->ops->arm_wakeup && device_may_wakeup(keypad->dev) && !input->inhibited)
		err = keypad->ops->arm_wakeup(keypad);
	/* A device that fails to suspend is not resumed. */
	if (err && input_device_enabled(input))
		fp_scanner_start(keypad);

	return err;
}

void fp_keypad_resume(struct fp_keypad *keypad)
{
	guard(mutex)(&keypad->input->mutex);
	if (keypad->ops->disarm_wakeup)
		keypad->ops->disarm_wakeup(keypad);
	if (input_device_enabled(keypad->input))
		fp_scanner_start(keypad);
	else
		fp_scanner_stop(keypad);
}

int devm_fp_keypad_init(struct device *dev, struct fp_keypad *keypad, u32 poll_ms)
{
	struct input_dev *input = devm_input_allocate_device(dev);

	if (!input)
		return -ENOMEM;

	keypad->dev = dev;
	keypad->input = input;
	init_waitqueue_head(&keypad->wait);

	input->name = "frontpanel-keypad";
	input->id.bustype = BUS_HOST;
	input->open = keypad_open;
	input->close = keypad_close;
	input_set_capability(input, EV_MSC, MSC_SCAN);
	input_set_drvdata(input, keypad);

	input->phys = devm_kasprintf(dev, GFP_KERNEL, "%s/input0", dev_name(dev));
	if (!input->phys)
		return -ENOMEM;

	return fp_keypad_read_properties(keypad, poll_ms);
}

int devm_fp_keypad_register(struct fp_keypad *keypad)
{
	int err = devm_fp_scanner_init(keypad);

	if (err)
		return err;

	err = input_register_device(keypad->input);
	return err ? dev_err_probe(keypad->dev, err, "can't register the input device\n") : 0;
}
