// SPDX-License-Identifier: GPL-2.0
/* Keeps the digits equal to the view, on every wiring, from probe to unbind. */

#include <linux/cleanup.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "display.h"

#define SEVENSEG_DEFAULT_SCROLL_MS	300

static int sevenseg_paint(struct sevenseg *seg, const struct sevenseg_view *view)
{
	u8 segments[SEVENSEG_MAX_DIGITS];
	u32 next_ms;

	if (seg->halted)
		return 0;

	next_ms = sevenseg_view_render(view, sevenseg_now(), segments);
	if (next_ms)
		mod_delayed_work(system_percpu_wq, &seg->animation, msecs_to_jiffies(next_ms));

	return seg->wiring->ops->show(seg->wiring, segments, view->brightness);
}

static void sevenseg_animate(struct work_struct *work)
{
	struct sevenseg *seg = container_of(to_delayed_work(work), struct sevenseg, animation);
	int ret;

	guard(mutex)(&seg->lock);

	ret = sevenseg_paint(seg, &seg->view);
	if (ret)
		dev_err_ratelimited(seg->dev, "can't write the digits: %pe\n", ERR_PTR(ret));
}

/* Gives a draft to change, which sevenseg_commit() shows. Both need the lock. */
struct sevenseg_view *sevenseg_edit(struct sevenseg *seg)
{
	lockdep_assert_held(&seg->lock);
	seg->draft = seg->view;

	return &seg->draft;
}

int sevenseg_commit(struct sevenseg *seg)
{
	int ret = sevenseg_paint(seg, &seg->draft);

	/* After an error, some digits may show the draft. Try to take that back. */
	if (ret)
		sevenseg_paint(seg, &seg->view);
	else
		seg->view = seg->draft;

	return ret;
}

static u32 sevenseg_brightness(struct fp_dimmer *dimmer)
{
	struct sevenseg *seg = container_of(dimmer, struct sevenseg, dimmer);

	guard(mutex)(&seg->lock);

	return seg->view.brightness;
}

static int sevenseg_dim(struct fp_dimmer *dimmer, u32 brightness)
{
	struct sevenseg *seg = container_of(dimmer, struct sevenseg, dimmer);

	guard(mutex)(&seg->lock);
	sevenseg_edit(seg)->brightness = brightness;

	return sevenseg_commit(seg);
}

static void sevenseg_halt(void *data)
{
	static const u8 dark[SEVENSEG_MAX_DIGITS];
	struct sevenseg *seg = data;
	struct sevenseg_wiring *wiring = seg->wiring;

	scoped_guard(mutex, &seg->lock) {
		seg->halted = true;
		if (wiring->ops->halt)
			wiring->ops->halt(wiring);
		wiring->ops->show(wiring, dark, 0);
	}

	cancel_delayed_work_sync(&seg->animation);
}

void fp_sevenseg_shutdown(struct platform_device *pdev)
{
	sevenseg_halt(platform_get_drvdata(pdev));
}
EXPORT_SYMBOL_GPL(fp_sevenseg_shutdown);

static int sevenseg_suspend(struct device *dev)
{
	sevenseg_halt(dev_get_drvdata(dev));

	return 0;
}

static int sevenseg_resume(struct device *dev)
{
	struct sevenseg *seg = dev_get_drvdata(dev);

	guard(mutex)(&seg->lock);

	seg->halted = false;
	if (seg->wiring->ops->resume)
		seg->wiring->ops->resume(seg->wiring);

	return sevenseg_paint(seg, &seg->view);
}

const struct dev_pm_ops fp_sevenseg_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(sevenseg_suspend, sevenseg_resume)
};
EXPORT_SYMBOL_GPL(fp_sevenseg_pm_ops);

int devm_fp_sevenseg_register(struct device *dev, struct sevenseg_wiring *wiring)
{
	struct sevenseg *seg;
	int ret;

	seg = devm_kzalloc(dev, sizeof(*seg), GFP_KERNEL);
	if (!seg)
		return -ENOMEM;

	dev_set_drvdata(dev, seg);
	seg->dimmer.get = sevenseg_brightness;
	seg->dimmer.set = sevenseg_dim;
	seg->dev = dev;
	seg->wiring = wiring;
	seg->view.digits = wiring->digits;
	seg->view.brightness = wiring->brightness;
	seg->view.scroll_ms = SEVENSEG_DEFAULT_SCROLL_MS;
	INIT_DELAYED_WORK(&seg->animation, sevenseg_animate);

	ret = sevenseg_read_colon(dev, &seg->view) ?: devm_mutex_init(dev, &seg->lock);
	if (ret)
		return ret;
	seg->digits = seg->view.digits;

	/* Latches power up with junk in them. */
	ret = sevenseg_paint(seg, &seg->view);
	if (ret)
		return dev_err_probe(dev, ret, "can't write the digits\n");

	ret = devm_add_action_or_reset(dev, sevenseg_halt, seg);
	if (ret)
		return ret;

	return devm_fp_chardev_register(dev, &sevenseg_chardev_ops, seg);
}
EXPORT_SYMBOL_GPL(devm_fp_sevenseg_register);

MODULE_DESCRIPTION("Seven-segment digits: the character device");
MODULE_LICENSE("GPL");
