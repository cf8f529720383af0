/* SPDX-License-Identifier: GPL-2.0 */
/* What a character means to a display with a cell for each. */
#ifndef FP_UNICODE_H
#define FP_UNICODE_H

#include "portable.h"

#define FP_MAX_SPELLING	2

/* Each character of @from goes with the one at the same place in @to. */
struct fp_char_pairs {
	const wide_char_t *from;
	const wide_char_t *to;
};

/* @pairs ends with an empty entry. Returns 0 if @ch is in none. */
static inline __u32 fp_partner_of(const struct fp_char_pairs *pairs, __u32 ch)
{
	for (; pairs->from; pairs++) {
		int place = fp_place_in(pairs->from, ch);

		if (place >= 0)
			return pairs->to[place];
	}
	return 0;
}

bool fp_is_invisible(__u32 ch);
bool fp_is_accent(__u32 ch);
__u32 fp_add_accent(__u32 letter, __u32 accent);
unsigned int fp_spell(__u32 ch, __u32 *cells);
__u32 fp_same_shape(__u32 ch);
__u32 fp_look_alike(__u32 ch);
__u32 fp_from_windows_1252(__u8 byte);

#endif
