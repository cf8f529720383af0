/* SPDX-License-Identifier: GPL-2.0 */
/* What the interface asks of a wiring, and offers to its driver. */
#ifndef FP_SEVENSEG_H
#define FP_SEVENSEG_H

#include <linux/platform_device.h>
#include <uapi/frontpanel/sevenseg.h>

#include "../core/dimmer.h"

struct sevenseg_wiring;

/**
 * struct sevenseg_ops - a kind of wiring; all may sleep
 * @flags: for &struct sevenseg_geometry
 * @show: shows a byte a digit, leftmost first
 * @sync: optional; waits until the last @show has taken effect. It is the
 *	only one that may run at the same time as others.
 * @halt: optional; darkens the display at once, for suspend or shutdown
 * @resume: optional; undoes @halt
 */
struct sevenseg_ops {
	u32 flags;
	int (*show)(struct sevenseg_wiring *wiring, const u8 *segments, unsigned int brightness);
	void (*sync)(struct sevenseg_wiring *wiring);
	void (*halt)(struct sevenseg_wiring *wiring);
	void (*resume)(struct sevenseg_wiring *wiring);
};

/**
 * struct sevenseg_wiring - a display, as its driver describes it
 * @ops: how to reach it
 * @digits: 1 to %SEVENSEG_MAX_DIGITS, of which one may turn out to be a colon
 * @brightness: to begin with, in percent
 */
struct sevenseg_wiring {
	const struct sevenseg_ops *ops;
	unsigned int digits;
	unsigned int brightness;
};

/* Takes the device's driver data, which the two below and fp_dimmer_groups rely on. */
int devm_fp_sevenseg_register(struct device *dev, struct sevenseg_wiring *wiring);

void fp_sevenseg_shutdown(struct platform_device *pdev);
extern const struct dev_pm_ops fp_sevenseg_pm_ops;

#endif
