// SPDX-License-Identifier: GPL-2.0
/*
 * simagent: the guest's end of the web panel, on a virtio serial port.
 *
 * In come lines: "watch", "rest", or "MODEL COMMAND...". While someone
 * watches, out goes "FILE MODEL\n", the file's text and a NUL, for each of
 * a model's files that has changed; the FILE "error" answers a failed command.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "models.h"

#define FRAMES_PER_SECOND	30
#define FRAMES_PER_AUDIT	15

enum { STATE, VIOLATIONS, COMMANDS, NR_FILES };

static const char *const file_names[NR_FILES] = { "state", "violations", "commands" };

static struct watched {
	const char *name;
	bool drawn;
	char *sent[NR_FILES];
} *models;

static FILE *host;

static void send_message(const char *file, const char *model, const char *text)
{
	fprintf(host, "%s %s\n%s%c", file, model, text, '\0');
}

static void send_if_changed(struct watched *model, int file)
{
	char *text = model_read(model->name, file_names[file]);

	if (text && (!model->sent[file] || strcmp(text, model->sent[file])))
		send_message(file_names[file], model->name, text);
	free(model->sent[file]);
	model->sent[file] = text;
}

static void send_frame(void)
{
	static unsigned int frame;

	frame++;
	for (struct watched *model = models; model->name; model++) {
		if (model->drawn)
			send_if_changed(model, STATE);
		if (frame % FRAMES_PER_AUDIT == 0)
			send_if_changed(model, VIOLATIONS);
	}
	send_message("frame", "", "");
}

static void send_everything(void)
{
	for (struct watched *model = models; model->name; model++) {
		for (int file = 0; file < NR_FILES; file++) {
			free(model->sent[file]);
			model->sent[file] = NULL;
			send_if_changed(model, file);
		}
	}
}

static void set_pace(int timer, long period_ns)
{
	struct itimerspec pace = { { 0, period_ns }, { 0, period_ns } };

	timerfd_settime(timer, 0, &pace, NULL);
}

static void obey(char *line, int timer)
{
	const char *first = strsep(&line, " ");
	int ret = 0;

	if (!line && !strcmp(first, "watch")) {
		send_everything();
		set_pace(timer, 1000000000 / FRAMES_PER_SECOND);
	} else if (!line) {
		set_pace(timer, 0);
	} else if (!model_exists(first)) {
		ret = -ENODEV;
	} else if (!strcmp(line, "clear-violations")) {
		ret = model_write(first, "violations", "0");
	} else {
		ret = model_write(first, "control", line);
	}

	if (ret)
		send_message("error", first, strerror(-ret));
}

/* Returns false once the host has gone. */
static bool read_commands(int port, int timer)
{
	static char buffer[1024];
	static size_t used;
	char *line = buffer, *end;
	ssize_t len;

	len = read(port, buffer + used, sizeof(buffer) - used);
	if (len <= 0)
		return false;

	used += len;
	while ((end = memchr(line, '\n', buffer + used - line))) {
		*end = '\0';
		obey(line, timer);
		line = end + 1;
	}
	used -= line - buffer;
	memmove(buffer, line, used);
	return true;
}

static void find_models(void)
{
	char *const *names = models_list();
	size_t count = 0;

	while (names[count])
		count++;

	models = calloc(count + 1, sizeof(*models));
	if (!models)
		err(EXIT_FAILURE, NULL);

	for (size_t i = 0; i < count; i++) {
		char *picture = model_read(names[i], "show");

		models[i].name = names[i];
		models[i].drawn = picture && *picture;
		free(picture);
	}
}

int main(int argc, char **argv)
{
	struct pollfd port = { .events = POLLIN }, timer = { .events = POLLIN };
	uint64_t ticks;

	if (argc != 2)
		errx(EXIT_FAILURE, "usage: simagent PORT");

	port.fd = open(argv[1], O_RDWR);
	timer.fd = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK);
	host = port.fd < 0 ? NULL : fdopen(port.fd, "w");
	if (!host || timer.fd < 0)
		err(EXIT_FAILURE, "%s", argv[1]);

	setvbuf(host, NULL, _IOFBF, 32768);
	find_models();
	send_message("ready", "", "");

	while (!fflush(host)) {
		struct pollfd ready[] = { port, timer };

		poll(ready, 2, -1);
		if (ready[0].revents && !read_commands(port.fd, timer.fd))
			break;
		if (read(timer.fd, &ticks, sizeof(ticks)) > 0)
			send_frame();
	}
	return EXIT_SUCCESS;
}
