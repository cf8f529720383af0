/* SPDX-License-Identifier: GPL-2.0 */
/* Between /dev/sevenseg and the transports, which each reach one kind of hardware. */
#ifndef FP_SEVENSEG_H
#define FP_SEVENSEG_H

#include <uapi/frontpanel/sevenseg.h>

#include "../core/led_display.h"

/**
 * struct sevenseg_transport - a display, as its driver describes it
 * @leds: how to reach it
 * @flags: for &struct sevenseg_geometry
 * @places: the bytes that the hardware has, 1 to %SEVENSEG_MAX_DIGITS
 * @digits: how many of the first are in use, unless "frontpanel,digit-order" says
 */
struct sevenseg_transport {
	struct fp_led_transport leds;
	u32 flags;
	unsigned int places;
	unsigned int digits;
};

/* The device's driver data becomes its &struct fp_led_display. */
int devm_fp_sevenseg_register(struct device *dev, struct sevenseg_transport *transport);

#endif
