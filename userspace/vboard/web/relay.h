/* SPDX-License-Identifier: GPL-2.0 */
/* Passes messages between the browsers' WebSockets and the guest's simagent. */
#ifndef WEB_RELAY_H
#define WEB_RELAY_H

struct mg_context;

void relay_serve_at(struct mg_context *server, const char *uri);
/* Returns when the guest has closed its socket. */
void relay_run(int guest_socket);

#endif
