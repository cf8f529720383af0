// SPDX-License-Identifier: GPL-2.0
/* The KS0108's bus rules and instructions. A cycle that breaks a rule is lost. */

#include <linux/bits.h>
#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "chip.h"

#define KS_ENABLE_CYCLE_NS	1000
#define KS_ENABLE_HIGH_NS	450
#define KS_ENABLE_LOW_NS	450
#define KS_ADDRESS_SETUP_NS	140
#define KS_DATA_SETUP_NS	200
#define KS_READ_DELAY_NS	320
#define KS_RESET_PULSE_NS	1000
/* A real chip takes one to three; the model takes the longest unless it is told to vary. */
#define KS_BUSY_PERIODS		3

#define KS_STATUS_BUSY		BIT(7)
#define KS_STATUS_OFF		BIT(5)
#define KS_STATUS_RESET		BIT(4)

const char *const ks_rule_names[] = {
	[KS_ENABLE_CYCLE] = "enable-cycle",
	[KS_ENABLE_HIGH] = "enable-high",
	[KS_ENABLE_LOW] = "enable-low",
	[KS_ADDRESS_SETUP] = "address-setup",
	[KS_ADDRESS_HOLD] = "address-hold",
	[KS_DATA_SETUP] = "data-setup",
	[KS_READ_EARLY] = "read-early",
	[KS_BUS_CONTENTION] = "bus-contention",
	[KS_MULTIPLE_SELECT] = "multiple-select",
	[KS_BUSY] = "busy",
	[KS_IN_RESET] = "in-reset",
	[KS_RESET_PULSE] = "reset-pulse",
	[KS_UNPOWERED] = "unpowered",
	[KS_BAD_COMMAND] = "bad-command",
	[KS_NR_RULES] = NULL
};

static void ks_check(struct ks_module *ks, enum ks_rule rule, bool kept)
{
	if (kept)
		return;
	ks->violations[rule]++;
	ks->addressed = NULL;
}

static bool ks_lasted(const struct ks_module *ks, u64 ns, u32 rated_ns)
{
	return ns >= rated_ns * (ks->bus_slowdown ?: 1);
}

static u32 ks_busy_ns(const struct ks_module *ks)
{
	return DIV_ROUND_UP(KS_BUSY_PERIODS * (u32)NSEC_PER_SEC, ks->clock_hz);
}

static bool ks_in_reset(const struct ks_module *ks, u64 now)
{
	return ks->pins.reset || now < ks->reset_ends;
}

static void ks_switch_off(struct ks_module *ks, struct ks_chip *chip)
{
	ks->blackouts += chip->on;
	chip->on = false;
}

static void ks_reset(struct ks_module *ks)
{
	unsigned int i;

	ks->addressed = NULL;
	ks->drives_bus = false;
	for (i = 0; i < ks->nr_chips; i++) {
		ks_switch_off(ks, &ks->chips[i]);
		ks->chips[i].start_line = 0;
	}
}

void ks_power_cycle(struct ks_module *ks, u64 now)
{
	unsigned int i, page, column;

	ks_reset(ks);
	ks->reset_ends = now + ks_busy_ns(ks);
	for (i = 0; i < ks->nr_chips; i++) {
		struct ks_chip *chip = &ks->chips[i];

		for (page = 0; page < KS_PAGES; page++)
			for (column = 0; column < KS_COLUMNS; column++)
				chip->ram[page][column] = (column * 73 + page * 29 + i * 11) | 1;
		memset(chip->written, 0, sizeof(chip->written));
		chip->page = 5;
		chip->column = 43;
	}
}

void ks_init(struct ks_module *ks, const struct ks_pins *pins, u64 now)
{
	ks->pins = *pins;
	ks_power_cycle(ks, now);
}

static bool ks_holds_junk(const struct ks_chip *chip)
{
	return memchr_inv(chip->written, 0xff, sizeof(chip->written));
}

static void ks_command(struct ks_module *ks, struct ks_chip *chip, u8 code)
{
	ks->command_bytes++;

	switch (code) {
	case 0x3e:
		ks_switch_off(ks, chip);
		break;
	case 0x3f:
		chip->on = true;
		ks->junk_shown += ks_holds_junk(chip);
		break;
	case 0x40 ... 0x7f:
		chip->column = code - 0x40;
		break;
	case 0xb8 ... 0xbf:
		chip->page = code - 0xb8;
		break;
	case 0xc0 ... 0xff:
		chip->start_line = code - 0xc0;
		break;
	default:
		ks->violations[KS_BAD_COMMAND]++;
	}
}

static void ks_access_ram(struct ks_chip *chip, const struct ks_pins *pins)
{
	if (pins->read) {
		chip->output = chip->ram[chip->page][chip->column];
	} else {
		chip->ram[chip->page][chip->column] = pins->data;
		chip->written[chip->page] |= BIT_ULL(chip->column);
		chip->data_bytes++;
	}
	chip->column = (chip->column + 1) % KS_COLUMNS;
}

