/* SPDX-License-Identifier: GPL-2.0 */
/* The totals that the models of LEDs, digits and matrices keep. */
#ifndef TESTS_GLOW_H
#define TESTS_GLOW_H

#include <stdint.h>

/* Long enough for a scan to take up a new frame, and for the old one to fade. */
#define GLOW_SETTLE_MS	50

/* For up to 8 x 8 LEDs, by row and column. A digit is a row. */
struct glow {
	int64_t on_ns[8][8];
	int64_t edges[8][8];
};

/* The rows are read one by one, so they agree only while the display is dark. */
void glow_read(const char *model, unsigned int rows, struct glow *glow);

/* Keeps the CPU busy, in user space and in the kernel by turns. */
void glow_keep_busy(int64_t ms);

#endif
