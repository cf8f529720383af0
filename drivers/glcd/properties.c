// SPDX-License-Identifier: GPL-2.0
/* The parallel bus timing that a device tree asks for. */

#include <linux/device.h>

#include "../core/property.h"
#include "../core/strobe.h"
#include "glcd.h"

#define GLCD_MAX_CYCLE_NS	100000

/**
 * glcd_read_timing() - stretch a bus cycle to "frontpanel,cycle-time-ns"
 * @dev: the device
 * @timing: holds the chip's rated timing, whose parts keep their proportions
 *
 * Return: 0, or -EINVAL after a message that names the property.
 */
int glcd_read_timing(struct device *dev, struct fp_strobe_timing *timing)
{
	u32 rated = timing->setup_ns + timing->strobe_ns + timing->recover_ns + timing->rest_ns;
	u32 cycle = rated;
	int ret;

	ret = fp_read_property(dev, "frontpanel,cycle-time-ns", rated, GLCD_MAX_CYCLE_NS, &cycle);
	if (ret)
		return ret;

	timing->setup_ns = DIV_ROUND_UP(timing->setup_ns * cycle, rated);
	timing->strobe_ns = DIV_ROUND_UP(timing->strobe_ns * cycle, rated);
	timing->recover_ns = DIV_ROUND_UP(timing->recover_ns * cycle, rated);
	timing->rest_ns = DIV_ROUND_UP(timing->rest_ns * cycle, rated);
	return 0;
}
EXPORT_SYMBOL_GPL(glcd_read_timing);
