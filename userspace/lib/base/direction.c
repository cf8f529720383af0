// SPDX-License-Identifier: GPL-2.0
/* Which way a text is read, for programs that move it. */

#include <fribidi.h>

#include "base/base.h"

bool fp_text_is_right_to_left(const char *text)
{
	uint32_t ch;

	while ((ch = fp_next_cell(&text))) {
		FriBidiCharType type = fribidi_get_bidi_type(ch);

		if (FRIBIDI_IS_LETTER(type))
			return FRIBIDI_IS_RTL(type);
	}
	return false;
}
