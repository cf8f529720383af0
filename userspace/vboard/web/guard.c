// SPDX-License-Identifier: GPL-2.0

#include <civetweb.h>
#include <string.h>

#include "guard.h"
#include "request.h"

#define HTTP_FORBIDDEN		403
#define HTTP_BAD_METHOD		405

int guard(struct mg_connection *connection)
{
	const char *method = mg_get_request_info(connection)->request_method;

	if (!request_is_local(mg_get_header(connection, "Host"),
			      mg_get_header(connection, "Origin"))) {
		mg_send_http_error(connection, HTTP_FORBIDDEN, "Open the page as localhost.");
		return HTTP_FORBIDDEN;
	}
	if (strcmp(method, "GET") && strcmp(method, "HEAD")) {
		mg_send_http_error(connection, HTTP_BAD_METHOD, "The page can only be read.");
		return HTTP_BAD_METHOD;
	}
	return 0;
}
