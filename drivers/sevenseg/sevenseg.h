/* SPDX-License-Identifier: GPL-2.0 */
/* Between /dev/sevenseg and the transports, which each reach one kind of hardware. */
#ifndef FP_SEVENSEG_H
#define FP_SEVENSEG_H

#include <uapi/frontpanel/sevenseg.h>

#include "../core/dimmer.h"

struct device;
struct platform_device;
struct sevenseg_transport;

/**
 * struct sevenseg_frame - what to show
 * @segments: a byte for each of the hardware's places; a is bit 0, and the dot bit 7
 * @brightness: in percent. At 0, @segments are all dark too.
 * @repair: the hardware may be in any state, so send everything
 */
struct sevenseg_frame {
	u8 segments[SEVENSEG_MAX_DIGITS];
	unsigned int brightness;
	bool repair;
};

/**
 * struct sevenseg_ops - a kind of transport; all may sleep
 * @flags: for &struct sevenseg_geometry
 * @show: shows a frame
 * @sync: optional; waits until the last @show has taken effect. It is the
 *	only one that may run at the same time as others.
 * @halt: optional; darkens the display at once, for suspend or shutdown
 * @resume: optional; undoes @halt
 */
struct sevenseg_ops {
	u32 flags;
	int (*show)(struct sevenseg_transport *transport, const struct sevenseg_frame *frame);
	void (*sync)(struct sevenseg_transport *transport);
	void (*halt)(struct sevenseg_transport *transport);
	void (*resume)(struct sevenseg_transport *transport);
};

/**
 * struct sevenseg_transport - a display, as its driver describes it
 * @ops: how to reach it
 * @places: the bytes that the hardware has, 1 to %SEVENSEG_MAX_DIGITS
 * @digits: how many of the first are in use, unless "frontpanel,digit-order" says
 */
struct sevenseg_transport {
	const struct sevenseg_ops *ops;
	unsigned int places;
	unsigned int digits;
};

/* Takes the device's driver data, which all below and fp_dimmer_groups rely on. */
int devm_fp_sevenseg_register(struct device *dev, struct sevenseg_transport *transport);

struct sevenseg_transport *fp_sevenseg_transport(struct device *dev);
/* An update for a transport whose other outputs have changed. It logs any error. */
void fp_sevenseg_repaint(struct device *dev);
/* Darkens the display until it is resumed. A driver's shutdown calls this too. */
int fp_sevenseg_suspend(struct device *dev);
int fp_sevenseg_resume(struct device *dev);
void fp_sevenseg_platform_shutdown(struct platform_device *pdev);
extern const struct dev_pm_ops fp_sevenseg_pm_ops;

#endif
