/* SPDX-License-Identifier: GPL-2.0 */
/* The two ways to a graphic display. */
#ifndef FRONTPANEL_DISPLAY_H
#define FRONTPANEL_DISPLAY_H

#include <xf86drmMode.h>

#include "devices/devices.h"

struct fp_surface {
	int width, height;
	enum fp_format format;
	/* Bytes of pixels in a row, and bytes from one row to the next */
	size_t row_size, stride;
};

struct fp_kms {
	struct fp_node node;
	struct fp_surface surface;
	drmModeModeInfo mode;
	uint32_t connector, crtc, framebuffer;
	uint8_t *map;
	size_t map_size;
	bool mono, active;
};

struct fp_fbdev {
	struct fp_node node;
	struct fp_surface surface;
	size_t origin;
	bool mono;
};

/* @pixels is a whole packed picture, of which the rows from @top to before @bottom are new. */
int fp_kms_open(struct fp_kms *kms, const struct fp_device *device);
int fp_kms_show(struct fp_kms *kms, const uint8_t *pixels, int top, int bottom);
void fp_kms_close(struct fp_kms *kms);
int fp_kms_repair(const struct fp_device *device);

int fp_fbdev_open(struct fp_fbdev *fbdev, const char *path);
int fp_fbdev_show(struct fp_fbdev *fbdev, const uint8_t *pixels, int top, int bottom);
int fp_fbdev_fetch(struct fp_fbdev *fbdev, uint8_t *pixels);

/* These take colour from user space, but have one bit a pixel. @driver may have a suffix. */
bool fp_driver_is_mono(const char *driver);

#endif
