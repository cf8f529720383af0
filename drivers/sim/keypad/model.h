/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_SIM_KEYPAD_MODEL_H
#define FP_SIM_KEYPAD_MODEL_H

#include "../sim.h"
#include "circuit.h"

#define SIM_MAX_BOUNCE_US	100000

/**
 * struct sim_keypad - a key matrix, or buttons: a matrix with one grounded column
 * @model: the board's part
 * @sense: the rows, the multiplexer's output or the buttons
 * @cols: the columns, if wired directly
 * @col_select: the decoder's address
 * @row_select: the multiplexer's address
 * @active_high: a closed key pulls its sense line up
 * @legends: the name of each key
 * @nr_keys: their number
 * @keys_across: keys in one row of the picture
 * @contacts: the mechanics
 * @circuit: the electrics
 * @timer: runs to the next change of either
 * @timer_due: when it fires, or SIM_NEVER
 * @ambush_key: the key of "press-after-read"
 * @ambush_reads: the reads that it still waits for
 * @ambush_sprung: the timer is to close it
 */
struct sim_keypad {
	struct fp_sim_model model;
	struct fp_sim_pins sense;
	struct fp_sim_pins cols;
	struct fp_sim_pins col_select;
	struct fp_sim_pins row_select;
	bool active_high;
	const char *legends[SIM_MAX_KEYS];
	unsigned int nr_keys;
	unsigned int keys_across;
	struct sim_contacts contacts;
	struct sim_circuit circuit;
	struct fp_sim_timer timer;
	u64 timer_due;
	unsigned int ambush_key;
	u32 ambush_reads;
	bool ambush_sprung;
};

static inline struct sim_keypad *to_sim_keypad(struct fp_sim_model *model)
{
	return container_of(model, struct sim_keypad, model);
}

extern const struct fp_sim_command sim_keypad_commands[];

void sim_keypad_update(struct sim_keypad *keypad, u64 now);

#endif
