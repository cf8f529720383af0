// SPDX-License-Identifier: GPL-2.0
/*
 * webpanel PAGE-DIRECTORY SOCKET PORT
 *
 * Prints the page's address and serves it, until the QEMU that connects to the
 * UNIX socket has gone.
 */

#include <civetweb.h>
#include <err.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>

#include "../look.h"
#include "font.h"
#include "guard.h"
#include "relay.h"

#define HTTP_OK 200

static void send_bytes(struct mg_connection *connection, const unsigned char *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		mg_printf(connection, "%c%u", i ? ',' : '[', bytes[i]);
	mg_printf(connection, "]");
}

/* look.h, and the dots of the characters in an LCD's ROM, by code point */
static int send_look(struct mg_connection *connection, void *unused)
{
	uint8_t rows[FP_FONT_ROWS];

	mg_printf(connection, "HTTP/1.1 200 OK\r\nContent-Type: application/json\r\n");
	mg_printf(connection, "Connection: close\r\n\r\n{");
	for (int i = 0; i < LOOK_COUNT; i++)
		mg_printf(connection, "\"%s\":%u,", look[i].name, look[i].value);
	mg_printf(connection, "\"segmentEnds\":");
	send_bytes(connection, (const unsigned char *)segment_ends, sizeof(segment_ends));
	mg_printf(connection, ",\"font\":{\"none\":");
	send_bytes(connection, no_shape, sizeof(no_shape));
	for (uint32_t code = 0; code <= UINT16_MAX; code++) {
		if (fp_font_glyph(code, rows)) {
			mg_printf(connection, ",\"%u\":", code);
			send_bytes(connection, rows, sizeof(rows));
		}
	}
	mg_printf(connection, "}}");
	return HTTP_OK;
}

static struct mg_context *start_server(const char *page, unsigned int port)
{
	const struct mg_callbacks callbacks = { .begin_request = guard };
	char address[32];
	const char **options = (const char *[]) {
		"listening_ports", address,
		"document_root", page,
		"enable_directory_listing", "no",
		"static_file_max_age", "0",
		"num_threads", "16",
		"tcp_nodelay", "1",
		"request_timeout_ms", "5000",
		"additional_header",
		"Content-Security-Policy: default-src 'self'; frame-ancestors 'none'",
		NULL
	};

	snprintf(address, sizeof(address), "127.0.0.1:%u", port);
	return mg_start(&callbacks, NULL, options);
}

static int listen_for_guest(const char *path)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int fd = socket(AF_UNIX, SOCK_STREAM, 0);

	if (strlen(path) >= sizeof(address.sun_path))
		errx(EXIT_FAILURE, "%s: too long for a socket; set TMPDIR to a shorter path", path);

	strcpy(address.sun_path, path);
	if (fd < 0 || bind(fd, (struct sockaddr *)&address, sizeof(address)) || listen(fd, 1))
		err(EXIT_FAILURE, "%s", path);
	return fd;
}

int main(int argc, char **argv)
{
	struct mg_server_port port;
	struct mg_context *server;
	int listener;

	if (argc != 4)
		errx(EXIT_FAILURE, "usage: webpanel PAGE-DIRECTORY SOCKET PORT");

	listener = listen_for_guest(argv[2]);
	mg_init_library(MG_FEATURES_WEBSOCKET);
	/* Port 0 is any free one. */
	server = start_server(argv[1], atoi(argv[3])) ?: start_server(argv[1], 0);
	if (!server || mg_get_server_ports(server, 1, &port) != 1)
		errx(EXIT_FAILURE, "can't listen on the loopback address");

	mg_set_request_handler(server, "/look.json$", send_look, NULL);
	relay_serve_at(server, "/board$");
	printf("http://127.0.0.1:%d/\n", port.port);
	fclose(stdout);

	relay_run(accept(listener, NULL, NULL));
	return EXIT_SUCCESS;
}
