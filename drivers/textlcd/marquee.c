// SPDX-License-Identifier: GPL-2.0
/* Moves the rows that are too long. The chip's own shift would move all rows at once. */

#include <linux/bits.h>

#include "../core/ticker.h"
#include "marquee.h"

/* The further steps for which the start of a row rests */
#define PAUSE_STEPS	4
/* Blanks between the end of a row and its start */
#define GAP_CELLS	4

/* Takes note of a change of @screen. */
void textlcd_marquee_follow(struct textlcd_marquee *marquee, struct textlcd_screen *screen,
			    struct textlcd_line *spare)
{
	marquee->moving = 0;
	for (unsigned int y = 0; y < screen->glass.rows; y++) {
		struct textlcd_marquee_row *row = &marquee->rows[y];

		if (!screen->tails[y].length)
			continue;

		spare->length = screen->glass.columns + screen->tails[y].length;
		spare->from_right = screen->tails[y].from_right;
		for (unsigned int step = 0; step < spare->length; step++)
			spare->cells[step] = *textlcd_screen_cell(screen, y, step);

		if (!fp_ticker_carries_on(row->line.cells, row->line.length, spare->cells,
					  spare->length, sizeof(spare->cells[0])))
			row->steps = 0;
		row->line = *spare;
		marquee->moving |= BIT(y);
	}
}

void textlcd_marquee_step(struct textlcd_marquee *marquee)
{
	for (unsigned int y = 0; y < TEXTLCD_MAX_ROWS; y++) {
		struct textlcd_marquee_row *row = &marquee->rows[y];

		if (marquee->moving & BIT(y) &&
		    ++row->steps >= PAUSE_STEPS + row->line.length + GAP_CELLS)
			row->steps = 0;
	}
}

/* What a row shows at a distance from the edge at which it is read first */
static struct textlcd_cell cell_in_view(const struct textlcd_marquee_row *row,
					unsigned int distance)
{
	const struct textlcd_line *line = &row->line;
	unsigned int moved = row->steps > PAUSE_STEPS ? row->steps - PAUSE_STEPS : 0;
	unsigned int i = (moved + distance) % (line->length + GAP_CELLS);

	if (i >= line->length)
		return TEXTLCD_BLANK_CELL;
	return line->cells[line->from_right ? line->length - 1 - i : i];
}

/* Returns what is to be seen now: @screen itself, or a changed copy in @spare. */
const struct textlcd_screen *textlcd_marquee_view(const struct textlcd_marquee *marquee,
						  const struct textlcd_screen *screen,
						  struct textlcd_screen *spare)
{
	unsigned int columns = screen->glass.columns;

	if (!marquee->moving)
		return screen;

	*spare = *screen;
	for (unsigned int y = 0; y < screen->glass.rows; y++) {
		const struct textlcd_marquee_row *row = &marquee->rows[y];

		if (!(marquee->moving & BIT(y)))
			continue;

		for (unsigned int x = 0; x < columns; x++)
			*textlcd_screen_cell(spare, y, x) =
				cell_in_view(row, row->line.from_right ? columns - 1 - x : x);
	}
	return spare;
}
