// SPDX-License-Identifier: GPL-2.0
/* A touch plate, scaled to the picture under it. */

#include <stdlib.h>

#include "devices/events.h"

struct fp_touch {
	struct fp_node node;
	int width, height;
	/* Each axis's range, and its latest value */
	struct input_absinfo x, y, pressure;
	bool down;
	struct fp_pen reported;
};

static bool has_range(const struct input_absinfo *axis)
{
	return axis->maximum > axis->minimum;
}

static int read_state(struct fp_touch *touch)
{
	struct fp_input_bits keys = { };
	int ret;

	ret = fp_node_ioctl(&touch->node, EVIOCGKEY(sizeof(keys)), &keys);
	if (!ret)
		ret = fp_node_ioctl(&touch->node, EVIOCGABS(ABS_X), &touch->x);
	if (!ret)
		ret = fp_node_ioctl(&touch->node, EVIOCGABS(ABS_Y), &touch->y);
	if (!ret)
		ret = fp_node_ioctl(&touch->node, EVIOCGABS(ABS_PRESSURE), &touch->pressure);
	touch->down = fp_input_bit(&keys, BTN_TOUCH);
	if (ret == -EINVAL || (!ret && !(has_range(&touch->x) && has_range(&touch->y))))
		return fp_fail_wrong_kind(&touch->node.device);
	return ret;
}

struct fp_touch *fp_touch_open(const char *which, int width, int height)
{
	struct fp_device device;
	struct fp_touch *touch;

	if (width < 1 || height < 1) {
		fp_fail(EINVAL, "a touch plate can't be scaled to %dx%d", width, height);
		return NULL;
	}
	touch = fp_locate(FP_TOUCH, which, &device) ? NULL : fp_allocate(sizeof(*touch));
	if (!touch)
		return NULL;

	touch->width = width;
	touch->height = height;
	if (!fp_events_open(&touch->node, &device) && !read_state(touch))
		return touch;
	fp_touch_close(touch);
	return NULL;
}

void fp_touch_close(struct fp_touch *touch)
{
	if (touch)
		fp_node_close(&touch->node);
	free(touch);
}

int fp_touch_fd(const struct fp_touch *touch)
{
	return touch->node.fd;
}

static int position(const struct input_absinfo *axis, int size)
{
	int64_t range = (int64_t)axis->maximum - axis->minimum + 1;
	int64_t value = MIN(MAX(axis->value, axis->minimum), axis->maximum);

	return (value - axis->minimum) * size / range;
}

/* Returns whether the state differs from the last one reported. */
static bool report(struct fp_touch *touch)
{
	struct fp_pen *last = &touch->reported;
	bool was_down = last->action != FP_PEN_UP;
	struct fp_pen pen = {
		.action = was_down ? FP_PEN_MOVE : FP_PEN_DOWN,
		.x = position(&touch->x, touch->width),
		.y = position(&touch->y, touch->height),
		.pressure = touch->pressure.value,
	};

	if (!touch->down) {
		last->action = FP_PEN_UP;
		last->pressure = 0;
		return was_down;
	}
	if (was_down && pen.x == last->x && pen.y == last->y && pen.pressure == last->pressure)
		return false;
	*last = pen;
	return true;
}

/* Returns 1 if there is something new to report. */
static int take_event(struct fp_touch *touch, const struct input_event *event)
{
	if (event->type == EV_SYN && event->code == SYN_DROPPED)
		return fp_events_drain(&touch->node) || read_state(touch) ? -errno : report(touch);
	if (event->type == EV_SYN && event->code == SYN_REPORT)
		return report(touch);

	if (event->type == EV_KEY && event->code == BTN_TOUCH)
		touch->down = event->value;
	else if (event->type == EV_ABS && event->code == ABS_X)
		touch->x.value = event->value;
	else if (event->type == EV_ABS && event->code == ABS_Y)
		touch->y.value = event->value;
	else if (event->type == EV_ABS && event->code == ABS_PRESSURE)
		touch->pressure.value = event->value;
	return 0;
}

int fp_touch_read(struct fp_touch *touch, struct fp_pen *pen, int timeout_ms)
{
	int64_t deadline = fp_deadline(timeout_ms);
	struct input_event event;
	int ret;

	do {
		while ((ret = fp_events_next(&touch->node, &event)) > 0) {
			ret = take_event(touch, &event);
			if (ret)
				break;
		}
		if (ret) {
			*pen = touch->reported;
			return ret;
		}
		ret = fp_events_wait(touch->node.fd, deadline);
	} while (ret > 0);
	return ret;
}
