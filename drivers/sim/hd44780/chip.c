// SPDX-License-Identifier: GPL-2.0
/*
 * An HD44780's instructions and memories. Documentation/models/hd44780.rst has
 * the sources for the WS0010, the ST7032 and the AiP31068.
 */

#include <linux/string.h>

#include "chip.h"

/* These don't depend on the oscillator. */
#define FIRST_WAKE_UP_NS	4100000
#define SECOND_WAKE_UP_NS	100000

/* At CHIP_TYPICAL_KHZ */
#define INSTRUCTION_NS		37000
#define HOME_NS			1520000
#define ADDRESS_UPDATE_NS	4000

#define ST7032_SUPPLY_NS	200000000

#define WS0010_CLEAR_NS		6200000

const struct fp_sim_rule chip_rules[] = {
	[RULE_ENABLE_CYCLE] = {
		"enable-cycle", "enable",
		"E rose %t after it last rose; it needs %t"
	},
	[RULE_ENABLE_WIDTH] = { "enable-width", "enable", "E was high for %t; it needs %t" },
	[RULE_ADDRESS_SETUP] = {
		"address-setup", "rs rw enable",
		"RS or R/W changed %t before E rose; they need %t"
	},
	[RULE_ADDRESS_HOLD] = {
		"address-hold", "rs rw enable",
		"RS or R/W held for %t after E was high; they need %t"
	},
	[RULE_DATA_SETUP] = {
		"data-setup", "data enable",
		"the data changed %t before E fell; they need %t"
	},
	[RULE_DATA_HOLD] = {
		"data-hold", "data enable",
		"the data held for %t after E fell; they need %t"
	},
	[RULE_READ_TOO_SOON] = {
		"read-too-soon", "data enable",
		"the host read %t after E rose; the chip needs %t"
	},
	[RULE_CONTENTION] = {
		"contention", "data rw",
		"the host drove the data lines in a read; it must let them go"
	},
	[RULE_BUSY] = {
		"busy", "bus rs enable",
		"a cycle came %t after the last byte, which needs %t"
	},
	[RULE_POWER_UP] = {
		"power-up", "bus enable",
		"a cycle came %t after the power; the chip needs %t"
	},
	[RULE_START_UP] = {
		"start-up", "rs data",
		"%x came with RS at %u; the chip needs three instructions 0x3_ first"
	},
	[RULE_EARLY_STATUS] = {
		"early-status", "rw enable",
		"the busy flag was read after %u start-up instructions; it needs %u"
	},
	[RULE_MIXED_NIBBLES] = {
		"mixed-nibbles", "rs rw",
		"RS or R/W differed between the halves of a byte; they must not"
	},
	[RULE_BAD_ADDRESS] = {
		"bad-address", "bus rs data",
		"a character went to address %x; it needs one that has a cell"
	},
	[RULE_CONTROL_BYTE] = {
		"control-byte", "bus", "%x came as a control byte; only its top two bits may be set"
	},
	[RULE_SUPPLY] = {
		"supply", "bus", "the display was switched on %t after its follower; it needs %t"
	},
	{ }
};

static u32 at_our_clock(const struct chip *chip, u32 typical_ns)
{
	return typical_ns * CHIP_TYPICAL_KHZ / chip->setup.khz;
}

/* -1 if the address has no cell. */
int chip_ddram_index(const struct chip *chip, u8 address)
{
	if (!chip->core.two_lines)
		return address < chip_ddram_size(chip) ? address : -1;
	if ((address & 0x3f) >= chip_line_size(chip))
		return -1;
	return (address & 0x3f) + (address & 0x40 ? chip_line_size(chip) : 0);
}

static void step_address(struct chip *chip, bool up)
{
	struct chip_core *core = &chip->core;
	int index = chip_ddram_index(chip, core->address);

	if (core->in_cgram || index < 0) {
		core->address = (core->address + (up ? 1 : -1)) & (core->in_cgram ? 0x3f : 0x7f);
		return;
	}

	index = (index + (up ? 1 : chip_ddram_size(chip) - 1)) % chip_ddram_size(chip);
	if (core->two_lines && index >= chip_line_size(chip))
		index += 0x40 - chip_line_size(chip);
	core->address = index;
}

static void shift_display(struct chip *chip, bool left)
{
	struct chip_core *core = &chip->core;
	unsigned int size = chip_ddram_size(chip);

	core->shift = (core->shift + (left ? 1 : size - 1)) % size;
}

