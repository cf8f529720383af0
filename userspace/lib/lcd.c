// SPDX-License-Identifier: GPL-2.0
/* Character LCDs. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <frontpanel/textlcd.h>

#include "internal.h"

/* A row's characters, and the escapes around them */
#define ROW_SIZE	(TEXTLCD_MAX_COLUMNS * FP_UTF8_MAX + 32)

struct fp_lcd {
	struct fp_node node;
	struct textlcd_info info;
};

struct fp_lcd *fp_lcd_open(const char *which)
{
	struct fp_lcd *lcd = fp_allocate(sizeof(*lcd));

	if (lcd && !fp_node_probe(&lcd->node, FP_LCD, which, O_RDWR, TEXTLCD_GET_INFO, &lcd->info))
		return lcd;
	free(lcd);
	return NULL;
}

void fp_lcd_close(struct fp_lcd *lcd)
{
	if (lcd)
		fp_node_close(&lcd->node);
	free(lcd);
}

int fp_lcd_fd(const struct fp_lcd *lcd)
{
	return lcd->node.fd;
}

unsigned int fp_lcd_columns(const struct fp_lcd *lcd)
{
	return lcd->info.columns;
}

unsigned int fp_lcd_rows(const struct fp_lcd *lcd)
{
	return lcd->info.rows;
}

/* Spaces before the end of a line are not worth a row of their own. */
static void skip_line_end(const char **text)
{
	const char *next = *text;
	uint32_t ch;

	do {
		ch = fp_next_cell(&next);
	} while (ch == ' ');
	if (!ch || ch == '\n')
		*text = next;
}

/* Moves what fits in a row from @text to @out, and returns the new end of that. */
static char *put_row(const struct fp_lcd *lcd, unsigned int row, const char **text, char *out)
{
	out += sprintf(out, "\033[%u;1H\033[2K", row + 1);
	for (unsigned int column = 0; column < lcd->info.columns; column++) {
		uint32_t ch = fp_next_cell(text);

		if (!ch || ch == '\n')
			return out;
		out += fp_utf8_encode(ch == TEXTLCD_MAX_GLYPHS ? 0 : ch, out);
	}
	skip_line_end(text);
	return out;
}

int fp_lcd_show(struct fp_lcd *lcd, const char *text)
{
	char screen[TEXTLCD_MAX_ROWS * ROW_SIZE], *end = screen;
	const char *rest = text;

	/* The driver applies one write whole, so the glass is never blank in between. */
	*end++ = '\f';
	for (unsigned int row = 0; row < lcd->info.rows && *rest; row++)
		end = put_row(lcd, row, &rest, end);
	return fp_node_write(&lcd->node, screen, end - screen) ?: rest - text;
}

int fp_lcd_show_row(struct fp_lcd *lcd, unsigned int row, const char *text)
{
	const char *rest = text;
	char line[ROW_SIZE], *end;

	if (row >= lcd->info.rows)
		return fp_fail(EINVAL, "there is no row %u; the last is %u", row,
			       lcd->info.rows - 1);
	end = put_row(lcd, row, &rest, line);
	return fp_node_write(&lcd->node, line, end - line) ?: rest - text;
}

static int set_mode(struct fp_lcd *lcd, uint32_t mask, uint32_t flags)
{
	return fp_node_ioctl(&lcd->node, TEXTLCD_SET_MODE, &(struct textlcd_mode){ mask, flags });
}

int fp_lcd_set_backlight(struct fp_lcd *lcd, bool on)
{
	if (!(lcd->info.features & TEXTLCD_HAS_BACKLIGHT))
		return fp_fail(EOPNOTSUPP, "%s has no backlight switch in its device tree node",
			       lcd->node.device.path);
	return set_mode(lcd, TEXTLCD_MODE_BACKLIGHT, on ? TEXTLCD_MODE_BACKLIGHT : 0);
}

int fp_lcd_set_cursor(struct fp_lcd *lcd, enum fp_cursor shape)
{
	return set_mode(lcd, TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK,
			(shape == FP_CURSOR_LINE ? TEXTLCD_MODE_CURSOR : 0) |
			(shape == FP_CURSOR_BLOCK ? TEXTLCD_MODE_BLINK : 0));
}

int fp_lcd_set_glyph(struct fp_lcd *lcd, unsigned int index, const uint8_t rows[8])
{
	struct textlcd_glyph glyph = { .index = index };

	if (index >= lcd->info.glyphs)
		return fp_fail(EINVAL, "there is no glyph %u; the last is %u", index,
			       lcd->info.glyphs - 1);
	for (unsigned int y = 0; y < 8; y++) {
		if (rows[y] > 0x1f)
			return fp_fail(EINVAL, "a glyph is 5 dots wide, so a row is 1f at most");
		glyph.rows[y] = rows[y];
	}
	return fp_node_ioctl(&lcd->node, TEXTLCD_SET_GLYPH, &glyph);
}

int fp_lcd_repair(struct fp_lcd *lcd)
{
	return fp_node_ioctl(&lcd->node, TEXTLCD_REPAIR, NULL);
}
