/* SPDX-License-Identifier: GPL-2.0 */
/* The TM1637 and the TM1638. Documentation/models/titan.rst has the sources. */
#ifndef FP_SIM_TITAN_H
#define FP_SIM_TITAN_H

#include "../board.h"

#define TITAN_MAX_RAM		16
#define TITAN_MAX_DIGITS	8

enum titan_rule {
	TITAN_CLOCK_WIDTH,
	TITAN_CLOCK_CYCLE,
	TITAN_DATA_SETUP,
	TITAN_SLOW_RISE,
	TITAN_SLOW_FALL,
	TITAN_STROBE_WIDTH,
	TITAN_STROBE_HOLD,
	TITAN_READ_TOO_SOON,
	TITAN_CONTENTION,
	TITAN_FRAMING,
	TITAN_BAD_COMMAND,
	TITAN_BAD_ADDRESS,
	TITAN_NOT_WRITING,
};

/* One input, as the chip sees it. Times are in ns. */
struct titan_line {
	struct fp_sim_pins pin;
	bool high;
	u64 changed_at;
	u64 rose_at;
	/* TM1637: when it was let go, and when it will be high; 0 if it isn't rising */
	u64 released_at;
	u64 high_at;
};

struct titan {
	struct fp_sim_model model;
	const struct titan_kind *kind;
	struct titan_line clk, dio, stb;
	u32 slowdown;
	/* The module: each digit's address, from the left */
	u32 addresses[TITAN_MAX_DIGITS];
	unsigned int digits;
	u32 rise_ns;
	/* TM1637: when CLK was pulled down, if it is still falling; else 0 */
	u64 clk_pulled_at;
	bool mute;
	bool unplugged;
	/* TM1638: its LEDs are wires 0 to 7, and its keys 8 to 15. */
	struct fp_sim_port *port;

	/* The transfer that is under way */
	bool selected;
	unsigned int bits;
	unsigned int bytes;
	u8 shift;
	u8 command;
	bool pulls_dio;
	u32 keys;

	u8 ram[TITAN_MAX_RAM];
	u16 written;
	u8 mode;
	u8 address;
	u8 control;
	u32 bus_bytes;
	u32 junk_shown;
};

/**
 * struct titan_kind - what sets one chip apart
 * @ram_size: bytes of display memory
 * @cycle_ns: the least period of the clock
 * @probe: reads its own properties
 * @update: follows the pins up to @now
 */
struct titan_kind {
	unsigned int ram_size;
	u32 cycle_ns;
	int (*probe)(struct device *dev, struct titan *chip);
	void (*update)(struct titan *chip, u64 now);
};

extern const struct titan_kind titan_tm1637, titan_tm1638;

bool titan_lasted(struct titan *chip, enum titan_rule rule, u64 ns, u32 rated_ns);
void titan_clock_edge(struct titan *chip, bool high, u64 now);
void titan_take_byte(struct titan *chip);
void titan_end_transfer(struct titan *chip, unsigned int spare_bits);

static inline bool titan_is_on(const struct titan *chip)
{
	return chip->control & BIT(3);
}

#endif