/* A data read gives what was fetched when the address was last set or read past. */
static void fetch(struct chip *chip)
{
	struct chip_core *core = &chip->core;
	int index = chip_ddram_index(chip, core->address);

	if (core->in_cgram)
		core->read_latch = core->cgram[core->address];
	else
		core->read_latch = index < 0 ? 0xff : core->ddram[index];
}

static void set_address(struct chip *chip, bool in_cgram, u8 address)
{
	chip->core.in_cgram = in_cgram;
	chip->core.address = address;
	fetch(chip);
}

static void clear_display(struct chip *chip)
{
	struct chip_core *core = &chip->core;

	memset(core->ddram, ' ', sizeof(core->ddram));
	core->increment = true;
	core->shift = 0;
	set_address(chip, false, chip->setup.clear_keeps_address ? core->address : 0);
}

/* The oscillator's and the icons' instructions are taken, and do nothing here. */
static void second_table_instruction(struct chip_core *core, u8 instruction, u64 now)
{
	if (instruction >> 4 == 7) {
		core->contrast = (core->contrast & 0x30) | (instruction & 0x0f);
	} else if (instruction >> 4 == 6) {
		core->follower_since = instruction & 0x08 ? core->follower_since ?: now : 0;
	} else if (instruction >> 4 == 5) {
		core->booster = instruction & 0x04;
		core->contrast = (core->contrast & 0x0f) | (instruction & 0x03) << 4;
	}
}

/* At 3 V, the glass needs the booster as well as the follower. */
static void run_st7032_instruction(struct chip *chip, u8 instruction, u64 now)
{
	struct chip_core *core = &chip->core;

	if (core->second_table && (instruction >> 6 == 1 || instruction >> 4 == 1))
		second_table_instruction(core, instruction, now);
	else
		chip_force_instruction(chip, instruction);

	if (instruction >> 2 == 3)
		fp_sim_at_least(&chip->setup.violations[RULE_SUPPLY],
				core->follower_since ? now - core->follower_since : 0,
				ST7032_SUPPLY_NS);
	core->dark = !core->follower_since || !(core->booster || chip->setup.five_volts);
}

void chip_force_instruction(struct chip *chip, u8 instruction)
{
	struct chip_core *core = &chip->core;

	if (instruction & 0x80) {
		set_address(chip, false, instruction & 0x7f);
	} else if (instruction & 0x40) {
		set_address(chip, true, instruction & 0x3f);
	} else if (instruction & 0x20) {
		/* Only its five zeros bring a WS0010 back from 4 bits. */
		core->eight_bit = instruction & 0x10 && (core->eight_bit || !chip->setup.ws0010);
		core->two_lines = instruction & 0x08;
		core->tall_font = instruction & 0x04 && !chip->setup.st7032;
		core->second_table = instruction & 0x01;
		core->font_table = chip->setup.ws0010 ? instruction & 0x03 : 0;
		chip->bus.half_done = false;
	} else if (chip->setup.ws0010 && (instruction & 0x13) == 0x13) {
		core->dark = (instruction & 0x0c) != 0x04;
	} else if ((instruction & 0x18) == 0x18) {
		shift_display(chip, !(instruction & 0x04));
	} else if (instruction & 0x10) {
		step_address(chip, instruction & 0x04);
		fetch(chip);
	} else if (instruction & 0x08) {
		core->display = instruction & 0x04;
		core->cursor = instruction & 0x02;
		core->blink = instruction & 0x01;
	} else if (instruction & 0x04) {
		core->increment = instruction & 0x02;
		core->entry_shift = instruction & 0x01;
	} else if (instruction & 0x02) {
		core->shift = 0;
		set_address(chip, false, 0);
	} else if (instruction) {
		clear_display(chip);
	}
}

/* All the settings that decide how the text looks, as one number */
static u32 appearance(const struct chip *chip)
{
	const struct chip_core *core = &chip->core;

	return core->shift << 16 | core->contrast << 8 | core->font_table << 6 |
	       core->display << 5 | core->dark << 4 | core->two_lines << 3 |
	       chip_is_tall(chip) << 2 | core->cursor << 1 | core->blink;
}

