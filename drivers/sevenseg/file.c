// SPDX-License-Identifier: GPL-2.0
/* /dev/sevenseg */

#include <linux/cleanup.h>
#include <linux/fcntl.h>
#include <linux/string.h>

#include "display.h"

/* Gives a draft to change, which sevenseg_commit() shows. Both need the lock. */
static struct sevenseg_view *sevenseg_edit(struct sevenseg *seg)
{
	seg->draft = seg->view;

	return &seg->draft;
}

static int sevenseg_commit(struct sevenseg *seg)
{
	return fp_led_commit(&seg->leds, &seg->draft);
}

static int sevenseg_show_line(struct sevenseg *seg, const struct sevenseg_line *line)
{
	sevenseg_view_set_line(sevenseg_edit(seg), line, sevenseg_now());

	return sevenseg_commit(seg);
}

static int sevenseg_take_text(struct sevenseg *seg, struct sevenseg_parser *parser,
			      const u8 *data, size_t len)
{
	struct sevenseg_parser *draft = &seg->draft_parser;
	int ret;

	guard(mutex)(&seg->leds.lock);

	*draft = *parser;
	draft->changed = false;
	ret = sevenseg_parse(draft, data, len);
	if (!ret && draft->changed)
		ret = sevenseg_show_line(seg, &draft->line);
	if (!ret)
		*parser = *draft;

	return ret;
}

static int sevenseg_write(struct fp_file *file, const u8 *data, size_t len, bool more)
{
	int ret = sevenseg_take_text(file->priv, file->state, data, len);

	if (ret || more || file->flags & O_NONBLOCK)
		return ret;

	return fp_led_fsync(file);
}

static void sevenseg_release(struct fp_file *file)
{
	struct sevenseg_parser *parser = file->state;
	struct sevenseg *seg = file->priv;

	if (!parser->utf8.count)
		return;

	guard(mutex)(&seg->leds.lock);
	if (!sevenseg_parse_end(parser))
		sevenseg_show_line(seg, &parser->line);
}

static int sevenseg_read(struct fp_file *file, u8 *page)
{
	struct sevenseg *seg = file->priv;

	BUILD_BUG_ON(SEVENSEG_TEXT_SIZE > PAGE_SIZE);
	guard(mutex)(&seg->leds.lock);

	return sevenseg_line_to_text(&seg->view.line, seg->view.colon.after, page);
}

static int sevenseg_get_geometry(struct fp_file *file, void *arg)
{
	struct sevenseg_geometry *geometry = arg;
	struct sevenseg *seg = file->priv;

	guard(mutex)(&seg->leds.lock);
	geometry->digits = seg->view.digits;
	geometry->flags = seg->transport->flags;
	if (seg->view.colon.after)
		geometry->flags |= SEVENSEG_COLON;

	return 0;
}

static int sevenseg_get_segments(struct fp_file *file, void *arg)
{
	struct sevenseg_segments *picture = arg;
	struct sevenseg *seg = file->priv;

	guard(mutex)(&seg->leds.lock);
	sevenseg_view_window(&seg->view, sevenseg_now(), picture->segments);

	return 0;
}

static int sevenseg_set_segments(struct fp_file *file, void *arg)
{
	const struct sevenseg_segments *picture = arg;
	struct sevenseg *seg = file->priv;
	unsigned int digits;

	guard(mutex)(&seg->leds.lock);
	digits = seg->view.digits;
	if (memchr_inv(picture->segments + digits, 0, SEVENSEG_MAX_DIGITS - digits) ||
	    memchr_inv(picture->reserved, 0, sizeof(picture->reserved)))
		return -EINVAL;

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

	guard(mutex)(&seg->leds.lock);
	blink->digits = seg->view.blink_mask;
	blink->period_ms = seg->view.blink_ms;

	return 0;
}

static int sevenseg_set_blink(struct fp_file *file, void *arg)
{
	const struct sevenseg_blink *blink = arg;
	struct sevenseg *seg = file->priv;
	struct sevenseg_view *view;

	guard(mutex)(&seg->leds.lock);
	if (blink->digits >> seg->view.digits ||
	    memchr_inv(blink->reserved, 0, sizeof(blink->reserved)))
		return -EINVAL;
	if ((blink->digits || blink->period_ms) && !sevenseg_time_is_valid(blink->period_ms))
		return -EINVAL;

	view = sevenseg_edit(seg);
	view->blink_mask = blink->digits;
	view->blink_ms = blink->period_ms;
	view->blink_start = sevenseg_now();

	return sevenseg_commit(seg);
}

static int sevenseg_get_scroll(struct fp_file *file, void *arg)
{
	struct sevenseg *seg = file->priv;

	guard(mutex)(&seg->leds.lock);
	*(u32 *)arg = seg->view.scroll_ms;

	return 0;
}

static int sevenseg_set_scroll(struct fp_file *file, void *arg)
{
	struct sevenseg *seg = file->priv;
	u32 scroll_ms = *(u32 *)arg;

	if (!sevenseg_time_is_valid(scroll_ms))
		return -EINVAL;

	guard(mutex)(&seg->leds.lock);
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
	{ SEVENSEG_GET_BRIGHTNESS, fp_led_get_brightness },
	{ SEVENSEG_SET_BRIGHTNESS, fp_led_set_brightness },
	{ SEVENSEG_REPAIR, fp_led_repair },
};

const struct fp_chardev_ops sevenseg_chardev_ops = {
	.name = "sevenseg",
	.state_size = sizeof(struct sevenseg_parser),
	.write = sevenseg_write,
	.read = sevenseg_read,
	.fsync = fp_led_fsync,
	.release = sevenseg_release,
	.ioctls = sevenseg_ioctls,
	.nr_ioctls = ARRAY_SIZE(sevenseg_ioctls),
};
