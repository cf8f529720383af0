// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps the glass equal to the screen.
 *
 * A program changes the screen, which takes no I/O. Whoever then holds the bus
 * sends the difference between the latest screen and what the chips hold, so
 * changes that come faster than the bus can carry them merge.
 */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/string.h>

#include "../core/property.h"
#include "display.h"

#define MIN_REFRESH_MS	100
/* The kernel's own driver flashes for this long too. */
#define FLASH_TIME	(4 * HZ)

static void raise_repair(struct textlcd *lcd, enum textlcd_repair_kind repair)
{
	lockdep_assert_held(&lcd->lock);
	if (repair > lcd->repair)
		lcd->repair = repair;
}

static void request_repair(struct textlcd *lcd, enum textlcd_repair_kind repair)
{
	guard(mutex)(&lcd->lock);
	raise_repair(lcd, repair);
}

/* Returns when the glass shows every change made so far. */
int textlcd_update(struct textlcd *lcd)
{
	enum textlcd_repair_kind repair;
	u32 contrast;
	bool lit;
	int err;

	guard(mutex)(&lcd->bus_lock);
	if (lcd->suspended)
		return 0;

	mutex_lock(&lcd->lock);
	memcpy(lcd->sending, lcd->frames, lcd->transport->chips * sizeof(*lcd->frames));
	lit = lcd->flashing || (lcd->screen.mode & TEXTLCD_MODE_BACKLIGHT);
	contrast = lcd->contrast;
	repair = lcd->repair;
	lcd->repair = TEXTLCD_REPAIR_NONE;
	mutex_unlock(&lcd->lock);

	err = textlcd_send(lcd, repair, lit, contrast);
	if (err)
		request_repair(lcd, TEXTLCD_REPAIR_FULL);

	return err;
}

/* Locks the screen until the change is ended, or cancelled with nothing done. */
struct textlcd_screen *textlcd_begin_change(struct textlcd *lcd)
{
	mutex_lock(&lcd->lock);
	return &lcd->screen;
}

void textlcd_cancel_change(struct textlcd *lcd)
{
	mutex_unlock(&lcd->lock);
}

static void render(struct textlcd *lcd)
{
	textlcd_marquee_follow(&lcd->marquee, &lcd->screen, lcd->spare.tails);
	textlcd_render(textlcd_marquee_view(&lcd->marquee, &lcd->screen, &lcd->spare), lcd->frames);

	if (lcd->marquee.moving)
		queue_delayed_work(system_freezable_wq, &lcd->marquee_work,
				   msecs_to_jiffies(lcd->marquee_ms));
}

int textlcd_end_change(struct textlcd *lcd, bool wait)
{
	if (lcd->screen.wants & TEXTLCD_WANTS_REPAIR)
		raise_repair(lcd, TEXTLCD_REPAIR_FULL);
	if ((lcd->screen.wants & TEXTLCD_WANTS_FLASH) && textlcd_has_backlight(lcd)) {
		lcd->flashing = true;
		mod_delayed_work(system_freezable_wq, &lcd->flash_work, FLASH_TIME);
	}
	lcd->screen.wants = 0;
	render(lcd);
	mutex_unlock(&lcd->lock);

	if (wait)
		return textlcd_update(lcd);

	queue_work(system_freezable_wq, &lcd->update_work);
	return 0;
}

static void update_unattended(struct textlcd *lcd)
{
	int err = textlcd_update(lcd);

	if (err)
		dev_err_ratelimited(lcd->dev, "cannot update the display: %pe\n", ERR_PTR(err));
}

static void update_work(struct work_struct *work)
{
	update_unattended(container_of(work, struct textlcd, update_work));
}

static void supply_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, supply_work);

	guard(mutex)(&lcd->bus_lock);
	if (!lcd->suspended && textlcd_send_again(lcd))
		request_repair(lcd, TEXTLCD_REPAIR_FULL);
}

static void end_flash_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, flash_work);

	/* Another flash may have begun while we waited for the lock. */
	scoped_guard(mutex, &lcd->lock)
		lcd->flashing = delayed_work_pending(&lcd->flash_work);
	update_unattended(lcd);
}

static void marquee_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, marquee_work);

	scoped_guard(mutex, &lcd->lock) {
		textlcd_marquee_step(&lcd->marquee);
		render(lcd);
	}
	update_unattended(lcd);
}

