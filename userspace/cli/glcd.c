// SPDX-License-Identifier: GPL-2.0
/* panelctl glcd */

#include "panelctl.h"

struct settings {
	const char *device, *hold, *output, *size, *format;
	bool keep, invert, stretch, no_dither, repair;
};

static const char *const formats[] = {
	[FP_MONO_HORIZONTAL] = "mono-h", [FP_MONO_VERTICAL] = "mono-v", [FP_RGB332] = "rgb332",
	[FP_RGB555] = "rgb555", [FP_RGB565] = "rgb565", [FP_RGB666] = "rgb666",
	[FP_RGB888] = "rgb888", NULL
};

static void draw(struct fp_canvas *canvas, char **steps, const struct settings *settings)
{
	draw_steps(canvas, steps,
		   ink_flags(canvas, settings->invert, settings->stretch, settings->no_dither));
}

static void draw_on_display(char **steps, const struct settings *settings)
{
	int hold_ms = parse_seconds_as_ms("--hold", settings->hold ?: "0");
	struct fp_display *display = need(fp_display_open(settings->device));

	if (settings->keep)
		check(fp_display_fetch(display));
	draw(fp_display_canvas(display), steps, settings);
	check(fp_display_show(display));
	sleep_ms(hold_ms);
	fp_display_close(display);
}

static struct fp_canvas *new_canvas(const char *size, enum fp_format format)
{
	char width[16], height[16], rest;

	if (sscanf(size, "%15[0-9]x%15[0-9]%c", width, height, &rest) != 2)
		usage_error("--size must be like 128x64, not \"%s\"", size);
	return need(fp_canvas_new(parse_number("the width", width, 1, FP_MAX_SIDE),
				  parse_number("the height", height, 1, FP_MAX_SIDE), format));
}

static void draw_in_file(char **steps, const struct settings *settings)
{
	enum fp_format format = parse_choice("--format", settings->format, formats);
	struct fp_canvas *canvas = new_canvas(settings->size, format);
	size_t size = fp_canvas_packed_size(canvas, format);
	void *pixels = malloc(size);
	FILE *out;

	if (!pixels)
		err(EXIT_FAILURE, NULL);
	draw(canvas, steps, settings);
	check(fp_canvas_pack(canvas, format, pixels, size));

	out = strcmp(settings->output, "-") ? fopen(settings->output, "w") : stdout;
	if (!out || !fwrite(pixels, size, 1, out) || (out == stdout ? fflush(out) : fclose(out)))
		err(EXIT_FAILURE, "%s", settings->output);
	free(pixels);
	fp_canvas_free(canvas);
}

static void run(char **words)
{
	struct settings s = { };
	const struct option_spec options[] = {
		DEVICE_OPTION(s.device), { "keep", .flag = &s.keep }, { "hold", &s.hold },
		{ "invert", .flag = &s.invert }, { "stretch", .flag = &s.stretch },
		{ "no-dither", .flag = &s.no_dither }, { "output", &s.output, .letter = 'o' },
		{ "size", &s.size }, { "format", &s.format }, { "repair", .flag = &s.repair },
		{ }
	};
	bool has_steps = parse_options(words, options);

	if (!has_steps && (!s.repair || s.hold))
		usage_error("give something to draw, such as: text Hello");
	if (!s.output != !s.size || !s.output != !s.format)
		usage_error("--output, --size and --format go together");
	if (s.output && (s.device || s.keep || s.hold))
		usage_error("--device, --keep and --hold are for a display, not for --output");
	if (s.output && s.repair)
		usage_error("--repair is for a display, not for --output");

	if (s.repair)
		check(fp_display_repair(s.device));
	if (s.output)
		draw_in_file(words, &s);
	else if (has_steps)
		draw_on_display(words, &s);
}

const struct command glcd_command = {
	.name = "glcd",
	.summary = "draw on a graphic LCD, or on any display with a DRM driver",
	.help = HELP_GLCD,
	.run = run,
};
