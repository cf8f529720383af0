// SPDX-License-Identifier: GPL-2.0
/* panelctl lcd */

#include <frontpanel/textlcd.h>

#include "panelctl.h"

static const char *const switch_states[] = { "off", "on", NULL };
static const char *const cursors[] = {
	[FP_CURSOR_NONE] = "none", [FP_CURSOR_LINE] = "line", [FP_CURSOR_BLOCK] = "block", NULL
};

static const char *const overflows[] = {
	[FP_OVERFLOW_WRAP] = "wrap", [FP_OVERFLOW_CLIP] = "clip", [FP_OVERFLOW_SCROLL] = "scroll",
	[FP_OVERFLOW_MARQUEE] = "marquee", NULL
};

static const char *const encodings[] = {
	[FP_ENCODING_UTF8] = "utf-8", [FP_ENCODING_LATIN1] = "latin-1", [FP_ENCODING_RAW] = "raw",
	NULL
};

static void set_glyph(struct fp_lcd *lcd, const char *word)
{
	uint8_t rows[8] = { };

	if (word[0] < '0' || word[0] > '7' || word[1] != '=')
		usage_error("--glyph takes a number from 0 to 7, \"=\" and rows, not \"%s\"", word);
	parse_bytes("--glyph", word + 2, rows, sizeof(rows));
	check(fp_lcd_set_glyph(lcd, word[0] - '0', rows));
}

static bool is_blank(const char *text)
{
	return !text[strspn(text, " \t\n")];
}

static void show_pages(struct fp_lcd *lcd, const char *text, int page_ms)
{
	text += check(fp_lcd_show(lcd, text));
	while (page_ms != FOREVER && !is_blank(text)) {
		sleep_ms(page_ms);
		text += check(fp_lcd_show(lcd, text));
	}
	if (!is_blank(text))
		warnx("only the start fits in %ux%u characters; --page SECONDS shows the rest",
		      fp_lcd_columns(lcd), fp_lcd_rows(lcd));
}

static void show_row(struct fp_lcd *lcd, int row, const char *text)
{
	if (!is_blank(text + check(fp_lcd_show_row(lcd, row - 1, text))))
		warnx("only the start fits in a row of %u characters", fp_lcd_columns(lcd));
}

static const char *const alignments[] = {
	[FP_ALIGN_LEFT] = "left", [FP_ALIGN_CENTRE] = "centre", [FP_ALIGN_RIGHT] = "right",
	"center", NULL
};

struct field_options {
	const char *column, *width, *align, *bar;
	bool big;
};

static void show_field(struct fp_lcd *lcd, int row, const struct field_options *options,
		       const char *text)
{
	int columns = fp_lcd_columns(lcd);
	int column = parse_number("--column", options->column ?: "1", 1, columns) - 1;
	int align = parse_choice("--align", options->align ?: "left", alignments);
	struct fp_field field = {
		.row = row - 1,
		.column = column,
		.width = options->width ? parse_number("--width", options->width, 1,
						       columns - column) : 0,
		.align = align > FP_ALIGN_RIGHT ? FP_ALIGN_CENTRE : align,
	};
	double percent;
	char *end;

	if (!options->bar) {
		check((options->big ? fp_lcd_show_big : fp_lcd_show_field)(lcd, &field, text));
		return;
	}

	percent = strtod(options->bar, &end);
	if (end == options->bar || (*end && strcmp(end, "%")))
		usage_error("--bar takes a percentage, not \"%s\"", options->bar);
	check(fp_lcd_show_bar(lcd, &field, percent));
}

static void run(char **words)
{
	const char *device = NULL, *file = NULL, *row = NULL, *page = NULL;
	const char *backlight = NULL, *cursor = NULL, *glyph = NULL, *contrast = NULL;
	const char *overflow = NULL, *encoding = NULL, *speed = NULL;
	struct field_options part = { };
	bool clear = false, repair = false;
	const struct option_spec options[] = {
		DEVICE_OPTION(device), { "file", &file, .letter = 'f' }, { "row", &row },
		{ "page", &page }, { "backlight", &backlight }, { "cursor", &cursor },
		{ "overflow", &overflow }, { "encoding", &encoding }, { "speed", &speed },
		{ "column", &part.column }, { "width", &part.width }, { "align", &part.align },
		{ "bar", &part.bar }, { "big", .flag = &part.big },
		{ "glyph", &glyph }, { "contrast", &contrast },
		{ "clear", .flag = &clear }, { "repair", .flag = &repair }, { }
	};
	int texts = !!parse_options(words, options);
	bool in_field = part.column || part.width || part.align || part.bar || part.big;
	bool light = parse_choice("--backlight", backlight ?: "on", switch_states);
	enum fp_cursor shape = parse_choice("--cursor", cursor ?: "none", cursors);
	enum fp_overflow long_lines = parse_choice("--overflow", overflow ?: "wrap", overflows);
	enum fp_encoding bytes = parse_choice("--encoding", encoding ?: "utf-8", encodings);
	int step_ms = speed ? parse_number("--speed", speed, TEXTLCD_MIN_MARQUEE_MS,
					   TEXTLCD_MAX_MARQUEE_MS) : 0;
	bool sets = backlight || contrast || cursor || glyph || repair || overflow || encoding ||
		    speed;
	int page_ms = page ? parse_seconds_as_ms("--page", page) : FOREVER, row_number;
	struct fp_lcd *lcd;
	char *text;

	texts += !!file + clear + !!part.bar;
	if (texts > 1)
		usage_error("give only one of a text, --file, --bar and --clear");
	if (!texts && (row || page || in_field || !sets))
		usage_error("give a text to show, or --file");
	if ((row || in_field) && page)
		usage_error("--page is for the whole screen, and can't go with --row or a field");

	text = file ? need(fp_text_load(file)) : parse_text(words);
	lcd = need(fp_lcd_open(device));
	row_number = parse_number("--row", row ?: "1", 1, fp_lcd_rows(lcd));
	if (overflow)
		check(fp_lcd_set_overflow(lcd, long_lines));
	if (encoding)
		check(fp_lcd_set_encoding(lcd, bytes));
	if (speed)
		check(fp_lcd_set_marquee(lcd, step_ms));
	if (glyph)
		set_glyph(lcd, glyph);
	if (backlight)
		check(fp_lcd_set_backlight(lcd, light));
	if (contrast)
		check(fp_lcd_set_contrast(lcd, parse_number("--contrast", contrast, 0,
							    TEXTLCD_MAX_CONTRAST)));
	if (cursor)
		check(fp_lcd_set_cursor(lcd, shape));
	if (repair)
		check(fp_lcd_repair(lcd));
	if (in_field)
		show_field(lcd, row_number, &part, text);
	else if (row)
		show_row(lcd, row_number, text);
	else if (texts)
		show_pages(lcd, text, page_ms);
	fp_lcd_close(lcd);
	free(text);
}

const struct command lcd_command = {
	.name = "lcd",
	.summary = "show text on the character LCD",
	.help = HELP_LCD,
	.run = run,
};