static u8 ks_status(const struct ks_module *ks, const struct ks_chip *chip, u64 now)
{
	return (now < chip->busy_until || ks->busy_flag_stuck ? KS_STATUS_BUSY : 0) |
	       (chip->on ? 0 : KS_STATUS_OFF) |
	       (ks_in_reset(ks, now) ? KS_STATUS_RESET : 0);
}

static void ks_enable_rises(struct ks_module *ks, u64 now)
{
	const struct ks_pins *pins = &ks->pins;
	struct ks_chip *chip;

	if (!pins->selects)
		return;
	chip = &ks->chips[__ffs(pins->selects)];
	ks->addressed = chip;

	ks_check(ks, KS_UNPOWERED, pins->powered);
	if (!pins->powered)
		return;

	ks_check(ks, KS_MULTIPLE_SELECT, hweight8(pins->selects) == 1);
	ks_check(ks, KS_ENABLE_CYCLE, ks_lasted(ks, now - ks->enable_rose, KS_ENABLE_CYCLE_NS));
	ks_check(ks, KS_ENABLE_LOW, ks_lasted(ks, now - ks->enable_fell, KS_ENABLE_LOW_NS));
	ks_check(ks, KS_ADDRESS_SETUP,
		 ks_lasted(ks, now - ks->address_changed, KS_ADDRESS_SETUP_NS));

	if (pins->read && !pins->is_data) {
		ks->status_reads++;
	} else {
		ks_check(ks, KS_IN_RESET, !ks_in_reset(ks, now));
		ks_check(ks, KS_BUSY, now >= chip->busy_until);
	}

	ks->drives_bus = pins->read && ks->addressed;
}

/* @pins are as they were while E was high. */
static void ks_enable_falls(struct ks_module *ks, const struct ks_pins *pins, u64 now)
{
	struct ks_chip *chip = ks->addressed;

	ks_check(ks, KS_ENABLE_HIGH, ks_lasted(ks, now - ks->enable_rose, KS_ENABLE_HIGH_NS));
	if (!pins->read)
		ks_check(ks, KS_DATA_SETUP,
			 ks_lasted(ks, now - ks->data_changed, KS_DATA_SETUP_NS));
	if (!ks->addressed || (pins->read && !pins->is_data))
		return;

	if (pins->is_data)
		ks_access_ram(chip, pins);
	else
		ks_command(ks, chip, pins->data);
	chip->busy_until = now + ks_busy_ns(ks);
	if (ks->busy_varies) {
		ks->random = ks->random * 1664525 + 1013904223;
		chip->busy_until -= (ks->random >> 8) % (ks_busy_ns(ks) * 2 / 3);
	}
	chip->busy_total_ns += ks_busy_ns(ks);
}

static void ks_supply_and_reset(struct ks_module *ks, const struct ks_pins *old, u64 now)
{
	const struct ks_pins *pins = &ks->pins;

	if (pins->powered != old->powered)
		ks_power_cycle(ks, now);

	if (pins->reset && (!old->reset || !old->powered)) {
		ks->reset_began = now;
		ks_reset(ks);
	} else if (old->reset && !pins->reset && pins->powered) {
		ks_check(ks, KS_RESET_PULSE, now - ks->reset_began >= KS_RESET_PULSE_NS);
		ks->reset_ends = now + ks_busy_ns(ks);
	}
}

void ks_set_pins(struct ks_module *ks, const struct ks_pins *pins, u64 now)
{
	struct ks_pins old = ks->pins;

	ks->pins = *pins;
	ks_supply_and_reset(ks, &old, now);

	if (pins->data != old.data)
		ks->data_changed = now;
	if (pins->selects != old.selects || pins->is_data != old.is_data ||
	    pins->read != old.read) {
		ks->address_changed = now;
		ks_check(ks, KS_ADDRESS_HOLD, !ks->addressed);
	}

	if (pins->enable && !old.enable) {
		ks_enable_rises(ks, now);
		ks->enable_rose = now;
	} else if (old.enable && !pins->enable) {
		if (ks->addressed)
			ks_enable_falls(ks, &old, now);
		ks->enable_fell = now;
		ks->addressed = NULL;
	}

	if (ks->drives_bus && ks->addressed)
		ks_check(ks, KS_BUS_CONTENTION, !pins->host_drives_data);
	if (!ks->addressed)
		ks->drives_bus = false;
}

/* Brings @bus up to date. Read too early, it is the opposite of the truth. */
void ks_host_samples(struct ks_module *ks, u64 now)
{
	if (!ks->drives_bus)
		return;

	ks->bus = ks->pins.is_data ? ks->addressed->output : ks_status(ks, ks->addressed, now);
	if (!ks_lasted(ks, now - ks->enable_rose, KS_READ_DELAY_NS)) {
		ks->violations[KS_READ_EARLY]++;
		ks->bus = ~ks->bus;
	}
}

bool ks_dot(const struct ks_module *ks, unsigned int x, unsigned int y)
{
	const struct ks_chip *chip = &ks->chips[x / KS_COLUMNS];
	unsigned int line = (y + chip->start_line) % KS_LINES;

	return chip->on && chip->ram[line / 8][x % KS_COLUMNS] & BIT(line % 8);
}
