/* SPDX-License-Identifier: GPL-2.0 */
/* A plate with fixed readings, for the tests of the ADC models. */
#ifndef FP_FAKE_PLATE_H
#define FP_FAKE_PLATE_H

#include <linux/container_of.h>

#include "../drivers/sim/plate/wires.h"

struct fake_plate {
	struct fp_sim_plate_wires wires;
	bool touching;
};

static inline bool fake_plate_touching(struct fp_sim_plate_wires *wires, u64 now)
{
	return container_of(wires, struct fake_plate, wires)->touching;
}

/* X, Y, Z1 and Z2 read 0x1230, 0x2460, 0x3690 and 0x48c0. */
static inline u32 fake_plate_measure(struct fp_sim_plate_wires *wires,
				     enum fp_sim_plate_probe probe, u64 now)
{
	return 0x1230 * (probe + 1);
}

static inline struct fp_sim_plate_wires *fake_plate_init(struct fake_plate *plate)
{
	plate->wires.touching = fake_plate_touching;
	plate->wires.measure = fake_plate_measure;
	return &plate->wires;
}

#endif
