// SPDX-License-Identifier: GPL-2.0
/* Text, files, time and chance. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "support.h"
#include "text.h"

/* A call of ours may keep several texts, and eight calls' worth must last. */
#define KEPT_TEXTS 1024

const char *keep_text(char *text)
{
	static __thread char *kept[KEPT_TEXTS];
	static __thread unsigned int next;

	free(kept[next]);
	kept[next] = text;
	next = (next + 1) % KEPT_TEXTS;
	return text;
}

const char *format_text_v(const char *format, va_list args)
{
	char *text;

	if (vasprintf(&text, format, args) < 0)
		err(EXIT_FAILURE, "%s", format);
	return keep_text(text);
}

const char *format_text(const char *format, ...)
{
	return FORMATTED();
}

int put(int fd, const char *text)
{
	ssize_t written = write(fd, text, strlen(text));

	return written < 0 ? -errno : written == (ssize_t)strlen(text) ? 0 : -EIO;
}

int write_file(const char *path, const char *format, ...)
{
	const char *text = FORMATTED();
	int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0644);
	ssize_t done;
	int ret;

	if (fd < 0)
		return -errno;

	done = write(fd, text, strlen(text));
	ret = done < 0 ? -errno : done == strlen(text) ? 0 : -EIO;
	close(fd);
	return ret;
}

static const char *read_stream(FILE *stream)
{
	char *text = NULL;
	size_t size = 0;
	ssize_t len;

	len = getdelim(&text, &size, '\0', stream);
	keep_text(text);
	if (len < 0)
		return ferror(stream) ? NULL : "";

	if (text[len - 1] == '\n')
		text[len - 1] = '\0';
	return text;
}

const char *read_file(const char *format, ...)
{
	FILE *stream = fopen(FORMATTED(), "r");
	const char *text;

	if (!stream)
		return NULL;

	text = read_stream(stream);
	fclose(stream);
	return text;
}

int run_shell(const char **output, const char *format, ...)
{
	FILE *stream = popen(FORMATTED(), "r");
	const char *text;
	int status;

	if (!stream)
		return -errno;

	text = read_stream(stream);
	if (output)
		*output = text;
	status = pclose(stream);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

bool kernel_has(const char *option)
{
	const char *options = read_file("/suite/kernel.config");

	if (!options)
		err(EXIT_FAILURE, "the kernel's configuration");
	return strstr(options, format_text("CONFIG_%s=", option));
}

int64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}

void sleep_us(int64_t us)
{
	struct timespec left = { us / 1000000, us % 1000000 * NSEC_PER_USEC };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

void sleep_ms(int64_t ms)
{
	sleep_us(ms * 1000);
}

uint32_t random_below(uint32_t *seed, uint32_t limit)
{
	/* A linear congruential step; only its high bits are any good. */
	*seed = *seed * 1664525 + 1013904223;
	return (uint64_t)*seed * limit >> 32;
}
