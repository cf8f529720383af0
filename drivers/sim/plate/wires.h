/* SPDX-License-Identifier: GPL-2.0 */
/* The four wires from a touch plate to the model of an ADC. */
#ifndef FP_SIM_PLATE_WIRES_H
#define FP_SIM_PLATE_WIRES_H

#include <linux/types.h>

struct device;

/* A reading is a part of the plate's supply, from 0 to one less than this. */
#define FP_SIM_PLATE_SCALE	65536

/* Which wires are driven, and which is sensed. */
enum fp_sim_plate_probe { FP_SIM_PLATE_X, FP_SIM_PLATE_Y, FP_SIM_PLATE_Z1, FP_SIM_PLATE_Z2 };

/**
 * struct fp_sim_plate_wires - an ADC's end of the wires; all under fp_sim_lock
 * @changed: set by the ADC; contact may have been made or broken
 * @touching: whether the layers are in contact. @measure may change that.
 * @measure: takes one reading
 * @plate: the other end
 */
struct fp_sim_plate_wires {
	void (*changed)(struct fp_sim_plate_wires *wires, u64 now);
	bool (*touching)(struct fp_sim_plate_wires *wires, u64 now);
	u32 (*measure)(struct fp_sim_plate_wires *wires, enum fp_sim_plate_probe probe, u64 now);
	void *plate;
};

/* Connects the plate that the property "plate" names. */
int devm_fp_sim_plate_connect(struct device *dev, struct fp_sim_plate_wires *wires);

#endif
