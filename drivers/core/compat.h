/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the kernel versions that we build for. */
#ifndef FP_COMPAT_H
#define FP_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/regmap.h>
#include <linux/version.h>

static inline bool fp_regmap_might_sleep(struct regmap *map)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
	/* The kernel can't tell, and this is the safe guess. */
	return true;
#else
	return regmap_might_sleep(map);
#endif
}

static inline void fp_hrtimer_setup(struct hrtimer *timer,
				    enum hrtimer_restart (*function)(struct hrtimer *),
				    enum hrtimer_mode mode)
{
	hrtimer_init(timer, CLOCK_MONOTONIC, mode);
	timer->function = function;
}

#endif
