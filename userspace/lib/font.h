/* SPDX-License-Identifier: GPL-2.0 */
/* A 5x8 font. It depends on nothing else in the library. */
#ifndef FRONTPANEL_FONT_H
#define FRONTPANEL_FONT_H

#include <stdbool.h>
#include <stdint.h>

/* Rows run from the top, and bit 4 is the left dot. Without a glyph, @rows is left alone. */
bool fp_font_glyph(uint32_t code_point, uint8_t rows[8]);

#endif
