/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the kernel versions that we build for. */
#ifndef FP_COMPAT_H
#define FP_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/regmap.h>
#include <linux/version.h>

static inline bool fp_regmap_might_sleep(struct regmap *map)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
	/* The kernel can't tell, and this is the safe guess. */
	return true;
#else
	return regmap_might_sleep(map);
#endif
}

/* The member of struct i2c_driver for a probe that takes the client alone. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define fp_i2c_probe probe_new
#else
#define fp_i2c_probe probe
#endif

static inline void fp_hrtimer_setup(struct hrtimer *timer,
				    enum hrtimer_restart (*function)(struct hrtimer *),
				    enum hrtimer_mode mode)
{
	hrtimer_init(timer, CLOCK_MONOTONIC, mode);
	timer->function = function;
}

#endif

/* For those who define FP_COMPAT_DRM first; the others are spared DRM's headers. */
#if defined(FP_COMPAT_DRM) && !defined(FP_COMPAT_DRM_H)
#define FP_COMPAT_DRM_H

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
#include <drm/drm_fb_helper.h>
#define fp_drm_fbdev_setup(drm) drm_fbdev_generic_setup(drm, 32)
#elif LINUX_VERSION_CODE < KERNEL_VERSION(6, 11, 0)
#include <drm/drm_fbdev_generic.h>
#define fp_drm_fbdev_setup(drm) drm_fbdev_generic_setup(drm, 32)
#else
#include <drm/drm_fbdev_shmem.h>
#define fp_drm_fbdev_setup(drm) drm_fbdev_shmem_setup(drm, 32)
#endif

#endif
