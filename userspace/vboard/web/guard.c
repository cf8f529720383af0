// SPDX-License-Identifier: GPL-2.0

#include <civetweb.h>
#include <string.h>

#include "guard.h"
#include "request.h"

#define HTTP_FORBIDDEN		403
#define HTTP_BAD_METHOD		405

/* mg_send_http_error() sends no status line to a request for a WebSocket. */
static int refuse(struct mg_connection *connection, int status, const char *advice)
{
	mg_printf(connection, "HTTP/1.1 %d %s\r\n", status,
		  mg_get_response_code_text(connection, status));
	mg_printf(connection, "Content-Type: text/plain\r\n");
	mg_printf(connection, "Content-Length: %zu\r\n", strlen(advice));
	mg_printf(connection, "Connection: close\r\n\r\n%s", advice);
	return status;
}

int guard(struct mg_connection *connection)
{
	const char *method = mg_get_request_info(connection)->request_method;

	if (!request_is_local(mg_get_header(connection, "Host"),
			      mg_get_header(connection, "Origin")))
		return refuse(connection, HTTP_FORBIDDEN, "Open the page as localhost.\n");
	if (strcmp(method, "GET") && strcmp(method, "HEAD"))
		return refuse(connection, HTTP_BAD_METHOD, "The page can only be read.\n");

	return 0;
}
