/* SPDX-License-Identifier: GPL-2.0 */
/* What the graphic LCD core offers to the driver of a chip. */
#ifndef FP_GLCD_H
#define FP_GLCD_H

#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/workqueue.h>

#include <drm/drm_drv.h>
#include <drm/drm_fbdev_shmem.h>
#include <drm/drm_gem.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_ioctl.h>

#include "../core/repair.h"
#include "picture.h"

struct fp_strobe_timing;
struct glcd;

/**
 * struct glcd_chip - a kind of controller
 * @drm_driver: filled in with GLCD_DRM_DRIVER()
 * @repair: sends every setting and the whole picture, then turns the display
 *	on. It assumes nothing of the chip's state, and doesn't blank a chip
 *	that is running. A @routine one has no cause but the time since the last.
 * @send_settings: sends those that can be repeated quickly and unseen. It leaves
 *	the display off if it is, since the chip may then hold junk.
 * @update: sends the bytes of @wanted that differ from @shown
 * @stop: turns the display off, ready for the supply to go
 *
 * The core calls one at a time, in process context, with the supply on.
 */
struct glcd_chip {
	struct drm_driver drm_driver;
	int (*repair)(struct glcd *glcd, const struct glcd_picture *wanted, bool routine);
	int (*send_settings)(struct glcd *glcd);
	int (*update)(struct glcd *glcd, const struct glcd_picture *wanted,
		      const struct glcd_picture *shown);
	void (*stop)(struct glcd *glcd);
};

#define GLCD_NR_IOCTLS	1
extern const struct drm_ioctl_desc glcd_ioctls[GLCD_NR_IOCTLS];

#define GLCD_DRM_DRIVER(name_, desc_, fops_) {					\
	.driver_features = DRIVER_MODESET | DRIVER_ATOMIC | DRIVER_GEM,		\
	.name = (name_),							\
	.desc = (desc_),							\
	.major = 1,								\
	.ioctls = glcd_ioctls,							\
	.num_ioctls = GLCD_NR_IOCTLS,						\
	.fops = (fops_),							\
	DRM_GEM_SHMEM_DRIVER_OPS,						\
	DRM_FBDEV_SHMEM_DRIVER_OPS,						\
	FP_DRM_DRIVER_DATE							\
}

/**
 * struct glcd - a display; lives until its device is unbound
 * @dev: the device, whose driver data this becomes
 * @chip: its controller
 * @width: in dots
 * @height: in dots
 * @connector_type: DRM_MODE_CONNECTOR_*
 * @repair_blinks: a repair can be seen, so no redraw may bring one unasked
 */
struct glcd {
	struct device *dev;
	const struct glcd_chip *chip;
	u32 width;
	u32 height;
	int connector_type;
	bool repair_blinks;

	/* private: the core's own */
	struct drm_device *drm;
	struct regulator *supply;
	struct gpio_desc *reset;
	struct backlight_device *backlight;
	u32 reset_us;

	struct mutex lock;	/* the bus, and all below */
	bool on;		/* the picture should be visible */
	bool powered;
	bool failing;		/* an error was logged, and nothing worked since */
	struct fp_repair repair;	/* while one is wanted, the chip may not hold @shown */
	unsigned long settings_sent_at;
	struct glcd_picture wanted;
	struct glcd_picture shown;
};

int devm_glcd_register(struct glcd *glcd);
void glcd_shutdown(struct device *dev);
extern const struct dev_pm_ops glcd_pm_ops;

int glcd_send_setting(struct glcd *glcd, int (*send)(struct glcd *glcd));
int glcd_read_timing(struct device *dev, struct fp_strobe_timing *timing);

#endif
