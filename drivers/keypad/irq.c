// SPDX-License-Identifier: GPL-2.0
/* The rows' interrupts. They say that a key may have closed, and nothing more. */

#include <linux/device.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/pm_wakeup.h>

#include "keypad.h"

/* Keeps the system up until the scanner has the key, beyond the debounce delay. */
#define WAKEUP_MARGIN_MS	50

static irqreturn_t keypad_row_interrupt(int irq, void *data)
{
	struct fp_keypad *keypad = data;

	pm_wakeup_event(keypad->dev, keypad->debounce_us / USEC_PER_MSEC + WAKEUP_MARGIN_MS);
	WRITE_ONCE(keypad->touched, true);
	wake_up(&keypad->wait);

	return IRQ_HANDLED;
}

static int keypad_request_row(struct fp_keypad *keypad, unsigned int row)
{
	struct gpio_desc *gpio = keypad->matrix.sense->desc[row];
	unsigned long edge = gpiod_is_active_low(gpio) ? IRQF_TRIGGER_FALLING : IRQF_TRIGGER_RISING;
	int irq, ret;

	irq = gpiod_to_irq(gpio);
	if (irq < 0)
		return irq;

	ret = request_any_context_irq(irq, keypad_row_interrupt, edge | IRQF_NO_AUTOEN,
				      dev_name(keypad->dev), keypad);
	if (ret < 0)
		return ret;

	/* Scanning makes edges of its own, which aren't worth an interrupt or a replay. */
	irq_set_status_flags(irq, IRQ_DISABLE_UNLAZY);
	keypad->irqs[row] = irq;
	return 0;
}

static void keypad_free_irqs(void *data)
{
	struct fp_keypad *keypad = data;
	unsigned int row;

	for (row = 0; row < keypad->matrix.nr_rows && keypad->irqs[row]; row++) {
		irq_clear_status_flags(keypad->irqs[row], IRQ_DISABLE_UNLAZY);
		free_irq(keypad->irqs[row], keypad);
	}
}

/* Leaves the interrupts masked, or sets @keypad->polled if some row has none. */
int devm_fp_keypad_request_irqs(struct fp_keypad *keypad)
{
	unsigned int row;
	int err;

	for (row = 0; row < keypad->matrix.nr_rows; row++) {
		err = keypad_request_row(keypad, row);
		if (!err)
			continue;

		keypad_free_irqs(keypad);
		if (err == -EPROBE_DEFER || err == -ENOMEM)
			return err;

		dev_info(keypad->dev, "row %u has no interrupt (%pe), so polling%s\n", row,
			 ERR_PTR(err), keypad->wakeup ? " and ignoring wakeup-source" : "");
		keypad->polled = true;
		keypad->wakeup = false;
		return 0;
	}

	return devm_add_action_or_reset(keypad->dev, keypad_free_irqs, keypad);
}

void fp_keypad_unmask_rows(struct fp_keypad *keypad)
{
	unsigned int row;

	for (row = 0; row < keypad->matrix.nr_rows; row++)
		enable_irq(keypad->irqs[row]);
}

void fp_keypad_mask_rows(struct fp_keypad *keypad)
{
	unsigned int row;

	for (row = 0; row < keypad->matrix.nr_rows; row++)
		disable_irq(keypad->irqs[row]);
}

/* The scanner must be stopped. */
int fp_keypad_arm_wakeup(struct fp_keypad *keypad)
{
	unsigned int row;
	int ret;

	ret = fp_matrix_watch(&keypad->matrix);
	if (ret < 0)
		return ret;

	for (row = 0; row < keypad->matrix.nr_rows; row++) {
		ret = enable_irq_wake(keypad->irqs[row]);
		if (ret) {
			dev_warn(keypad->dev, "row %u can't wake the system: %pe\n", row,
				 ERR_PTR(ret));
			continue;
		}
		enable_irq(keypad->irqs[row]);
		__set_bit(row, &keypad->wake_rows);
	}

	return 0;
}

void fp_keypad_disarm_wakeup(struct fp_keypad *keypad)
{
	unsigned int row;

	for_each_set_bit(row, &keypad->wake_rows, keypad->matrix.nr_rows) {
		disable_irq(keypad->irqs[row]);
		disable_irq_wake(keypad->irqs[row]);
	}
	keypad->wake_rows = 0;
}
