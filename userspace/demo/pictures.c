// SPDX-License-Identifier: GPL-2.0
/* The LED matrix scrolls a text. A graphic LCD has a chart, which a pen turns into a sketch. */

#include <stdio.h>
#include <string.h>
#include <sys/inotify.h>

#include "demo.h"

#define MAX_DISPLAYS	4
#define BANNER		"♥frontpanel"
#define TITLE_HEIGHT	11
#define BAR_PITCH	6

struct glcd {
	struct fp_display *display;
	struct claim claim;
	/* The second and the key that it shows */
	char caption[32];
	bool has_sketch, pen_moved;
};

static struct fp_matrix *matrix;
static struct claim matrix_claim;
static struct glcd glcds[MAX_DISPLAYS];
static unsigned int glcd_count;

/* Through /dev/fbN, since only one program at a time can draw through DRM. */
static bool take_glcd(const struct fp_device *device, bool force)
{
	struct glcd *glcd = &glcds[glcd_count];
	bool taken;

	glcd->display = fp_display_open(device->framebuffer);
	if (!glcd->display)
		return warn_failed();

	glcd_count++;
	taken = claim_take_if_blank(&glcd->claim, device->framebuffer, "", force);
	claim_also_watch(&glcd->claim, device->path, IN_OPEN);
	return taken;
}

unsigned int pictures_start(bool force)
{
	struct fp_device device;
	unsigned int count = 0;

	if (!fp_find(FP_MATRIX, 0, &device)) {
		matrix = fp_matrix_open(device.path);
		count += matrix ? claim_take_if_blank(&matrix_claim, device.path, "", force) :
				  warn_failed();
	}
	for (unsigned int i = 0; i < MAX_DISPLAYS && !fp_find(FP_DISPLAY, i, &device); i++) {
		if (device.on_panel && device.framebuffer[0])
			count += take_glcd(&device, force);
	}
	return count;
}

static void draw_matrix(struct fp_canvas *canvas, const struct scene *scene)
{
	int width = fp_canvas_width(canvas), lap = fp_text_width(BANNER) + 1;

	if (scene->pen.action != FP_PEN_UP) {
		fp_draw_circle(canvas, scene->pen.x * width / PLATE_STEPS,
			       scene->pen.y * fp_canvas_height(canvas) / PLATE_STEPS, 1, FP_WHITE);
	} else if (scene->key.name[0]) {
		fp_draw_text(canvas, 1, 0, (char[]){ scene->key.name[0], 0 }, 1, FP_WHITE);
	} else {
		for (int x = -(int)(scene->tick % lap); x < width; x += lap)
			fp_draw_text(canvas, x, 0, BANNER, 1, FP_WHITE);
	}
}

static void draw_title(struct fp_canvas *canvas, const struct scene *scene)
{
	int width = fp_canvas_width(canvas);
	char text[32];

	if (scene->key.name[0])
		snprintf(text, sizeof(text), "Key %s", scene->key.name);
	else
		strftime(text, sizeof(text), "%H:%M:%S", &scene->time);
	fp_fill_rect(canvas, 0, 0, width, TITLE_HEIGHT, FP_WHITE);
	fp_draw_text(canvas, 3, 2, "frontpanel", 1, FP_BLACK);
	fp_draw_text(canvas, width - 3 - fp_text_width(text), 2, text, 1, FP_BLACK);
	fp_draw_rect(canvas, 0, 0, width, fp_canvas_height(canvas), FP_WHITE);
}

static void draw_chart(struct fp_canvas *canvas, const struct scene *scene, bool has_plate)
{
	static const uint8_t wave[] = { 13, 17, 21, 23, 24, 23, 21, 17, 13, 9, 5, 3, 2, 5, 9 };
	static const char *const icons[] = { "heart", "bell", "battery" };
	int width = fp_canvas_width(canvas), bottom = fp_canvas_height(canvas) - 4;

	fp_draw_clear(canvas, FP_BLACK);
	fp_draw_text(canvas, 5, 17, has_plate ? "Draw on me" : "Hello", 1, FP_WHITE);
	for (int i = 0; i < 3; i++)
		fp_draw_icon(canvas, width - 37 + 12 * i, 16, icons[i], 1, FP_WHITE);
	for (int bar = 0; 10 + bar * BAR_PITCH < width; bar++) {
		int height = wave[(bar + scene->time.tm_sec) % sizeof(wave)];

		fp_fill_rect(canvas, 5 + bar * BAR_PITCH, bottom - height, BAR_PITCH - 2, height,
			     FP_WHITE);
	}
}

static void show_glcd(struct glcd *glcd, const struct scene *scene)
{
	struct fp_canvas *canvas = fp_display_canvas(glcd->display);
	char caption[sizeof(glcd->caption)];

	snprintf(caption, sizeof(caption), "%d %s", scene->time.tm_sec, scene->key.name);
	if (glcd->claim.lost ||
	    (!scene->ending && !glcd->pen_moved && !strcmp(caption, glcd->caption)))
		return;

	if (scene->ending) {
		fp_draw_clear(canvas, FP_BLACK);
	} else {
		if (!glcd->has_sketch)
			draw_chart(canvas, scene, scene->has_touch && glcd == glcds);
		draw_title(canvas, scene);
	}
	if (!claim_may_write(&glcd->claim))
		return;
	claim_wrote(&glcd->claim, fp_display_show(glcd->display));
	strcpy(glcd->caption, caption);
	glcd->pen_moved = false;
}

void pictures_show(const struct scene *scene)
{
	if (matrix && !matrix_claim.lost) {
		fp_draw_clear(fp_matrix_canvas(matrix), FP_BLACK);
		if (!scene->ending)
			draw_matrix(fp_matrix_canvas(matrix), scene);
		if (claim_may_write(&matrix_claim))
			claim_wrote(&matrix_claim, fp_matrix_show(matrix));
	}
	for (unsigned int i = 0; i < glcd_count; i++)
		show_glcd(&glcds[i], scene);
}

/* The plate lies over the first display. */
void pictures_follow_pen(const struct fp_pen *from, const struct fp_pen *to)
{
	struct fp_canvas *canvas;
	int width, height;

	if (!glcd_count)
		return;

	canvas = fp_display_canvas(glcds->display);
	width = fp_canvas_width(canvas);
	height = fp_canvas_height(canvas);
	if (!glcds->has_sketch)
		fp_draw_clear(canvas, FP_BLACK);
	fp_draw_line(canvas, from->x * width / PLATE_STEPS, from->y * height / PLATE_STEPS,
		     to->x * width / PLATE_STEPS, to->y * height / PLATE_STEPS, FP_WHITE);
	glcds->has_sketch = true;
	glcds->pen_moved = true;
}

void pictures_wipe(void)
{
	glcds->has_sketch = false;
}
