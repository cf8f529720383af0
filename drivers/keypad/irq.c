// SPDX-License-Identifier: GPL-2.0
/* The keypad's interrupts. They say that a key may have closed, and nothing more. */

#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/platform_device.h>
#include <linux/pm_wakeup.h>

#include "keypad.h"

/* Keeps the system up until the scanner has the key, beyond the debounce delay. */
#define WAKEUP_MARGIN_MS	50

static irqreturn_t keypad_interrupt(int irq, void *data)
{
	struct fp_keypad *keypad = data;

	pm_wakeup_event(keypad->dev, keypad->debounce_us / USEC_PER_MSEC + WAKEUP_MARGIN_MS);
	WRITE_ONCE(keypad->touched, true);
	wake_up(&keypad->wait);

	return IRQ_HANDLED;
}

/* Returns an IRQC_* value. */
static int keypad_request_irq(struct fp_keypad *keypad, int irq, unsigned long trigger)
{
	int ret;

	if (irq < 0)
		return irq;

	ret = request_any_context_irq(irq, keypad_interrupt, trigger | IRQF_NO_AUTOEN,
				      dev_name(keypad->dev), keypad);
	if (ret < 0)
		return ret;

	/* Scanning makes edges of its own, which aren't worth an interrupt or a replay. */
	irq_set_status_flags(irq, IRQ_DISABLE_UNLAZY);
	keypad->irqs[keypad->nr_irqs++] = irq;
	return ret;
}

static void keypad_free_irqs(void *data)
{
	struct fp_keypad *keypad = data;

	while (keypad->nr_irqs) {
		int irq = keypad->irqs[--keypad->nr_irqs];

		irq_clear_status_flags(irq, IRQ_DISABLE_UNLAZY);
		free_irq(irq, keypad);
	}
}

static int keypad_request_common_irq(struct fp_keypad *keypad, int irq)
{
	int ret;

	/* A level would fire again and again until the scanner had read the rows. */
	if (irq > 0 && !(irq_get_trigger_type(irq) & IRQ_TYPE_EDGE_BOTH))
		return dev_err_probe(keypad->dev, -EINVAL, "interrupts must be edge-triggered\n");

	ret = keypad_request_irq(keypad, irq, IRQF_TRIGGER_NONE);
	if (ret < 0)
		return dev_err_probe(keypad->dev, ret, "can't get interrupts\n");

	return 0;
}

static int keypad_request_row_irqs(struct fp_keypad *keypad)
{
	unsigned int row;
	int ret;

	for (row = 0; row < keypad->matrix.nr_rows; row++) {
		struct gpio_desc *gpio = keypad->matrix.sense->desc[row];

		ret = keypad_request_irq(keypad, gpiod_to_irq(gpio),
					 gpiod_is_active_low(gpio) ? IRQF_TRIGGER_FALLING :
								     IRQF_TRIGGER_RISING);
		if (ret == -EPROBE_DEFER || ret == -ENOMEM)
			return ret;

		if (ret < 0) {
			dev_info(keypad->dev, "row %u has no interrupt (%pe), so polling%s\n", row,
				 ERR_PTR(ret), keypad->wakeup ? " and ignoring wakeup-source" : "");
			keypad_free_irqs(keypad);
			keypad->polled = true;
			keypad->wakeup = false;
			return 0;
		}

		/*
		 * An expander's driver finds edges by comparing the pins with what
		 * it saw at its last interrupt. A key that opens in mid-scan raises
		 * none, so that its next press looks like no change. Such
		 * interrupts will do for wake-up only.
		 */
		if (ret == IRQC_IS_NESTED)
			keypad->polled = true;
	}

	if (keypad->polled)
		dev_info(keypad->dev, "polling; to avoid it, move the expander's interrupts here\n");
	return 0;
}

/* Leaves the interrupts masked. Sets @keypad->polled if they can't be relied on. */
int devm_fp_keypad_request_irqs(struct fp_keypad *keypad)
{
	int irq = platform_get_irq_optional(to_platform_device(keypad->dev), 0);
	int err;

	if (keypad->polled) {
		if (irq == -ENXIO)
			return 0;
		return dev_err_probe(keypad->dev, -EINVAL,
				     "interrupts excludes select lines and frontpanel,polled\n");
	}

	err = devm_add_action_or_reset(keypad->dev, keypad_free_irqs, keypad);
	if (err)
		return err;

	return irq == -ENXIO ? keypad_request_row_irqs(keypad) :
			       keypad_request_common_irq(keypad, irq);
}

void fp_keypad_unmask_irqs(struct fp_keypad *keypad)
{
	unsigned int i;

	for (i = 0; i < keypad->nr_irqs; i++)
		enable_irq(keypad->irqs[i]);
}

void fp_keypad_mask_irqs(struct fp_keypad *keypad)
{
	unsigned int i;

	for (i = 0; i < keypad->nr_irqs; i++)
		disable_irq(keypad->irqs[i]);
}

/* The scanner must be stopped. */
int fp_keypad_arm_wakeup(struct fp_keypad *keypad)
{
	unsigned int i;
	int ret;

	ret = fp_matrix_watch(&keypad->matrix);
	if (ret < 0)
		return ret;

	for (i = 0; i < keypad->nr_irqs; i++) {
		int irq = keypad->irqs[i];

		ret = enable_irq_wake(irq);
		if (ret) {
			dev_warn(keypad->dev, "IRQ %d can't wake the system: %pe\n", irq,
				 ERR_PTR(ret));
			continue;
		}
		enable_irq(irq);
		__set_bit(i, &keypad->wake_irqs);
	}

	return 0;
}

void fp_keypad_disarm_wakeup(struct fp_keypad *keypad)
{
	unsigned int i;

	for_each_set_bit(i, &keypad->wake_irqs, keypad->nr_irqs) {
		disable_irq(keypad->irqs[i]);
		disable_irq_wake(keypad->irqs[i]);
	}
	keypad->wake_irqs = 0;
}
