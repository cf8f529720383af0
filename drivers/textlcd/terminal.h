/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include <linux/types.h>

#include "../core/utf8.h"
#include "escape.h"
#include "screen.h"

/**
 * struct textlcd_terminal - the state of one stream of bytes; starts zeroed
 * @utf8: an unfinished character
 * @escape: an unfinished escape sequence
 * @begun: the stream has printed something or given a command
 * @replaces: if it begins with text, that text replaces the screen
 */
struct textlcd_terminal {
	struct fp_utf8 utf8;
	struct textlcd_escape escape;
	bool begun;
	bool replaces;
};

void textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    const u8 *data, size_t len);
void textlcd_terminal_end(struct textlcd_terminal *terminal, struct textlcd_screen *screen);

#endif
