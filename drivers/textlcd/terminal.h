/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include <linux/types.h>

#include "../text/sequence.h"
#include "../text/utf8.h"
#include "screen.h"

/* What a stream has done so far */
enum textlcd_progress {
	TEXTLCD_FRESH,
	TEXTLCD_RETURNED,	/* only carriage returns, which may be part of a line end */
	TEXTLCD_BEGUN,		/* it has printed something or given a command */
};

/**
 * struct textlcd_terminal - the state of one stream of bytes; starts zeroed
 * @utf8: an unfinished character
 * @sequence: an unfinished escape sequence
 * @progress: see above
 * @replaces: if it begins with text, that text replaces the screen
 * @encoding: the display's TEXTLCD_ENCODING_* value
 * @says_utf8: the stream has said that it is UTF-8, whatever @encoding is
 */
struct textlcd_terminal {
	struct fp_utf8 utf8;
	struct fp_sequence sequence;
	enum textlcd_progress progress;
	bool replaces;
	u32 encoding;
	bool says_utf8;
};

void textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    const u8 *data, size_t len);
void textlcd_terminal_end(struct textlcd_terminal *terminal, struct textlcd_screen *screen);

#endif
