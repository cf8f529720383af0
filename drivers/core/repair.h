/* SPDX-License-Identifier: GPL-2.0 */
/* When to send everything again to a display's chip, which can't be read back. */
#ifndef FP_REPAIR_H
#define FP_REPAIR_H

#include <linux/jiffies.h>
#include <linux/workqueue.h>

#include "property.h"

#define FP_REPAIR_MIN_REFRESH_MS	100
/* So that noise can't spoil a display for good, yet an idle one needs no timer */
#define FP_REPAIR_WITH_UPDATE_AFTER	(10 * HZ)

/**
 * struct fp_repair - guarded by its display's lock
 * @work: the periodic repair; it calls fp_repair_schedule() again
 * @interval_ms: "refresh-interval-ms", or 0
 * @done_at: the jiffies at the last repair
 * @wanted: the next update must be one
 */
struct fp_repair {
	struct delayed_work work;
	u32 interval_ms;
	u64 done_at;
	bool wanted;
};

static inline int fp_repair_init(struct device *dev, struct fp_repair *repair, work_func_t work)
{
	INIT_DELAYED_WORK(&repair->work, work);
	repair->wanted = true;
	return fp_read_refresh_interval(dev, FP_REPAIR_MIN_REFRESH_MS, &repair->interval_ms);
}

static inline void fp_repair_schedule(struct fp_repair *repair)
{
	if (repair->interval_ms)
		queue_delayed_work(system_percpu_wq, &repair->work,
				   msecs_to_jiffies(repair->interval_ms));
}

/* Whether the update that is about to go out must send everything */
static inline bool fp_repair_begin(struct fp_repair *repair)
{
	u64 now = get_jiffies_64();

	if (!repair->wanted && now - repair->done_at < FP_REPAIR_WITH_UPDATE_AFTER)
		return false;

	repair->wanted = false;
	repair->done_at = now;
	return true;
}

/* Passes on the update's result. After an error, nobody knows what the chip holds. */
static inline int fp_repair_end(struct fp_repair *repair, int result)
{
	repair->wanted = result;
	return result;
}

#endif
