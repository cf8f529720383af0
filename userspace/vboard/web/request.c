// SPDX-License-Identifier: GPL-2.0

#include <string.h>
#include <strings.h>

#include "request.h"

static bool is_port_or_nothing(const char *text)
{
	return !*text || (*text == ':' && text[1] && !text[1 + strspn(text + 1, "0123456789")]);
}

/*
 * A foreign Host is a name that someone has pointed at the loopback address,
 * and a foreign Origin is another site's script. Any port will do, because a
 * tunnel may change it. Either header may be NULL.
 */
bool request_is_local(const char *host, const char *origin)
{
	static const char *const names[] = { "127.0.0.1", "localhost", "[::1]" };
	static const char scheme[] = "http://";

	if (!host)
		return false;
	if (origin && (strncmp(origin, scheme, strlen(scheme)) ||
		       strcasecmp(origin + strlen(scheme), host)))
		return false;

	for (size_t i = 0; i < sizeof(names) / sizeof(*names); i++)
		if (!strncasecmp(host, names[i], strlen(names[i])) &&
		    is_port_or_nothing(host + strlen(names[i])))
			return true;

	return false;
}

/* A command is one short line of a model's name, a space, and words. */
bool command_is_valid(const char *data, size_t len)
{
	const char *space = len ? memchr(data, ' ', len) : NULL;

	if (len > COMMAND_MAX_LENGTH || !space || space == data || space == data + len - 1)
		return false;

	for (size_t i = 0; i < len; i++)
		if ((unsigned char)data[i] < ' ' || data[i] == '\x7f')
			return false;

	return true;
}
