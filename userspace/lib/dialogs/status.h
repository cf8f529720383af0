/* SPDX-License-Identifier: GPL-2.0 */
/* Status pages: their text, and the facts that go into it. */
#ifndef FRONTPANEL_STATUS_H
#define FRONTPANEL_STATUS_H

#include "base/base.h"

#define FP_FACT_SIZE	256

/**
 * struct fp_fact - what a {field} can name
 * @name: before any colon
 * @argument: whether it may or must have one after the colon
 * @read: fills @value, or leaves it empty if there is none. @argument may be empty.
 *	It is NULL for a command, which runs in the background.
 */
struct fp_fact {
	const char *name;
	enum { FP_NO_ARGUMENT, FP_MAY_HAVE_ARGUMENT, FP_NEEDS_ARGUMENT } argument;
	void (*read)(const char *argument, char value[FP_FACT_SIZE]);
};

/* facts.c. An empty entry ends the list. */
extern const struct fp_fact fp_facts[];
void fp_read_address(const char *interface, char value[FP_FACT_SIZE]);
bool fp_format_shows_seconds(const char *format);

struct fp_command {
	enum { FP_COMMAND_IDLE, FP_COMMAND_QUEUED, FP_COMMAND_RUNNING } state;
	/* The shell's process, or 0 once waitpid() has collected it */
	pid_t child;
	int fd;
	int64_t started;
	char output[FP_FACT_SIZE];
};

/* Plain text, or a field with its argument as the text */
struct fp_part {
	unsigned int page;
	const struct fp_fact *fact;
	char *text;
	char value[FP_FACT_SIZE];
	struct fp_command command;
};

struct fp_status {
	struct fp_part *parts;
	unsigned int count, pages;
	bool has_seconds;
	/* An epoll file that is readable when a command has printed or ended */
	int outputs;
};

/* pages.c. Returns the text, with what each command last printed. Free it with free(). */
char *fp_status_page(struct fp_status *status, unsigned int page);

/* commands.c */
void fp_commands_queue(struct fp_status *status, unsigned int page);
/* Starts, reads and ends commands, and never waits. Returns when it is next due, or INT64_MAX. */
int64_t fp_commands_advance(struct fp_status *status);
bool fp_commands_have_answered(const struct fp_status *status, unsigned int page);
void fp_commands_stop(struct fp_status *status);
/* Runs those of every page, and waits for their values. */
void fp_commands_run_all(struct fp_status *status);

#endif
