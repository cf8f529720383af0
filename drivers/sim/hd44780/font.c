// SPDX-License-Identifier: GPL-2.0
/* A copy of the font for the model, so that it keeps no driver's module loaded. */

#include "../../text/font.c"
#include "../../text/unicode.c"
