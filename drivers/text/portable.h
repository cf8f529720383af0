/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel and libfrontpanel both compile this directory. */
#ifndef FP_TEXT_PORTABLE_H
#define FP_TEXT_PORTABLE_H

#include <linux/types.h>

#ifdef __KERNEL__
#include <linux/export.h>
#include <linux/string.h>
#else
#include <assert.h>
#include <stdbool.h>
#include <string.h>
#define EXPORT_SYMBOL_GPL(symbol) static_assert(true, #symbol)
#endif

/* An element of L"...". The two have different headers for wchar_t. */
#define wide_char_t __WCHAR_TYPE__

/* Returns the index of @ch, or -1. */
static inline int fp_place_in(const wide_char_t *chars, __u32 ch)
{
	for (int i = 0; chars[i]; i++) {
		if ((__u32)chars[i] == ch)
			return i;
	}
	return -1;
}

#endif
