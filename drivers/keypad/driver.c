// SPDX-License-Identifier: GPL-2.0
/* A key matrix on GPIOs as an input device: its lifetime and power management. */

#include <linux/cleanup.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>

#include "../core/wakeup.h"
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

/* The GPIOs' bus is shut down next, and a scan must not find it so. */
static void keypad_shutdown(struct platform_device *pdev)
{
	struct fp_keypad *keypad = platform_get_drvdata(pdev);

	guard(mutex)(&keypad->input->mutex);
	fp_scanner_stop(keypad);
	keypad->shut_down = true;
}

static int keypad_suspend(struct device *dev)
{
	struct fp_keypad *keypad = dev_get_drvdata(dev);
	struct input_dev *input = keypad->input;
	int err = 0;

	mutex_lock(&input->mutex);
	fp_scanner_stop(keypad);
	if (device_may_wakeup(dev) && !input->inhibited)
		err = fp_keypad_arm_wakeup(keypad);
	/* A device that fails to suspend is not resumed. */
	if (err && input_device_enabled(input))
		fp_scanner_start(keypad);
	mutex_unlock(&input->mutex);

	return err;
}

static int keypad_resume(struct device *dev)
{
	struct fp_keypad *keypad = dev_get_drvdata(dev);
	struct input_dev *input = keypad->input;

	mutex_lock(&input->mutex);
	fp_keypad_disarm_wakeup(keypad);
	if (input_device_enabled(input))
		fp_scanner_start(keypad);
	else
		fp_scanner_stop(keypad);
	mutex_unlock(&input->mutex);

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(keypad_pm_ops, keypad_suspend, keypad_resume);

static int keypad_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct fp_keypad *keypad;
	struct input_dev *input;
	int err;

	keypad = devm_kzalloc(dev, sizeof(*keypad), GFP_KERNEL);
	if (!keypad)
		return -ENOMEM;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	keypad->dev = dev;
	keypad->input = input;
	init_waitqueue_head(&keypad->wait);
	platform_set_drvdata(pdev, keypad);

	input->name = "frontpanel-keypad";
	input->id.bustype = BUS_HOST;
	input->open = keypad_open;
	input->close = keypad_close;
	input_set_capability(input, EV_MSC, MSC_SCAN);
	input_set_drvdata(input, keypad);

	input->phys = devm_kasprintf(dev, GFP_KERNEL, "%s/input0", dev_name(dev));
	if (!input->phys)
		return -ENOMEM;

	err = fp_keypad_read_properties(keypad);
	if (err)
		return err;

	err = devm_fp_keypad_request_irqs(keypad);
	if (err)
		return err;

	if (keypad->wakeup) {
		err = devm_fp_wakeup_init(dev);
		if (err)
			return err;
	}

	err = devm_fp_scanner_init(keypad);
	if (err)
		return err;

	err = input_register_device(input);
	return err ? dev_err_probe(dev, err, "can't register the input device\n") : 0;
}

static const struct of_device_id keypad_of_match[] = {
	{ .compatible = "frontpanel,matrix-keypad" },
	{ }
};
MODULE_DEVICE_TABLE(of, keypad_of_match);

static struct platform_driver keypad_driver = {
	.probe = keypad_probe,
	.shutdown = keypad_shutdown,
	.driver = {
		.name = "frontpanel-keypad",
		.of_match_table = keypad_of_match,
		.pm = pm_sleep_ptr(&keypad_pm_ops),
	},
};
module_platform_driver(keypad_driver);

MODULE_DESCRIPTION("Matrix keypad with debouncing and ghost rejection");
MODULE_LICENSE("GPL");
