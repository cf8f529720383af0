/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_FONT_H
#define TEXTLCD_FONT_H

#include <linux/types.h>

#define TEXTLCD_FONT_ROWS	8

/* An element of L"...": wchar_t, which has different headers here and on a host. */
#define wide_char __WCHAR_TYPE__

bool textlcd_font_has(u16 ch);
void textlcd_font_draw(u16 ch, u8 *rows);

#endif
