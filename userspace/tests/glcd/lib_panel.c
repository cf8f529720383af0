// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <frontpanel/glcd.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "panel.h"
#include "support.h"

void panel_init(struct panel *panel, const struct wiring *wiring)
{
	*panel = (struct panel) { .wiring = wiring, .card = -1 };
}

void panel_set(struct panel *panel, unsigned int x, unsigned int y)
{
	panel->dots[y * panel->wiring->width + x] = 1;
}

/* Few dots, but no flip or shift maps them onto themselves. */
void panel_draw_marks(struct panel *panel)
{
	panel_set(panel, 2, 2);
	panel_set(panel, 3, 2);
	panel_set(panel, 2, 11);
	panel_set(panel, panel->wiring->width - 1, panel->wiring->height - 1);
}

void panel_draw_border(struct panel *panel)
{
	unsigned int width = panel->wiring->width, height = panel->wiring->height;

	for (unsigned int x = 0; x < width; x++) {
		panel_set(panel, x, 0);
		panel_set(panel, x, height - 1);
	}
	for (unsigned int y = 0; y < height; y++) {
		panel_set(panel, 0, y);
		panel_set(panel, width - 1, y);
	}
}

int panel_wrong_dots(const struct panel *panel)
{
	uint8_t glass[PANEL_MAX_DOTS] = { };
	int wrong = 0;

	sim_picture(panel->wiring->model, glass, sizeof(glass));
	for (unsigned int i = 0; i < PANEL_MAX_DOTS; i++)
		wrong += glass[i] != panel->dots[i];
	return wrong;
}

int panel_lit_dots(const struct panel *panel)
{
	uint8_t glass[PANEL_MAX_DOTS];

	return sim_picture(panel->wiring->model, glass, sizeof(glass));
}

long long panel_number(const struct panel *panel, const char *key)
{
	return sim_number(panel->wiring->model, "%s", key);
}

const char *panel_file(const struct panel *panel, const char *name)
{
	const char *path = device_child(panel->wiring->node, name);

	if (!path)
		errx(EXIT_FAILURE, "%s has no %s", panel->wiring->node, name);
	return path;
}

int card_ioctl(struct panel *panel, unsigned long request, void *arg)
{
	return ioctl(panel->card, request, arg) ? -errno : 0;
}

const char *card_path(const struct panel *panel)
{
	return format_text("/dev/dri%s", strrchr(panel_file(panel, "drm/card*"), '/'));
}

int card_open(struct panel *panel)
{
	struct drm_mode_card_res resources = {
		.count_crtcs = 1,
		.crtc_id_ptr = (uintptr_t)&panel->crtc,
		.count_connectors = 1,
		.connector_id_ptr = (uintptr_t)&panel->connector.connector_id,
	};

	panel->card = open(card_path(panel), O_RDWR | O_CLOEXEC);
	if (panel->card < 0)
		return -errno;

	panel->connector = (struct drm_mode_get_connector) {
		.count_modes = 1,
		.modes_ptr = (uintptr_t)&panel->mode,
	};
	return card_ioctl(panel, DRM_IOCTL_MODE_GETRESOURCES, &resources) ?:
	       card_ioctl(panel, DRM_IOCTL_MODE_GETCONNECTOR, &panel->connector);
}

void card_close(struct panel *panel)
{
	/* A mapping would keep the file open. */
	if (panel->buffer.pixels)
		munmap(panel->buffer.pixels, panel->buffer.size);
	panel->buffer.pixels = NULL;
	close(panel->card);
	panel->card = -1;
}

int card_new_buffer(struct panel *panel, struct buffer *buffer, unsigned int width,
		    unsigned int height)
{
	struct drm_mode_create_dumb dumb = { .width = width, .height = height, .bpp = 32 };
	struct drm_mode_fb_cmd fb = { .width = width, .height = height, .bpp = 32, .depth = 24 };
	struct drm_mode_map_dumb map = { };
	void *pixels;
	int ret;

	ret = card_ioctl(panel, DRM_IOCTL_MODE_CREATE_DUMB, &dumb);
	if (ret)
		return ret;

	fb.handle = dumb.handle;
	fb.pitch = dumb.pitch;
	map.handle = dumb.handle;
	ret = card_ioctl(panel, DRM_IOCTL_MODE_ADDFB, &fb) ?:
	      card_ioctl(panel, DRM_IOCTL_MODE_MAP_DUMB, &map);
	if (ret)
		return ret;

	pixels = mmap64(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, panel->card,
			map.offset);
	if (pixels == MAP_FAILED)
		return -errno;

	*buffer = (struct buffer) { fb.fb_id, pixels, dumb.pitch / sizeof(uint32_t), dumb.size };
	return 0;
}

void card_paint(const struct panel *panel, struct buffer *buffer, unsigned int x, unsigned int y)
{
	const uint8_t *dot = panel->dots;

	for (unsigned int row = 0; row < panel->wiring->height; row++)
		for (unsigned int column = 0; column < panel->wiring->width; column++)
			buffer->pixels[(y + row) * buffer->stride + x + column] = WHITE * *dot++;
}

int card_set_crtc(struct panel *panel, const struct buffer *buffer, unsigned int x, unsigned int y)
{
	struct drm_mode_crtc crtc = {
		.crtc_id = panel->crtc,
		.fb_id = buffer->id,
		.x = x,
		.y = y,
		.set_connectors_ptr = (uintptr_t)&panel->connector.connector_id,
		.count_connectors = 1,
		.mode = panel->mode,
		.mode_valid = 1,
	};

	return card_ioctl(panel, DRM_IOCTL_MODE_SETCRTC, &crtc);
}

int card_damage(struct panel *panel, struct drm_clip_rect *clips, unsigned int count)
{
	struct drm_mode_fb_dirty_cmd dirty = {
		.fb_id = panel->buffer.id,
		.num_clips = count,
		.clips_ptr = (uintptr_t)clips,
	};

	return card_ioctl(panel, DRM_IOCTL_MODE_DIRTYFB, &dirty);
}

int card_repair(struct panel *panel)
{
	return card_ioctl(panel, DRM_IOCTL_GLCD_REPAIR, NULL);
}

int card_show(struct panel *panel)
{
	bool first = !panel->buffer.pixels;
	int ret;

	if (first) {
		ret = card_new_buffer(panel, &panel->buffer, panel->wiring->width,
				      panel->wiring->height);
		if (ret)
			return ret;
	}

	card_paint(panel, &panel->buffer, 0, 0);
	return first ? card_set_crtc(panel, &panel->buffer, 0, 0) : card_damage(panel, NULL, 0);
}

const char *fb_path(const struct panel *panel)
{
	return format_text("/dev%s", strrchr(panel_file(panel, "graphics/fb*"), '/'));
}

int fb_write(const struct panel *panel)
{
	size_t count = panel->wiring->width * panel->wiring->height;
	int fd = open(fb_path(panel), O_WRONLY);
	uint32_t pixels[PANEL_MAX_DOTS];
	int ret;

	if (fd < 0)
		return -errno;

	for (size_t i = 0; i < count; i++)
		pixels[i] = WHITE * panel->dots[i];
	ret = write(fd, pixels, count * sizeof(*pixels)) == count * sizeof(*pixels) ? 0 : -EIO;
	close(fd);
	return ret;
}

int fb_blank(const struct panel *panel, bool blank)
{
	return write_file(panel_file(panel, "graphics/fb*/blank"), "%d",
			  blank ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK);
}
