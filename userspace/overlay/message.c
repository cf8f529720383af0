// SPDX-License-Identifier: GPL-2.0
/* Notices and errors that say which line or overlay they are about. */

#include <stdarg.h>
#include <stdlib.h>

#include "overlay.h"

char place[PATH_MAX];

static __format(1, 0) void say(const char *format, va_list args)
{
	fprintf(stderr, "frontpanel: %s: ", place);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
}

void notice(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say(format, args);
	va_end(args);
}

void fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say(format, args);
	va_end(args);
	exit(EXIT_FAILURE);
}
