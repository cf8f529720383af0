// SPDX-License-Identifier: GPL-2.0
/* What a browser sends: only one plain line reaches the guest, and only from our page. */

#include <regex.h>
#include <stdlib.h>

#include "fuzz.h"
#include "held.c"

static bool is_loopback(const char *host)
{
	static regex_t pattern;
	static bool compiled;

	if (!compiled)
		compiled = !regcomp(&pattern, "^(127\\.0\\.0\\.1|localhost|\\[::1])(:[0-9]+)?$",
				    REG_EXTENDED | REG_ICASE | REG_NOSUB);
	return !regexec(&pattern, host, 0, NULL, 0);
}

/* Whatever a command holds down, the command that is noted for it lets go. */
static void check_letting_go(const char *command)
{
	struct held held = { };
	const char *undo = held.commands[0];

	if (held_follow(&held, command, strlen(command)) && held.count)
		assert(command_is_valid(undo, strlen(undo)) &&
		       held_follow(&held, undo, strlen(undo)) && !held.count);
}

/* As headers, the input is "HOST" or "HOST\nORIGIN". */
int fuzz_one(const uint8_t *data, size_t size)
{
	char *host = strndup((const char *)data, size), *origin = host;

	if (command_is_valid((const char *)data, size)) {
		assert(size <= COMMAND_MAX_LENGTH && strlen(host) == size &&
		       !strpbrk(host, "\r\n"));
		check_letting_go(host);
	}

	strsep(&origin, "\n");
	assert(request_is_local(host, NULL) == is_loopback(host));
	if (origin && request_is_local(host, origin))
		assert(!strncmp(origin, "http://", 7) && is_loopback(origin + 7));

	free(host);
	return 0;
}
