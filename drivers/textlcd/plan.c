// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the instructions that take a chip from what it holds to a frame.
 *
 * The chip's entry mode stays at "increment, no shift". The screen has already
 * worked out where each character goes, and this way any run of cells can be sent.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "plan.h"

const struct textlcd_variant textlcd_variants[] = {
	/* Three strobes reach 8-bit mode from either, even with half a byte pending. */
	[TEXTLCD_HD44780] = { .power_on_ms = 40, .sync_functions = 3 },
	[TEXTLCD_WS0010] = {
		.power_on_ms = 500,
		.sync_zeros = WS0010_SYNC_NIBBLES,
		.wake_up = WS0010_CHARACTERS_POWER_ON,
		.cyrillic_bits = WS0010_FUNCTION_CYRILLIC,
		.long_lines = true,
	},
};

static void add_op(struct textlcd_plan *plan, enum textlcd_op_kind kind, u8 value)
{
	plan->ops[plan->count++] = (struct textlcd_op){ .kind = kind, .value = value };
}

static void set_register(struct textlcd_plan *plan, u8 *held, u8 instruction)
{
	if (*held != instruction)
		add_op(plan, TEXTLCD_OP_INSTRUCTION, instruction);
	*held = instruction;
}

/* @fixed has the bits that no mode changes: the bus's width, and the choice of a ROM. */
static u8 function_for(const struct textlcd_frame *frame, u8 fixed)
{
	return HD44780_FUNCTION | fixed |
	       (frame->mode & TEXTLCD_MODE_ONE_LINE ? 0 : HD44780_FUNCTION_2_LINES) |
	       (textlcd_mode_is_tall(frame->mode) ? HD44780_FUNCTION_5X10 : 0);
}

static u8 control_for(const struct textlcd_frame *frame)
{
	return HD44780_CONTROL |
	       (frame->mode & TEXTLCD_MODE_DISPLAY ? HD44780_CONTROL_DISPLAY : 0) |
	       (frame->mode & TEXTLCD_MODE_CURSOR ? HD44780_CONTROL_CURSOR : 0) |
	       (frame->mode & TEXTLCD_MODE_BLINK ? HD44780_CONTROL_BLINK : 0);
}

static u8 cell_address(const struct textlcd_shadow *shadow, unsigned int cell)
{
	if ((shadow->function & HD44780_FUNCTION_2_LINES) && cell >= HD44780_LINE_CELLS)
		cell += HD44780_SECOND_LINE_ADDRESS - HD44780_LINE_CELLS;
	return HD44780_SET_DDRAM | cell;
}

static void write_cell(struct textlcd_plan *plan, struct textlcd_shadow *shadow,
		       unsigned int cell, u8 code)
{
	set_register(plan, &shadow->address, cell_address(shadow, cell));
	add_op(plan, TEXTLCD_OP_DATA, code);
	shadow->codes[cell] = code;

	/* Chips differ in what follows the last cell of a line. */
	if (cell + 1 == HD44780_CELLS ||
	    (cell + 1 == HD44780_LINE_CELLS && (shadow->function & HD44780_FUNCTION_2_LINES)))
		shadow->address = 0;
	else
		shadow->address++;
}

static void write_dots(struct textlcd_plan *plan, struct textlcd_shadow *shadow,
		       unsigned int address, u8 dots)
{
	set_register(plan, &shadow->address, HD44780_SET_CGRAM | address);
	add_op(plan, TEXTLCD_OP_DATA, dots);
	shadow->dots[address] = dots;
	shadow->dots_known |= BIT_ULL(address);
	shadow->address = address + 1 < HD44780_CGRAM_SIZE ? shadow->address + 1 : 0;
}

/* Home undoes any shift. One clone's Clear leaves the address alone, so trust neither. */
static void unshift(struct textlcd_plan *plan, struct textlcd_shadow *shadow, u8 instruction)
{
	add_op(plan, TEXTLCD_OP_SLOW, instruction);
	shadow->shift = 0;
	shadow->address = 0;
}

/**
 * textlcd_plan_keep_lines() - keep a start from showing on a chip that is in step
 * @plan: gets the instructions, ahead of those of textlcd_plan_start()
 * @frame: gives the lines and the font
 *
 * On a 4-bit bus such a chip takes the start's first two strobes as 0x33, which
 * switches its second line off until the third. This takes it to 8 bits before.
 * The strobes are timed for a chip that is not in step, and do that no harm.
 */
void textlcd_plan_keep_lines(struct textlcd_plan *plan, const struct textlcd_frame *frame)
{
	u8 function = function_for(frame, HD44780_FUNCTION_8_BIT);

	add_op(plan, TEXTLCD_OP_FIRST_SYNC, function);
	add_op(plan, TEXTLCD_OP_SYNC, function << 4);
}

/**
 * textlcd_plan_start() - bring a chip in any state into step with us
 * @plan: gets the instructions
 * @shadow: is reset
 * @frame: gives the lines and the font
 * @variant: the kind of chip
 * @bus_width: 4 or 8
 * @clear: start from a blank, dark display. Without this a chip that is in order
 *	keeps its picture, and the next update writes all of it again.
 */
