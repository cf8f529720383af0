/* SPDX-License-Identifier: GPL-2.0 */
/* Works round faults of DRM and its fbdev emulation. */
#ifndef FP_QUIRKS_DRM_H
#define FP_QUIRKS_DRM_H

#include <linux/fb.h>

#include <drm/drm_drv.h>
#include <drm/drm_fb_helper.h>

/*
 * From 6.1, and still in 7.3: if its connector fails, the device stays marked
 * as registered, and freeing it warns.
 */
static inline int fp_drm_dev_register(struct drm_device *drm)
{
	int ret = drm_dev_register(drm, 0);

	if (ret)
		drm->registered = false;
	return ret;
}

/* Before 6.13, where compat.h has to stand in for this function, a driver has no fbdev probe. */
#ifdef drm_client_setup
#define FP_FBDEV_PROBE_IS_THE_HELPERS
#endif

/**
 * struct fp_fbdev - what fbdev.c needs to mend a display's /dev/fbN. It starts
 *	zeroed, and is part of the structure that holds the DRM device.
 * @no_console: the one field that its driver sets; see fbcon.c
 * @funcs: DRM's table, with our own probe
 * @driver: the same from Linux 6.13, where the probe is the driver's
 * @probe: DRM's own, which sets up the fb_info
 * @ops: DRM's, with our own mmap and write
 * @write: DRM's own
 * @lock: guards @writers
 * @writers: the files through which stores have come since the last flush
 */
struct fp_fbdev {
	bool no_console;
#ifdef FP_FBDEV_PROBE_IS_THE_HELPERS
	struct drm_fb_helper_funcs funcs;
#else
	struct drm_driver driver;
#endif
	int (*probe)(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes);
	struct fb_ops ops;
	ssize_t (*write)(struct fb_info *info, const char __user *data, size_t size, loff_t *at);
	struct mutex lock; /* see above */
	struct list_head writers;
};

void fp_fbcon_hide(struct fb_ops *ops);

/*
 * Call the first before the DRM device is registered, and the second from its
 * connector's get_modes(), inside drm_dev_enter(). Each kernel needs one of them.
 */
#ifdef CONFIG_DRM_FBDEV_EMULATION
void fp_fbdev_hook_driver(struct fp_fbdev *fbdev, struct drm_device *drm);
void fp_fbdev_hook_helper(struct fp_fbdev *fbdev, struct drm_device *drm);
#else
static inline void fp_fbdev_hook_driver(struct fp_fbdev *fbdev, struct drm_device *drm) { }
static inline void fp_fbdev_hook_helper(struct fp_fbdev *fbdev, struct drm_device *drm) { }
#endif

#endif
