/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_DIMMER_H
#define FP_DIMMER_H

#include <linux/sysfs.h>
#include <linux/types.h>

#include "chardev.h"

#define FP_DIMMER_MAX	100

/**
 * struct fp_dimmer - a display's brightness, in percent
 * @get: returns it
 * @set: gets a value up to %FP_DIMMER_MAX, and returns 0 or an error
 *
 * The device's driver data and &fp_file.priv must both point to this, so it is
 * the first member of the driver's own struct.
 */
struct fp_dimmer {
	u32 (*get)(struct fp_dimmer *dimmer);
	int (*set)(struct fp_dimmer *dimmer, u32 brightness);
};

/* For &struct fp_ioctl, with a __u32 as the argument. */
int fp_dimmer_get_ioctl(struct fp_file *file, void *arg);
int fp_dimmer_set_ioctl(struct fp_file *file, void *arg);

/* For &device_driver.dev_groups: the file "brightness". */
extern const struct attribute_group *fp_dimmer_groups[];

#endif
