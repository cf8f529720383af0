/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ESCAPE_H
#define TEXTLCD_ESCAPE_H

#include "../text/sequence.h"
#include "screen.h"

bool textlcd_escape_run(struct textlcd_screen *screen, const struct fp_sequence *sequence,
			enum fp_sequence_kind kind);

#endif
