/* SPDX-License-Identifier: GPL-2.0 */
/* The keys and pens that a viewer holds down, which must come up if it goes away. */
#ifndef WEB_HELD_H
#define WEB_HELD_H

#include "request.h"

#define MAX_HELD 32

/* Starts zeroed. Each entry is the command that lets go of one. */
struct held {
	char commands[MAX_HELD][COMMAND_MAX_LENGTH + 1];
	unsigned int count;
};

/* Takes note of a valid command. Returns false for one that would hold too much. */
bool held_follow(struct held *held, const char *data, size_t len);

#endif
