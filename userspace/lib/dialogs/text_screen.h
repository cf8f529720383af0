/* SPDX-License-Identifier: GPL-2.0 */
/* Rows of text on either kind of display. */
#ifndef FRONTPANEL_TEXT_SCREEN_H
#define FRONTPANEL_TEXT_SCREEN_H

#include "dialogs/frame.h"

struct fp_screen {
	struct fp_device device;
	/* The name or path by which to find the device again after an unbind */
	char which[PATH_MAX];
	/* A file to flock(), or -1. Status pages pause while a dialog holds it exclusively. */
	int lock;
	/* One of these is set while the display is ours. */
	struct fp_lcd *lcd;
	struct fp_display *display;
	unsigned int columns, rows;
	/* A graphic display's size of a font dot, and its height; 0 for a character LCD */
	int scale, height;
	/* What a graphic display shows; it has no columns if that isn't known. */
	struct fp_frame shown;
};

/* The steps of fp_screen_open(), for status pages, which take and release the display often */
int fp_screen_locate(const char *which, struct fp_device *device);
/* Returns a screen whose display is found, but not opened until fp_screen_take(). */
struct fp_screen *fp_screen_find(const char *which);
const char *fp_screen_lock_path(const struct fp_screen *screen);
int fp_screen_take(struct fp_screen *screen);
void fp_screen_release(struct fp_screen *screen);
bool fp_screen_is_unbound(const struct fp_screen *screen);
int fp_screen_show_frame(struct fp_screen *screen, const struct fp_frame *frame);

/* For a dialog: shows the frame. If the display was unbound, it fails, and looks for it anew. */
int fp_screen_keep_showing(struct fp_screen *screen, const struct fp_frame *frame);

#endif
