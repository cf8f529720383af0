// SPDX-License-Identifier: GPL-2.0
/*
 * Lays out rows of text. A row takes its direction from its whole text, and not from
 * the part that shows, so that it doesn't change sides as the text moves or wraps.
 */

#include <fribidi.h>
#include <string.h>

#include "dialogs/frame.h"
#include "unicode.h"

/* @cells are in the order of reading. */
static void add_cells(struct fp_frame *frame, const uint32_t *cells, bool right_to_left)
{
	FriBidiParType direction = right_to_left ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
	uint32_t *row;

	if (frame->used == frame->rows)
		return;

	row = frame->cells[frame->used++];
	if (!fribidi_log2vis(cells, frame->columns, &direction, row, NULL, NULL, NULL))
		memcpy(row, cells, frame->columns * sizeof(*cells));
}

/* Fills just @width @cells from @text, of which it leaves out the first @skip. */
static void fill(uint32_t *cells, size_t width, const char *text, size_t skip)
{
	uint32_t ch, spelling[FP_MAX_SPELLING];
	size_t count = 0;

	while (text && count < width && (ch = fp_next_cell(&text))) {
		size_t length = fp_spell(ch == '\n' ? ' ' : ch, spelling);

		/* A kana without its mark would be another sound. */
		if (count && length > width - count)
			break;
		for (size_t i = 0; i < length && count < width; i++) {
			if (skip)
				skip--;
			else
				cells[count++] = spelling[i];
		}
	}
	while (count < width)
		cells[count++] = ' ';
}

/* Up to the last one that isn't blank */
static size_t count_cells(const char *text)
{
	uint32_t ch, spelling[FP_MAX_SPELLING];
	size_t count = 0, filled = 0;

	while ((ch = fp_next_cell(&text))) {
		count += fp_spell(ch, spelling);
		if (ch != ' ' && ch != '\n')
			filled = count;
	}
	return filled;
}

static size_t mark_width(const char *mark)
{
	return mark ? fp_take_cells(&mark, NULL, SIZE_MAX) : 0;
}

/* On a very narrow display, the marks give way until the text has a cell. */
static size_t text_width(const struct fp_frame *frame, const struct fp_row *row)
{
	size_t marks = mark_width(row->prefix) + mark_width(row->suffix);

	return marks < frame->columns ? frame->columns - marks : 1;
}

size_t fp_frame_excess(const struct fp_frame *frame, const struct fp_row *row)
{
	size_t cells = count_cells(row->text), width = text_width(frame, row);

	return cells > width ? cells - width : 0;
}

void fp_frame_add_row(struct fp_frame *frame, const struct fp_row *row)
{
	size_t width = text_width(frame, row);
	size_t before = MIN(mark_width(row->prefix), frame->columns - width);
	uint32_t cells[FP_FRAME_MAX_COLUMNS];

	fill(cells, before, row->prefix, 0);
	fill(cells + before, width, row->text, row->skip);
	fill(cells + before + width, frame->columns - before - width, row->suffix, 0);
	add_cells(frame, cells, fp_text_is_right_to_left(row->text));
}

void fp_frame_add_piece(struct fp_frame *frame, const char *line, const char **text)
{
	uint32_t cells[FP_FRAME_MAX_COLUMNS];
	size_t count = fp_take_cells(text, cells, frame->columns);

	while (count < frame->columns)
		cells[count++] = ' ';
	add_cells(frame, cells, fp_starts_right_to_left(line, '\n'));
}
