// SPDX-License-Identifier: GPL-2.0
/*
 * simshot MODEL FILE: saves a display as a PNG picture; "-" is standard output.
 * It is apart from simctl, which starts faster without the libraries.
 */

#include <err.h>
#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "../look.h"
#include "font.h"
#include "frontpanel.h"
#include "models.h"

#define MARGIN		12
#define LCD_PITCH	4
#define LED_PITCH	16
#define FIRST_ROM_CODE	16

static char *state;

/* The text lasts until the next call. */
static const char *text_at(const char *key, int index)
{
	static char *value;
	char name[32];

	snprintf(name, sizeof(name), index < 0 ? "%s" : "%s.%d", key, index);
	free(value);
	value = value_of(state, name);
	return value ?: "";
}

static int number(const char *key, int fallback)
{
	const char *text = text_at(key, -1);

	return *text ? atoi(text) : fallback;
}

/* Of a list of bytes in hex, with a space between them; 0 past its end */
static unsigned int byte_at(const char *key, int index, size_t place)
{
	const char *text = text_at(key, index);

	return place * 3 < strlen(text) ? strtoul(text + place * 3, NULL, 16) : 0;
}

static uint32_t mix(uint32_t from, uint32_t to, int percent)
{
	uint32_t colour = 0;

	percent = percent > 100 ? 100 : percent;
	for (int shift = 0; shift < 24; shift += 8)
		colour |= ((from >> shift & 0xff) * (100 - percent) +
			   (to >> shift & 0xff) * percent) / 100 << shift;
	return colour;
}

static uint32_t backlit(uint32_t colour)
{
	return number("backlight", 1) ? colour : mix(colour, FP_BLACK, look[BACKLIGHT_OFF].value);
}

static uint32_t glow(bool lit)
{
	int least = look[LEAST_GLOW].value;

	return mix(look[LED_UNLIT].value, look[LED_LIT].value,
		   lit ? least + number("brightness", 100) * (100 - least) / 100 : 0);
}

static struct fp_canvas *blank(int width, int height, uint32_t colour)
{
	struct fp_canvas *canvas = fp_canvas_new(width + 2 * MARGIN, height + 2 * MARGIN,
						 FP_RGB888);

	if (!canvas)
		errx(EXIT_FAILURE, "%s", fp_error());
	fp_draw_clear(canvas, colour);
	return canvas;
}

static void lcd_dot(struct fp_canvas *canvas, int x, int y, uint32_t colour)
{
	fp_fill_rect(canvas, MARGIN + x * LCD_PITCH, MARGIN + y * LCD_PITCH, LCD_PITCH - 1,
		     LCD_PITCH - 1, colour);
}

static void led_dot(struct fp_canvas *canvas, int x, int y, uint32_t colour)
{
	fp_fill_circle(canvas, MARGIN + x * LED_PITCH + LED_PITCH / 2,
		       MARGIN + y * LED_PITCH + LED_PITCH / 2, LED_PITCH * 3 / 8, colour);
}

static uint32_t character_at(int column, int row)
{
	const unsigned char *text = (const unsigned char *)text_at("text", row);
	uint32_t character = 0;

	for (; *text && column >= 0; column--) {
		character = *text < 0x80 ? *text : *text & (*text < 0xe0 ? 0x1f : 0x0f);
		while ((*++text & 0xc0) == 0x80)
			character = character << 6 | (*text & 0x3f);
	}
	return character;
}

static void cell_dots(int column, int row, int height, uint8_t *dots)
{
	unsigned int code = byte_at("codes", row, column);
	/* A 40x4 has two chips, with two rows and eight glyphs each. */
	int slot = (code & 7) + (number("chips", 1) == 2 && row >= 2 ? 8 : 0);

	for (int y = 0; y < height; y++)
		dots[y] = code < FIRST_ROM_CODE ? byte_at("cgram", slot, y) : 0;
	if (code >= FIRST_ROM_CODE && !fp_font_glyph(character_at(column, row), dots))
		memcpy(dots, no_shape, sizeof(no_shape));

	if (column != number("cursor-column", -1) || row != number("cursor-row", -1))
		return;
	if (number("cursor", 0))
		dots[height - 1] = 31;
	if (number("blink", 0))
		memset(dots, 31, height);
}

static struct fp_canvas *draw_text_lcd(void)
{
	int columns = number("columns", 1), rows = number("rows", 1);
	int height = strcmp(text_at("font", -1), "5x10") ? 8 : 11;
	uint32_t glass = backlit(look[TEXT_GLASS].value), ink = look[TEXT_INK].value;
	uint32_t unlit = mix(glass, ink, look[UNLIT_INK].value);
	struct fp_canvas *canvas = blank((columns * 6 - 1) * LCD_PITCH,
					 (rows * (height + 1) - 1) * LCD_PITCH, glass);
	uint8_t dots[11];

