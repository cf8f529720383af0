// SPDX-License-Identifier: GPL-2.0
/* The linker takes one of these where ../build.mk has left out the file with the real one. */

#include "drawing/canvas.h"
#include "drawing/display.h"

#define __weak	__attribute__((__weak__))

/* Returns NULL. */
static void *refuse(const char *what, const char *package)
{
	fp_fail(ENOSYS, "this libfrontpanel can't %s; install %s and build it again", what,
		package);
	return NULL;
}

__weak struct fp_canvas *fp_png_decode(const uint8_t *data, size_t size)
{
	return refuse("read PNG", "libpng-dev");
}

__weak struct fp_canvas *fp_jpeg_decode(const uint8_t *data, size_t size)
{
	return refuse("read JPEG", "libjpeg-dev");
}

__weak struct fp_canvas *fp_gif_decode(const uint8_t *data, size_t size)
{
	return refuse("read GIF", "libgif-dev");
}

__weak int fp_draw_image(struct fp_canvas *canvas, int x, int y, int width, int height,
			 const struct fp_canvas *image, unsigned int flags)
{
	refuse("draw images", "libpixman-1-dev");
	return -errno;
}

__weak struct fp_kms *fp_kms_open(const struct fp_device *device, struct fp_surface *surface)
{
	return refuse("use a graphic display through DRM", "libdrm-dev");
}

__weak int fp_kms_repair(const struct fp_device *device)
{
	fp_kms_open(device, NULL);
	return -errno;
}

/* Nothing calls these two, as no card can be opened. */
__weak int fp_kms_show(struct fp_kms *kms, const uint8_t *pixels, int top, int bottom)
{
	return -ENOSYS;
}

__weak void fp_kms_close(struct fp_kms *kms)
{
}
