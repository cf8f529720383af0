// SPDX-License-Identifier: GPL-2.0
/* The mechanics of keys: a queue of finger moves, and contacts that bounce. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "contacts.h"

/* A bouncing contact stays open or closed for this long at a time. */
#define MIN_FLIP_US	50
#define MAX_FLIP_US	1500

/*
 * A rest is served in slices, so that a virtual machine which its host stalls
 * loses one slice of a tap and not all of it.
 */
#define REST_SLICE_US	4000U

static u64 contacts_random_ns(struct sim_contacts *contacts, u32 min_us, u32 max_us)
{
	u32 us = min_us + prandom_u32_state(&contacts->random) % (max_us - min_us + 1);

	return (u64)us * NSEC_PER_USEC;
}

static void contacts_plan_flip(struct sim_contacts *contacts, unsigned int key, u64 now)
{
	u64 flip = now + contacts_random_ns(contacts, MIN_FLIP_US, MAX_FLIP_US);

	contacts->next_flip[key] = min(flip, contacts->bounce_end[key]);
}

static void contacts_flip(struct sim_contacts *contacts, unsigned int key, u64 now)
{
	if (now >= contacts->bounce_end[key]) {
		__assign_bit(key, contacts->closed, test_bit(key, contacts->down));
		__clear_bit(key, contacts->bouncing);
	} else {
		__change_bit(key, contacts->closed);
		contacts_plan_flip(contacts, key, now);
	}
}

static void contacts_move_finger(struct sim_contacts *contacts, u64 now)
{
	u32 slice_us;

	while (!contacts->rest_us && contacts->nr_moves) {
		const struct sim_move *move = &contacts->moves[contacts->first_move];

		sim_contacts_act(contacts, move->action, move->key, now);
		contacts->rest_us = move->rest_us;
		contacts->first_move = (contacts->first_move + 1) % SIM_MAX_MOVES;
		contacts->nr_moves--;
	}

	slice_us = min(contacts->rest_us, REST_SLICE_US);
	contacts->rest_us -= slice_us;
	contacts->next_move = slice_us ? now + slice_us * NSEC_PER_USEC : SIM_NEVER;
}

void sim_contacts_init(struct sim_contacts *contacts, u32 bounce_us)
{
	memset(contacts, 0, sizeof(*contacts));
	contacts->min_bounce_us = bounce_us;
	contacts->max_bounce_us = bounce_us;
	contacts->next_move = SIM_NEVER;
	prandom_seed_state(&contacts->random, 1);
}

/* Acts at once, ahead of the queue. */
void sim_contacts_act(struct sim_contacts *contacts, enum sim_action action, unsigned int key,
		      u64 now)
{
	bool down = action == SIM_PRESS || action == SIM_CLOSE;
	bool bounces = action == SIM_PRESS || action == SIM_RELEASE;

	if (action == SIM_PAUSE || down == test_bit(key, contacts->down))
		return;

	if (down)
		contacts->pressed_at = now;
	__assign_bit(key, contacts->down, down);
	__assign_bit(key, contacts->closed, down);
	__assign_bit(key, contacts->bouncing, bounces);
	if (!bounces)
		return;

	contacts->bounce_end[key] = now + contacts_random_ns(contacts, contacts->min_bounce_us,
							     contacts->max_bounce_us);
	contacts_plan_flip(contacts, key, now);
}

/* Queues all of @moves or none. */
int sim_contacts_queue(struct sim_contacts *contacts, const struct sim_move *moves,
		       unsigned int count, u64 now)
{
	if (contacts->nr_moves + count > SIM_MAX_MOVES)
		return -ENOSPC;

	while (count--) {
		unsigned int slot = (contacts->first_move + contacts->nr_moves++) % SIM_MAX_MOVES;

		contacts->moves[slot] = *moves++;
	}

	if (contacts->next_move == SIM_NEVER)
		contacts->next_move = now;
	return 0;
}

/* Returns when it must be called again. */
u64 sim_contacts_advance(struct sim_contacts *contacts, u64 now)
{
	unsigned int key;
	u64 next;

	if (now >= contacts->next_move)
		contacts_move_finger(contacts, now);
	next = contacts->next_move;

	for_each_set_bit(key, contacts->bouncing, SIM_MAX_KEYS) {
		if (now >= contacts->next_flip[key])
			contacts_flip(contacts, key, now);
		if (test_bit(key, contacts->bouncing))
			next = min(next, contacts->next_flip[key]);
	}

	return next;
}

bool sim_contacts_busy(const struct sim_contacts *contacts)
{
	return contacts->next_move != SIM_NEVER || !bitmap_empty(contacts->bouncing, SIM_MAX_KEYS);
}
