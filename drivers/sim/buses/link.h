/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_SIM_LINK_H
#define FP_SIM_LINK_H

#include "../board.h"

#define LINK_QUEUE	32

/* One store to a bank: @inputs and @outputs change direction, and @lines take @levels. */
struct link_store {
	u32 inputs;
	u32 outputs;
	u32 lines;
	u32 levels;
};

/**
 * struct link - the way from the CPU to a bank's pins
 * @port: the pins
 * @posted: a store returns before it has arrived
 * @used_at: when the latest access arrived, or will
 * @queue: the stores under way
 * @transfer: their arrival
 * @timer: makes them arrive if nobody looks
 */
struct link {
	struct fp_sim_port *port;
	bool posted;
	u64 used_at;
	struct link_store queue[LINK_QUEUE];
	struct fp_sim_transfer transfer;
	struct fp_sim_timer timer;
};

int devm_link_init(struct device *dev, struct link *link, struct fp_sim_port *port);

/* These need fp_sim_lock, and spin with it held where the CPU would stall. */
void link_store(struct link *link, struct link_store store);
u32 link_load(struct link *link, u32 lines);

#endif
