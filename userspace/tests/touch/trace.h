/* SPDX-License-Identifier: GPL-2.0 */
/* Records what a touchscreen's event device says. The benchmark uses this too. */
#ifndef TOUCH_TRACE_H
#define TOUCH_TRACE_H

#include <err.h>
#include <linux/input.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "support.h"

#define TRACE_MAX_POINTS	2048
#define TRACE_PATIENCE_MS	1000

struct point {
	int x, y, pressure;
	int64_t time;
};

/* @points has each report with the pen down; @last has the axes as they stand. */
struct trace {
	int fd;
	struct input_absinfo axes[2];
	bool down;
	int presses, releases, count;
	struct point last;
	struct point points[TRACE_MAX_POINTS];
};

static inline void trace_clear(struct trace *trace)
{
	trace->presses = 0;
	trace->releases = 0;
	trace->count = 0;
}

static inline void trace_open(struct trace *trace, const char *node)
{
	trace->fd = device_open_events(node);
	if (trace->fd < 0 || ioctl(trace->fd, EVIOCGABS(ABS_X), &trace->axes[ABS_X]) ||
	    ioctl(trace->fd, EVIOCGABS(ABS_Y), &trace->axes[ABS_Y]))
		errx(EXIT_FAILURE, "%s has no touchscreen", node);

	trace->down = false;
	trace->last = (struct point){ trace->axes[ABS_X].value, trace->axes[ABS_Y].value };
	trace_clear(trace);
}

static inline void trace_add(struct trace *trace, const struct input_event *event)
{
	if (event->type == EV_ABS && event->code == ABS_X) {
		trace->last.x = event->value;
	} else if (event->type == EV_ABS && event->code == ABS_Y) {
		trace->last.y = event->value;
	} else if (event->type == EV_ABS && event->code == ABS_PRESSURE) {
		trace->last.pressure = event->value;
	} else if (event->type == EV_KEY && event->code == BTN_TOUCH) {
		trace->down = event->value;
		trace->presses += trace->down;
		trace->releases += !trace->down;
	} else if (event->type == EV_SYN && event->code == SYN_REPORT) {
		trace->last.time = event->input_event_sec * NSEC_PER_SEC +
				   event->input_event_usec * NSEC_PER_USEC;
		if (trace->down && trace->count < TRACE_MAX_POINTS)
			trace->points[trace->count++] = trace->last;
	} else {
		errx(EXIT_FAILURE, "unexpected event %u, code %u", event->type, event->code);
	}
}

/* Takes in the next events; false if there are none by the deadline. */
static inline bool trace_read(struct trace *trace, int64_t deadline)
{
	struct pollfd file = { .fd = trace->fd, .events = POLLIN };
	int64_t left = deadline > now_ns() ? deadline - now_ns() : 0;
	struct timespec timeout = { left / NSEC_PER_SEC, llabs(left % NSEC_PER_SEC) };
	struct input_event events[64];
	ssize_t size;

	ppoll(&file, 1, &timeout, NULL);
	size = read(trace->fd, events, sizeof(events));
	for (int i = 0; i < size / (ssize_t)sizeof(*events); i++)
		trace_add(trace, &events[i]);
	return size > 0;
}

static inline void trace_for_us(struct trace *trace, int64_t us)
{
	int64_t deadline = now_ns() + us * NSEC_PER_USEC;

	while (trace_read(trace, deadline) && now_ns() < deadline)
		;
}

static inline void trace_for_ms(struct trace *trace, int ms)
{
	trace_for_us(trace, ms * 1000LL);
}

static inline bool trace_until_pen(struct trace *trace, bool down)
{
	int64_t deadline = now_ns() + TRACE_PATIENCE_MS * NSEC_PER_MSEC;

	while (trace->down != down && now_ns() < deadline)
		trace_read(trace, deadline);
	return trace->down == down;
}

/* A value, scaled by the advertised range alone to the plate's 0 to 1000. */
static inline double trace_steps(const struct trace *trace, int axis, int value)
{
	const struct input_absinfo *range = &trace->axes[axis];

	return 1000.0 * (value - range->minimum) / (range->maximum - range->minimum);
}

/* How far a point is from a place on the plate, on its worse axis. */
static inline double trace_error(const struct trace *trace, const struct point *point, int x, int y)
{
	double dx = __builtin_fabs(trace_steps(trace, ABS_X, point->x) - x);
	double dy = __builtin_fabs(trace_steps(trace, ABS_Y, point->y) - y);

	return dx > dy ? dx : dy;
}

static inline double trace_worst_error(const struct trace *trace, int x, int y)
{
	double worst = 0;

	for (int i = 0; i < trace->count; i++)
		if (trace_error(trace, &trace->points[i], x, y) > worst)
			worst = trace_error(trace, &trace->points[i], x, y);
	return worst;
}

#endif
