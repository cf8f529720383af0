// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcd.h"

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
		next_value(&state, "\nreading.");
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

int postpone_repairs(int fd)
{
	return call(fd, TEXTLCD_REPAIR, NULL);
}

int set_number(int fd, unsigned long request, uint32_t value)
{
	return call(fd, request, &value);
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
	failed = failed || set_number(fd, TEXTLCD_SET_OVERFLOW, TEXTLCD_OVERFLOW_WRAP) ||
		 set_number(fd, TEXTLCD_SET_ENCODING, TEXTLCD_ENCODING_UTF8);
	for (uint32_t i = 0; i < TEXTLCD_MAX_GLYPHS; i++)
		failed = failed || call(fd, TEXTLCD_FREE_GLYPH, &i);
	if (failed)
		err(EXIT_FAILURE, "%s", node);

	return fd;
}
