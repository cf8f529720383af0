/* SPDX-License-Identifier: GPL-2.0 */
/* Displays by their node's name, and what a person would see on them. */
#ifndef TESTS_LCD_H
#define TESTS_LCD_H

#include <errno.h>
#include <fcntl.h>
#include <frontpanel/textlcd.h>
#include <stdint.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

#include "support.h"

/* User glyph N is seen as this plus N. */
#define GLYPH_MARK	0x2080	/* ₀ */

struct glass {
	unsigned int columns, rows, chips;
	/* A glyph with the dots of one in the driver's font is seen as that character. */
	wchar_t cells[TEXTLCD_MAX_ROWS][TEXTLCD_MAX_COLUMNS];
	uint8_t cgram[16][TEXTLCD_MAX_GLYPH_ROWS];
	int cursor_column, cursor_row;
};

const char *model_of(const char *node);
void look_at(const char *node, struct glass *glass);
/* The rows without their trailing blanks, joined by '|'. */
const char *seen_on(const char *node);
long long count_of(const char *node, const char *key);
/* "COLUMN,ROW", or "-1,-1" if no cursor is seen. */
const char *cursor_on(const char *node);

const char *lcd_path(const char *node);
/* Opens the display, and makes it blank and lit, in the default mode, with no glyphs. */
int lcd_open_fresh(const char *node);
/* For a test that counts: repairs the display now, so that no write does for some seconds. */
int postpone_repairs(int fd);
int put_with(const char *node, int flags, const char *text);
int call(int fd, unsigned long request, void *arg);
int set_number(int fd, unsigned long request, uint32_t value);
int set_mode(int fd, uint32_t mask, uint32_t flags);
/* What read() gives, with '|' for each newline. */
const char *text_read_from(int fd);
char *append_utf8(char *end, wchar_t ch);

#define EXPECT_SEEN(node, text)	EXPECT_STREQ(text, seen_on(node))

#endif
