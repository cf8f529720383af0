// SPDX-License-Identifier: GPL-2.0
/* Character LCDs. */

#include <fcntl.h>
#include <fribidi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include <frontpanel/textlcd.h>

#include "devices/devices.h"

/* A row's characters, and the escapes around them */
#define ROW_SIZE	(TEXTLCD_MAX_ROW_CELLS * FP_UTF8_MAX_BYTES + 32)
/* These make our text UTF-8 whatever the display's encoding is, and undo that. */
#define BEGIN_UTF8	"\033%G"
#define END_UTF8	"\033%@"
/* After a row that is too long: its marquee starts at the right end. */
#define FROM_RIGHT	"\033[L>"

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

/* An old driver lacks this ioctl, and always wraps. */
static uint32_t overflow_of(struct fp_lcd *lcd)
{
	uint32_t overflow = TEXTLCD_OVERFLOW_WRAP;

	ioctl(lcd->node.fd, TEXTLCD_GET_OVERFLOW, &overflow);
	return overflow;
}

/* Takes a row's worth of @text, and returns the count of @cells, which may be NULL. */
static int take_row(const struct fp_lcd *lcd, uint32_t overflow, const char **text,
		    uint32_t *cells)
{
	bool moves = overflow == TEXTLCD_OVERFLOW_MARQUEE;
	int count = fp_take_cells(text, cells, moves ? TEXTLCD_MAX_ROW_CELLS : lcd->info.columns);

	if (fp_take_line_end(text))
		return count;
	if (moves)
		return fp_fail(EMSGSIZE, "a row is longer than the limit of %d cells; shorten it",
			       TEXTLCD_MAX_ROW_CELLS);
	if (overflow == TEXTLCD_OVERFLOW_CLIP) {
		fp_take_cells(text, NULL, SIZE_MAX);
		fp_take_line_end(text);
	}
	return count;
}

/* The driver has glyph 0 as a NUL, which a C string can't hold. */
static char *put_cells(char *end, const uint32_t *cells, size_t count)
{
	for (size_t i = 0; i < count; i++)
		end += fp_utf8_encode(cells[i] == TEXTLCD_MAX_GLYPHS ? 0 : cells[i], end);
	return end;
}

/* A row's first letter decides, as it does for fp_reorder(). */
static bool reads_from_right(const uint32_t *cells, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		FriBidiCharType type = fribidi_get_bidi_type(cells[i]);

		if (FRIBIDI_IS_LETTER(type))
			return FRIBIDI_IS_RTL(type);
	}
	return false;
}

/* @cells are in the order of reading, and are left in that of the display. */
static char *put_row(const struct fp_lcd *lcd, char *end, uint32_t *cells, size_t count)
{
	bool from_right = reads_from_right(cells, count);

	/* Trailing spaces would come first once reordered, and the driver would scroll them. */
	while (from_right && count > lcd->info.columns && cells[count - 1] == ' ')
		count--;

	fp_reorder(cells, count);
	end = put_cells(end, cells, count);
	return from_right && count > lcd->info.columns ? stpcpy(end, FROM_RIGHT) : end;
}

/* Fills the rows from @row up to @end_row, and returns how many bytes of @text that took. */
static int show_rows(struct fp_lcd *lcd, uint32_t overflow, const char *start, unsigned int row,
		     unsigned int end_row, const char *text)
{
	char bytes[TEXTLCD_MAX_ROWS * ROW_SIZE], *end = stpcpy(stpcpy(bytes, BEGIN_UTF8), start);
	uint32_t cells[TEXTLCD_MAX_ROW_CELLS];
	const char *rest = text;
	int ret;

	do {
		int count = take_row(lcd, overflow, &rest, cells);

		if (count < 0)
			return count;
		end += sprintf(end, "\033[%u;1H\033[2K", row + 1);
		end = put_row(lcd, end, cells, count);
	} while (++row < end_row && *rest);
	end = stpcpy(end, END_UTF8);

	/* The driver applies one write whole, so the glass is never blank in between. */
	ret = fp_node_write(&lcd->node, bytes, end - bytes);
	return ret ? ret : rest - text;
}

