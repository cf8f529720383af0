// SPDX-License-Identifier: GPL-2.0
/* The kernel's log. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support.h"

static int kernel_log = -1;
/* What has been read of it since the mark */
static char *messages;
static size_t messages_len;

static void open_kernel_log(void)
{
	if (kernel_log < 0)
		kernel_log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

void kernel_log_mark(void)
{
	open_kernel_log();
	lseek(kernel_log, 0, SEEK_END);
	messages_len = 0;
}

const char *kernel_log_text(void)
{
	char record[8192];
	ssize_t len;

	open_kernel_log();
	while ((len = read(kernel_log, record, sizeof(record))) > 0 || errno == EPIPE) {
		if (len < 0)
			continue;

		/* After its first line, a record has only the device's name. */
		len = (char *)memchr(record, '\n', len) + 1 - record;
		messages = realloc(messages, messages_len + len);
		if (!messages)
			err(EXIT_FAILURE, "the kernel's log");
		memcpy(messages + messages_len, record, len);
		messages_len += len;
	}

	return format_text("%.*s", (int)messages_len, messages ?: "");
}

bool kernel_log_has(const char *text)
{
	return strstr(kernel_log_text(), text);
}
