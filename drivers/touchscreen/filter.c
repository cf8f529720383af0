// SPDX-License-Identifier: GPL-2.0
/*
 * A scan passes four stages:
 *
 * 1. Each burst becomes the mean of its middle half. A scan whose readings
 *    disagree, or whose pressure is light, is rejected.
 * 2. The point is held until a later scan shows that the pen wasn't leaving.
 *    The first of a stroke must also agree with the one after it.
 * 3. Since both its neighbours are known by then, the median of the three
 *    removes a lone stray point and adds no delay.
 * 4. A running mean smooths it, less and less as the pen moves faster.
 */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "filter.h"

/* One ADC code, in the filter's fixed point. */
#define ONE			256

/* Distances, as parts of the ADC's range. */
#define MAX_SPREAD_PARTS	32	/* within the middle half of a burst */
#define SETTLED_PARTS		256	/* between two scans of a pen that has landed */
#define MOVING_PARTS		128	/* at which smoothing stops */

/* A pen that lands in motion never settles, and is believed after so many scans. */
#define MAX_UNSETTLED_SCANS	4
/* A pen that gives so many bad scans in a row is as good as lifted. */
#define MAX_REJECTED_SCANS	8

/* By insertion, which for so few is several times quicker than sort(). */
static void sort_burst(u16 *sorted, const u16 *burst, unsigned int count)
{
	unsigned int i, place;

	for (i = 0; i < count; i++) {
		for (place = i; place && sorted[place - 1] > burst[i]; place--)
			sorted[place] = sorted[place - 1];
		sorted[place] = burst[i];
	}
}

static bool reduce_burst(const u16 *burst, unsigned int count, u32 range, int *mean)
{
	unsigned int first = count / 4, end = count - first;
	u16 sorted[FP_TOUCH_MAX_BURST];
	unsigned int i, sum = 0;

	sort_burst(sorted, burst, count);
	for (i = first; i < end; i++)
		sum += sorted[i];
	*mean = sum * ONE / (end - first);

	return sorted[end - 1] - sorted[first] <= range / MAX_SPREAD_PARTS;
}

/* The contact's resistance is Rx * X / range * (Z2 / Z1 - 1). */
static int pressure_of(const struct fp_touch_settings *settings, int x, int z1, int z2)
{
	u64 ohms;

	if (!z1)
		return 0;

	ohms = div64_u64((u64)settings->x_plate_ohms * (x / ONE) * max(z2 - z1, 0),
			 (u64)settings->range * z1);
	return ohms < settings->max_pressure ? settings->max_pressure - ohms : 0;
}

static bool reduce_scan(const struct fp_touch_settings *settings,
			const struct fp_touch_scan *scan, struct fp_touch_point *point)
{
	int means[FP_TOUCH_AXES] = {};
	unsigned int axis;

	for (axis = 0; axis < FP_TOUCH_AXES; axis++)
		if (scan->bursts[axis] &&
		    !reduce_burst(scan->bursts[axis], scan->count, settings->range, &means[axis]))
			return false;

	*point = (struct fp_touch_point){ .x = means[FP_TOUCH_X], .y = means[FP_TOUCH_Y] };
	if (!scan->bursts[FP_TOUCH_Z1])
		return true;

	point->pressure = pressure_of(settings, point->x, means[FP_TOUCH_Z1], means[FP_TOUCH_Z2]);
	return point->pressure >= settings->min_pressure;
}

static int distance(const struct fp_touch_point *a, const struct fp_touch_point *b)
{
	return max(abs(a->x - b->x), abs(a->y - b->y));
}

static int median(int a, int b, int c)
{
	return a < b ? clamp(c, a, b) : clamp(c, b, a);
}

static void hold(struct fp_touch_filter *filter, const struct fp_touch_point *point)
{
	int settled = filter->settings.range * ONE / SETTLED_PARTS;

	if (!filter->down && filter->nr_held && filter->nr_unsettled < MAX_UNSETTLED_SCANS &&
	    distance(point, &filter->held[filter->nr_held - 1]) > settled) {
		filter->nr_unsettled++;
		filter->nr_held = 0;
	}
	filter->held[filter->nr_held++] = *point;
}

static struct fp_touch_point take_oldest(struct fp_touch_filter *filter)
{
	struct fp_touch_point *held = filter->held;
	struct fp_touch_point point = held[0];

	if (filter->down) {
		point.x = median(filter->previous.x, held[0].x, held[1].x);
		point.y = median(filter->previous.y, held[0].y, held[1].y);
	}
	filter->previous = held[0];
	memmove(held, held + 1, --filter->nr_held * sizeof(*held));
	return point;
}

static void smooth(struct fp_touch_filter *filter, const struct fp_touch_point *point)
{
	int moving = filter->settings.range * ONE / MOVING_PARTS;
	struct fp_touch_point *smoothed = &filter->smoothed;
	int moved = distance(point, smoothed);
	int weight;

	if (!filter->down || moved >= moving) {
		*smoothed = *point;
		return;
	}

	weight = max_t(int, moved * ONE / moving, ONE / filter->settings.average);
	smoothed->x += (point->x - smoothed->x) * weight / ONE;
	smoothed->y += (point->y - smoothed->y) * weight / ONE;
}

static enum fp_touch_verdict end_stroke(struct fp_touch_filter *filter)
{
	bool was_down = filter->down;

	filter->down = false;
	filter->nr_held = 0;
	filter->nr_rejected = 0;
	filter->nr_unsettled = 0;
	return was_down ? FP_TOUCH_RELEASE : FP_TOUCH_NOTHING;
}

/* Sets @point, in ADC codes, if the verdict is FP_TOUCH_POINT. */
enum fp_touch_verdict fp_touch_filter_feed(struct fp_touch_filter *filter,
					   const struct fp_touch_scan *scan,
					   struct fp_touch_point *point)
{
	struct fp_touch_point next;

	if (!scan->pen)
		return end_stroke(filter);

	if (!reduce_scan(&filter->settings, scan, &next)) {
		/* The pen may be leaving, and may have begun to in the held scans. */
		filter->nr_held = 0;
		if (++filter->nr_rejected == MAX_REJECTED_SCANS)
			return end_stroke(filter);
		return FP_TOUCH_NOTHING;
	}
	filter->nr_rejected = 0;

	hold(filter, &next);
	if (filter->nr_held <= filter->settings.lift_off_scans)
		return FP_TOUCH_NOTHING;

	next = take_oldest(filter);
	smooth(filter, &next);
	filter->down = true;

	point->x = DIV_ROUND_CLOSEST(filter->smoothed.x, ONE);
	point->y = DIV_ROUND_CLOSEST(filter->smoothed.y, ONE);
	point->pressure = next.pressure;
	return FP_TOUCH_POINT;
}
