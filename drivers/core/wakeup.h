/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_WAKEUP_H
#define FP_WAKEUP_H

#include <linux/device.h>

static inline void fp_wakeup_end(void *dev)
{
	device_init_wakeup(dev, false);
}

/* Lets the device wake the system for as long as it is bound. */
static inline int devm_fp_wakeup_init(struct device *dev)
{
	/* The action comes first, because a failure below leaves the device marked capable. */
	return devm_add_action(dev, fp_wakeup_end, dev) ?: device_init_wakeup(dev, true);
}

#endif
