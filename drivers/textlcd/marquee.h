/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include "screen.h"

/**
 * struct textlcd_marquee - the rows that move; starts zeroed
 * @rows: one for each of the glass
 * @rows.line: its latest text that was too long. It outlasts that text, since a
 *	program may blank a row before it writes it again.
 * @rows.steps: since the start of @rows.line came into place
 * @moving: a bit for each row that is too long now
 */
struct textlcd_marquee {
	struct textlcd_marquee_row {
		struct textlcd_line line;
		unsigned int steps;
	} rows[TEXTLCD_MAX_ROWS];
	u8 moving;
};

void textlcd_marquee_follow(struct textlcd_marquee *marquee, struct textlcd_screen *screen,
			    struct textlcd_line *spare);
void textlcd_marquee_step(struct textlcd_marquee *marquee);
const struct textlcd_screen *textlcd_marquee_view(const struct textlcd_marquee *marquee,
						  const struct textlcd_screen *screen,
						  struct textlcd_screen *spare);

#endif
