// SPDX-License-Identifier: GPL-2.0
/* panelctl matrix */

#include <sys/param.h>

#include "panelctl.h"

#define MAX_SIDE	64
#define STEP_MS		80

static void draw_bitmap(struct fp_canvas *canvas, const char *word)
{
	int width = MIN(fp_canvas_width(canvas), MAX_SIDE);
	uint64_t rows[MAX_SIDE];
	int height = parse_hex("--bitmap", word, UINT64_MAX >> (MAX_SIDE - width), rows,
			       MIN(fp_canvas_height(canvas), MAX_SIDE));

	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++) {
			if (rows[y] >> (width - 1 - x) & 1)
				fp_draw_pixel(canvas, x, y, FP_WHITE);
		}
	}
}

static void draw_icon(struct fp_canvas *canvas, const char *name)
{
	check(fp_draw_icon(canvas, (fp_canvas_width(canvas) - FP_ICON_SIZE) / 2,
			   (fp_canvas_height(canvas) - FP_ICON_SIZE) / 2, name, 1, FP_WHITE));
}

static void draw_image(struct fp_canvas *canvas, const char *path, bool invert)
{
	struct fp_canvas *image = need(fp_image_load(path));

	check(fp_draw_image(canvas, 0, 0, fp_canvas_width(canvas), fp_canvas_height(canvas), image,
			    ink_flags(canvas, invert, false, false)));
	fp_canvas_free(image);
}

static void show_text_at(struct fp_matrix *matrix, int x, const char *text)
{
	struct fp_canvas *canvas = fp_matrix_canvas(matrix);

	fp_draw_clear(canvas, FP_BLACK);
	fp_draw_text(canvas, x, MAX(fp_canvas_height(canvas) - FP_LINE_HEIGHT + 1, 0) / 2, text, 1,
		     FP_WHITE);
	check(fp_matrix_show(matrix));
}

static void show_text(struct fp_matrix *matrix, char *text, int step_ms, bool loop)
{
	int room = fp_canvas_width(fp_matrix_canvas(matrix)), width;
	bool rightwards = fp_text_is_right_to_left(text);

	for (char *end = text; (end = strpbrk(end, "\r\n"));)
		*end = ' ';
	width = fp_text_width(text);

	if (width <= room && !loop) {
		show_text_at(matrix, (room - width) / 2, text);
		return;
	}
	/* Its start comes in first, and it leaves the matrix dark. */
	do {
		for (int moved = 1; moved <= room + width; moved++) {
			show_text_at(matrix, rightwards ? moved - width : room - moved, text);
			sleep_ms(step_ms);
		}
	} while (loop);
}

static void run(char **words)
{
	const char *device = NULL, *bitmap = NULL, *icon = NULL, *image = NULL;
	const char *brightness = NULL, *speed = NULL;
	bool clear = false, loop = false, invert = false, repair = false;
	const struct option_spec options[] = {
		DEVICE_OPTION(device), { "bitmap", &bitmap }, { "icon", &icon },
		{ "image", &image }, { "brightness", &brightness }, { "speed", &speed },
		{ "clear", .flag = &clear }, { "loop", .flag = &loop },
		{ "invert", .flag = &invert }, { "repair", .flag = &repair }, { }
	};
	bool has_text = parse_options(words, options);
	int pictures = has_text + !!bitmap + !!icon + !!image + clear;
	int percent = parse_number("--brightness", brightness ?: "100", 0, 100);
	int step_ms = speed ? parse_number("--speed", speed, 1, 60000) : STEP_MS;
	struct fp_matrix *matrix;
	char *text;

	if (pictures > 1 || (!pictures && !brightness && !repair))
		usage_error("give one of a text, --bitmap, --icon, --image and --clear");
	if (!has_text && (loop || speed))
		usage_error("--loop and --speed go with a text");
	if (!image && invert)
		usage_error("--invert goes with --image");

	text = parse_text(words);
	matrix = need(fp_matrix_open(device));
	if (bitmap)
		draw_bitmap(fp_matrix_canvas(matrix), bitmap);
	if (icon)
		draw_icon(fp_matrix_canvas(matrix), icon);
	if (image)
		draw_image(fp_matrix_canvas(matrix), image, invert);
	if (brightness)
		check(fp_matrix_set_brightness(matrix, percent));
	if (repair)
		check(fp_matrix_repair(matrix));
	if (has_text)
		show_text(matrix, text, step_ms, loop);
	else if (pictures)
		check(fp_matrix_show(matrix));
	fp_matrix_close(matrix);
	free(text);
}

const struct command matrix_command = {
	.name = "matrix",
	.summary = "show bitmaps and scrolling text on the LED matrix",
	.help = HELP_MATRIX,
	.run = run,
};
