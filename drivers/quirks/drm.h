/* SPDX-License-Identifier: GPL-2.0 */
/* Works round faults of DRM and its fbdev emulation. */
#ifndef FP_QUIRKS_DRM_H
#define FP_QUIRKS_DRM_H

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

#ifdef CONFIG_DRM_FBDEV_EMULATION
int fp_drm_fbdev_mend(struct drm_device *drm);
#else
static inline int fp_drm_fbdev_mend(struct drm_device *drm)
{
	return 0;
}
#endif

#endif
