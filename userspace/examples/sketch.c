// SPDX-License-Identifier: GPL-2.0
/* A sketch pad on the graphic LCD, with a touch menu down its left side. */

#include <err.h>

#include <frontpanel.h>

#define MENU_WIDTH	16
#define ERASER_RADIUS	4

enum item { PENCIL, ERASER, CLEAR, QUIT, ITEMS };

static const char *const icons[ITEMS] = { "pencil", "eraser", "cross", "home" };

static struct fp_canvas *canvas;
static int width, height;
static enum item tool = PENCIL;

static void draw_menu(void)
{
	for (enum item item = 0; item < ITEMS; item++) {
		int top = item * height / ITEMS, size = (item + 1) * height / ITEMS - top;

		fp_fill_rect(canvas, 0, top, MENU_WIDTH, size, item == tool ? FP_WHITE : FP_BLACK);
		fp_draw_rect(canvas, 0, top, MENU_WIDTH, size, FP_WHITE);
		fp_draw_icon(canvas, (MENU_WIDTH - FP_ICON_SIZE) / 2,
			     top + (size - FP_ICON_SIZE) / 2, icons[item], 1,
			     item == tool ? FP_BLACK : FP_WHITE);
	}
}

static void choose(enum item item)
{
	if (item == CLEAR)
		fp_draw_clear(canvas, FP_BLACK);
	tool = item == CLEAR ? PENCIL : item;
}

static void follow(const struct fp_pen *pen)
{
	static struct fp_pen last;
	static bool in_menu;

	if (pen->action == FP_PEN_DOWN) {
		in_menu = pen->x < MENU_WIDTH;
		last = *pen;
	}

	/* As with any button, sliding off it before lifting cancels the choice. */
	if (in_menu && pen->action == FP_PEN_UP && pen->x < MENU_WIDTH)
		choose(pen->y * ITEMS / height);
	else if (!in_menu && tool == PENCIL)
		fp_draw_line(canvas, last.x, last.y, pen->x, pen->y, FP_WHITE);
	else if (!in_menu && tool == ERASER)
		fp_fill_circle(canvas, pen->x, pen->y, ERASER_RADIUS, FP_BLACK);
	last = *pen;
}

int main(void)
{
	struct fp_display *display = fp_display_open(NULL);
	struct fp_touch *touch;
	struct fp_pen pen;
	int ret;

	if (!display)
		errx(1, "%s", fp_error());
	canvas = fp_display_canvas(display);
	width = fp_canvas_width(canvas);
	height = fp_canvas_height(canvas);
	touch = fp_touch_open(NULL, width, height);

	while (tool != QUIT) {
		draw_menu();
		if (!touch || fp_display_show(display))
			errx(1, "%s", fp_error());

		/* The plate is faster than the glass, so take all that has come meanwhile. */
		for (int wait = -1; (ret = fp_touch_read(touch, &pen, wait)) > 0; wait = 0)
			follow(&pen);
		if (ret < 0)
			errx(1, "%s", fp_error());
	}

	fp_draw_clear(canvas, FP_BLACK);
	fp_display_show(display);
	fp_touch_close(touch);
	fp_display_close(display);
	return 0;
}
