/* SPDX-License-Identifier: GPL-2.0 */
/* One wiring of board.dts, with its event file open. */
#ifndef KEYPAD_PAD_H
#define KEYPAD_PAD_H

#include <linux/input.h>

#include "support.h"

struct pad {
	const char *node;
	char keys[32];
	char port[32];
	int events;
};

/* Binds the driver if need be. Returns a negative errno on failure. */
int pad_open(struct pad *pad, const char *node);
/* Lets go of all keys and unbinds the driver. Returns the number of violations. */
int pad_close(struct pad *pad);

/* Runs the model's commands, given with "; " between them, and waits for their end. */
__format(2, 3) void pad_do(struct pad *pad, const char *format, ...);
/*
 * Takes the events so far. "+5" and "-5" are key code 5 going down and up, "=5"
 * its autorepeat, and "?4" scan code 4 without a key code.
 */
const char *pad_events(struct pad *pad);
/* Both of the above. */
__format(2, 3) const char *pad_play(struct pad *pad, const char *format, ...);

/* How often the port was read or written in the next 60 ms. */
long long pad_traffic(struct pad *pad);

/* For fixtures with a member called pad. */
#define OPEN(node)			ASSERT_EQ(0, pad_open(&self->pad, node))
#define EXPECT_EVENTS(events, ...)	EXPECT_STREQ(events, pad_play(&self->pad, __VA_ARGS__))

#endif
