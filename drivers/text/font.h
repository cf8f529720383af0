/* SPDX-License-Identifier: GPL-2.0 */
/* A 5x8 font. Rows run from the top, and bit 4 is the left dot, as in CGRAM. */
#ifndef FP_FONT_H
#define FP_FONT_H

#include "portable.h"

#define FP_FONT_WIDTH	5
#define FP_FONT_ROWS	8

bool fp_font_glyph(__u32 ch, __u8 *rows);
__u32 fp_font_recognise(const __u8 *rows);

#endif
