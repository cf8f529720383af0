/* SPDX-License-Identifier: GPL-2.0 */
/* Between /dev/dotmatrix and the transports, which each reach one kind of hardware. */
#ifndef FP_DOTMATRIX_H
#define FP_DOTMATRIX_H

#include <uapi/frontpanel/dotmatrix.h>

#include "../core/led_display.h"

/**
 * struct dotmatrix_transport - a matrix, as its driver describes it
 * @leds: how to reach it
 * @columns: its own, before any rotation
 * @rows: likewise. A frame must fit %DOTMATRIX_MAX_FULL_FRAME_SIZE either way up.
 * @refresh_hz: frames scanned in a second
 */
struct dotmatrix_transport {
	struct fp_led_transport leds;
	unsigned int columns;
	unsigned int rows;
	u32 refresh_hz;
};

/* The device's driver data becomes its &struct fp_led_display. */
int devm_fp_dotmatrix_register(struct device *dev, struct dotmatrix_transport *transport);

#endif
