// SPDX-License-Identifier: GPL-2.0
/* What can be done to the keys through the model's "control" file. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

#define TAP_DOWN_MS	80
#define REST_MS		40
#define MAX_REST_MS	60000

static int command_key_number(struct fp_sim_model *model, const char *name)
{
	struct sim_keypad *keypad = to_sim_keypad(model);
	unsigned int key;

	for (key = 0; key < keypad->nr_keys; key++)
		if (!strcasecmp(keypad->legends[key], name))
			return key;

	return -ENOENT;
}

/* Gives @fallback if there is no @word. */
static int command_number(const char *word, u32 fallback, u32 max)
{
	u32 value = fallback;

	if (fp_sim_parse(word, 10, 0, max, &value))
		return -EINVAL;

	return value;
}

static int command_queue(struct fp_sim_model *model, const struct sim_move *moves,
			 unsigned int count, u64 now)
{
	struct sim_keypad *keypad = to_sim_keypad(model);
	int err = sim_contacts_queue(&keypad->contacts, moves, count, now);

	sim_keypad_update(keypad, now);
	return err;
}

static int command_key(struct fp_sim_model *model, char **args, u64 now)
{
	int key = command_key_number(model, args[0]);
	int down_ms = command_number(args[1], TAP_DOWN_MS, MAX_REST_MS);
	int up_ms = command_number(args[1] ? args[2] : NULL, REST_MS, MAX_REST_MS);
	struct sim_move moves[] = {
		{ SIM_PRESS, key, down_ms * USEC_PER_MSEC },
		{ SIM_RELEASE, key, up_ms * USEC_PER_MSEC },
	};

	if (key < 0)
		return key;
	if (down_ms < 0 || up_ms < 0)
		return -EINVAL;

	return command_queue(model, moves, ARRAY_SIZE(moves), now);
}

static int command_move(struct fp_sim_model *model, enum sim_action action, int key,
			const char *rest, u64 now)
{
	int rest_ms = command_number(rest, REST_MS, MAX_REST_MS);
	struct sim_move move = { action, key, rest_ms * USEC_PER_MSEC };

	if (key < 0)
		return key;
	if (rest_ms < 0)
		return rest_ms;

	return command_queue(model, &move, 1, now);
}

static int command_press(struct fp_sim_model *model, char **args, u64 now)
{
	return command_move(model, SIM_PRESS, command_key_number(model, args[0]), args[1], now);
}

static int command_release(struct fp_sim_model *model, char **args, u64 now)
{
	return command_move(model, SIM_RELEASE, command_key_number(model, args[0]), args[1], now);
}

static int command_pause(struct fp_sim_model *model, char **args, u64 now)
{
	return command_move(model, SIM_PAUSE, 0, args[0], now);
}

static int command_bounce(struct fp_sim_model *model, char **args, u64 now)
{
	struct sim_contacts *contacts = &to_sim_keypad(model)->contacts;
	int min_us = command_number(args[0], 0, SIM_MAX_BOUNCE_US);
	int max_us = command_number(args[1], min_us, SIM_MAX_BOUNCE_US);

	if (min_us < 0 || max_us < min_us)
		return -EINVAL;

	contacts->min_bounce_us = min_us;
	contacts->max_bounce_us = max_us;
	return 0;
}

static int command_spike(struct fp_sim_model *model, char **args, u64 now)
{
	int key = command_key_number(model, args[0]);
	int us = command_number(args[1], USEC_PER_MSEC, SIM_MAX_BOUNCE_US);
	struct sim_move moves[] = { { SIM_CLOSE, key, us }, { SIM_OPEN, key } };

	if (key < 0)
		return key;
	if (us < 0)
		return us;

	return command_queue(model, moves, ARRAY_SIZE(moves), now);
}

static int command_press_after_read(struct fp_sim_model *model, char **args, u64 now)
{
	struct sim_keypad *keypad = to_sim_keypad(model);
	int key = command_key_number(model, args[0]);
	int reads = command_number(args[1], 0, INT_MAX);

	if (key < 0)
		return key;
	if (reads < 0)
		return reads;

	keypad->ambush_key = key;
	keypad->ambush_reads = reads;
	return 0;
}

const struct fp_sim_command sim_keypad_commands[] = {
	{ .name = "key", .usage = "NAME [DOWN_MS [UP_MS]]", .run = command_key },
	{ .name = "press", .usage = "NAME [REST_MS]", .run = command_press },
	{ .name = "release", .usage = "NAME [REST_MS]", .run = command_release },
	{ .name = "pause", .usage = "MS", .run = command_pause },
	{ .name = "press-after-read", .usage = "NAME READS", .run = command_press_after_read },
	{ .name = "bounce", .usage = "US [MAX_US]", .fault = true, .run = command_bounce },
	{ .name = "spike", .usage = "NAME [US]", .fault = true, .run = command_spike },
	{ }
};
