// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <string.h>

#include "held.h"

bool held_follow(struct held *held, const char *data, size_t len)
{
	char line[COMMAND_MAX_LENGTH + 1], undo[sizeof(line)], *rest = line;
	const char *model, *verb, *key;
	unsigned int i = 0;
	int length;

	snprintf(line, sizeof(line), "%.*s", (int)len, data);
	model = strsep(&rest, " ");
	verb = strsep(&rest, " ");
	key = strsep(&rest, " ");
	if (key && (!strcmp(verb, "press") || !strcmp(verb, "release")))
		length = snprintf(undo, sizeof(undo), "%s release %s", model, key);
	else if (!strcmp(verb, "touch") || !strcmp(verb, "lift"))
		length = snprintf(undo, sizeof(undo), "%s lift", model);
	else
		return true;

	while (i < held->count && strcmp(held->commands[i], undo))
		i++;
	if (!strcmp(verb, "release") || !strcmp(verb, "lift")) {
		if (i < held->count)
			memmove(held->commands[i], held->commands[--held->count], sizeof(undo));
	} else if (i == held->count) {
		if (i == MAX_HELD || length > COMMAND_MAX_LENGTH)
			return false;
		strcpy(held->commands[held->count++], undo);
	}
	return true;
}
