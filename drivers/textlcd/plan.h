/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PLAN_H
#define TEXTLCD_PLAN_H

#include <linux/types.h>

#include "frame.h"
#include "variant.h"

/* The kinds differ in how they go over the bus, and in how long the chip takes. */
enum textlcd_op_kind {
	TEXTLCD_OP_DATA,
	TEXTLCD_OP_INSTRUCTION,
	TEXTLCD_OP_SLOW,		/* clear and home */
	TEXTLCD_OP_FIRST_SYNC,		/* one strobe, even on a 4-bit bus */
	TEXTLCD_OP_SYNC,		/* likewise */
	TEXTLCD_OP_KINDS
};

struct textlcd_op {
	u8 kind;
	u8 value;
};

/*
 * A cell may be written twice and a CGRAM byte once, each time with an address.
 * The rest is for shifts, start-up and modes.
 */
#define TEXTLCD_MAX_OPS	(4 * HD44780_CELLS + 2 * HD44780_CGRAM_SIZE + HD44780_LINE_CELLS + 20)

struct textlcd_plan {
	unsigned int count;
	bool careful;	/* a start-up or a repair, which must work on the slowest chip */
	struct textlcd_op ops[TEXTLCD_MAX_OPS];
};

/**
 * struct textlcd_shadow - what a chip will hold once all plans for it are sent
 * @function: its last function instruction
 * @control: its last display control instruction; zero if unknown
 * @address: the instruction that would set its address counter to where it is;
 *	zero if unknown
 * @shift: how far the display is shifted to the left
 * @codes_known: @codes can be relied on
 * @codes: DDRAM
 * @dots_known: a bit for each byte of @dots that can be relied on
 * @dots: CGRAM
 * @glyphs: &textlcd_frame.slots.glyph of what was loaded into each slot
 */
struct textlcd_shadow {
	u8 function;
	u8 control;
	u8 address;
	u8 shift;
	bool codes_known;
	u8 codes[HD44780_CELLS];
	u64 dots_known;
	u8 dots[HD44780_CGRAM_SIZE];
	u16 glyphs[HD44780_SLOTS];
};

/* These add to @plan, which has room for one call of each. */
void textlcd_plan_keep_lines(struct textlcd_plan *plan, const struct textlcd_frame *frame);
void textlcd_plan_start(struct textlcd_plan *plan, struct textlcd_shadow *shadow,
			const struct textlcd_frame *frame, const struct textlcd_variant *variant,
			unsigned int bus_width, bool clear);
void textlcd_plan_update(struct textlcd_plan *plan, struct textlcd_shadow *shadow,
			 const struct textlcd_frame *frame);

#endif