	for (int cell = 0; cell < columns * rows; cell++) {
		int column = cell % columns, row = cell / columns;

		cell_dots(column, row, height, dots);
		for (int dot = 0; dot < height * 5; dot++)
			lcd_dot(canvas, column * 6 + dot % 5, row * (height + 1) + dot / 5,
				dots[dot / 5] & 16 >> dot % 5 ? ink : unlit);
	}
	return canvas;
}

static struct fp_canvas *draw_dots(int pitch, uint32_t ground, uint32_t unlit, uint32_t lit,
				   void (*draw)(struct fp_canvas *, int, int, uint32_t))
{
	int width = number("size", 0), height = atoi(strchrnul(text_at("size", -1), ' '));
	struct fp_canvas *canvas = blank(width * pitch, height * pitch, ground);

	for (int y = 0; y < height; y++) {
		const char *row = text_at("dots", y);

		for (int x = 0; x < width; x++) {
			int four = row[x / 4] <= '9' ? row[x / 4] - '0' : row[x / 4] - 'a' + 10;

			draw(canvas, x, y, four & 8 >> x % 4 ? lit : unlit);
		}
	}
	return canvas;
}

static struct fp_canvas *draw_graphic_lcd(void)
{
	uint32_t glass = backlit(look[GRAPHIC_GLASS].value);
	int ink = look[LEAST_CONTRAST].value + number("contrast", 32) * look[CONTRAST_STEP].value;

	return draw_dots(LCD_PITCH, glass, mix(glass, FP_BLACK, look[UNLIT_INK].value),
			 mix(glass, backlit(look[GRAPHIC_INK].value), ink), lcd_dot);
}

static struct fp_canvas *draw_matrix(void)
{
	return draw_dots(LED_PITCH, look[LED_GROUND].value, glow(false), glow(true), led_dot);
}

static struct fp_canvas *draw_lamps(void)
{
	int count = strlen(text_at("lit", -1));
	struct fp_canvas *canvas = blank(count * LED_PITCH, LED_PITCH, look[LED_GROUND].value);

	for (int i = 0; i < count; i++)
		led_dot(canvas, i, 0, glow(text_at("lit", -1)[i] == '1'));
	return canvas;
}

static struct fp_canvas *draw_digits(void)
{
	const int pitch = 56, unit = 34, thick = 6;
	int count = (strlen(text_at("segments", -1)) + 1) / 3;
	struct fp_canvas *canvas = blank(count * pitch, 2 * unit + thick, look[LED_GROUND].value);

	for (int i = 0, left = MARGIN; i < count; i++, left += pitch) {
		unsigned int lit = byte_at("segments", -1, i);

		for (int bit = 0; bit < 7; bit++) {
			const unsigned char *end = segment_ends[bit];
			bool across = end[2] > end[0];

			fp_fill_rect(canvas, left + end[0] * unit + across * (thick + 1),
				     MARGIN + end[1] * unit + !across * (thick + 1),
				     across ? unit - thick - 2 : thick,
				     across ? thick : unit - thick - 2, glow(lit >> bit & 1));
		}
		fp_fill_rect(canvas, left + unit + 10, MARGIN + 2 * unit, thick, thick,
			     glow(lit >> 7));
	}
	return canvas;
}

static void save(const struct fp_canvas *canvas, const char *path)
{
	size_t size = fp_canvas_packed_size(canvas, FP_RGB888);
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = fp_canvas_width(canvas),
		.height = fp_canvas_height(canvas),
		.format = PNG_FORMAT_BGRA,
		.flags = PNG_IMAGE_FLAG_FAST,
	};
	uint32_t *pixels = malloc(size);
	FILE *out = strcmp(path, "-") ? fopen(path, "we") : stdout;

	if (!out || !pixels)
		err(EXIT_FAILURE, "%s", path);

	fp_canvas_pack(canvas, FP_RGB888, pixels, size);
	for (size_t i = 0; i < size / sizeof(*pixels); i++)
		pixels[i] |= 0xff000000;
	if (!png_image_write_to_stdio(&image, out, false, pixels, 0, NULL) || fclose(out))
		err(EXIT_FAILURE, "%s", path);
	free(pixels);
}

int main(int argc, char **argv)
{
	static const struct {
		const char *kind;
		struct fp_canvas *(*draw)(void);
	} kinds[] = {
		{ "textlcd", draw_text_lcd }, { "glcd", draw_graphic_lcd }, { "leds", draw_lamps },
		{ "sevenseg", draw_digits }, { "dotmatrix", draw_matrix },
	};

	program_invocation_short_name = "simctl";
	if (argc != 3)
		errx(EXIT_FAILURE, "usage: simshot MODEL FILE");

	state = model_read(argv[1], "state");
	for (size_t i = 0; i < sizeof(kinds) / sizeof(*kinds); i++) {
		if (!strcmp(text_at("kind", -1), kinds[i].kind)) {
			save(kinds[i].draw(), argv[2]);
			return EXIT_SUCCESS;
		}
	}
	errx(EXIT_FAILURE, "%s is not a display; see \"simctl list\"", argv[1]);
}
