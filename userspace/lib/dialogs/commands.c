// SPDX-License-Identifier: GPL-2.0
/* Runs the commands of status pages in the background, and collects their first lines. */

#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/wait.h>
#include <unistd.h>

#include "devices/events.h"
#include "dialogs/status.h"

#define COMMAND_MS	2000
/* A command waits for the one before it to end, but for no longer than this. */
#define HEAD_START_MS	100
/* A process that hangs in the kernel, on a dead file server say, outlives SIGKILL. */
#define REAP_MS		50

static struct fp_part *end_of_parts(const struct fp_status *status)
{
	return status->parts + status->count;
}

/* In a process group of its own, so that all of it can be ended. Returns 0 on failure. */
static pid_t spawn(const char *command, int output)
{
	char *const words[] = { "sh", "-c", (char *)command, NULL };
	posix_spawn_file_actions_t files;
	posix_spawnattr_t settings;
	pid_t child;

	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
	posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawnattr_init(&settings);
	posix_spawnattr_setflags(&settings, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
	if (posix_spawn(&child, "/bin/sh", &files, &settings, words, environ))
		child = 0;
	posix_spawnattr_destroy(&settings);
	posix_spawn_file_actions_destroy(&files);
	return child;
}

/* Returns whether the process has gone. */
static bool reap(struct fp_command *command)
{
	if (command->child && waitpid(command->child, NULL, WNOHANG))
		command->child = 0;
	return !command->child;
}

static void start(struct fp_status *status, struct fp_part *part)
{
	struct fp_command *command = &part->command;
	int ends[2];

	command->state = FP_COMMAND_IDLE;
	if (!reap(command) || pipe2(ends, O_CLOEXEC)) {
		*part->value = '\0';
		return;
	}

	*command = (struct fp_command){
		.state = FP_COMMAND_RUNNING,
		.child = spawn(part->text, ends[1]),
		.fd = ends[0],
		.started = fp_now_ms(),
	};
	close(ends[1]);
	fcntl(command->fd, F_SETFL, O_NONBLOCK);
	epoll_ctl(status->outputs, EPOLL_CTL_ADD, command->fd, &(struct epoll_event){ EPOLLIN });
}

static void stop(struct fp_status *status, struct fp_command *command)
{
	epoll_ctl(status->outputs, EPOLL_CTL_DEL, command->fd, NULL);
	close(command->fd);
	command->state = FP_COMMAND_IDLE;
	if (command->child)
		kill(-command->child, SIGKILL);
	for (int ms = 0; !reap(command) && ms < REAP_MS; ms++)
		usleep(1000);
}

/* The value changes as soon as there is a line, though the command may carry on. */
static void collect(struct fp_status *status, struct fp_part *part)
{
	struct fp_command *command = &part->command;
	size_t used = strlen(command->output);
	ssize_t length = 1;
	bool ended;

	while (used < FP_FACT_SIZE - 1 && length > 0) {
		length = read(command->fd, command->output + used, FP_FACT_SIZE - 1 - used);
		used += MAX(length, 0);
	}

	ended = length >= 0 || fp_now_ms() >= command->started + COMMAND_MS;
	if (ended || strchr(command->output, '\n'))
		strcpy(part->value, command->output);
	if (ended)
		stop(status, command);
}

void fp_commands_queue(struct fp_status *status, unsigned int page)
{
	for (struct fp_part *part = status->parts; part < end_of_parts(status); part++) {
		bool is_command = part->fact && !part->fact->read;

		if (is_command && part->page == page && part->command.state == FP_COMMAND_IDLE)
			part->command.state = FP_COMMAND_QUEUED;
	}
}

int64_t fp_commands_advance(struct fp_status *status)
{
	int64_t due = INT64_MAX, next_start = 0;

	for (struct fp_part *part = status->parts; part < end_of_parts(status); part++) {
		if (part->command.state == FP_COMMAND_RUNNING)
			collect(status, part);
	}

	for (struct fp_part *part = status->parts; part < end_of_parts(status); part++) {
		struct fp_command *command = &part->command;

		if (command->state == FP_COMMAND_QUEUED && fp_now_ms() >= next_start)
			start(status, part);
		if (command->state == FP_COMMAND_QUEUED)
			due = MIN(due, next_start);
		if (command->state == FP_COMMAND_RUNNING) {
			due = MIN(due, command->started + COMMAND_MS);
			next_start = MAX(next_start, command->started + HEAD_START_MS);
		}
	}
	return due;
}

bool fp_commands_have_answered(const struct fp_status *status, unsigned int page)
{
	for (struct fp_part *part = status->parts; part < end_of_parts(status); part++) {
		const struct fp_command *command = &part->command;

		if (part->page == page && command->state != FP_COMMAND_IDLE &&
		    (command->state == FP_COMMAND_QUEUED || !strchr(command->output, '\n')))
			return false;
	}
	return true;
}

void fp_commands_stop(struct fp_status *status)
{
	for (struct fp_part *part = status->parts; part < end_of_parts(status); part++) {
		if (part->command.state == FP_COMMAND_RUNNING)
			stop(status, &part->command);
		part->command.state = FP_COMMAND_IDLE;
	}
}

void fp_commands_run_all(struct fp_status *status)
{
	int64_t due, end;

	for (unsigned int page = 0; page < status->pages; page++)
		fp_commands_queue(status, page);

	due = fp_commands_advance(status);
	for (unsigned int page = 0; page < status->pages; page++) {
		while (!fp_commands_have_answered(status, page)) {
			fp_events_wait(status->outputs, due);
			due = fp_commands_advance(status);
		}
	}

	/* A quick command gets to finish what it does after printing. */
	for (end = fp_deadline(HEAD_START_MS); due != INT64_MAX && fp_now_ms() < end;) {
		fp_events_wait(status->outputs, MIN(due, end));
		due = fp_commands_advance(status);
	}
	fp_commands_stop(status);
}
