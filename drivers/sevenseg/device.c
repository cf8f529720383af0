// SPDX-License-Identifier: GPL-2.0
/* /dev/sevenseg, the same on every wiring. */

#include <linux/cleanup.h>
#include <linux/fcntl.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/string.h>
#include <linux/timekeeping.h>
#include <linux/workqueue.h>

#include "../core/chardev.h"
#include "sevenseg.h"
#include "view.h"

#define SEVENSEG_DEFAULT_SCROLL_MS	300

/**
 * struct sevenseg - a display
 * @dimmer: the way to the brightness in @view
 * @dev: its device
 * @wiring: the way to it
 * @animation: repaints when scrolling or blinking calls for it
 * @lock: guards the wiring, all below, and the parsers of the open files
 * @view: what is shown
 * @draft: a copy of @view to change; it counts once the display has taken it
 * @draft_parser: the same for a file's parser, so that a failed write leaves no trace
 * @halted: the display stays dark
 */
struct sevenseg {
	struct fp_dimmer dimmer;
	struct device *dev;
	struct sevenseg_wiring *wiring;
	struct delayed_work animation;
	struct mutex lock; /* see above */
	struct sevenseg_view view;
	struct sevenseg_view draft;
	struct sevenseg_parser draft_parser;
	bool halted;
};

static_assert(!offsetof(struct sevenseg, dimmer));
static_assert(SEVENSEG_MAX_BRIGHTNESS == FP_DIMMER_MAX);

static u64 sevenseg_now(void)
{
	return ktime_to_ms(ktime_get());
}

