// SPDX-License-Identifier: GPL-2.0
/* Graphic LCDs: patterns go through /dev/fbN, and churn through mappings of both kinds. */

#include <drm_fourcc.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "lib_panel.h"

#define WIDTH	128
#define HEIGHT	64

static bool pattern_dot(unsigned int n, unsigned int x, unsigned int y)
{
	return x == n % WIDTH || y == n % HEIGHT;
}

static int graphic_open(const struct part *part)
{
	return open_node(part, "/dev/dri", "drm/card*", O_RDWR);
}

static bool graphic_put(const struct part *part, unsigned int n)
{
	int fd = open_node(part, "/dev", "graphics/fb*", O_RDWR);
	uint32_t pixels[HEIGHT][WIDTH];
	struct fb_var_screeninfo mode;
	bool done;

	for (int y = 0; y < HEIGHT; y++)
		for (int x = 0; x < WIDTH; x++)
			pixels[y][x] = pattern_dot(n, x, y) ? 0xffffff : 0;

	/* This takes the display back from the last DRM program's picture. */
	done = !ioctl(fd, FBIOGET_VSCREENINFO, &mode);
	mode.activate = FB_ACTIVATE_NOW | FB_ACTIVATE_FORCE;
	done = done && !ioctl(fd, FBIOPUT_VSCREENINFO, &mode) &&
	       write(fd, pixels, sizeof(pixels)) == sizeof(pixels);
	close(fd);
	return done;
}

static bool graphic_has(const struct part *part, unsigned int n)
{
	uint8_t dots[HEIGHT][WIDTH];

	sim_picture(part->model, dots[0], sizeof(dots));
	for (int y = 0; y < HEIGHT; y++)
		for (int x = 0; x < WIDTH; x++)
			if (dots[y][x] != pattern_dot(n, x, y))
				return false;
	return true;
}

static void show_buffer(int fd, uint32_t framebuffer)
{
	drmModeResPtr resources = drmModeGetResources(fd);
	drmModeConnectorPtr connector;

	if (!resources)
		return;

	connector = drmModeGetConnector(fd, resources->connectors[0]);
	if (connector && connector->count_modes)
		drmModeSetCrtc(fd, resources->crtcs[0], framebuffer, 0, 0, resources->connectors, 1,
			       connector->modes);
	drmModeFreeConnector(connector);
	drmModeFreeResources(resources);
}

/* The mapping is held, and written, for long enough that an unbind often meets it. */
static void scribble(uint8_t *pixels, size_t size, int fd, uint32_t framebuffer, uint32_t *seed)
{
	for (int i = 0; i < 3; i++) {
		/* Through the kernel, a page that has gone is an error and not a signal. */
		getentropy(pixels + random_below(seed, size - 256), 256);
		if (framebuffer)
			drmModeDirtyFB(fd, framebuffer, NULL, 0);
		sleep_ms(20);
	}
	munmap(pixels, size);
}

static void churn_fbdev(const struct part *part, uint32_t *seed)
{
	int fd = open_node(part, "/dev", "graphics/fb*", O_RDWR);
	size_t size = WIDTH * HEIGHT * sizeof(uint32_t);
	uint8_t *pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);

	close(fd);
	if (pixels != MAP_FAILED)
		scribble(pixels, size, -1, 0, seed);
}

static void churn_drm(int fd, uint32_t *seed)
{
	uint32_t handles[4] = { }, pitches[4] = { }, offsets[4] = { }, framebuffer;
	uint64_t size, offset;
	uint8_t *pixels;

	if (drmModeCreateDumbBuffer(fd, WIDTH, HEIGHT, 32, 0, handles, pitches, &size) ||
	    drmModeMapDumbBuffer(fd, handles[0], &offset) ||
	    drmModeAddFB2(fd, WIDTH, HEIGHT, DRM_FORMAT_XRGB8888, handles, pitches, offsets,
			  &framebuffer, 0))
		return;

	pixels = mmap64(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, offset);
	if (pixels == MAP_FAILED)
		return;

	show_buffer(fd, framebuffer);
	scribble(pixels, size, fd, framebuffer, seed);
}

static void graphic_churn(const struct part *part, int fd, uint32_t *seed)
{
	if (random_below(seed, 2))
		churn_drm(fd, seed);
	else
		churn_fbdev(part, seed);
}

static int graphic_poke(int fd)
{
	uint64_t value;

	return drmGetCap(fd, DRM_CAP_DUMB_BUFFER, &value) ? -errno : 0;
}

const struct kind graphic_kind = {
	graphic_open, graphic_put, graphic_has, graphic_churn, graphic_poke
};
