/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * /dev/dri/cardN of a KS0108 or an ST7565R. Other DRM drivers use the same
 * numbers for ioctls of their own, so check the driver's name first.
 */
#ifndef _UAPI_FRONTPANEL_GLCD_H
#define _UAPI_FRONTPANEL_GLCD_H

#include <linux/ioctl.h>

/* Sends the settings and the picture again. The caller need not be DRM's master. */
#define DRM_IOCTL_GLCD_REPAIR	_IO('d', 0x40)

#endif
