/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What Titan Micro's TM1637 and TM1638 share: their commands, and a clock on a GPIO.
 * Documentation/models/titan.rst has the sources.
 */
#ifndef FP_TITAN_H
#define FP_TITAN_H

#include "../core/property.h"
#include "../core/wait.h"
#include "../sevenseg/sevenseg.h"

#define TITAN_WRITE_MODE	0x40
#define TITAN_READ_KEYS		0x42
#define TITAN_DISPLAY_OFF	0x80
#define TITAN_DISPLAY_ON	0x88
#define TITAN_ADDRESS		0xc0
#define TITAN_LEVELS		8
#define TITAN_MAX_RAM		16

/**
 * struct titan - a chip
 * @send: sends one command with its data
 * @ram_size: its bytes of display memory
 * @half_ns: half a period of the clock
 * @least_ns: the shortest wait after an edge
 * @edge_due: when the last edge was due
 * @settled: no edge may come before this
 * @ram: what it holds
 * @control: its last display command
 * @writing: it is in write mode
 */
struct titan {
	int (*send)(struct titan *chip, const u8 *bytes, unsigned int count);
	unsigned int ram_size;
	u32 half_ns;
	u32 least_ns;
	ktime_t edge_due;
	ktime_t settled;
	u8 ram[TITAN_MAX_RAM];
	u8 control;
	bool writing;
};

static inline int titan_read_clock(struct device *dev, struct titan *chip, u32 max_hz)
{
	u32 hz = 100000;
	int ret = fp_read_property(dev, "clock-frequency", 1000, max_hz, &hz);

	if (ret)
		return ret;

	chip->half_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, hz);
	chip->least_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, min(2 * hz, max_hz));
	return 0;
}

/*
 * Waits after an edge. The time that the GPIOs took counts towards the half
 * period. A clock that is late catches up at no more than twice its rate, and
 * never above the chip's highest.
 */
static inline void titan_tick(struct titan *chip)
{
	ktime_t soonest = ktime_add_ns(fp_now(), chip->least_ns);

	chip->edge_due = max3(ktime_add_ns(chip->edge_due, chip->half_ns), soonest, chip->settled);
	fp_wait_until(chip->edge_due);
}

static inline u8 titan_control(unsigned int percent)
{
	return TITAN_DISPLAY_ON | (percent ? (percent - 1) * TITAN_LEVELS / 100 : 0);
}

static inline int titan_send_ram(struct titan *chip, const u8 *ram, bool repair)
{
	unsigned int first = 0, end = chip->ram_size;
	u8 bytes[1 + TITAN_MAX_RAM];
	int ret;

	while (!repair && first < end && ram[first] == chip->ram[first])
		first++;
	while (!repair && first < end && ram[end - 1] == chip->ram[end - 1])
		end--;
	if (first == end)
		return 0;

	if (repair || !chip->writing) {
		ret = chip->send(chip, &(u8){ TITAN_WRITE_MODE }, 1);
		if (ret)
			return ret;
		chip->writing = true;
	}

	bytes[0] = TITAN_ADDRESS | first;
	memcpy(bytes + 1, ram + first, end - first);
	memcpy(chip->ram, ram, chip->ram_size);
	return chip->send(chip, bytes, 1 + end - first);
}

/* Sends what differs. The memory goes first, so that power-up's junk never shows. */
static inline int titan_update(struct titan *chip, const u8 *ram, u8 control, bool repair)
{
	int ret = titan_send_ram(chip, ram, repair);

	if (ret || (!repair && control == chip->control))
		return ret;

	chip->control = control;
	return chip->send(chip, &control, 1);
}

#endif