static int sevenseg_paint(struct sevenseg *seg, const struct sevenseg_view *view)
{
	u8 segments[SEVENSEG_MAX_DIGITS];
	u32 next_ms;

	if (seg->halted)
		return 0;

	next_ms = sevenseg_view_render(view, sevenseg_now(), segments);
	if (next_ms)
		mod_delayed_work(system_wq, &seg->animation, msecs_to_jiffies(next_ms));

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

static struct sevenseg_view *sevenseg_edit(struct sevenseg *seg)
{
	lockdep_assert_held(&seg->lock);
	seg->draft = seg->view;

	return &seg->draft;
}

static int sevenseg_commit(struct sevenseg *seg)
{
	int ret = sevenseg_paint(seg, &seg->draft);

	/* After an error, some digits may show the draft. Try to take that back. */
	if (ret)
		sevenseg_paint(seg, &seg->view);
	else
		seg->view = seg->draft;

	return ret;
}

static int sevenseg_fsync(struct fp_file *file)
{
	struct sevenseg *seg = file->priv;

	if (seg->wiring->ops->sync)
		seg->wiring->ops->sync(seg->wiring);

	return 0;
}

static int sevenseg_take_text(struct sevenseg *seg, struct sevenseg_parser *parser,
			      const u8 *data, size_t len)
{
	struct sevenseg_parser *draft = &seg->draft_parser;
	int ret;

	guard(mutex)(&seg->lock);

	*draft = *parser;
	draft->changed = false;
	ret = sevenseg_parse(draft, data, len);
	if (!ret && draft->changed) {
		sevenseg_view_set_line(sevenseg_edit(seg), &draft->line, sevenseg_now());
		ret = sevenseg_commit(seg);
	}
	if (!ret)
		*parser = *draft;

	return ret;
}

static int sevenseg_write(struct fp_file *file, const u8 *data, size_t len, bool more)
{
	int ret = sevenseg_take_text(file->priv, file->state, data, len);

	if (ret || more || file->flags & O_NONBLOCK)
		return ret;

	return sevenseg_fsync(file);
}

static int sevenseg_read(struct fp_file *file, u8 *page)
{
	struct sevenseg *seg = file->priv;

	BUILD_BUG_ON(SEVENSEG_TEXT_SIZE > PAGE_SIZE);
	guard(mutex)(&seg->lock);

	return sevenseg_line_to_text(&seg->view.line, page);
}

static int sevenseg_get_geometry(struct fp_file *file, void *arg)
{
	struct sevenseg_geometry *geometry = arg;
	struct sevenseg *seg = file->priv;

	geometry->digits = seg->wiring->digits;
	geometry->flags = seg->wiring->ops->flags;

	return 0;
}

static int sevenseg_get_segments(struct fp_file *file, void *arg)
{
	struct sevenseg_segments *picture = arg;
	struct sevenseg *seg = file->priv;

	guard(mutex)(&seg->lock);
	sevenseg_view_window(&seg->view, sevenseg_now(), picture->segments);

	return 0;
}

static int sevenseg_set_segments(struct fp_file *file, void *arg)
{
	const struct sevenseg_segments *picture = arg;
	struct sevenseg *seg = file->priv;
	unsigned int digits = seg->wiring->digits;

	if (memchr_inv(picture->segments + digits, 0, SEVENSEG_MAX_DIGITS - digits) ||
	    memchr_inv(picture->reserved, 0, sizeof(picture->reserved)))
		return -EINVAL;

	guard(mutex)(&seg->lock);
	sevenseg_line_from_segments(&sevenseg_edit(seg)->line, picture->segments, digits);

	return sevenseg_commit(seg);
}

static bool sevenseg_time_is_valid(u32 ms)
{
	return ms >= SEVENSEG_MIN_MS && ms <= SEVENSEG_MAX_MS;
}

static int sevenseg_get_blink(struct fp_file *file, void *arg)
{
	struct sevenseg_blink *blink = arg;
	struct sevenseg *seg = file->priv;

	guard(mutex)(&seg->lock);
	blink->digits = seg->view.blink_mask;
	blink->period_ms = seg->view.blink_ms;

	return 0;
}

static int sevenseg_set_blink(struct fp_file *file, void *arg)
{
	const struct sevenseg_blink *blink = arg;
	struct sevenseg *seg = file->priv;
	struct sevenseg_view *view;

	if (blink->digits >> seg->wiring->digits ||
	    memchr_inv(blink->reserved, 0, sizeof(blink->reserved)))
		return -EINVAL;
	if ((blink->digits || blink->period_ms) && !sevenseg_time_is_valid(blink->period_ms))
		return -EINVAL;

	guard(mutex)(&seg->lock);
	view = sevenseg_edit(seg);
	view->blink_mask = blink->digits;
	view->blink_ms = blink->period_ms;
	view->blink_start = sevenseg_now();

	return sevenseg_commit(seg);
}

static int sevenseg_get_scroll(struct fp_file *file, void *arg)
{
	struct sevenseg *seg = file->priv;

	guard(mutex)(&seg->lock);
	*(u32 *)arg = seg->view.scroll_ms;

	return 0;
}

static int sevenseg_set_scroll(struct fp_file *file, void *arg)
{
	struct sevenseg *seg = file->priv;
	u32 scroll_ms = *(u32 *)arg;

	if (!sevenseg_time_is_valid(scroll_ms))
		return -EINVAL;

	guard(mutex)(&seg->lock);
	sevenseg_view_set_scroll(sevenseg_edit(seg), scroll_ms, sevenseg_now());

	return sevenseg_commit(seg);
}

static const struct fp_ioctl sevenseg_ioctls[] = {
	{ SEVENSEG_GET_GEOMETRY, sevenseg_get_geometry },
	{ SEVENSEG_GET_SEGMENTS, sevenseg_get_segments },
	{ SEVENSEG_SET_SEGMENTS, sevenseg_set_segments },
	{ SEVENSEG_GET_BLINK, sevenseg_get_blink },
	{ SEVENSEG_SET_BLINK, sevenseg_set_blink },
	{ SEVENSEG_GET_SCROLL_MS, sevenseg_get_scroll },
	{ SEVENSEG_SET_SCROLL_MS, sevenseg_set_scroll },
	{ SEVENSEG_GET_BRIGHTNESS, fp_dimmer_get_ioctl },
	{ SEVENSEG_SET_BRIGHTNESS, fp_dimmer_set_ioctl },
};

static const struct fp_chardev_ops sevenseg_chardev_ops = {
	.name = "sevenseg",
	.state_size = sizeof(struct sevenseg_parser),
	.write = sevenseg_write,
	.read = sevenseg_read,
	.fsync = sevenseg_fsync,
	.ioctls = sevenseg_ioctls,
	.nr_ioctls = ARRAY_SIZE(sevenseg_ioctls),
};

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

	ret = devm_mutex_init(dev, &seg->lock);
	if (ret)
		return ret;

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
