// SPDX-License-Identifier: GPL-2.0
/* The message that goes with a failure. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/base.h"

static __thread char message[1024];

const char *fp_error(void)
{
	return message;
}

int fp_fail(int error, const char *format, ...)
{
	/* The last message may be one of the arguments. */
	char text[sizeof(message)];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	strcpy(message, text);
	errno = error;
	return -error;
}

static const char *cure_for(int error)
{
	switch (error) {
	case EACCES:
	case EPERM:
		return "; join the group that owns it (see \"ls -l\") and log in again, or be root";
	case ENOENT:
		return "; \"panelctl list\" shows the devices";
	case ENODEV:
		return "; its driver was unbound or unloaded, and \"dmesg\" may say why";
	case EIO:
	case ENXIO:
	case EREMOTEIO:
	case ETIMEDOUT:
		return "; the chip doesn't answer, so check its wiring, supply and address";
	default:
		return "";
	}
}

int fp_fail_on_device(const char *path)
{
	int error = errno;

	return fp_fail(error, "%s: %s%s", path, strerror(error), cure_for(error));
}

int fp_fail_in_file(const char *path)
{
	return fp_fail(errno, "%s: %s", strcmp(path, "-") ? path : "standard input", message);
}

int fp_fail_too_large(size_t limit)
{
	return fp_fail(EFBIG, "larger than the limit of %zu MiB; make it smaller", limit >> 20);
}

void *fp_allocate(size_t size)
{
	void *memory = calloc(1, size ?: 1);

	if (!memory)
		fp_fail(ENOMEM, "out of memory");
	return memory;
}