static void run_instruction(struct chip *chip, u8 instruction, u64 now)
{
	struct chip_core *core = &chip->core;
	bool slow = instruction >= 0x01 && instruction <= 0x03;
	u32 ns = at_our_clock(chip, slow ? HOME_NS : INSTRUCTION_NS);
	u32 before = appearance(chip);

	if (chip->setup.ws0010 && slow)
		ns = WS0010_CLEAR_NS;

	if (core->wake_ups < CHIP_WAKE_UPS && instruction >> 4 == 3) {
		core->wake_ups++;
		if (core->wake_ups == 1)
			ns = FIRST_WAKE_UP_NS;
		else if (core->wake_ups == 2)
			ns = SECOND_WAKE_UP_NS;
	}

	chip->counts.instructions++;
	chip->counts.clears += instruction == 0x01;
	if (chip->setup.st7032)
		run_st7032_instruction(chip, instruction, now);
	else
		chip_force_instruction(chip, instruction);
	chip->counts.changes += instruction == 0x01 || appearance(chip) != before;
	core->busy_since = now;
	core->busy_until = now + ns;
}

static bool glyph_is_in_ddram(const struct chip *chip, u8 cgram_address)
{
	const struct chip_core *core = &chip->core;
	u8 mask = chip_is_tall(chip) ? 0x06 : 0x07;

	for (unsigned int i = 0; i < chip_ddram_size(chip); i++) {
		if (core->ddram[i] < 0x10 && !((core->ddram[i] ^ cgram_address >> 3) & mask))
			return true;
	}
	return false;
}

static void finish_data_access(struct chip *chip, u64 now)
{
	struct chip_core *core = &chip->core;

	core->old_address = core->address;
	step_address(chip, core->increment);
	core->busy_since = now;
	core->busy_until = now + at_our_clock(chip, INSTRUCTION_NS);
	core->address_valid = core->busy_until + at_our_clock(chip, ADDRESS_UPDATE_NS);
}

static void write_data(struct chip *chip, u8 data, u64 now)
{
	struct chip_core *core = &chip->core;
	int index = chip_ddram_index(chip, core->address);

	if (core->in_cgram) {
		chip->counts.cgram_writes++;
		chip->counts.shown_cgram_writes += glyph_is_in_ddram(chip, core->address);
		chip->counts.changes += core->cgram[core->address] != data;
		core->cgram[core->address] = data;
	} else if (index < 0) {
		chip_violate(chip, RULE_BAD_ADDRESS, core->address, 0);
	} else {
		chip->counts.ddram_writes++;
		chip->counts.changes += core->ddram[index] != data || core->entry_shift;
		core->ddram[index] = data;
		if (core->entry_shift)
			shift_display(chip, core->increment);
	}
	finish_data_access(chip, now);
}

u8 chip_status(const struct chip *chip, u64 now)
{
	const struct chip_core *core = &chip->core;
	bool busy = now < core->busy_until;

	if (chip->setup.flag_fault != FLAG_WORKS)
		busy = chip->setup.flag_fault == FLAG_STUCK_HIGH;

	return (busy ? 0x80 : 0) | (now < core->address_valid ? core->old_address : core->address);
}

void chip_run_byte(struct chip *chip, struct chip_pins cycle, u64 now)
{
	/* With four lines wired, a zero that finds a WS0010 on 8 bits is no instruction. */
	if (chip->setup.ws0010 && chip->setup.four_lines && chip->core.eight_bit &&
	    !cycle.rs && !cycle.rw && !(cycle.data >> 4))
		return;

	if (cycle.rw && cycle.rs) {
		finish_data_access(chip, now);
		fetch(chip);
	} else if (cycle.rw) {
		chip->counts.status_reads++;
	} else if (cycle.rs) {
		write_data(chip, cycle.data, now);
	} else {
		run_instruction(chip, cycle.data, now);
	}
}

/* The registers are as the reset circuit leaves them. It can't be trusted to clear RAM. */
void chip_power_on(struct chip *chip, struct chip_pins pins, u64 now)
{
	struct chip_core *core = &chip->core;

	chip->bus = (struct chip_bus){ .pins = pins, .inherited = pins.e };
	*core = (struct chip_core){ .powered = now, .eight_bit = true, .increment = true };
	if (chip->setup.ws0010 || chip->setup.serial)
		core->wake_ups = CHIP_WAKE_UPS;
	core->dark = chip->setup.ws0010 || chip->setup.st7032;

	for (unsigned int i = 0; i < chip_ddram_size(chip); i++)
		core->ddram[i] = '!' + i * 37 % 90;
	for (unsigned int i = 0; i < CHIP_CGRAM_SIZE; i++)
		core->cgram[i] = i * 73 + 41;
}
