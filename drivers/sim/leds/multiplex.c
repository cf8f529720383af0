// SPDX-License-Identifier: GPL-2.0
/* All off, new pattern, next line on: and never for too long. */

#include <linux/bitops.h>

#include "multiplex.h"

const char *const multiplex_rule_names[MULTIPLEX_NR_RULES + 1] = {
	[MULTIPLEX_TWO_LINES] = "two-lines-on",
	[MULTIPLEX_NOT_BLANKED] = "not-blanked",
	[MULTIPLEX_SHORT_BLANKING] = "short-blanking",
	[MULTIPLEX_ON_TOO_LONG] = "on-too-long",
};

/* Call this when the pins change, and once &multiplex.burns_at has passed. */
void multiplex_update(struct multiplex *mux, u32 lines, u32 pattern, u64 now)
{
	bool line_came_on = lines & ~mux->lines;
	bool pattern_changed = pattern != mux->pattern;

	if (mux->burns_at && now >= mux->burns_at) {
		mux->violations[MULTIPLEX_ON_TOO_LONG]++;
		mux->burns_at = 0;
	}

	if (line_came_on && hweight32(lines | mux->lines) > 1)
		mux->violations[MULTIPLEX_TWO_LINES]++;
	else if (pattern_changed && (lines || mux->lines))
		mux->violations[MULTIPLEX_NOT_BLANKED]++;
	else if ((pattern_changed || line_came_on) && now < mux->off_at)
		mux->violations[MULTIPLEX_SHORT_BLANKING]++;

	if (mux->lines & ~lines)
		mux->off_at = now + mux->turn_off_ns;

	if (!lines || !pattern)
		mux->burns_at = 0;
	else if (mux->max_on_ns && !(mux->lines & lines && mux->pattern))
		mux->burns_at = now + mux->max_on_ns;

	mux->lines = lines;
	mux->pattern = pattern;
}
