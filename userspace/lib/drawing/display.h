/* SPDX-License-Identifier: GPL-2.0 */
/* The two ways to a graphic display. */
#ifndef FRONTPANEL_DISPLAY_H
#define FRONTPANEL_DISPLAY_H

#include "devices/devices.h"

struct fp_surface {
	int width, height;
	enum fp_format format;
	/* Bytes of pixels in a row, and bytes from one row to the next */
	size_t row_size, stride;
	/* It takes colour from user space, but the glass has one bit a pixel. */
	bool mono;
};

struct fp_kms;

struct fp_fbdev {
	struct fp_node node;
	struct fp_surface surface;
	size_t origin;
};

/* Fills in @surface, which must outlast the result. */
struct fp_kms *fp_kms_open(const struct fp_device *device, struct fp_surface *surface);
/* @pixels is a whole packed picture, of which the rows from @top to before @bottom are new. */
int fp_kms_show(struct fp_kms *kms, const uint8_t *pixels, int top, int bottom);
void fp_kms_close(struct fp_kms *kms);
int fp_kms_repair(const struct fp_device *device);

int fp_fbdev_open(struct fp_fbdev *fbdev, const char *path);
int fp_fbdev_show(struct fp_fbdev *fbdev, const uint8_t *pixels, int top, int bottom);
int fp_fbdev_fetch(struct fp_fbdev *fbdev, uint8_t *pixels);

/* Whether an open card or /dev/fbN has a frontpanel driver. All of those are monochrome. */
bool fp_driver_is_ours(int fd);
/* Whether this names one of the kernel's own monochrome drivers. It may have a suffix. */
bool fp_kernel_driver_is_mono(const char *driver);

#endif
