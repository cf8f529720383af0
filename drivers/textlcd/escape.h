/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ESCAPE_H
#define TEXTLCD_ESCAPE_H

#include <linux/types.h>

#include "screen.h"

enum textlcd_escape_state {
	TEXTLCD_ESCAPE_NONE,
	TEXTLCD_ESCAPE_START,		/* after ESC */
	TEXTLCD_ESCAPE_INTERMEDIATE,	/* after ESC ( and the like */
	TEXTLCD_ESCAPE_STRING,		/* after ESC ] and the like */
	TEXTLCD_ESCAPE_ANSI,		/* after ESC [ */
	TEXTLCD_ESCAPE_CHARLCD,		/* after ESC [ L */
};

/**
 * struct textlcd_escape - an escape sequence so far; starts zeroed
 * @state: its kind
 * @length: bytes in @text
 * @too_long: @text lacks some, so the sequence will be dropped
 * @text: what followed the bytes that gave the kind, ended by a zero
 */
struct textlcd_escape {
	enum textlcd_escape_state state;
	unsigned int length;
	bool too_long;
	char text[32];
};

bool textlcd_escape_take(struct textlcd_escape *escape, struct textlcd_screen *screen, u32 ch);

#endif