void textlcd_plan_start(struct textlcd_plan *plan, struct textlcd_shadow *shadow,
			const struct textlcd_frame *frame, const struct textlcd_variant *variant,
			unsigned int bus_width, bool clear)
{
	u8 fixed = bus_width == 8 ? HD44780_FUNCTION_8_BIT : 0;

	if (frame->rom == TEXTLCD_ROM_CYRILLIC)
		fixed |= variant->cyrillic_bits;
	memset(shadow, 0, sizeof(*shadow));

	for (unsigned int i = 0; i < variant->sync_functions; i++)
		add_op(plan, i ? TEXTLCD_OP_SYNC : TEXTLCD_OP_FIRST_SYNC,
		       function_for(frame, HD44780_FUNCTION_8_BIT));
	for (unsigned int i = 0; bus_width == 4 && i < variant->sync_zeros; i++)
		add_op(plan, i ? TEXTLCD_OP_SYNC : TEXTLCD_OP_FIRST_SYNC, 0);
	if (bus_width == 4)
		add_op(plan, TEXTLCD_OP_SYNC, HD44780_FUNCTION);
	set_register(plan, &shadow->function, function_for(frame, fixed));
	if (variant->wake_up)
		add_op(plan, TEXTLCD_OP_INSTRUCTION, variant->wake_up);

	if (clear) {
		set_register(plan, &shadow->control, HD44780_CONTROL);
		memset(shadow->codes, ' ', sizeof(shadow->codes));
		shadow->codes_known = true;
	}
	unshift(plan, shadow, clear ? HD44780_CLEAR : HD44780_HOME);
	add_op(plan, TEXTLCD_OP_INSTRUCTION, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}

static void update_function(struct textlcd_plan *plan, struct textlcd_shadow *shadow,
			    const struct textlcd_frame *frame)
{
	u8 fixed = shadow->function & ~(HD44780_FUNCTION_2_LINES | HD44780_FUNCTION_5X10);
	u8 function = function_for(frame, fixed);

	if (function == shadow->function)
		return;

	/* The data sheet doesn't say what becomes of DDRAM and the shift. */
	set_register(plan, &shadow->function, function);
	unshift(plan, shadow, HD44780_HOME);
	shadow->codes_known = false;
}

static bool shows_slot(const struct textlcd_frame *frame, u8 code, unsigned int slots)
{
	return code < HD44780_FIRST_ROM_CODE &&
	       (slots & BIT(code / textlcd_mode_codes_per_slot(frame->mode)));
}

/* Cells that show a slot's old character must not flash up as its new one. */
static void vacate_slots(struct textlcd_plan *plan, struct textlcd_shadow *shadow,
			 const struct textlcd_frame *frame)
{
	unsigned int changing = 0;

	for (unsigned int slot = 0; slot < HD44780_SLOTS; slot++) {
		if ((frame->needed_slots & BIT(slot)) &&
		    frame->slots[slot].glyph != shadow->glyphs[slot])
			changing |= BIT(slot);
	}
	if (!changing || !shadow->codes_known)
		return;

	for (unsigned int cell = 0; cell < HD44780_CELLS; cell++) {
		u8 code = frame->codes[cell];

		if (shows_slot(frame, shadow->codes[cell], changing))
			write_cell(plan, shadow, cell,
				   shows_slot(frame, code, changing) ? ' ' : code);
	}
}

static void update_slot(struct textlcd_plan *plan, struct textlcd_shadow *shadow,
			const struct textlcd_frame *frame, unsigned int slot)
{
	unsigned int address = slot * HD44780_CGRAM_SIZE / textlcd_mode_glyphs(frame->mode);

	for (unsigned int y = 0; y < textlcd_mode_glyph_rows(frame->mode); y++, address++) {
		u8 dots = frame->slots[slot].dots[y];

		if (!(shadow->dots_known & BIT_ULL(address)) || shadow->dots[address] != dots)
			write_dots(plan, shadow, address, dots);
	}
	shadow->glyphs[slot] = frame->slots[slot].glyph;
}

static void update_shift(struct textlcd_plan *plan, struct textlcd_shadow *shadow,
			 const struct textlcd_frame *frame)
{
	unsigned int line_cells = textlcd_mode_line_cells(frame->mode);
	unsigned int left = (frame->shift + line_cells - shadow->shift) % line_cells;
	bool go_left = left <= line_cells / 2;

	for (unsigned int steps = go_left ? left : line_cells - left; steps; steps--)
		add_op(plan, TEXTLCD_OP_INSTRUCTION,
		       go_left ? HD44780_SHIFT_DISPLAY_LEFT : HD44780_SHIFT_DISPLAY_RIGHT);
	shadow->shift = frame->shift;
}

void textlcd_plan_update(struct textlcd_plan *plan, struct textlcd_shadow *shadow,
			 const struct textlcd_frame *frame)
{
	u8 control = control_for(frame);

	/* What goes off goes first, and what comes on comes last. */
	if (!(control & ~shadow->control))
		set_register(plan, &shadow->control, control);
	update_function(plan, shadow, frame);

	vacate_slots(plan, shadow, frame);
	for (unsigned int slot = 0; slot < HD44780_SLOTS; slot++) {
		if (frame->needed_slots & BIT(slot))
			update_slot(plan, shadow, frame, slot);
	}

	for (unsigned int cell = 0; cell < HD44780_CELLS; cell++) {
		if (!shadow->codes_known || shadow->codes[cell] != frame->codes[cell])
			write_cell(plan, shadow, cell, frame->codes[cell]);
	}
	shadow->codes_known = true;

	update_shift(plan, shadow, frame);
	if (control & (HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK))
		set_register(plan, &shadow->address, cell_address(shadow, frame->cursor));
	set_register(plan, &shadow->control, control);
}
