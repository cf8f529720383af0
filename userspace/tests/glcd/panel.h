/* SPDX-License-Identifier: GPL-2.0 */
/* Drawing on a display as a program would, and looking at its glass. */
#ifndef GLCD_PANEL_H
#define GLCD_PANEL_H

#include <drm/drm.h>
#include <drm/drm_mode.h>
#include <stdbool.h>
#include <stdint.h>

#define PANEL_MAX_DOTS	(192 * 64)
#define WHITE		0x00ffffff

struct wiring {
	const char *model;
	const char *node;
	unsigned int width;
	unsigned int height;
};

/* A dumb buffer with a framebuffer on it. */
struct buffer {
	uint32_t id;
	uint32_t *pixels;
	unsigned int stride;
	unsigned int size;
};

/* @dots is the picture that the test means to show, in rows of the width. */
struct panel {
	const struct wiring *wiring;
	uint8_t dots[PANEL_MAX_DOTS];

	int card;
	uint32_t crtc;
	struct drm_mode_get_connector connector;
	struct drm_mode_modeinfo mode;
	struct buffer buffer;
};

void panel_init(struct panel *panel, const struct wiring *wiring);
void panel_set(struct panel *panel, unsigned int x, unsigned int y);
void panel_draw_marks(struct panel *panel);
void panel_draw_border(struct panel *panel);

/* The number of dots in which the glass differs from @dots. */
int panel_wrong_dots(const struct panel *panel);
int panel_lit_dots(const struct panel *panel);
long long panel_number(const struct panel *panel, const char *key);
/* The path of a file in the device's sysfs directory; it may be a pattern. */
const char *panel_file(const struct panel *panel, const char *name);

/* Through DRM. Those that return int give 0 or a negative errno. */
const char *card_path(const struct panel *panel);
int card_open(struct panel *panel);
void card_close(struct panel *panel);
int card_ioctl(struct panel *panel, unsigned long request, void *arg);
int card_new_buffer(struct panel *panel, struct buffer *buffer, unsigned int width,
		    unsigned int height);
void card_paint(const struct panel *panel, struct buffer *buffer, unsigned int x, unsigned int y);
int card_set_crtc(struct panel *panel, const struct buffer *buffer, unsigned int x, unsigned int y);
int card_damage(struct panel *panel, struct drm_clip_rect *clips, unsigned int count);
/* No redraw brings a repair of its own for ten seconds after this. */
int card_repair(struct panel *panel);
/* Paints @dots and has them shown, by a modeset the first time. */
int card_show(struct panel *panel);

/* Through fbdev. */
const char *fb_path(const struct panel *panel);
int fb_write(const struct panel *panel);
int fb_blank(const struct panel *panel, bool blank);

#endif
