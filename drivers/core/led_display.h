/* SPDX-License-Identifier: GPL-2.0 */
/* What digits and matrices share: transports, brightness, repair, suspend and shutdown. */
#ifndef FP_LED_DISPLAY_H
#define FP_LED_DISPLAY_H

#include <linux/mutex.h>
#include <linux/platform_device.h>

#include "chardev.h"
#include "repair.h"

#define FP_LED_MAX_BRIGHTNESS	100
#define FP_LED_MAX_FRAME_SIZE	128

/**
 * struct fp_led_frame - what to show
 * @bytes: of digits, one for each of the hardware's places, with segment a in bit 0 and the
 *	dot in bit 7. Of a matrix, its own rows in whole bytes, with the first column in bit 7.
 * @brightness: in percent. At 0, the digits' @bytes are all dark too.
 * @repair: the hardware may be in any state, so send everything
 */
struct fp_led_frame {
	u8 bytes[FP_LED_MAX_FRAME_SIZE];
	unsigned int brightness;
	bool repair;
};

/**
 * struct fp_led_transport - a way to reach the hardware; all its functions may sleep
 * @show: shows a frame
 * @sync: optional; waits until the last @show has taken effect. It is the
 *	only one that may run at the same time as others.
 * @set_halted: optional; darkens the display at once, for suspend or shutdown, or undoes that
 * @priv: what they are given
 */
struct fp_led_transport {
	int (*show)(void *priv, const struct fp_led_frame *frame);
	void (*sync)(void *priv);
	void (*set_halted)(void *priv, bool halted);
	void *priv;
};

/**
 * struct fp_led_display - the first member of a display's own struct
 * @dev: its device, whose driver data this becomes
 * @name: what messages call it
 * @transport: reaches the hardware
 * @render: turns a view into a frame. Returns the ms until that changes by itself, or 0.
 * @view: what is shown, in the display's own terms
 * @view_size: its size
 * @lock: guards the transport, the view and all below
 * @brightness: in percent
 * @animation: paints again when @render calls for it
 * @repair: when to send everything
 * @halted: the display stays dark
 */
struct fp_led_display {
	struct device *dev;
	const char *name;
	const struct fp_led_transport *transport;
	u32 (*render)(struct fp_led_display *display, const void *view, struct fp_led_frame *frame);
	void *view;
	size_t view_size;
	struct mutex lock; /* see above */
	u32 brightness;
	struct delayed_work animation;
	struct fp_repair repair;
	bool halted;
};

/* Wants the members before the lock filled in. */
int devm_fp_led_register(struct fp_led_display *display, bool dimmable,
			 const struct fp_chardev_ops *ops);
/* With the lock held. @draft becomes the view once the hardware has taken it. */
int fp_led_commit(struct fp_led_display *display, const void *draft);
/* An update for a transport whose other outputs have changed. It logs any error. */
void fp_led_repaint(struct device *dev);

/* For &struct fp_chardev_ops */
int fp_led_fsync(struct fp_file *file);
int fp_led_get_brightness(struct fp_file *file, void *arg);
int fp_led_set_brightness(struct fp_file *file, void *arg);
int fp_led_repair(struct fp_file *file, void *arg);

/* For the driver's struct. Suspending darkens the display, so it serves for shutdown too. */
int fp_led_suspend(struct device *dev);
int fp_led_resume(struct device *dev);
void fp_led_platform_shutdown(struct platform_device *pdev);
extern const struct dev_pm_ops fp_led_pm_ops;
extern const struct attribute_group *fp_led_groups[];

#endif
