// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcd.h"

#define GLYPH_STRIP(chars, ...) { chars, { __VA_ARGS__ } },

static const struct strip {
	const wchar_t *chars;
	const char *rows[8];
} strips[] = {
#include "../../../drivers/textlcd/glyphs/cyrillic.h"
#include "../../../drivers/textlcd/glyphs/greek.h"
#include "../../../drivers/textlcd/glyphs/latin.h"
#include "../../../drivers/textlcd/glyphs/symbols.h"
	{ }
};

static bool has_dots(const struct strip *strip, unsigned int place, const uint8_t *dots)
{
	for (unsigned int y = 0; y < 8; y++) {
		for (unsigned int x = 0; x < 5; x++) {
			if ((strip->rows[y][place * 6 + x] == '#') != !!(dots[y] & 0x10 >> x))
				return false;
		}
	}
	return true;
}

static wchar_t char_with_dots(const uint8_t *dots)
{
	for (const struct strip *strip = strips; strip->chars; strip++) {
		for (unsigned int i = 0; strip->chars[i]; i++) {
			if (has_dots(strip, i, dots))
				return strip->chars[i];
		}
	}
	return 0;
}

static wchar_t take_utf8(const char **text)
{
	unsigned char lead = *(*text)++;
	int more = lead >= 0xe0 ? 2 : lead >= 0xc0;
	wchar_t ch = more ? lead & 0x3f >> more : lead;

	while (more--)
		ch = ch << 6 | (*(*text)++ & 0x3f);
	return ch;
}

char *append_utf8(char *end, wchar_t ch)
{
	int more = ch >= 0x800 ? 2 : ch >= 0x80;

	*end++ = more ? 0xff80 >> more | ch >> 6 * more : ch;
	while (more--)
		*end++ = 0x80 | (ch >> 6 * more & 0x3f);
	return end;
}

const char *model_of(const char *node)
{
	return format_text("%.*s-glass", (int)strcspn(node, "@"), node);
}

/* Keys are asked for in the order in which the model lists them. */
static const char *next_value(const char **state, const char *key)
{
	*state = strstr(*state, key);
	if (!*state)
		errx(EXIT_FAILURE, "the model has no \"%s\"", key);
	*state = strchr(*state, ' ') + 1;
	return *state;
}

static void read_glyphs(struct glass *glass)
{
	wchar_t chars[16] = { };

	for (unsigned int row = 0; row < glass->rows; row++) {
		for (unsigned int column = 0; column < glass->columns; column++) {
			wchar_t *cell = &glass->cells[row][column];
			unsigned int slot = *cell - GLYPH_MARK;

			if (slot >= 8)
				continue;
			if (glass->chips == 2 && row >= 2)
				slot += 8;
			if (!chars[slot])
				chars[slot] = char_with_dots(glass->cgram[slot]) ?: *cell;
			*cell = chars[slot];
		}
	}
}

void look_at(const char *node, struct glass *glass)
{
	const char *state = read_file("/sys/kernel/debug/frontpanel/%s/state", model_of(node));

	if (!state)
		err(EXIT_FAILURE, "the model of %s", node);

	memset(glass, 0, sizeof(*glass));
	glass->columns = atoi(next_value(&state, "columns"));
	glass->rows = atoi(next_value(&state, "rows"));
	glass->chips = atoi(next_value(&state, "chips"));

	for (unsigned int row = 0; row < glass->rows; row++) {
		next_value(&state, "\ntext.");
		for (unsigned int column = 0; column < glass->columns; column++)
			glass->cells[row][column] = take_utf8(&state);
	}
	for (unsigned int slot = 0; slot < 8 * glass->chips; slot++) {
		next_value(&state, "\ncgram.");
		for (uint8_t *dots = glass->cgram[slot]; *state != '\n'; dots++)
			*dots = strtoul(state, (char **)&state, 16);
	}
	glass->cursor_column = atoi(next_value(&state, "cursor-column"));
	glass->cursor_row = atoi(next_value(&state, "cursor-row"));
	read_glyphs(glass);
}

const char *seen_on(const char *node)
{
	char text[TEXTLCD_MAX_ROWS * (3 * TEXTLCD_MAX_COLUMNS + 1)], *end = text;
	struct glass glass;

	look_at(node, &glass);
	for (unsigned int row = 0; row < glass.rows; row++) {
		if (row)
			*end++ = '|';
		for (unsigned int column = 0; column < glass.columns; column++)
			end = append_utf8(end, glass.cells[row][column]);
		while (end > text && end[-1] == ' ')
			end--;
	}
	return format_text("%.*s", (int)(end - text), text);
}

long long count_of(const char *node, const char *key)
{
	return sim_number(model_of(node), "%s", key);
}

const char *cursor_on(const char *node)
{
	struct glass glass;

	look_at(node, &glass);
	return format_text("%d,%d", glass.cursor_column, glass.cursor_row);
}

const char *lcd_path(const char *node)
{
	const char *misc = device_child(node, "misc/textlcd*");

	if (!misc)
		errx(EXIT_FAILURE, "%s has no device file", node);
	return format_text("/dev%s", strrchr(misc, '/'));
}

int put(int fd, const char *text)
{
	return write(fd, text, strlen(text)) == (ssize_t)strlen(text) ? 0 : -errno;
}

int put_with(const char *node, int flags, const char *text)
{
	int fd = open(lcd_path(node), O_WRONLY | flags);
	int result = put(fd, text);

	close(fd);
	return result;
}

int call(int fd, unsigned long request, void *arg)
{
	return ioctl(fd, request, arg) ? -errno : 0;
}

int set_mode(int fd, uint32_t mask, uint32_t flags)
{
	return call(fd, TEXTLCD_SET_MODE, &(struct textlcd_mode){ mask, flags });
}

const char *text_read_from(int fd)
{
	char text[1024];
	int len = pread(fd, text, sizeof(text), 0);

	for (int i = 0; i < len; i++) {
		if (text[i] == '\n')
			text[i] = '|';
	}
	return format_text("%.*s", len < 0 ? 0 : len, text);
}

int lcd_open_fresh(const char *node)
{
	uint32_t mode = TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_BACKLIGHT;
	int fd = open(lcd_path(node), O_RDWR);
	struct textlcd_info info;
	bool failed;

	failed = call(fd, TEXTLCD_GET_INFO, &info);
	if (info.rows == 1 && strcmp(node, "busy4"))	/* the split one */
		mode |= TEXTLCD_MODE_ONE_LINE;
	failed = failed || set_mode(fd, TEXTLCD_MODE_ALL, mode) || call(fd, TEXTLCD_CLEAR, NULL);
	for (uint32_t i = 0; i < TEXTLCD_MAX_GLYPHS; i++)
		failed = failed || call(fd, TEXTLCD_FREE_GLYPH, &i);
	if (failed)
		err(EXIT_FAILURE, "%s", node);

	return fd;
}
