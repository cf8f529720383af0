/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_PROPERTY_H
#define FP_PROPERTY_H

#include <linux/device.h>
#include <linux/property.h>

/* Reads a number within bounds. If the property is absent, @value keeps its default. */
static inline int fp_read_property(struct device *dev, const char *name,
				   u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be a number from %u to %u\n",
				     name, min, max);
	return 0;
}

#endif
