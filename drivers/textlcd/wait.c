// SPDX-License-Identifier: GPL-2.0
/* Waits of some tens of microseconds, asleep and yet on time. */

#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus.h"

/* Less than this isn't worth two task switches. */
#define SHORTEST_SLEEP_NS	10000
/* About what it takes to get the CPU back. */
#define WAKE_EARLY_NS		3000

void textlcd_wait_until(ktime_t deadline)
{
	ktime_t wake = ktime_sub_ns(deadline, WAKE_EARLY_NS);
	s64 left;

	while ((left = ktime_to_ns(ktime_sub(deadline, ktime_get()))) > 0) {
		if (left < SHORTEST_SLEEP_NS) {
			cpu_relax();
			continue;
		}
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&wake, HRTIMER_MODE_ABS);
	}
}
EXPORT_SYMBOL_GPL(textlcd_wait_until);
