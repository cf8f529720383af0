// SPDX-License-Identifier: GPL-2.0
/* Parts of a character LCD: text, bars and big digits. The driver loads their glyphs. */

#include <string.h>

#include <frontpanel/textlcd.h>

#include "devices/devices.h"

#define DOTS_PER_CELL	5
#define TEXT_SIZE	(TEXTLCD_MAX_COLUMNS * FP_UTF8_MAX_BYTES + 1)

/* Gives @field with its true width, if it lies on the glass. */
static int place(struct fp_lcd *lcd, const struct fp_field *field, unsigned int rows,
		 struct fp_field *placed)
{
	unsigned int columns = fp_lcd_columns(lcd);

	if (rows > fp_lcd_rows(lcd) || field->row > fp_lcd_rows(lcd) - rows ||
	    field->column >= columns || field->width > columns - field->column)
		return fp_fail(EINVAL, "the field, %u row%s high, doesn't fit in %ux%u characters",
			       rows, rows == 1 ? "" : "s", columns, fp_lcd_rows(lcd));

	*placed = *field;
	placed->width = field->width ?: columns - field->column;
	return 0;
}

/* Fills @field in one row or two, with a text each. */
static int put_texts(struct fp_lcd *lcd, const struct fp_field *field, const char *const *texts,
		     unsigned int rows)
{
	uint32_t cells[2 * TEXTLCD_MAX_COLUMNS];

	for (unsigned int i = 0; i < rows; i++) {
		fp_fit(texts[i], cells + i * field->width, field->width, field->align);
		fp_reorder(cells + i * field->width, field->width);
	}
	return fp_lcd_put(lcd, false, field, rows, cells, field->width);
}

int fp_lcd_show_field(struct fp_lcd *lcd, const struct fp_field *field, const char *text)
{
	struct fp_field placed;

	if (place(lcd, field, 1, &placed))
		return -EINVAL;
	return put_texts(lcd, &placed, &text, 1);
}

int fp_lcd_show_bar(struct fp_lcd *lcd, const struct fp_field *field, double percent)
{
	static const char *const parts[] = { " ", "▏", "▍", "▌", "▊", "█" };
	char text[TEXT_SIZE], *end = text;
	struct fp_field placed;
	int dots;

	if (!(percent >= 0 && percent <= 100))
		return fp_fail(EINVAL, "a bar is 0 to 100 percent, not %g", percent);
	if (place(lcd, field, 1, &placed))
		return -EINVAL;

	dots = percent * placed.width * DOTS_PER_CELL / 100 + 0.5;
	for (unsigned int i = 0; i < placed.width; i++, dots -= DOTS_PER_CELL)
		end = stpcpy(end, parts[MIN(MAX(dots, 0), DOTS_PER_CELL)]);
	return put_texts(lcd, &placed, (const char *[]){ text }, 1);
}

int fp_lcd_show_big(struct fp_lcd *lcd, const struct fp_field *field, const char *text)
{
	static const char known[] = "0123456789 -:.";
	static const char *const shapes[][2] = {
		{ "█▔█", "█▂█" }, { "▔█ ", "▂█▂" },
		{ "〓〓█", "█▂▂" }, { "〓〓█", "▂▂█" },
		{ "█▂█", "  █" }, { "█〓〓", "▂▂█" },
		{ "█〓〓", "█▂█" }, { "▔▔█", "  █" },
		{ "█〓█", "█▂█" }, { "█〓█", "▂▂█" },
		{ "   ", "   " }, { "▂▂ ", "   " }, { "•", "•" }, { " ", "▂" },
	};
	char rows[2][TEXT_SIZE] = { };
	unsigned int used = 0;
	struct fp_field placed;
	bool after_wide = false;

	if (place(lcd, field, 2, &placed))
		return -EINVAL;

	for (; *text && strcmp(text, "\n"); text++) {
		const char *found = strchr(known, *text);
		bool wide = !strchr(":.", *text), gap = wide && after_wide;

		if (!found)
			return fp_fail(EINVAL,
				       "big digits are 0 to 9, spaces, \"-\", \".\" and \":\"");

		used += gap + (wide ? 3 : 1);
		if (used > placed.width)
			return fp_fail(EMSGSIZE, "the big digits need over %u cells; each takes 4",
				       placed.width);
		for (int row = 0; row < 2; row++)
			strcat(strcat(rows[row], gap ? " " : ""), shapes[found - known][row]);
		after_wide = wide;
	}
	return put_texts(lcd, &placed, (const char *[]){ rows[0], rows[1] }, 2);
}
