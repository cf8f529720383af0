// SPDX-License-Identifier: GPL-2.0
/* Keeps the digits equal to the view, on every transport, from probe to unbind. */

#include <linux/cleanup.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "display.h"

#define SEVENSEG_DEFAULT_SCROLL_MS	300

static int sevenseg_paint(struct sevenseg *seg, const struct sevenseg_view *view)
{
	struct sevenseg_transport *transport = seg->transport;
	struct sevenseg_frame frame = { .brightness = view->brightness };
	u8 segments[SEVENSEG_MAX_DIGITS];
	u32 next_ms;

	if (seg->halted)
		return 0;

	next_ms = sevenseg_view_render(view, sevenseg_now(), segments);
	if (next_ms)
		mod_delayed_work(system_percpu_wq, &seg->animation, msecs_to_jiffies(next_ms));

	for (unsigned int i = 0; i < transport->digits; i++)
		frame.segments[seg->order[i]] = segments[i];
	frame.repair = fp_repair_begin(&seg->repair);
	return fp_repair_end(&seg->repair, transport->ops->show(transport, &frame));
}

static void sevenseg_paint_unattended(struct sevenseg *seg)
{
	int ret = sevenseg_paint(seg, &seg->view);

	if (ret)
		dev_err_ratelimited(seg->dev, "can't write the digits: %pe\n", ERR_PTR(ret));
}

static void sevenseg_animate(struct work_struct *work)
{
	struct sevenseg *seg = container_of(to_delayed_work(work), struct sevenseg, animation);

	guard(mutex)(&seg->lock);
	sevenseg_paint_unattended(seg);
}

static void sevenseg_repair_work(struct work_struct *work)
{
	struct sevenseg *seg = container_of(to_delayed_work(work), struct sevenseg, repair.work);

	guard(mutex)(&seg->lock);
	seg->repair.wanted = true;
	sevenseg_paint_unattended(seg);
	fp_repair_schedule(&seg->repair);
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
	struct sevenseg *seg = data;
	struct sevenseg_transport *transport = seg->transport;

	scoped_guard(mutex, &seg->lock) {
		seg->halted = true;
		if (transport->ops->halt)
			transport->ops->halt(transport);
		transport->ops->show(transport, &(struct sevenseg_frame){ .repair = true });
	}

	cancel_delayed_work_sync(&seg->animation);
	cancel_delayed_work_sync(&seg->repair.work);
}

struct sevenseg_transport *fp_sevenseg_transport(struct device *dev)
{
	struct sevenseg *seg = dev_get_drvdata(dev);

	return seg->transport;
}
EXPORT_SYMBOL_GPL(fp_sevenseg_transport);

void fp_sevenseg_repaint(struct device *dev)
{
	struct sevenseg *seg = dev_get_drvdata(dev);

	guard(mutex)(&seg->lock);
	sevenseg_paint_unattended(seg);
}
EXPORT_SYMBOL_GPL(fp_sevenseg_repaint);

void fp_sevenseg_platform_shutdown(struct platform_device *pdev)
{
	sevenseg_halt(platform_get_drvdata(pdev));
}
EXPORT_SYMBOL_GPL(fp_sevenseg_platform_shutdown);

int fp_sevenseg_suspend(struct device *dev)
{
	sevenseg_halt(dev_get_drvdata(dev));

	return 0;
}
EXPORT_SYMBOL_GPL(fp_sevenseg_suspend);

int fp_sevenseg_resume(struct device *dev)
{
	struct sevenseg *seg = dev_get_drvdata(dev);

	guard(mutex)(&seg->lock);

	seg->halted = false;
	if (seg->transport->ops->resume)
		seg->transport->ops->resume(seg->transport);

	seg->repair.wanted = true;
	fp_repair_schedule(&seg->repair);
	return sevenseg_paint(seg, &seg->view);
}
EXPORT_SYMBOL_GPL(fp_sevenseg_resume);

const struct dev_pm_ops fp_sevenseg_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(fp_sevenseg_suspend, fp_sevenseg_resume)
};
EXPORT_SYMBOL_GPL(fp_sevenseg_pm_ops);

int devm_fp_sevenseg_register(struct device *dev, struct sevenseg_transport *transport)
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
	seg->transport = transport;
	seg->view.scroll_ms = SEVENSEG_DEFAULT_SCROLL_MS;
	INIT_DELAYED_WORK(&seg->animation, sevenseg_animate);

	ret = sevenseg_read_properties(seg) ?:
	      fp_repair_init(dev, &seg->repair, sevenseg_repair_work) ?:
	      devm_mutex_init(dev, &seg->lock);
	if (ret)
		return ret;

	/* Latches and chips power up with junk in them. */
	ret = sevenseg_paint(seg, &seg->view);
	if (ret)
		return dev_err_probe(dev, ret, "can't write the digits\n");

	ret = devm_add_action_or_reset(dev, sevenseg_halt, seg);
	if (ret)
		return ret;

	fp_repair_schedule(&seg->repair);
	return devm_fp_chardev_register(dev, &sevenseg_chardev_ops, seg);
}
EXPORT_SYMBOL_GPL(devm_fp_sevenseg_register);

MODULE_DESCRIPTION("Seven-segment digits: the character device");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
