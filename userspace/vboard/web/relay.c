// SPDX-License-Identifier: GPL-2.0

#include <civetweb.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

#include "held.h"
#include "relay.h"

#define MAX_VIEWERS	8
#define OPCODE_MASK	0x0f

/* Two locks, so that a slow browser doesn't hold up the keys of another. */
static pthread_mutex_t viewers_lock = PTHREAD_MUTEX_INITIALIZER;
static struct viewer {
	/* NULL while the place is free */
	struct mg_connection *connection;
	/* Only for the connection's own thread */
	struct held held;
} viewers[MAX_VIEWERS];
static unsigned int nr_viewers;
static pthread_mutex_t guest_lock = PTHREAD_MUTEX_INITIALIZER;
static int guest = -1;

static void tell_guest(const char *data, size_t len)
{
	char line[COMMAND_MAX_LENGTH + 1];

	memcpy(line, data, len);
	line[len] = '\n';
	pthread_mutex_lock(&guest_lock);
	if (guest >= 0)
		send(guest, line, len + 1, MSG_NOSIGNAL | MSG_DONTWAIT);
	pthread_mutex_unlock(&guest_lock);
}

/* A guest that nobody watches is left in peace. Needs viewers_lock. */
static void update_watching(void)
{
	const char *word = nr_viewers ? "watch" : "rest";

	tell_guest(word, strlen(word));
}

/* A browser isn't told why a WebSocket was refused, so one too many is let in, and told. */
static void turn_away(struct mg_connection *connection)
{
	char message[32];

	snprintf(message, sizeof(message), "%s %s\n%d", "full", "", MAX_VIEWERS);
	mg_websocket_write(connection, MG_WEBSOCKET_OPCODE_BINARY, message, strlen(message));
	mg_websocket_write(connection, MG_WEBSOCKET_OPCODE_CONNECTION_CLOSE, "", 0);
}

static void viewer_is_ready(struct mg_connection *connection, void *unused)
{
	struct viewer *viewer = NULL;

	pthread_mutex_lock(&viewers_lock);
	for (unsigned int i = 0; i < MAX_VIEWERS; i++)
		if (!viewers[i].connection)
			viewer = &viewers[i];
	if (viewer) {
		viewer->connection = connection;
		nr_viewers++;
		update_watching();
	}
	pthread_mutex_unlock(&viewers_lock);

	mg_set_user_connection_data(connection, viewer);
	if (!viewer)
		turn_away(connection);
}

/* Returns 0 to close the connection. */
static int viewer_sends(struct mg_connection *connection, int bits, char *data, size_t len,
			void *unused)
{
	struct viewer *viewer = mg_get_user_connection_data(connection);

	if (!viewer)
		return 0;
	if ((bits & OPCODE_MASK) != MG_WEBSOCKET_OPCODE_TEXT)
		return (bits & OPCODE_MASK) != MG_WEBSOCKET_OPCODE_CONNECTION_CLOSE;
	if (!command_is_valid(data, len) || !held_follow(&viewer->held, data, len))
		return 0;

	tell_guest(data, len);
	return 1;
}

static void viewer_leaves(const struct mg_connection *connection, void *unused)
{
	struct viewer *viewer = mg_get_user_connection_data(connection);

	if (!viewer)
		return;

	for (unsigned int i = 0; i < viewer->held.count; i++)
		tell_guest(viewer->held.commands[i], strlen(viewer->held.commands[i]));

	pthread_mutex_lock(&viewers_lock);
	*viewer = (struct viewer){ };
	if (!--nr_viewers)
		update_watching();
	pthread_mutex_unlock(&viewers_lock);
}

void relay_serve_at(struct mg_context *server, const char *uri)
{
	mg_set_websocket_handler(server, uri, NULL, viewer_is_ready, viewer_sends, viewer_leaves,
				 NULL);
}

static void set_guest(int fd)
{
	pthread_mutex_lock(&guest_lock);
	guest = fd;
	pthread_mutex_unlock(&guest_lock);
}

void relay_run(int guest_socket)
{
	FILE *stream = fdopen(guest_socket, "r");
	char *message = NULL;
	size_t size = 0;
	ssize_t len;

	set_guest(guest_socket);
	while (stream && (len = getdelim(&message, &size, '\0', stream)) > 0) {
		pthread_mutex_lock(&viewers_lock);
		/* What we said while the guest was booting is lost. */
		if (!strncmp(message, "ready ", strlen("ready ")))
			update_watching();
		for (unsigned int i = 0; i < MAX_VIEWERS; i++)
			if (viewers[i].connection && len > 1)
				mg_websocket_write(viewers[i].connection,
						   MG_WEBSOCKET_OPCODE_BINARY, message, len - 1);
		pthread_mutex_unlock(&viewers_lock);
	}
	set_guest(-1);
	free(message);
}
