/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_UTF8_H
#define TEXTLCD_UTF8_H

#include <linux/types.h>

unsigned int textlcd_utf8_encode(u16 ch, u8 *bytes);

#endif
