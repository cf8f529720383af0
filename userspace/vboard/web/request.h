/* SPDX-License-Identifier: GPL-2.0 */
/* The checks on what a browser sends. */
#ifndef WEB_REQUEST_H
#define WEB_REQUEST_H

#include <stdbool.h>
#include <stddef.h>

#define COMMAND_MAX_LENGTH 200

bool request_is_local(const char *host, const char *origin);
bool command_is_valid(const char *data, size_t len);

#endif
