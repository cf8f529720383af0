// SPDX-License-Identifier: GPL-2.0
/* Graphic displays: a canvas, and sending the rows of it that changed. */

#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "drawing/display.h"

#define FBDEV_PREFIX	"/dev/fb"

struct fp_display {
	struct fp_device device;
	/* NULL if @fbdev shows the picture */
	struct fp_kms *kms;
	struct fp_fbdev fbdev;
	struct fp_surface surface;
	struct fp_canvas *canvas;
	/* Packed pictures of @size bytes */
	uint8_t *shown, *next;
	size_t size;
	bool has_shown;
};

bool fp_driver_is_ours(int fd)
{
	char link[64], module[PATH_MAX];
	struct stat file;

	if (fstat(fd, &file))
		return false;
	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u/device/driver/module",
		 major(file.st_rdev), minor(file.st_rdev));
	return realpath(link, module) && !fnmatch("fp_*", basename(module), 0);
}

bool fp_kernel_driver_is_mono(const char *driver)
{
	return !fnmatch("ssd130x*", driver, 0) || !fnmatch("repaper*", driver, 0);
}

static bool leads_to_fbdev(const char *path)
{
	char target[PATH_MAX];

	return !strncmp(realpath(path, target) ?: path, FBDEV_PREFIX, strlen(FBDEV_PREFIX));
}

static int set_up(struct fp_display *display, const char *which)
{
	const struct fp_device *device = &display->device;
	int ret = fp_locate(FP_DISPLAY, which, &display->device);
	const struct fp_surface *surface = &display->surface;

	if (ret)
		return ret;

	if (leads_to_fbdev(device->path)) {
		ret = fp_fbdev_open(&display->fbdev, device->path);
		display->surface = display->fbdev.surface;
	} else {
		display->kms = fp_kms_open(device, &display->surface);
		ret = display->kms ? 0 : -errno;
	}
	if (ret)
		return ret;

	display->canvas = fp_canvas_new(surface->width, surface->height,
					surface->mono ? FP_MONO_VERTICAL : surface->format);
	if (!display->canvas)
		return -errno;
	display->size = surface->row_size * surface->height;
	display->shown = fp_allocate(display->size);
	display->next = fp_allocate(display->size);
	return display->shown && display->next ? 0 : -ENOMEM;
}

struct fp_display *fp_display_open(const char *which)
{
	struct fp_display *display = fp_allocate(sizeof(*display));

	if (!display)
		return NULL;
	display->fbdev.node.fd = -1;
	if (!set_up(display, which))
		return display;
	fp_display_close(display);
	return NULL;
}

/* Makes sure that @fbdev is open, and returns a buffer for a picture of it. */
static uint8_t *prepare_fbdev(struct fp_display *display, size_t *size)
{
	const struct fp_surface *surface = &display->fbdev.surface;

	if (display->fbdev.node.fd < 0 && display->device.framebuffer[0] &&
	    fp_fbdev_open(&display->fbdev, display->device.framebuffer))
		return NULL;
	if (surface->width != display->surface.width ||
	    surface->height != display->surface.height) {
		fp_fail(EOPNOTSUPP, "%s has no /dev/fbN of its size, so its picture can't be read",
			display->device.path);
		return NULL;
	}
	*size = surface->row_size * surface->height;
	return fp_allocate(*size);
}

int fp_display_fetch(struct fp_display *display)
{
	size_t size;
	uint8_t *pixels = prepare_fbdev(display, &size);
	int ret;

	if (!pixels)
		return -errno;
	ret = fp_fbdev_fetch(&display->fbdev, pixels);
	if (!ret)
		ret = fp_canvas_unpack(display->canvas, display->fbdev.surface.format, pixels,
				       size);
	free(pixels);
	/* Another program may have drawn there. */
	if (!display->kms)
		display->has_shown = false;
	return ret;
}

/* When its last DRM client has gone, a display goes back to its /dev/fbN. */
static void hand_over_picture(struct fp_display *display)
{
	size_t size;
	uint8_t *pixels = prepare_fbdev(display, &size);

	if (!pixels)
		return;
	fp_canvas_unpack(display->canvas, display->surface.format, display->shown, display->size);
	fp_canvas_pack(display->canvas, display->fbdev.surface.format, pixels, size);
	fp_fbdev_show(&display->fbdev, pixels, 0, display->surface.height);
	free(pixels);
}

void fp_display_close(struct fp_display *display)
{
	if (!display)
		return;
	if (display->kms && display->has_shown)
		hand_over_picture(display);
	fp_node_close(&display->fbdev.node);
	if (display->kms)
		fp_kms_close(display->kms);
	fp_canvas_free(display->canvas);
	free(display->shown);
	free(display->next);
	free(display);
}

struct fp_canvas *fp_display_canvas(struct fp_display *display)
{
	return display->canvas;
}

static bool row_is_shown(const struct fp_display *display, int y)
{
	size_t size = display->surface.row_size;

	return display->has_shown &&
	       !memcmp(display->shown + y * size, display->next + y * size, size);
}

int fp_display_show(struct fp_display *display)
{
	int top = 0, bottom = display->surface.height, ret;
	uint8_t *pixels = display->next;

	fp_canvas_pack(display->canvas, display->surface.format, pixels, display->size);
	while (top < bottom && row_is_shown(display, top))
		top++;
	while (top < bottom && row_is_shown(display, bottom - 1))
		bottom--;
	if (top == bottom)
		return 0;

	if (display->kms)
		ret = fp_kms_show(display->kms, pixels, top, bottom);
	else
		ret = fp_fbdev_show(&display->fbdev, pixels, top, bottom);
	display->has_shown = !ret;
	display->next = display->shown;
	display->shown = pixels;
	return ret;
}

/* Changes a /dev/fbN into its card, if it has one. */
static void prefer_card(struct fp_device *device)
{
	char target[PATH_MAX];
	struct fp_device card;

	if (!realpath(device->path, target))
		return;
	for (unsigned int i = 0; !fp_find(FP_DISPLAY, i, &card); i++) {
		if (!strcmp(card.framebuffer, target)) {
			*device = card;
			return;
		}
	}
}

int fp_display_repair(const char *which)
{
	struct fp_device device;
	int ret = fp_locate(FP_DISPLAY, which, &device);

	if (ret)
		return ret;
	prefer_card(&device);
	return fp_kms_repair(&device);
}
