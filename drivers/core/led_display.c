// SPDX-License-Identifier: GPL-2.0
/* Keeps digits or a matrix equal to their view, on every transport, from probe to unbind. */

#include <linux/cleanup.h>
#include <linux/export.h>
#include <linux/kstrtox.h>

#include "led_display.h"

static int fp_led_paint(struct fp_led_display *display, const void *view)
{
	const struct fp_led_transport *transport = display->transport;
	struct fp_led_frame frame = { .brightness = display->brightness };
	u32 next_ms;

	lockdep_assert_held(&display->lock);
	if (display->halted)
		return 0;

	next_ms = display->render(display, view, &frame);
	if (next_ms)
		mod_delayed_work(system_percpu_wq, &display->animation, msecs_to_jiffies(next_ms));

	frame.repair = fp_repair_begin(&display->repair);
	return fp_repair_end(&display->repair, transport->show(transport->priv, &frame));
}

static void fp_led_paint_unattended(struct fp_led_display *display, bool repair)
{
	int ret;

	guard(mutex)(&display->lock);
	display->repair.wanted |= repair;
	ret = fp_led_paint(display, display->view);
	if (ret)
		dev_err_ratelimited(display->dev, "can't write the %s: %pe\n", display->name,
				    ERR_PTR(ret));
}

static void fp_led_animate(struct work_struct *work)
{
	fp_led_paint_unattended(container_of(work, struct fp_led_display, animation.work), false);
}

static void fp_led_repair_work(struct work_struct *work)
{
	struct fp_led_display *display = container_of(work, typeof(*display), repair.work.work);

	fp_led_paint_unattended(display, true);
	fp_repair_schedule(&display->repair);
}

void fp_led_repaint(struct device *dev)
{
	fp_led_paint_unattended(dev_get_drvdata(dev), false);
}
EXPORT_SYMBOL_GPL(fp_led_repaint);

int fp_led_commit(struct fp_led_display *display, const void *draft)
{
	int ret = fp_led_paint(display, draft);

	/* After an error, a part of the draft may show. Try to take that back. */
	if (ret)
		fp_led_paint(display, display->view);
	else
		memcpy(display->view, draft, display->view_size);
	return ret;
}
EXPORT_SYMBOL_GPL(fp_led_commit);

int fp_led_fsync(struct fp_file *file)
{
	struct fp_led_display *display = file->priv;

	if (display->transport->sync)
		display->transport->sync(display->transport->priv);
	return 0;
}
EXPORT_SYMBOL_GPL(fp_led_fsync);

int fp_led_repair(struct fp_file *file, void *arg)
{
	struct fp_led_display *display = file->priv;

	guard(mutex)(&display->lock);
	display->repair.wanted = true;
	return fp_led_paint(display, display->view);
}
EXPORT_SYMBOL_GPL(fp_led_repair);

static u32 fp_led_brightness(struct fp_led_display *display)
{
	guard(mutex)(&display->lock);
	return display->brightness;
}

static int fp_led_dim(struct fp_led_display *display, u32 brightness)
{
	int ret;

	if (brightness > FP_LED_MAX_BRIGHTNESS)
		return -EINVAL;

	guard(mutex)(&display->lock);
	swap(display->brightness, brightness);
	ret = fp_led_paint(display, display->view);
	if (ret) {
		display->brightness = brightness;
		fp_led_paint(display, display->view);
	}
	return ret;
}

int fp_led_get_brightness(struct fp_file *file, void *arg)
{
	*(u32 *)arg = fp_led_brightness(file->priv);
	return 0;
}
EXPORT_SYMBOL_GPL(fp_led_get_brightness);

int fp_led_set_brightness(struct fp_file *file, void *arg)
{
	return fp_led_dim(file->priv, *(u32 *)arg);
}
EXPORT_SYMBOL_GPL(fp_led_set_brightness);

static ssize_t brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", fp_led_brightness(dev_get_drvdata(dev)));
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	u32 brightness;
	int ret;

	ret = kstrtou32(buf, 10, &brightness);
	if (!ret)
		ret = fp_led_dim(dev_get_drvdata(dev), brightness);
	return ret ? ret : count;
}
static DEVICE_ATTR_RW(brightness);

static struct attribute *fp_led_attrs[] = { &dev_attr_brightness.attr, NULL };
static const struct attribute_group fp_led_group = { .attrs = fp_led_attrs };
const struct attribute_group *fp_led_groups[] = { &fp_led_group, NULL };
EXPORT_SYMBOL_GPL(fp_led_groups);

static void fp_led_halt(void *data)
{
	struct fp_led_display *display = data;
	const struct fp_led_transport *transport = display->transport;

	scoped_guard(mutex, &display->lock) {
		display->halted = true;
		if (transport->set_halted)
			transport->set_halted(transport->priv, true);
		transport->show(transport->priv, &(struct fp_led_frame){ .repair = true });
	}

	cancel_delayed_work_sync(&display->animation);
	cancel_delayed_work_sync(&display->repair.work);
}

int fp_led_suspend(struct device *dev)
{
	fp_led_halt(dev_get_drvdata(dev));
	return 0;
}
EXPORT_SYMBOL_GPL(fp_led_suspend);

void fp_led_platform_shutdown(struct platform_device *pdev)
{
	fp_led_halt(platform_get_drvdata(pdev));
}
EXPORT_SYMBOL_GPL(fp_led_platform_shutdown);

int fp_led_resume(struct device *dev)
{
	struct fp_led_display *display = dev_get_drvdata(dev);

	guard(mutex)(&display->lock);
	display->halted = false;
	if (display->transport->set_halted)
		display->transport->set_halted(display->transport->priv, false);

	display->repair.wanted = true;
	fp_repair_schedule(&display->repair);
	return fp_led_paint(display, display->view);
}
EXPORT_SYMBOL_GPL(fp_led_resume);

const struct dev_pm_ops fp_led_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(fp_led_suspend, fp_led_resume)
};
EXPORT_SYMBOL_GPL(fp_led_pm_ops);

int devm_fp_led_register(struct fp_led_display *display, bool dimmable,
			 const struct fp_chardev_ops *ops)
{
	struct device *dev = display->dev;
	int ret;

	dev_set_drvdata(dev, display);
	INIT_DELAYED_WORK(&display->animation, fp_led_animate);
	display->brightness = FP_LED_MAX_BRIGHTNESS;

	ret = devm_mutex_init(dev, &display->lock);
	if (!ret)
		ret = fp_repair_init(dev, &display->repair, fp_led_repair_work);
	if (!ret && dimmable)
		ret = fp_read_property(dev, "default-brightness", 0, FP_LED_MAX_BRIGHTNESS,
				       &display->brightness);
	if (ret)
		return ret;

	/* Latches and chips power up with junk in them. */
	scoped_guard(mutex, &display->lock)
		ret = fp_led_paint(display, display->view);
	if (ret)
		return dev_err_probe(dev, ret, "can't write the %s\n", display->name);

	ret = devm_add_action_or_reset(dev, fp_led_halt, display);
	if (ret)
		return ret;

	fp_repair_schedule(&display->repair);
	return devm_fp_chardev_register(dev, ops, display);
}
EXPORT_SYMBOL_GPL(devm_fp_led_register);
