// SPDX-License-Identifier: GPL-2.0
/* Rows of text on a character LCD or a graphic display. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "dialogs/text_screen.h"
#include "drawing/canvas.h"
#include "drawing/display.h"

/* A larger display gets larger letters, so that it holds about as much as this one. */
#define USUAL_WIDTH	128
#define USUAL_HEIGHT	64
/* How long to wait for status pages, or a dialog that is ending, to release the display */
#define TRIES		100
#define RETRY_US	20000

int fp_screen_locate(const char *which, struct fp_device *device)
{
	char target[PATH_MAX];
	const char *name = which && realpath(which, target) && strchr(which, '/') ? target : which;

	if (which && strstr(name, "textlcd"))
		return fp_locate(FP_LCD, which, device);
	if (which)
		return fp_locate(FP_DISPLAY, which, device);
	if (!fp_find(FP_LCD, 0, device))
		return 0;

	/* The kernel's drivers for small displays come before HDMI. */
	for (unsigned int i = 0; !fp_find(FP_DISPLAY, i, device); i++)
		if (device->on_panel || fp_kernel_driver_is_mono(device->name))
			return 0;
	if (!fp_find(FP_DISPLAY, 0, device))
		return 0;
	if (fp_fail_on_stray_file(FP_LCD))
		return -errno;
	return fp_fail(ENODEV, "found no character LCD or graphic display; %s",
		       "\"dmesg\" says why a driver refused one");
}

/* Opening a card would make us its master, so its /dev/fbN carries the lock. */
const char *fp_screen_lock_path(const struct fp_screen *screen)
{
	const struct fp_device *device = &screen->device;

	return strstr(device->path, "/dri/") ? device->framebuffer : device->path;
}

static int find_device(struct fp_screen *screen, const char *which)
{
	int ret = fp_screen_locate(which, &screen->device);

	screen->lock = ret ? -1 : open(fp_screen_lock_path(screen), O_RDONLY | O_CLOEXEC);
	return ret;
}

struct fp_screen *fp_screen_find(const char *which)
{
	struct fp_screen *screen = fp_allocate(sizeof(*screen));

	if (screen && !find_device(screen, which)) {
		snprintf(screen->which, sizeof(screen->which), "%s", which ?: screen->device.name);
		return screen;
	}
	free(screen);
	return NULL;
}

bool fp_screen_is_unbound(const struct fp_screen *screen)
{
	struct stat node;

	if (screen->lock < 0)
		return access(screen->device.path, F_OK);
	return !fstat(screen->lock, &node) && !node.st_nlink;
}

int fp_screen_take(struct fp_screen *screen)
{
	int width, height;

	if (screen->device.kind == FP_LCD) {
		screen->lcd = fp_lcd_open(screen->device.path);
		if (!screen->lcd)
			return -errno;
		screen->columns = fp_lcd_columns(screen->lcd);
		screen->rows = fp_lcd_rows(screen->lcd);
		return 0;
	}

	screen->display = fp_display_open(screen->device.path);
	if (!screen->display)
		return -errno;

	width = fp_canvas_width(fp_display_canvas(screen->display));
	height = fp_canvas_height(fp_display_canvas(screen->display));
	screen->height = height;
	screen->scale = MAX(MIN(width / USUAL_WIDTH, height / USUAL_HEIGHT), 1);
	screen->columns = MIN(MAX((width / screen->scale + 1) / FP_CHAR_WIDTH, 1),
			      FP_FRAME_MAX_COLUMNS);
	screen->rows = MIN(MAX((height / screen->scale + 1) / FP_LINE_HEIGHT, 1),
			   FP_FRAME_MAX_ROWS);
	return 0;
}

void fp_screen_release(struct fp_screen *screen)
{
	fp_lcd_close(screen->lcd);
	fp_display_close(screen->display);
	screen->lcd = NULL;
	screen->display = NULL;
	screen->shown.columns = 0;
}

static int lock_exclusively(struct fp_screen *screen)
{
	if (screen->lock < 0)
		return 0;

	/* Only a dialog blocks a shared lock. Status pages hold theirs briefly: wait for it. */
	if (flock(screen->lock, LOCK_SH | LOCK_NB) || flock(screen->lock, LOCK_EX))
		return fp_fail(EBUSY, "another menu or question is on %s", screen->device.path);

	/* Wake the status pages: they watch the file, and check the lock when it is opened. */
	close(open(fp_screen_lock_path(screen), O_RDONLY | O_CLOEXEC));
	return 0;
}

