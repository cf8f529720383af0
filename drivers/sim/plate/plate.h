/* SPDX-License-Identifier: GPL-2.0 */
/* A four-wire resistive plate and the pen on it, as plain logic. Times are in ns. */
#ifndef FP_SIM_PLATE_H
#define FP_SIM_PLATE_H

#include <linux/prandom.h>

#include "wires.h"

/**
 * struct sim_plate - starts zeroed but for the fields down to @random
 * @x_ohms: across the X layer
 * @y_ohms: across the Y layer
 * @landing_ns: from first contact to full pressure
 * @lift_off_ns: from full pressure to the end of contact
 * @noise: RMS of each reading, in parts of %FP_SIM_PLATE_SCALE
 * @spikes_per_mille: readings that are off by up to a quarter of the scale
 * @random: seeded by the owner
 * @down: the pen is down, or landing
 * @steady_at: when the landing or the lift-off ends
 * @pressure: 1 to 1000
 * @from: X and Y where the stroke began, as readings
 * @to: where it ends, and the pen stays
 * @stroke_start: when it began
 * @stroke_ns: how long it takes
 * @skip_until: contact is broken until then, although the pen is down
 * @lift_after: the pen vanishes after this many more readings, unless 0
 */
struct sim_plate {
	u32 x_ohms;
	u32 y_ohms;
	u32 landing_ns;
	u32 lift_off_ns;
	u32 noise;
	u32 spikes_per_mille;
	struct rnd_state random;

	bool down;
	u64 steady_at;
	u32 pressure;
	u32 from[2];
	u32 to[2];
	u64 stroke_start;
	u64 stroke_ns;
	u64 skip_until;
	u32 lift_after;
};

void sim_plate_touch(struct sim_plate *plate, u32 x, u32 y, u32 pressure, u64 now);
void sim_plate_stroke(struct sim_plate *plate, u32 x, u32 y, u64 duration, u64 now);
void sim_plate_lift(struct sim_plate *plate, u64 now);

u32 sim_plate_position(const struct sim_plate *plate, unsigned int axis, u64 now);
bool sim_plate_touching(const struct sim_plate *plate, u64 now);
u64 sim_plate_next_change(const struct sim_plate *plate, u64 now);
u32 sim_plate_measure(struct sim_plate *plate, enum fp_sim_plate_probe probe, u64 now);

#endif
