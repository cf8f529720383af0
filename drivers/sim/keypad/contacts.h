/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_SIM_CONTACTS_H
#define FP_SIM_CONTACTS_H

#include <linux/bitmap.h>
#include <linux/prandom.h>
#include <linux/types.h>

#define SIM_MAX_KEYS	256
#define SIM_MAX_MOVES	1024
#define SIM_NEVER	U64_MAX

enum sim_action {
	SIM_PAUSE,
	SIM_PRESS,
	SIM_RELEASE,
	/* These two don't bounce. */
	SIM_CLOSE,
	SIM_OPEN,
};

/* What a finger does, and how long it then rests before its next move. */
struct sim_move {
	u8 action;
	u8 key;
	u32 rest_us;
};

/**
 * struct sim_contacts - bouncing switches, and the finger that works them
 * @down: keys that are pushed in
 * @closed: keys that conduct at this moment
 * @bouncing: keys for which @next_flip and @bounce_end count
 * @next_flip: when a contact next opens or closes
 * @bounce_end: when it comes to rest
 * @min_bounce_us: each bounce lasts from this
 * @max_bounce_us: to this
 * @random: seeded, so that a run repeats
 * @pressed_at: the first contact of the latest press
 * @moves: a ring of moves to come
 * @first_move: the next of them
 * @nr_moves: their number
 * @rest_us: what remains of the current rest after @next_move
 * @next_move: when the finger next needs attention, or SIM_NEVER
 */
struct sim_contacts {
	DECLARE_BITMAP(down, SIM_MAX_KEYS);
	DECLARE_BITMAP(closed, SIM_MAX_KEYS);
	DECLARE_BITMAP(bouncing, SIM_MAX_KEYS);
	u64 next_flip[SIM_MAX_KEYS];
	u64 bounce_end[SIM_MAX_KEYS];
	u32 min_bounce_us;
	u32 max_bounce_us;
	struct rnd_state random;
	u64 pressed_at;
	struct sim_move moves[SIM_MAX_MOVES];
	unsigned int first_move;
	unsigned int nr_moves;
	u32 rest_us;
	u64 next_move;
};

void sim_contacts_init(struct sim_contacts *contacts, u32 bounce_us);
void sim_contacts_act(struct sim_contacts *contacts, enum sim_action action, unsigned int key,
		      u64 now);
int sim_contacts_queue(struct sim_contacts *contacts, const struct sim_move *moves,
		       unsigned int count, u64 now);
u64 sim_contacts_advance(struct sim_contacts *contacts, u64 now);
bool sim_contacts_busy(const struct sim_contacts *contacts);

#endif
