/* SPDX-License-Identifier: GPL-2.0 */
/* Turns scans of a resistive plate into points that can be trusted. No I/O. */
#ifndef FP_TOUCH_FILTER_H
#define FP_TOUCH_FILTER_H

#include <linux/types.h>

#define FP_TOUCH_MAX_BURST	16
#define FP_TOUCH_MAX_HELD	8

enum fp_touch_axis { FP_TOUCH_X, FP_TOUCH_Y, FP_TOUCH_Z1, FP_TOUCH_Z2, FP_TOUCH_AXES };

/**
 * struct fp_touch_scan - one look at the plate
 * @pen: the pen detector saw contact; if not, the rest means nothing
 * @count: readings in each burst, 1 to %FP_TOUCH_MAX_BURST
 * @bursts: each axis's readings. Z1 and Z2 are NULL if there is no pressure.
 */
struct fp_touch_scan {
	bool pen;
	unsigned int count;
	const u16 *bursts[FP_TOUCH_AXES];
};

struct fp_touch_point {
	int x;
	int y;
	int pressure;
};

/**
 * struct fp_touch_settings - what the filter is told of the plate
 * @range: the ADC's number of codes, up to 65536
 * @x_plate_ohms: resistance across the X layer
 * @max_pressure: pressure is this, less the contact's resistance in ohms
 * @min_pressure: a lighter scan is rejected; at least 1
 * @average: about how many scans of a still pen are averaged; 1 for none
 * @lift_off_scans: a point waits for so many good scans after it, and so as
 *	many are dropped when the pen lifts; 1 to %FP_TOUCH_MAX_HELD
 */
struct fp_touch_settings {
	u32 range;
	u32 x_plate_ohms;
	u32 max_pressure;
	u32 min_pressure;
	u32 average;
	u32 lift_off_scans;
};

/* Starts zeroed but for its settings. Positions in it carry a binary fraction. */
struct fp_touch_filter {
	struct fp_touch_settings settings;
	bool down;
	unsigned int nr_rejected;
	unsigned int nr_unsettled;
	unsigned int nr_held;
	struct fp_touch_point held[FP_TOUCH_MAX_HELD + 1];
	struct fp_touch_point previous;
	struct fp_touch_point smoothed;
};

enum fp_touch_verdict { FP_TOUCH_NOTHING, FP_TOUCH_POINT, FP_TOUCH_RELEASE };

enum fp_touch_verdict fp_touch_filter_feed(struct fp_touch_filter *filter,
					   const struct fp_touch_scan *scan,
					   struct fp_touch_point *point);

#endif
