/* SPDX-License-Identifier: GPL-2.0 */
/* One screenful of characters, each in its place on the glass. */
#ifndef FRONTPANEL_FRAME_H
#define FRONTPANEL_FRAME_H

#include "base/base.h"

#define FP_FRAME_MAX_COLUMNS	64
#define FP_FRAME_MAX_ROWS	32

/* It starts zeroed, but for its size. */
struct fp_frame {
	unsigned int columns, rows;
	/* The rows below these are blank. */
	unsigned int used;
	uint32_t cells[FP_FRAME_MAX_ROWS][FP_FRAME_MAX_COLUMNS];
};

/**
 * struct fp_row - a text between two marks. Its newlines show as spaces.
 * @prefix: a mark at the side where the text starts, or NULL
 * @text: it is cut or padded to the cells that the marks leave
 * @suffix: a mark at the other side, or NULL
 * @skip: how many of the text's first cells to leave out
 */
struct fp_row {
	const char *prefix, *text, *suffix;
	size_t skip;
};

/* The cells that have to be skipped for the end of the text to show */
size_t fp_frame_excess(const struct fp_frame *frame, const struct fp_row *row);
/* These add nothing to a full frame. */
void fp_frame_add_row(struct fp_frame *frame, const struct fp_row *row);
/* Adds as much of a line as fits, and moves @text past that. @line is where the line began. */
void fp_frame_add_piece(struct fp_frame *frame, const char *line, const char **text);

#endif