static int retry_while_busy(int (*step)(struct fp_screen *screen), struct fp_screen *screen)
{
	int ret, tries = TRIES;

	while ((ret = step(screen)) == -EBUSY && --tries)
		usleep(RETRY_US);
	return ret;
}

struct fp_screen *fp_screen_open(const char *which)
{
	struct fp_screen *screen = fp_screen_find(which);
	int ret;

	if (!screen)
		return NULL;

	ret = retry_while_busy(lock_exclusively, screen);
	if (!ret)
		ret = retry_while_busy(fp_screen_take, screen);
	if (!ret)
		return screen;

	fp_screen_close(screen);
	errno = -ret;
	return NULL;
}

static void close_device(struct fp_screen *screen)
{
	fp_screen_release(screen);
	/* Unlock first: status pages check the lock as soon as inotify reports the close. */
	if (screen->lock >= 0) {
		flock(screen->lock, LOCK_UN);
		close(screen->lock);
	}
	screen->lock = -1;
}

void fp_screen_close(struct fp_screen *screen)
{
	if (screen)
		close_device(screen);
	free(screen);
}

unsigned int fp_screen_columns(const struct fp_screen *screen)
{
	return screen->columns;
}

unsigned int fp_screen_rows(const struct fp_screen *screen)
{
	return screen->rows;
}

static int show_on_display(struct fp_screen *screen, const struct fp_frame *frame)
{
	struct fp_canvas *canvas = fp_display_canvas(screen->display);
	int ret;

	/* A monitor has millions of pixels to draw and compare. */
	if (!memcmp(frame, &screen->shown, sizeof(*frame)))
		return 0;

	fp_draw_clear(canvas, FP_BLACK);
	for (unsigned int row = 0; row < frame->used; row++)
		fp_draw_cells(canvas, 0, row * FP_LINE_HEIGHT * screen->scale, frame->cells[row],
			      frame->columns, screen->scale, FP_WHITE);
	ret = fp_display_show(screen->display);
	screen->shown = ret ? (struct fp_frame){ } : *frame;
	return ret;
}

/* fp_lcd_show() would put the cells in order a second time. */
static int show_on_lcd(struct fp_screen *screen, const struct fp_frame *frame)
{
	const struct fp_field row = { .width = frame->columns };

	return fp_lcd_put(screen->lcd, true, &row, MIN(frame->used, screen->rows),
			  (const uint32_t *)frame->cells, FP_FRAME_MAX_COLUMNS);
}

int fp_screen_show_frame(struct fp_screen *screen, const struct fp_frame *frame)
{
	/* After a bus error, the next write repairs an LCD. */
	if (screen->lcd)
		return show_on_lcd(screen, frame) ? show_on_lcd(screen, frame) : 0;
	if (screen->display)
		return show_on_display(screen, frame);

	errno = ENODEV;
	return fp_fail_on_device(screen->device.path);
}

/* One try. It keeps the lock for the next, as status pages take a moment to release. */
static int take_back(struct fp_screen *screen)
{
	int ret = screen->lock < 0 ? find_device(screen, screen->which) : 0;

	if (!ret)
		ret = lock_exclusively(screen);
	if (!ret)
		ret = fp_screen_take(screen);
	return ret;
}

int fp_screen_keep_showing(struct fp_screen *screen, const struct fp_frame *frame)
{
	int ret = 0;

	if (!screen->lcd && !screen->display)
		ret = take_back(screen);
	if (fp_screen_is_unbound(screen))
		close_device(screen);

	if (!ret)
		ret = fp_screen_show_frame(screen, frame);
	if (ret == -ENODEV)
		close_device(screen);
	return ret;
}

int fp_screen_show(struct fp_screen *screen, const char *text)
{
	struct fp_frame frame = { screen->columns, screen->rows };

	while (*text && frame.used < frame.rows) {
		fp_frame_add_piece(&frame, text, &text);
		fp_take_cells(&text, NULL, SIZE_MAX);
		fp_take_line_end(&text);
	}
	return fp_screen_show_frame(screen, &frame);
}
