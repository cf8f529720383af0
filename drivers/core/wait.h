/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The waits of all drivers. They are never short, and are precise where ndelay()
 * rounds up to a microsecond or a sleep would last until the next tick.
 */
#ifndef FP_WAIT_H
#define FP_WAIT_H

#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/sched.h>
#include <linux/timekeeping.h>

/* A time that is not in the past, however coarse the clock is. */
static inline ktime_t fp_now(void)
{
	return ktime_add_ns(ktime_get(), ktime_get_resolution_ns());
}

/* When a delay that began at @start is over. "make test-delays" looks for this name. */
static inline ktime_t fp_after(ktime_t start, u64 ns)
{
	return ktime_add(start, ns_to_ktime(ns));
}

/* Less than this isn't worth two task switches. */
#define FP_SHORTEST_SLEEP_NS	7000
/* What it takes to get the CPU back: usually, and from a deep idle state. */
#define FP_USUAL_WAKE_UP_NS	3000
#define FP_SLOW_WAKE_UP_NS		100000

static inline void fp_sleep_and_spin(ktime_t deadline, u32 wake_up_ns)
{
	/* Without high-resolution timers, a sleep overruns by up to a tick. */
	ktime_t wake = ktime_sub_ns(deadline, wake_up_ns + hrtimer_resolution);
	ktime_t now;

	while (ktime_before(now = ktime_get(), deadline)) {
		if (ktime_sub(wake, now) >= FP_SHORTEST_SLEEP_NS) {
			set_current_state(TASK_UNINTERRUPTIBLE);
			schedule_hrtimeout(&wake, HRTIMER_MODE_ABS);
		} else if (ktime_sub(deadline, now) > FP_SLOW_WAKE_UP_NS) {
			cond_resched();
		} else {
			cpu_relax();
		}
	}
}

/* These may sleep. The second spins for longer, so that waking up can't make it late. */
static inline void fp_wait_until(ktime_t deadline)
{
	fp_sleep_and_spin(deadline, FP_USUAL_WAKE_UP_NS);
}

static inline void fp_wait_exactly_until(ktime_t deadline)
{
	fp_sleep_and_spin(deadline, FP_SLOW_WAKE_UP_NS);
}

static inline void fp_wait_ns(u64 ns)
{
	fp_wait_until(fp_after(fp_now(), ns));
}

static inline void fp_wait_us(u32 us)
{
	fp_wait_ns((u64)us * NSEC_PER_USEC);
}

#endif
