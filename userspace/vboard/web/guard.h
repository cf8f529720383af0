/* SPDX-License-Identifier: GPL-2.0 */
#ifndef WEB_GUARD_H
#define WEB_GUARD_H

struct mg_connection;

/* Returns 0 for a request that may go on. It answers any other, and returns the status. */
int guard(struct mg_connection *connection);

#endif