static void schedule_refresh(struct textlcd *lcd)
{
	if (lcd->refresh_ms)
		queue_delayed_work(system_freezable_wq, &lcd->refresh_work,
				   msecs_to_jiffies(lcd->refresh_ms));
}

static void refresh_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, refresh_work);

	request_repair(lcd, TEXTLCD_REPAIR_QUICK);
	update_unattended(lcd);
	schedule_refresh(lcd);
}

/*
 * The picture stays, with the last changes in it. A flush would hang if the bus
 * went away in a suspend, as a USB adapter may, because the workqueue is frozen.
 */
static void stop(void *data)
{
	struct textlcd *lcd = data;
	bool pending;

	cancel_delayed_work_sync(&lcd->refresh_work);
	cancel_delayed_work_sync(&lcd->marquee_work);
	pending = cancel_delayed_work_sync(&lcd->flash_work);
	pending |= cancel_work_sync(&lcd->update_work);

	scoped_guard(mutex, &lcd->lock)
		lcd->flashing = false;
	if (pending)
		update_unattended(lcd);

	scoped_guard(mutex, &lcd->bus_lock)
		lcd->suspended = true;
	cancel_delayed_work_sync(&lcd->supply_work);
}

int devm_textlcd_register(struct device *dev, struct textlcd_transport *transport)
{
	struct textlcd_glass glass;
	struct textlcd *lcd;
	int err;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	err = textlcd_read_glass(dev, transport, &glass);
	if (err)
		return err;
	err = fp_read_refresh_interval(dev, MIN_REFRESH_MS, &lcd->refresh_ms);
	if (err)
		return err;

	lcd->dimmer = devm_of_find_backlight(dev);
	if (IS_ERR(lcd->dimmer))
		return dev_err_probe(dev, PTR_ERR(lcd->dimmer), "cannot get the backlight\n");

	lcd->dev = dev;
	lcd->transport = transport;
	mutex_init(&lcd->lock);
	mutex_init(&lcd->bus_lock);
	INIT_WORK(&lcd->update_work, update_work);
	INIT_DELAYED_WORK(&lcd->refresh_work, refresh_work);
	INIT_DELAYED_WORK(&lcd->supply_work, supply_work);
	INIT_DELAYED_WORK(&lcd->flash_work, end_flash_work);
	INIT_DELAYED_WORK(&lcd->marquee_work, marquee_work);
	dev_set_drvdata(dev, lcd);

	textlcd_screen_init(&lcd->screen, &glass);
	err = textlcd_read_settings(lcd);
	if (err)
		return err;

	render(lcd);
	lcd->repair = TEXTLCD_REPAIR_COLD;
	err = textlcd_update(lcd);
	if (err)
		return dev_err_probe(dev, err, "cannot start the display\n");

	err = devm_add_action_or_reset(dev, stop, lcd);
	if (err)
		return err;
	schedule_refresh(lcd);

	err = devm_textlcd_backlight_register(lcd);
	if (err)
		return dev_err_probe(dev, err, "cannot register the backlight\n");

	return devm_fp_chardev_register(dev, &textlcd_chardev_ops, lcd);
}
EXPORT_SYMBOL_GPL(devm_textlcd_register);

/* Stop repairs and LED triggers now, because the bus is shut down next. */
void textlcd_shutdown(struct device *dev)
{
	stop(dev_get_drvdata(dev));
}
EXPORT_SYMBOL_GPL(textlcd_shutdown);

void textlcd_platform_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(&pdev->dev);
}
EXPORT_SYMBOL_GPL(textlcd_platform_shutdown);

static int textlcd_suspend(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->bus_lock);
	lcd->suspended = true;

	/* A display that doesn't answer is no reason to keep the system awake. */
	if (textlcd_send_backlight(lcd, false))
		dev_warn(dev, "cannot switch the backlight off\n");

	return 0;
}

static int textlcd_resume(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	request_repair(lcd, TEXTLCD_REPAIR_COLD);
	scoped_guard(mutex, &lcd->bus_lock)
		lcd->suspended = false;

	return textlcd_update(lcd);
}

const struct dev_pm_ops textlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textlcd_suspend, textlcd_resume)
};
EXPORT_SYMBOL_GPL(textlcd_pm_ops);

MODULE_DESCRIPTION("HD44780 character displays as /dev/textlcd");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
