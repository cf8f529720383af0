// SPDX-License-Identifier: GPL-2.0
/* Reading users' files and sysfs attributes. */

#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"

static int read_to_end(int fd, char *data, size_t limit, size_t *size)
{
	struct stat file;
	ssize_t length;

	if (!fstat(fd, &file) && file.st_size > (off_t)limit)
		return fp_fail_too_large(limit);

	for (*size = 0; *size <= limit; *size += length) {
		length = TEMP_FAILURE_RETRY(read(fd, data + *size, limit + 1 - *size));
		if (length < 0)
			return fp_fail(errno, "%m");
		if (!length)
			return 0;
	}
	return fp_fail_too_large(limit);
}

void *fp_read_whole_file(const char *path, size_t limit, size_t *size)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY | O_CLOEXEC) : dup(STDIN_FILENO);
	char *data;

	if (fd < 0) {
		fp_fail(errno, "%m");
		return NULL;
	}

	/* Pages that the file doesn't reach are never touched, and cost nothing. */
	data = fp_allocate(limit + 1);
	if (data && read_to_end(fd, data, limit, size)) {
		free(data);
		data = NULL;
	}
	close(fd);
	return data;
}

bool fp_read_attribute(char *text, size_t size, const char *path_format, ...)
{
	char path[PATH_MAX];
	ssize_t length;
	va_list args;
	int fd;

	va_start(args, path_format);
	vsnprintf(path, sizeof(path), path_format, args);
	va_end(args);

	text[0] = '\0';
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return false;
	length = read(fd, text, size - 1);
	close(fd);
	if (length < 0)
		return false;

	text[length && text[length - 1] == '\n' ? length - 1 : length] = '\0';
	return true;
}
