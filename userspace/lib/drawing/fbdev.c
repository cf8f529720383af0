// SPDX-License-Identifier: GPL-2.0
/* A display through /dev/fbN, whose picture belongs to no program and outlasts them all. */

#include <fcntl.h>
#include <unistd.h>

#include <linux/fb.h>

#include "drawing/display.h"

/* With red highest and blue lowest, these three numbers tell the formats apart. */
static const struct layout {
	unsigned int bits, red_offset, green_length;
	enum fp_format format;
} layouts[] = {
	{ 32, 16, 8, FP_RGB888 },
	{ 32, 12, 6, FP_RGB666 },
	{ 16, 11, 6, FP_RGB565 },
	{ 16, 10, 5, FP_RGB555 },
	{ 8, 5, 3, FP_RGB332 },
};

int fp_fbdev_open(struct fp_fbdev *fbdev, const char *path)
{
	struct fb_fix_screeninfo fixed;
	struct fb_var_screeninfo mode;
	int ret;

	ret = fp_node_probe(&fbdev->node, FP_DISPLAY, path, O_RDWR, FBIOGET_VSCREENINFO, &mode);
	if (!ret)
		ret = fp_node_ioctl(&fbdev->node, FBIOGET_FSCREENINFO, &fixed);
	if (ret)
		return ret;

	for (const struct layout *layout = layouts; layout < layouts + ARRAY_SIZE(layouts);
	     layout++) {
		if (mode.bits_per_pixel != layout->bits || mode.red.offset != layout->red_offset ||
		    mode.green.length != layout->green_length)
			continue;
		fbdev->surface = (struct fp_surface){
			mode.xres, mode.yres, layout->format, mode.xres * layout->bits / 8,
			fixed.line_length
		};
		fbdev->origin = mode.yoffset * fixed.line_length + mode.xoffset * layout->bits / 8;
		fbdev->surface.mono = fp_driver_is_ours(fbdev->node.fd) ||
				      fp_kernel_driver_is_mono(fixed.id);
		return 0;
	}
	return fp_fail(EOPNOTSUPP, "%s has an unknown layout of %u bits a pixel; %s", path,
		       mode.bits_per_pixel, "use the display's /dev/dri/cardN");
}

static int check_transfer(struct fp_fbdev *fbdev, ssize_t length, size_t wanted)
{
	if (length == (ssize_t)wanted)
		return 0;
	if (length >= 0)
		errno = ENOSPC;
	return fp_fail_on_device(fbdev->node.device.path);
}

int fp_fbdev_show(struct fp_fbdev *fbdev, const uint8_t *pixels, int top, int bottom)
{
	const struct fp_surface *surface = &fbdev->surface;
	/* Each write starts an update, so rows without gaps go in one. */
	int rows = surface->stride == surface->row_size ? bottom - top : 1, ret = 0;
	size_t size = rows * surface->row_size;

	for (int y = top; y < bottom && !ret; y += rows) {
		ssize_t length = pwrite(fbdev->node.fd, pixels + y * surface->row_size, size,
					fbdev->origin + y * surface->stride);

		ret = check_transfer(fbdev, length, size);
	}
	return ret;
}

int fp_fbdev_fetch(struct fp_fbdev *fbdev, uint8_t *pixels)
{
	const struct fp_surface *surface = &fbdev->surface;
	int ret = 0;

	for (int y = 0; y < surface->height && !ret; y++) {
		ssize_t length = pread(fbdev->node.fd, pixels + y * surface->row_size,
				       surface->row_size, fbdev->origin + y * surface->stride);

		ret = check_transfer(fbdev, length, surface->row_size);
	}
	return ret;
}
