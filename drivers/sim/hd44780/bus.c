// SPDX-License-Identifier: GPL-2.0
/* An HD44780's bus interface: the timing of its pins, and when it takes a byte. */

#include "chip.h"

#define POWER_UP_NS		40000000
#define WS0010_POWER_UP_NS	500000000
#define WS0010_SYNC_NIBBLES	5

struct bus_limits {
	u32 enable_cycle, enable_width;
	u32 address_setup, address_hold;
	u32 data_setup, data_hold, data_delay;
};

static const struct bus_limits limits_3v = { 1000, 450, 60, 20, 195, 10, 360 };
static const struct bus_limits limits_5v = { 500, 230, 40, 10, 80, 10, 160 };

static const struct bus_limits *limits(const struct chip *chip)
{
	return chip->setup.five_volts ? &limits_5v : &limits_3v;
}

static bool lasted(struct chip *chip, enum chip_rule rule, u64 ns, u32 rated_ns)
{
	return fp_sim_at_least(&chip->setup.violations[rule], ns,
			       rated_ns * (chip->setup.bus_slowdown ?: 1));
}

static void spoil_if_short(struct chip *chip, enum chip_rule rule, u64 ns, u32 rated_ns)
{
	if (!lasted(chip, rule, ns, rated_ns))
		chip->bus.spoiled = true;
}

/* Returns true when @cycle holds a whole byte. */
static bool join_nibbles(struct chip *chip, struct chip_pins *cycle)
{
	struct chip_bus *bus = &chip->bus;

	if (chip->core.eight_bit)
		return true;

	bus->zeros = cycle->rs || cycle->rw || cycle->data >> 4 ? 0 : bus->zeros + 1;
	if (chip->setup.ws0010 && bus->zeros == WS0010_SYNC_NIBBLES) {
		chip->core.eight_bit = true;
		bus->half_done = false;
		bus->zeros = 0;
		return false;
	}

	bus->half_done = !bus->half_done;
	if (bus->half_done) {
		bus->first_half = *cycle;
		return false;
	}
	cycle->data = (bus->first_half.data & 0xf0) | cycle->data >> 4;
	return true;
}

/* Returns false if the chip doesn't take the cycle. */
static bool check_protocol(struct chip *chip, struct chip_pins cycle, u64 now)
{
	const struct chip_core *core = &chip->core;
	const struct chip_bus *bus = &chip->bus;
	bool reads_status = cycle.rw && !cycle.rs;
	bool resynchronises = !cycle.rw && !cycle.rs &&
			      cycle.data >> 4 == (chip->setup.ws0010 ? 0 : 3);
	u64 started = core->powered + (chip->setup.ws0010 ? WS0010_POWER_UP_NS : POWER_UP_NS);
	bool waking = core->wake_ups < CHIP_WAKE_UPS;

	/* A port that powers up high can't help ending one cycle. */
	if (bus->inherited)
		return now >= started;

	if (now < started) {
		chip_violate(chip, RULE_POWER_UP, now - core->powered, started - core->powered);
		return false;
	}
	if (!reads_status && now < core->busy_until) {
		chip_violate(chip, RULE_BUSY, now - core->busy_since,
			     core->busy_until - core->busy_since);
		return false;
	}

	if (waking && reads_status)
		chip_violate(chip, RULE_EARLY_STATUS, core->wake_ups, CHIP_WAKE_UPS);
	else if (waking && !resynchronises)
		chip_violate(chip, RULE_START_UP, cycle.data, cycle.rs);

	/* Start-up by instruction is allowed to complete any pending byte. */
	if (bus->half_done && !resynchronises &&
	    (cycle.rs != bus->first_half.rs || cycle.rw != bus->first_half.rw))
		chip_violate(chip, RULE_MIXED_NIBBLES, 0, 0);

	return true;
}

static void enable_rises(struct chip *chip, u64 now)
{
	struct chip_bus *bus = &chip->bus;

	bus->spoiled = false;
	bus->contended = false;
	if (bus->e_rose)
		spoil_if_short(chip, RULE_ENABLE_CYCLE, now - bus->e_rose,
			       limits(chip)->enable_cycle);
	spoil_if_short(chip, RULE_ADDRESS_SETUP, now - bus->address_changed,
		       limits(chip)->address_setup);
	bus->e_rose = now;

	if (bus->half_done)
		bus->output <<= 4;
	else
		bus->output = bus->pins.rs ? chip->core.read_latch : chip_status(chip, now);
}

static void enable_falls(struct chip *chip, u64 now)
{
	struct chip_bus *bus = &chip->bus;
	struct chip_pins cycle = bus->pins;

	if (!bus->inherited)
		spoil_if_short(chip, RULE_ENABLE_WIDTH, now - bus->e_rose,
			       limits(chip)->enable_width);
	if (!bus->inherited && !cycle.rw)
		spoil_if_short(chip, RULE_DATA_SETUP, now - bus->data_changed,
			       limits(chip)->data_setup);

	chip->counts.strobes++;
	bus->e_fell = now;
	bus->wrote = !cycle.rw;
	if (!bus->spoiled && check_protocol(chip, cycle, now) && join_nibbles(chip, &cycle))
		chip_run_byte(chip, cycle, now);
	bus->inherited = false;
}

/* A line that moves in the same store as E breaks its set-up or its hold time. */
void chip_set_pins(struct chip *chip, struct chip_pins pins, u64 now)
{
	struct chip_bus *bus = &chip->bus;
	bool was_enabled = bus->pins.e;

	if (pins.rs != bus->pins.rs || pins.rw != bus->pins.rw) {
		spoil_if_short(chip, RULE_ADDRESS_HOLD, was_enabled ? 0 : now - bus->e_fell,
			       limits(chip)->address_hold);
		bus->address_changed = now;
	}

	if (pins.data != bus->pins.data && was_enabled && !pins.e && !bus->pins.rw)
		spoil_if_short(chip, RULE_DATA_HOLD, 0, limits(chip)->data_hold);
	else if (pins.data != bus->pins.data && !was_enabled && bus->wrote)
		lasted(chip, RULE_DATA_HOLD, now - bus->e_fell, limits(chip)->data_hold);

	if (was_enabled && !pins.e)
		enable_falls(chip, now);
	if (pins.data != bus->pins.data)
		bus->data_changed = now;
	bus->pins = pins;
	if (!was_enabled && pins.e)
		enable_rises(chip, now);

	if (chip_drives_data(chip) && pins.host_drives_data && !bus->contended) {
		bus->contended = true;
		chip_violate(chip, RULE_CONTENTION, 0, 0);
	}
}

void chip_serial_byte(struct chip *chip, bool is_data, u8 byte, u64 now)
{
	struct chip_pins cycle = { .rs = is_data, .data = byte };

	if (check_protocol(chip, cycle, now))
		chip_run_byte(chip, cycle, now);
}

bool chip_drives_data(const struct chip *chip)
{
	return chip->bus.pins.e && chip->bus.pins.rw && !chip->bus.inherited;
}

/* What the host finds on the data lines while the chip drives them. */
u8 chip_sample_data(struct chip *chip, u64 now)
{
	if (lasted(chip, RULE_READ_TOO_SOON, now - chip->bus.e_rose, limits(chip)->data_delay))
		return chip->bus.output;
	return ~chip->bus.output;
}

void chip_stray_strobe(struct chip *chip, u8 data, u64 now)
{
	struct chip_pins cycle = { .data = data };

	if (now >= chip->core.busy_until && join_nibbles(chip, &cycle))
		chip_run_byte(chip, cycle, now);
}
