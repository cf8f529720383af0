// SPDX-License-Identifier: GPL-2.0
/* The steps of a drawing, such as "colour red circle 20 20 9". */

#include "panelctl.h"

#define MAX_COORDINATE	1000000
#define MAX_SCALE	512

struct brush {
	struct fp_canvas *canvas;
	uint32_t colour;
	int scale;
	unsigned int image_flags;
};

/* A step's numbers, and the word that some have after them */
struct operands {
	int x, y, a, b;
	char *word;
};

static uint32_t parse_colour(const char *word)
{
	static const char *const names[] = {
		"black", "blue", "green", "cyan", "red", "magenta", "yellow", "white", NULL
	};
	const char *hex = word + (word[0] == '#' ? 1 : strncmp(word, "0x", 2) ? 0 : 2);
	int index;

	if (strlen(hex) == 6 && strspn(hex, "0123456789abcdefABCDEF") == 6)
		return strtoul(hex, NULL, 16);

	index = parse_choice("a colour that isn't RRGGBB in hex", word, names);
	return (index & 4 ? 0xff0000 : 0) | (index & 2 ? 0xff00 : 0) | (index & 1 ? 0xff : 0);
}

static void do_colour(struct brush *brush, const struct operands *op)
{
	brush->colour = parse_colour(op->word);
}

static void do_scale(struct brush *brush, const struct operands *op)
{
	brush->scale = parse_number("the scale", op->word, 1, MAX_SCALE);
}

static void do_clear(struct brush *brush, const struct operands *op)
{
	fp_draw_clear(brush->canvas, FP_BLACK);
}

static void do_fill(struct brush *brush, const struct operands *op)
{
	fp_draw_clear(brush->canvas, brush->colour);
}

static void do_pixel(struct brush *brush, const struct operands *op)
{
	fp_draw_pixel(brush->canvas, op->x, op->y, brush->colour);
}

static void do_line(struct brush *brush, const struct operands *op)
{
	fp_draw_line(brush->canvas, op->x, op->y, op->a, op->b, brush->colour);
}

static void do_rect(struct brush *brush, const struct operands *op)
{
	fp_draw_rect(brush->canvas, op->x, op->y, op->a, op->b, brush->colour);
}

static void do_box(struct brush *brush, const struct operands *op)
{
	fp_fill_rect(brush->canvas, op->x, op->y, op->a, op->b, brush->colour);
}

static void do_circle(struct brush *brush, const struct operands *op)
{
	fp_draw_circle(brush->canvas, op->x, op->y, op->a, brush->colour);
}

static void do_disc(struct brush *brush, const struct operands *op)
{
	fp_fill_circle(brush->canvas, op->x, op->y, op->a, brush->colour);
}

static void do_text(struct brush *brush, const struct operands *op)
{
	char *text = parse_text((char *[]){ op->word, NULL });

	fp_draw_text(brush->canvas, op->x, op->y, text, brush->scale, brush->colour);
	free(text);
}

static void do_icon(struct brush *brush, const struct operands *op)
{
	check(fp_draw_icon(brush->canvas, op->x, op->y, op->word, brush->scale, brush->colour));
}

static void do_image(struct brush *brush, const struct operands *op)
{
	struct fp_canvas *image = need(fp_image_load(op->word));

	check(fp_draw_image(brush->canvas, op->x, op->y, op->a, op->b, image, brush->image_flags));
	fp_canvas_free(image);
}

static const struct step {
	const char *name;
	void (*draw)(struct brush *brush, const struct operands *op);
	const char *numbers[4];
	/* A step with a word may leave out its numbers, and then has the whole canvas. */
	const char *word;
} steps[] = {
	{ "colour", do_colour, { }, "a colour" },
	{ "color", do_colour, { }, "a colour" },
	{ "scale", do_scale, { }, "a number" },
	{ "clear", do_clear },
	{ "fill", do_fill },
	{ "pixel", do_pixel, { "X", "Y" } },
	{ "line", do_line, { "X0", "Y0", "X1", "Y1" } },
	{ "rect", do_rect, { "X", "Y", "WIDTH", "HEIGHT" } },
	{ "box", do_box, { "X", "Y", "WIDTH", "HEIGHT" } },
	{ "circle", do_circle, { "X", "Y", "RADIUS" } },
	{ "disc", do_disc, { "X", "Y", "RADIUS" } },
	{ "text", do_text, { "X", "Y" }, "a text" },
	{ "icon", do_icon, { "X", "Y" }, "a name" },
	{ "image", do_image, { "X", "Y", "WIDTH", "HEIGHT" }, "a file" },
};

static const struct step *find_step(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		if (!strcmp(steps[i].name, name))
			return &steps[i];
	}
	usage_error("\"%s\" is not a step of a drawing; %s", name,
		    "a text needs \"text\" before it, and quotes if it has spaces");
}

/* Returns the word after the step's last. */
static char **parse_operands(const struct step *step, char **words, struct operands *op)
{
	int *const values[] = { &op->x, &op->y, &op->a, &op->b };
	bool has_numbers = !step->word || (is_number(words[0]) && is_number(words[1]));

	for (size_t i = 0; has_numbers && i < ARRAY_SIZE(values) && step->numbers[i]; i++) {
		bool is_coordinate = strchr("XY", step->numbers[i][0]);
		char what[32];

		snprintf(what, sizeof(what), "%s's %s", step->name, step->numbers[i]);
		*values[i] = parse_number(what, *words++, is_coordinate ? -MAX_COORDINATE : 0,
					  MAX_COORDINATE);
	}
	if (!step->word)
		return words;
	if (!*words)
		usage_error("%s needs %s", step->name, step->word);
	op->word = *words;
	return words + 1;
}

void draw_steps(struct fp_canvas *canvas, char **words, unsigned int image_flags)
{
	struct brush brush = { canvas, FP_WHITE, 1, image_flags };

	while (*words) {
		struct operands op = { 0, 0, fp_canvas_width(canvas), fp_canvas_height(canvas) };
		const struct step *step = find_step(*words);

		words = parse_operands(step, words + 1, &op);
		step->draw(&brush, &op);
	}
}

unsigned int ink_flags(const struct fp_canvas *canvas, bool invert, bool stretch, bool no_dither)
{
	enum fp_format format = fp_canvas_format(canvas);
	bool mono = format == FP_MONO_HORIZONTAL || format == FP_MONO_VERTICAL;

	return (mono != invert ? FP_IMAGE_INVERT : 0) | (stretch ? FP_IMAGE_STRETCH : 0) |
	       (no_dither ? FP_IMAGE_NO_DITHER : 0) | (invert ? 0 : FP_IMAGE_KEEP_VISIBLE);
}
