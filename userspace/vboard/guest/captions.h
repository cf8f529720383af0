/* SPDX-License-Identifier: GPL-2.0 */
/* What a model is to a user: a chip, and the device file that drives it. */
#ifndef VBOARD_CAPTIONS_H
#define VBOARD_CAPTIONS_H

#include <stdio.h>

/* Prints the lines "chip NAME" and "device PATH", each if it is known. */
void caption_print(FILE *out, const char *model);

#endif
