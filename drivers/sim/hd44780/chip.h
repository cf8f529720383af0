/* SPDX-License-Identifier: GPL-2.0 */
/* An HD44780, as its pins behave over time. */
#ifndef SIM_HD44780_CHIP_H
#define SIM_HD44780_CHIP_H

#include "../rules.h"

/* The cells in each of two lines. One line has twice as many. */
#define CHIP_LINE_SIZE		40
#define CHIP_WS0010_LINE_SIZE	64
#define CHIP_CGRAM_SIZE		64
#define CHIP_TYPICAL_KHZ	270
/* The function instructions that start a chip */
#define CHIP_WAKE_UPS		3

enum chip_rule {
	RULE_ENABLE_CYCLE,
	RULE_ENABLE_WIDTH,
	RULE_ADDRESS_SETUP,
	RULE_ADDRESS_HOLD,
	RULE_DATA_SETUP,
	RULE_DATA_HOLD,
	RULE_READ_TOO_SOON,
	RULE_CONTENTION,
	RULE_BUSY,
	RULE_POWER_UP,
	RULE_START_UP,
	RULE_EARLY_STATUS,
	RULE_MIXED_NIBBLES,
	RULE_BAD_ADDRESS,
	RULE_CONTROL_BYTE,
	RULE_SUPPLY,
	CHIP_RULES
};

enum chip_flag_fault { FLAG_WORKS, FLAG_STUCK_HIGH, FLAG_STUCK_LOW };

struct chip_pins {
	bool e;
	bool rs;
	bool rw;
	u8 data;
	bool host_drives_data;
};

/* What outlasts a loss of power. */
struct chip_setup {
	struct fp_sim_violation *violations;	/* one for each enum chip_rule */
	u32 khz;
	bool five_volts;
	bool clear_keeps_address;
	enum chip_flag_fault flag_fault;
	bool ws0010;
	bool st7032;
	bool serial;		/* it has an I2C port, and needs no start-up by instruction */
	bool four_lines;
	u32 bus_slowdown;	/* multiplies every bus time, unless it is 0 */
};

struct chip_counts {
	u32 strobes;
	u32 instructions;
	u32 clears;
	u32 ddram_writes;
	u32 cgram_writes;
	u32 shown_cgram_writes;	/* to a glyph that is in DDRAM */
	u32 status_reads;
	u32 changes;		/* bytes after which the chip shows something else, or may */
};

/* Times are in ns. */
struct chip_bus {
	struct chip_pins pins;
	u64 e_rose;
	u64 e_fell;
	u64 address_changed;
	u64 data_changed;
	bool spoiled;		/* this cycle broke a rule, and will be lost */
	bool inherited;		/* E has been high since power came */
	bool contended;
	bool wrote;		/* the last cycle was a write */
	bool half_done;		/* 4-bit mode: one nibble has passed */
	unsigned int zeros;	/* such nibbles in a row that were 0 */
	struct chip_pins first_half;
	u8 output;
};

struct chip_core {
	u64 powered;
	u64 busy_since;
	u64 busy_until;
	u64 address_valid;
	unsigned int wake_ups;	/* function instructions of the start-up sequence */
	bool eight_bit;
	bool two_lines;
	bool tall_font;
	bool display;
	bool dark;		/* the LCD supply is off, or a WS0010 is in graphic mode */
	bool cursor;
	bool blink;
	bool increment;
	bool entry_shift;
	bool in_cgram;
	u8 address;
	u8 old_address;
	u8 shift;		/* to the left, modulo chip_ddram_size() */
	u8 read_latch;
	u8 font_table;		/* a WS0010's FT1 and FT0 */
	/* The ST7032's second table of instructions, and what that sets */
	bool second_table;
	bool booster;
	u8 contrast;
	u64 follower_since;	/* 0 while it is off */
	u8 ddram[2 * CHIP_WS0010_LINE_SIZE];
	u8 cgram[CHIP_CGRAM_SIZE];
};

struct chip {
	struct chip_setup setup;
	struct chip_counts counts;
	struct chip_bus bus;
	struct chip_core core;
};

extern const struct fp_sim_rule chip_rules[];

static inline unsigned int chip_line_size(const struct chip *chip)
{
	return chip->setup.ws0010 ? CHIP_WS0010_LINE_SIZE : CHIP_LINE_SIZE;
}

static inline unsigned int chip_ddram_size(const struct chip *chip)
{
	return 2 * chip_line_size(chip);
}

static inline bool chip_is_tall(const struct chip *chip)
{
	return chip->core.tall_font && !chip->core.two_lines;
}

static inline void chip_violate(struct chip *chip, enum chip_rule rule, u64 measured, u64 needed)
{
	fp_sim_violate(&chip->setup.violations[rule], measured, needed);
}

/* chip.c */
void chip_power_on(struct chip *chip, struct chip_pins pins, u64 now);
void chip_run_byte(struct chip *chip, struct chip_pins cycle, u64 now);
u8 chip_status(const struct chip *chip, u64 now);
int chip_ddram_index(const struct chip *chip, u8 address);

/* bus.c */
void chip_set_pins(struct chip *chip, struct chip_pins pins, u64 now);
void chip_serial_byte(struct chip *chip, bool is_data, u8 byte, u64 now);
bool chip_drives_data(const struct chip *chip);
u8 chip_sample_data(struct chip *chip, u64 now);

/* For faults: these break no rule, since the host isn't to blame. */
void chip_stray_strobe(struct chip *chip, u8 data, u64 now);
void chip_force_instruction(struct chip *chip, u8 instruction);

#endif
