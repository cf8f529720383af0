// SPDX-License-Identifier: GPL-2.0
/*
 * While the pen lands or lifts, its pressure ramps, the contact chatters at the
 * light end of the ramp, and the sensing layer floats towards the supply.
 */

#include <linux/bits.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "plate.h"

#define FULL_GRIP		1024
/* The contact's resistance is this, divided by the pressure. */
#define CONTACT_OHMS		300000

/* A ramp has eight slots. Bit N is set if slot N, counted from the light end, has contact. */
#define RAMP_SLOTS		8
#define LANDING_CONTACT		0xf5
#define LIFT_OFF_CONTACT	0xfa

#define RAIL			(FP_SIM_PLATE_SCALE - 1)

void sim_plate_touch(struct sim_plate *plate, u32 x, u32 y, u32 pressure, u64 now)
{
	if (!plate->down)
		plate->steady_at = now + plate->landing_ns;
	plate->down = true;
	plate->pressure = pressure;
	plate->to[0] = x;
	plate->to[1] = y;
	plate->stroke_ns = 0;
}

void sim_plate_stroke(struct sim_plate *plate, u32 x, u32 y, u64 duration, u64 now)
{
	plate->from[0] = sim_plate_position(plate, 0, now);
	plate->from[1] = sim_plate_position(plate, 1, now);
	plate->to[0] = x;
	plate->to[1] = y;
	plate->stroke_start = now;
	plate->stroke_ns = duration;
}

void sim_plate_lift(struct sim_plate *plate, u64 now)
{
	if (plate->down)
		plate->steady_at = now + plate->lift_off_ns;
	plate->down = false;
	plate->lift_after = 0;
}

u32 sim_plate_position(const struct sim_plate *plate, unsigned int axis, u64 now)
{
	s64 elapsed = max_t(s64, now - plate->stroke_start, 0);
	s64 way = (s64)plate->to[axis] - plate->from[axis];

	if (elapsed >= plate->stroke_ns)
		return plate->to[axis];
	return plate->from[axis] + div64_s64(way * elapsed, plate->stroke_ns);
}

static u32 ramp_ns(const struct sim_plate *plate)
{
	return plate->down ? plate->landing_ns : plate->lift_off_ns;
}

/* How much of its pressure the pen has, up to FULL_GRIP; 0 without contact. */
static u32 grip(const struct sim_plate *plate, u64 now)
{
	u32 ramp = ramp_ns(plate);
	u32 from_light_end, slot;

	if (now < plate->skip_until)
		return 0;
	if (now >= plate->steady_at)
		return plate->down ? FULL_GRIP : 0;
	/* A bus may ask about a moment just before the pen moved. */
	if (plate->steady_at - now > ramp)
		return plate->down ? 0 : FULL_GRIP;

	from_light_end = plate->steady_at - now - 1;
	if (plate->down)
		from_light_end = ramp - 1 - from_light_end;

	slot = div_u64((u64)from_light_end * RAMP_SLOTS, ramp);
	if (!((plate->down ? LANDING_CONTACT : LIFT_OFF_CONTACT) & BIT(slot)))
		return 0;
	return div_u64((u64)from_light_end * FULL_GRIP, ramp) + 1;
}

bool sim_plate_touching(const struct sim_plate *plate, u64 now)
{
	return grip(plate, now);
}

/* When contact may next be made or broken; 0 for never. */
u64 sim_plate_next_change(const struct sim_plate *plate, u64 now)
{
	u32 slot_ns = ramp_ns(plate) / RAMP_SLOTS;

	if (now < plate->skip_until)
		return plate->skip_until;
	if (now >= plate->steady_at || !slot_ns)
		return 0;
	return plate->steady_at - div_u64(plate->steady_at - now - 1, slot_ns) * slot_ns;
}

/* Z drives Y+ high and X- low, through the contact; Z1 and Z2 are its two sides. */
static u32 measure_z(const struct sim_plate *plate, bool upper, u32 held, u64 now)
{
	u64 below = (u64)plate->x_ohms * sim_plate_position(plate, 0, now);
	u64 above = (u64)plate->y_ohms * (RAIL - sim_plate_position(plate, 1, now));
	u64 contact = div_u64((u64)CONTACT_OHMS * FP_SIM_PLATE_SCALE * FULL_GRIP,
			      plate->pressure * held);

	return div64_u64((upper ? below + contact : below) * RAIL, below + contact + above);
}

static u32 measure_cleanly(const struct sim_plate *plate, enum fp_sim_plate_probe probe, u64 now)
{
	u32 held = grip(plate, now);
	u32 slack = FULL_GRIP - held;
	u32 position;

	if (!held)
		return probe == FP_SIM_PLATE_Z1 ? 0 : RAIL;
	if (probe == FP_SIM_PLATE_Z1 || probe == FP_SIM_PLATE_Z2)
		return measure_z(plate, probe == FP_SIM_PLATE_Z2, held, now);

	position = sim_plate_position(plate, probe == FP_SIM_PLATE_Y, now);
	return position + div_u64((u64)(RAIL - position) * slack * slack, FULL_GRIP * FULL_GRIP);
}

static int disturbance(struct sim_plate *plate)
{
	int i, sum = 0;

	if (prandom_u32_state(&plate->random) % 1000 < plate->spikes_per_mille)
		return (s16)prandom_u32_state(&plate->random) / 2;

	/* Twelve even draws add up to a bell curve whose deviation is the width of one. */
	for (i = 0; i < 12; i++)
		sum += (s16)prandom_u32_state(&plate->random);
	return div_s64((s64)sum * plate->noise, 1 << 16);
}

u32 sim_plate_measure(struct sim_plate *plate, enum fp_sim_plate_probe probe, u64 now)
{
	int reading = measure_cleanly(plate, probe, now) + disturbance(plate);

	if (plate->lift_after && !--plate->lift_after) {
		plate->down = false;
		plate->steady_at = now;
	}
	return clamp(reading, 0, RAIL);
}
