// SPDX-License-Identifier: GPL-2.0
/* Keeps a chip in step with the wanted picture: power, updates and repair. */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/jiffies.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "../core/pins.h"
#include "../core/property.h"
#include "../core/wait.h"
#include "chip_state.h"

/* Both chips ask for a reset pulse of 1 us; the rest is for slow edges. */
#define GLCD_RESET_US		10
#define GLCD_MAX_RESET_US	1000000
#define GLCD_RETRY_MS		250

/* Exported here so that picture.c stays plain logic that a test can include. */
EXPORT_SYMBOL_GPL(glcd_diff_next);

static int glcd_power_up(struct glcd *glcd)
{
	int ret;

	fp_pin_set(glcd->reset, true);
	if (glcd->supply) {
		ret = regulator_enable(glcd->supply);
		if (ret)
			return ret;
	}
	fp_wait_us(glcd->reset_us);
	fp_pin_set(glcd->reset, false);
	fp_wait_us(glcd->reset_us);

	glcd->powered = true;
	glcd->repair.wanted = true;
	return 0;
}

static void glcd_power_down(struct glcd *glcd)
{
	glcd->chip->stop(glcd);
	if (glcd->supply) {
		/* Left high, the pin would feed the chip. */
		gpiod_set_value_cansleep(glcd->reset, 1);
		regulator_disable(glcd->supply);
	}
	glcd->powered = false;
}

/* A DRM commit can't fail this late, so errors are logged and repaired here. */
static void glcd_retry_later(struct glcd *glcd, int error)
{
	if (!glcd->failing)
		dev_err(glcd->dev, "can't update the display, will keep trying: %pe\n",
			ERR_PTR(error));
	glcd->failing = true;
	glcd->repair.wanted = true;
	mod_delayed_work(system_dfl_wq, &glcd->repair.work, msecs_to_jiffies(GLCD_RETRY_MS));
}

/* Noise may have changed a setting. Repeating them undoes that, at little cost. */
static int glcd_repeat_settings(struct glcd *glcd)
{
	if (time_in_range(jiffies, glcd->settings_sent_at, glcd->settings_sent_at + HZ))
		return 0;

	glcd->settings_sent_at = jiffies;
	return glcd->chip->send_settings(glcd);
}

static int glcd_send_picture(struct glcd *glcd)
{
	bool routine;
	int ret;

	lockdep_assert_held(&glcd->lock);

	if (!glcd->powered) {
		ret = glcd_power_up(glcd);
		if (ret)
			return ret;
	}

	routine = !glcd->repair.wanted;
	if (!(routine && glcd->repair_blinks) && fp_repair_begin(&glcd->repair)) {
		ret = glcd->chip->repair(glcd, &glcd->wanted, routine);
		glcd->settings_sent_at = jiffies;
	} else {
		ret = glcd_repeat_settings(glcd);
		if (!ret)
			ret = glcd->chip->update(glcd, &glcd->wanted, &glcd->shown);
	}
	if (ret)
		return ret;

	glcd->shown = glcd->wanted;
	glcd->failing = false;
	return 0;
}

static int glcd_sync(struct glcd *glcd)
{
	int ret;

	if (!glcd->on)
		return 0;

	ret = glcd_send_picture(glcd);
	if (ret)
		glcd_retry_later(glcd, ret);
	else if (glcd->repair.interval_ms)
		queue_delayed_work(system_dfl_wq, &glcd->repair.work,
				   msecs_to_jiffies(glcd->repair.interval_ms));
	return ret;
}

static void glcd_repair_work(struct work_struct *work)
{
	struct glcd *glcd = container_of(to_delayed_work(work), struct glcd, repair.work);

	mutex_lock(&glcd->lock);
	if (glcd->repair.interval_ms)
		glcd->repair.wanted = true;
	glcd_sync(glcd);
	mutex_unlock(&glcd->lock);
}

/* A display that is off gets its repair when it comes on. */
int glcd_chip_repair(struct glcd *glcd)
{
	guard(mutex)(&glcd->lock);
	glcd->repair.wanted = true;
	return glcd_sync(glcd);
}

void glcd_chip_show(struct glcd *glcd, const struct glcd_picture *picture)
{
	mutex_lock(&glcd->lock);
	glcd->wanted = *picture;
	glcd_sync(glcd);
	mutex_unlock(&glcd->lock);
}

void glcd_chip_on(struct glcd *glcd)
{
	mutex_lock(&glcd->lock);
	glcd->on = true;
	glcd_sync(glcd);
	mutex_unlock(&glcd->lock);

	backlight_enable(glcd->backlight);
}

void glcd_chip_off(struct glcd *glcd)
{
	backlight_disable(glcd->backlight);

	mutex_lock(&glcd->lock);
	glcd->on = false;
	if (glcd->powered)
		glcd_power_down(glcd);
	mutex_unlock(&glcd->lock);

	cancel_delayed_work_sync(&glcd->repair.work);
}

/**
 * glcd_send_setting() - tell the chip of a setting that has changed
 * @glcd: the display
 * @send: sends the setting. It isn't called if &glcd_chip.repair must run
 *	before anything is visible, because that sends every setting.
 *
 * Return: 0 or the bus error, after which the core retries by itself.
 */
int glcd_send_setting(struct glcd *glcd, int (*send)(struct glcd *glcd))
{
	int ret = 0;

	mutex_lock(&glcd->lock);
	if (glcd->powered && !glcd->repair.wanted)
		ret = send(glcd);
	if (ret)
		glcd_retry_later(glcd, ret);
	mutex_unlock(&glcd->lock);
	return ret;
}
EXPORT_SYMBOL_GPL(glcd_send_setting);

static int glcd_get_resources(struct glcd *glcd)
{
	struct device *dev = glcd->dev;
	int ret;

	ret = fp_repair_init(dev, &glcd->repair, glcd_repair_work);
	if (ret)
		return ret;

	glcd->reset_us = GLCD_RESET_US;
	ret = fp_read_property(dev, "frontpanel,reset-time-us", 1, GLCD_MAX_RESET_US,
			       &glcd->reset_us);
	if (ret)
		return ret;

	if (device_property_present(dev, "power-supply")) {
		glcd->supply = devm_regulator_get(dev, "power");
		if (IS_ERR(glcd->supply))
			return dev_err_probe(dev, PTR_ERR(glcd->supply),
					     "can't get power-supply\n");
	}

	glcd->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(glcd->reset))
		return dev_err_probe(dev, PTR_ERR(glcd->reset), "can't get reset-gpios\n");

	glcd->backlight = devm_glcd_backlight_get(dev);
	return PTR_ERR_OR_ZERO(glcd->backlight);
}

static void glcd_chip_release(void *glcd)
{
	glcd_chip_off(glcd);
}

/* Starts the chip with an empty picture, so that a dead bus fails the probe. */
int devm_glcd_chip_init(struct glcd *glcd)
{
	int ret;

	mutex_init(&glcd->lock);

	ret = glcd_get_resources(glcd);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(glcd->dev, glcd_chip_release, glcd);
	if (ret)
		return ret;

	mutex_lock(&glcd->lock);
	ret = glcd_send_picture(glcd);
	mutex_unlock(&glcd->lock);
	if (ret)
		return dev_err_probe(glcd->dev, ret, "can't start the display\n");
	return 0;
}
