// SPDX-License-Identifier: GPL-2.0
/* The KS0108's bus on GPIOs: chip selects, and waiting for a busy chip. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/sched.h>

#include "../core/pins.h"
#include "../core/property.h"
#include "glcd.h"
#include "ks0108.h"

#define KS0108_STATUS_BUSY	BIT(7)
#define KS0108_STATUS_RESET	BIT(4)

/* Three periods of the slowest rated clock, 50 kHz. */
#define KS0108_BUSY_US		60
#define KS0108_MAX_BUSY_US	1000
/* A flag that stays up this much longer than it should is stuck. */
#define KS0108_STUCK_US		2000
/* A shorter wait is over before a sleep would have paid for itself. */
#define KS0108_MIN_SLEEP_US	20

/* E is high and low for 450 ns each in a cycle of 1000 ns; set-up is 140 ns. */
static const struct fp_parbus_timing ks0108_timing = {
	.setup_ns = 140,
	.strobe_ns = 450,
	.recover_ns = 410,
};

static int ks0108_select(struct ks0108_bus *bus, unsigned int chip)
{
	unsigned long mask = BIT(chip);
	int ret;

	if (bus->selected == mask)
		return 0;

	ret = gpiod_set_array_value_cansleep(bus->nr_chips, bus->selects->desc,
					     bus->selects->info, &mask);
	bus->selected = ret ? 0 : BIT(chip);
	return ret;
}

static void ks0108_set_rs(struct ks0108_bus *bus, bool active)
{
	if (bus->rs_active != active)
		gpiod_set_value_cansleep(bus->rs, active);
	bus->rs_active = active;
}

static int ks0108_poll_busy_flag(struct ks0108_bus *bus, unsigned int chip)
{
	ktime_t deadline = ktime_add_us(ktime_get(), bus->busy_us + KS0108_STUCK_US);
	bool overdue;
	int status;

	ks0108_set_rs(bus, false);
	do {
		/* The clock first, so that being preempted doesn't look like a fault. */
		overdue = ktime_after(ktime_get(), deadline);
		status = fp_parbus_read(&bus->parbus, bus->enable);
		if (status < 0)
			return status;
		if (!(status & (KS0108_STATUS_BUSY | KS0108_STATUS_RESET)))
			return 0;
	} while (!overdue);

	dev_warn_ratelimited(bus->dev, "the busy flag of chip %u is stuck; using timed waits\n",
			     chip + 1);
	bus->use_busy_flag = false;
	return 0;
}

/* A time that is not in the past, however coarse the clock is. */
static ktime_t ks0108_next_tick(void)
{
	ktime_t start = ktime_get(), now;

	do {
		now = ktime_get();
	} while (now == start);
	return now;
}

static void ks0108_wait_until(ktime_t time)
{
	s64 left_ns = ktime_to_ns(ktime_sub(time, ktime_get()));
	unsigned long left_us;

	if (left_ns >= KS0108_MIN_SLEEP_US * NSEC_PER_USEC) {
		left_us = div_u64(left_ns, NSEC_PER_USEC);
		usleep_range(left_us, left_us + 1);
	}
	while (ktime_before(ktime_get(), time))
		cpu_relax();
}

/*
 * Unlike fp_parbus_write(), this sets the lines up while the chip is still
 * busy, and avoids ndelay(), which some architectures round up to 1 us. With a
 * fast module that saves a fifth of the time.
 */
static int ks0108_timed_write(struct ks0108_bus *bus, ktime_t ready_at, u8 byte)
{
	const struct fp_parbus_timing *timing = &bus->parbus.timing;
	ktime_t settled;
	int ret;

	ret = fp_parbus_drive(&bus->parbus, byte);
	if (ret)
		return ret;

	settled = ktime_add_ns(max(ks0108_next_tick(), bus->recovered_at), timing->setup_ns);
	ks0108_wait_until(max(ready_at, settled));
	gpiod_set_value_cansleep(bus->enable, 1);
	ks0108_wait_until(ktime_add_ns(ks0108_next_tick(), timing->strobe_ns));
	gpiod_set_value_cansleep(bus->enable, 0);
	return 0;
}

/* Waits before the write, not after, so the other chips can be served meanwhile. */
int ks0108_bus_write(struct ks0108_bus *bus, unsigned int chip, bool is_data, u8 byte)
{
	ktime_t now;
	int ret;

	cond_resched();

	ret = ks0108_select(bus, chip);
	if (ret)
		return ret;

	if (bus->use_busy_flag) {
		ret = ks0108_poll_busy_flag(bus, chip);
		if (ret)
			return ret;
	}

	ks0108_set_rs(bus, is_data);
	/* A poll has waited already, even if it gave up, and left the lines as inputs. */
	if (bus->parbus.reading)
		ret = fp_parbus_write(&bus->parbus, bus->enable, byte);
	else
		ret = ks0108_timed_write(bus, bus->ready_at[chip], byte);

	now = ks0108_next_tick();
	bus->recovered_at = ktime_add_ns(now, bus->parbus.timing.recover_ns);
	bus->ready_at[chip] = ktime_add_us(now, bus->busy_us);
	return ret;
}

/* Forgets what is known of lines and chips, which may just have left reset. */
void ks0108_bus_restart(struct ks0108_bus *bus)
{
	unsigned int chip;

	gpiod_set_value_cansleep(bus->rs, 0);
	bus->rs_active = false;
	bus->selected = 0;
	bus->use_busy_flag = bus->parbus.rw;
	for (chip = 0; chip < bus->nr_chips; chip++)
		bus->ready_at[chip] = ktime_add_us(ks0108_next_tick(), bus->busy_us);
}

/* A high line would feed a module whose supply is off, through its input diodes. */
void ks0108_bus_park(struct ks0108_bus *bus)
{
	struct gpio_descs *data = bus->parbus.data;
	unsigned long low = 0;

	if (!bus->parbus.reading)
		gpiod_set_raw_array_value_cansleep(data->ndescs, data->desc, data->info, &low);
	gpiod_set_raw_array_value_cansleep(bus->nr_chips, bus->selects->desc, bus->selects->info,
					   &low);
	bus->selected = 0;
}

int devm_ks0108_bus_init(struct device *dev, struct ks0108_bus *bus)
{
	struct fp_parbus_timing timing = ks0108_timing;
	int ret;

	ret = glcd_read_timing(dev, &timing);
	if (ret)
		return ret;

	bus->dev = dev;
	bus->busy_us = KS0108_BUSY_US;
	ret = fp_read_property(dev, "frontpanel,busy-time-us", 1, KS0108_MAX_BUSY_US,
			       &bus->busy_us);
	if (ret)
		return ret;

	ret = gpiod_count(dev, "cs");
	if (ret < KS0108_MIN_CHIPS || ret > KS0108_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "cs-gpios must have %u or %u lines\n",
				     KS0108_MIN_CHIPS, KS0108_MAX_CHIPS);
	bus->nr_chips = ret;

	if (gpiod_count(dev, "data") != BITS_PER_BYTE)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 8 lines\n");

	/* E first: while it is low, the other lines mean nothing to the chips. */
	ret = devm_fp_pin_get(dev, "enable", GPIOD_OUT_LOW, &bus->enable);
	if (ret)
		return ret;

	ret = devm_fp_pin_get(dev, "rs", GPIOD_OUT_LOW, &bus->rs);
	if (ret)
		return ret;

	ret = devm_fp_pins_get(dev, "cs", GPIOD_OUT_LOW, &bus->selects);
	if (ret)
		return ret;

	return devm_fp_parbus_init(dev, &bus->parbus, &timing);
}