static const char *last_screenful(const struct fp_lcd *lcd, const char *text)
{
	const char *ahead = text;

	for (unsigned int rows = 1; *ahead; rows++) {
		take_row(lcd, TEXTLCD_OVERFLOW_SCROLL, &ahead, NULL);
		if (rows > lcd->info.rows)
			take_row(lcd, TEXTLCD_OVERFLOW_SCROLL, &text, NULL);
	}
	return text;
}

int fp_lcd_show(struct fp_lcd *lcd, const char *text)
{
	uint32_t overflow = overflow_of(lcd);
	const char *shown = overflow == TEXTLCD_OVERFLOW_SCROLL ? last_screenful(lcd, text) : text;
	int length = show_rows(lcd, overflow, "\f", 0, lcd->info.rows, shown);

	return length < 0 ? length : shown - text + length;
}

int fp_lcd_show_row(struct fp_lcd *lcd, unsigned int row, const char *text)
{
	if (row >= lcd->info.rows)
		return fp_fail(EINVAL, "there is no row %u; the last is %u", row,
			       lcd->info.rows - 1);
	return show_rows(lcd, overflow_of(lcd), "", row, row + 1, text);
}

int fp_lcd_put(struct fp_lcd *lcd, bool clear_first, const struct fp_field *field,
	       unsigned int rows, const uint32_t *cells, size_t stride)
{
	char bytes[TEXTLCD_MAX_ROWS * ROW_SIZE], *end = stpcpy(bytes, BEGIN_UTF8);

	if (clear_first)
		*end++ = '\f';
	for (unsigned int i = 0; i < rows; i++) {
		end += sprintf(end, "\033[%u;%uH", field->row + i + 1, field->column + 1);
		end = put_cells(end, cells + i * stride, field->width);
	}
	end = stpcpy(end, END_UTF8);
	return fp_node_write(&lcd->node, bytes, end - bytes);
}

int fp_lcd_set_overflow(struct fp_lcd *lcd, enum fp_overflow overflow)
{
	return fp_node_ioctl(&lcd->node, TEXTLCD_SET_OVERFLOW, &(uint32_t){ overflow });
}

int fp_lcd_set_encoding(struct fp_lcd *lcd, enum fp_encoding encoding)
{
	return fp_node_ioctl(&lcd->node, TEXTLCD_SET_ENCODING, &(uint32_t){ encoding });
}

int fp_lcd_set_marquee(struct fp_lcd *lcd, unsigned int step_ms)
{
	if (step_ms < TEXTLCD_MIN_MARQUEE_MS || step_ms > TEXTLCD_MAX_MARQUEE_MS)
		return fp_fail(EINVAL, "a marquee's step takes %d to %d ms, not %u",
			       TEXTLCD_MIN_MARQUEE_MS, TEXTLCD_MAX_MARQUEE_MS, step_ms);
	return fp_node_ioctl(&lcd->node, TEXTLCD_SET_MARQUEE_MS, &step_ms);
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

int fp_lcd_set_contrast(struct fp_lcd *lcd, unsigned int contrast)
{
	if (!(lcd->info.features & TEXTLCD_HAS_CONTRAST))
		return fp_fail(EOPNOTSUPP, "%s can't set its own contrast; turn its potentiometer",
			       lcd->node.device.path);
	if (contrast > TEXTLCD_MAX_CONTRAST)
		return fp_fail(EINVAL, "a contrast is 0 to %d, not %u", TEXTLCD_MAX_CONTRAST,
			       contrast);
	return fp_node_ioctl(&lcd->node, TEXTLCD_SET_CONTRAST, &contrast);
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
