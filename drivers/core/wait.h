/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The waits of all drivers. They are never short, and are precise where ndelay()
 * rounds up to a microsecond or a sleep would last until the next tick.
 */
#ifndef FP_WAIT_H
#define FP_WAIT_H

#include <linux/ktime.h>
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

/* These may sleep. The second spins for longer, so that waking up can't make it late. */
void fp_wait_until(ktime_t deadline);
void fp_wait_exactly_until(ktime_t deadline);

static inline void fp_wait_ns(u64 ns)
{
	fp_wait_until(fp_after(fp_now(), ns));
}

static inline void fp_wait_us(u32 us)
{
	fp_wait_ns((u64)us * NSEC_PER_USEC);
}

#endif
