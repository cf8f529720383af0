// SPDX-License-Identifier: GPL-2.0
/*
 * simagent: the guest's end of the web panel, on a virtio serial port.
 *
 * In come lines: "watch", "rest", or "MODEL COMMAND...". While someone
 * watches, out goes "FILE MODEL\n", the file's text and a NUL, for each of
 * a model's files that has changed. There are more FILEs:
 *
 *   ready       the board has booted
 *   frame       all states of this moment have been sent
 *   answer      a command, and on a second line why it was refused, if it was
 *   caption     the model's chip and device file
 *   screenshot  a PNG file in hex
 *   unbound     the nodes that have no driver
 *   waves       the signals round each violation
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "captions.h"
#include "models.h"
#include "unbound.h"
#include "waves.h"

#define FRAMES_PER_SECOND	30
/* The trace soon moves on, so violations are looked for even if nobody watches. */
#define AUDIT_MS		500
#define KEYS_POLL_MS		5

enum { STATE, DETAILS, VIOLATIONS, COMMANDS, NR_FILES };

static const char *const file_names[NR_FILES] = { "state", "details", "violations", "commands" };

static struct watched {
	char *name;
	bool drawn;
	char *sent[NR_FILES];
	/* For each broken rule: "rule NAME TIME", then "SIGNAL FIRST-LEVEL EDGE..." lines */
	char *waves;
} *models;

static FILE *host;
static bool watched;

/* What the host has sent, and is not yet obeyed */
static char input[1024];
static size_t input_used;

static void send_message(const char *file, const char *model, const char *text)
{
	fprintf(host, "%s %s\n%s%c", file, model, text, '\0');
}

static bool send_if_changed(struct watched *model, int file)
{
	char *text = model_read(model->name, file_names[file]);
	bool changed = text && (!model->sent[file] || strcmp(text, model->sent[file]));

	if (changed)
		send_message(file_names[file], model->name, text);
	free(model->sent[file]);
	model->sent[file] = text;
	return changed;
}

static void send_frame(void)
{
	for (struct watched *model = models; model->name; model++)
		if (model->drawn)
			send_if_changed(model, STATE);
	send_message("frame", "", "");
}

static void print_waves(FILE *out, char *model, int64_t time)
{
	struct waves waves;

	if (waves_load(&waves, (char *[]){ model, NULL }, time))
		return;

	for (size_t signal = 0; time >= waves.start && signal < waves.nr_signals; signal++) {
		fprintf(out, "%s %d", waves.signals[signal].name,
			waves.signals[signal].first_level);
		for (size_t i = 0; i < waves.nr_edges; i++)
			if (waves.edges[i].signal == signal)
				fprintf(out, " %lld", (long long)(waves.edges[i].time - time));
		fputc('\n', out);
	}
	waves_free(&waves);
}

/* Adds the waves of the rules that were broken since the last look. */
static void capture_waves(struct watched *model)
{
	const char *details = model->sent[DETAILS];
	char *old = model->waves, rule[64], heading[96];
	long long time;
	size_t size;
	FILE *out;

	out = open_memstream(&model->waves, &size);
	if (!out)
		err(EXIT_FAILURE, NULL);

	fputs(old && *details ? old : "", out);
	while (sscanf(details, "%63s %lld", rule, &time) == 2) {
		details = strchr(details, '\n') + 1;
		snprintf(heading, sizeof(heading), "rule %s %lld\n", rule, time);
		if (!old || !strstr(old, heading)) {
			fputs(heading, out);
			print_waves(out, model->name, time);
		}
	}
	fclose(out);
	free(old);
	send_message("waves", model->name, model->waves);
}

static void audit(void)
{
	for (struct watched *model = models; model->name; model++) {
		bool changed = send_if_changed(model, DETAILS);

		if (changed)
			capture_waves(model);
		if (changed || (model->sent[DETAILS] && *model->sent[DETAILS]))
			send_if_changed(model, VIOLATIONS);
	}
}

static void send_devices(void)
{
	for (struct watched *model = models; model->name; model++) {
		if (!model->drawn)
			continue;
		fprintf(host, "caption %s\n", model->name);
		caption_print(host, model->name);
		fputc('\0', host);
	}

	fprintf(host, "%s %s\n", "unbound", "");
	unbound_report(host, "");
	fputc('\0', host);
}

/* The kernel counts its events, among which are each bind and unbind. */
static bool devices_may_have_changed(void)
{
	static char seen[32];
	char count[sizeof(seen)] = "";
	FILE *file = fopen("/sys/kernel/uevent_seqnum", "re");
	bool changed = file && fgets(count, sizeof(count), file) && strcmp(count, seen);

	if (file)
		fclose(file);
	strcpy(seen, count);
	return changed;
}

static void send_everything(void)
{
	for (struct watched *model = models; model->name; model++) {
		for (int file = 0; file < NR_FILES; file++) {
			free(model->sent[file]);
			model->sent[file] = NULL;
			if (send_if_changed(model, file) && file == DETAILS)
				capture_waves(model);
		}
	}
	devices_may_have_changed();
	send_devices();
}

static int send_screenshot(const char *model)
{
	FILE *picture;
	int byte;

	setenv("MODEL", model, true);
	picture = popen("simshot \"$MODEL\" - 2>/dev/null", "re");
	if (!picture)
		return -errno;

	fprintf(host, "screenshot %s\n", model);
	while ((byte = getc(picture)) != EOF)
		fprintf(host, "%02x", byte);
	fputc('\0', host);
	return pclose(picture) ? -EIO : 0;
}

static void set_pace(int timer, long period_ns)
{
	struct itimerspec pace = { { 0, period_ns }, { 0, period_ns } };

	timerfd_settime(timer, 0, &pace, NULL);
}

static void run_command(const char *model, const char *command)
{
	char *refusal = NULL;
	int ret;

	if (!model_exists(model)) {
		ret = -ENODEV;
	} else if (!strcmp(command, "clear-violations")) {
		ret = model_write(model, "violations", "0");
	} else if (!strcmp(command, "screenshot")) {
		ret = send_screenshot(model);
	} else {
		ret = model_write(model, "control", command);
		refusal = ret ? model_read(model, "refusal") : NULL;
	}

	fprintf(host, "answer %s\n%s\n", model, command);
	if (ret)
		fputs(refusal && *refusal ? refusal : strerror(-ret), host);
	fputc('\0', host);
	free(refusal);
}

static void obey(char *line, int timer)
{
	const char *first = strsep(&line, " ");

	if (line) {
		run_command(first, line);
		return;
	}

	watched = !strcmp(first, "watch");
	if (watched)
		send_everything();
	set_pace(timer, watched ? 1000000000 / FRAMES_PER_SECOND : 0);
}

/*
 * A model plays the presses that it is given in their order. For that to hold between
 * two, such as a keypad and an Enter button, a press waits until the other is done.
 */
static bool must_wait(const char *line)
{
	static char last[NAME_MAX + 1];
	char model[sizeof(last)], verb[8], *state;
	bool busy = false;

	if (sscanf(line, "%255s %7s", model, verb) != 2 || strcmp(verb, "press"))
		return false;

	if (*last && strcmp(model, last)) {
		state = model_read(last, "state");
		busy = state && strstr(state, "\nbusy 1\n");
		free(state);
	}
	if (!busy)
		strcpy(last, model);
	return busy;
}

/* Returns false if a line has to wait. */
static bool obey_input(int timer)
{
	char *end;

	while ((end = memchr(input, '\n', input_used))) {
		char line[sizeof(input)];

		snprintf(line, sizeof(line), "%.*s", (int)(end - input), input);
		if (must_wait(line))
			return false;
		obey(line, timer);
		input_used -= end + 1 - input;
		memmove(input, end + 1, input_used);
	}
	return true;
}

/* Returns false once the host has gone. */
static bool read_input(int port)
{
	ssize_t len = read(port, input + input_used, sizeof(input) - input_used);

	if (len <= 0)
		return false;
	input_used += len;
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
	struct pollfd port = { .events = POLLIN }, timer = port, audit_timer = port;
	bool waiting = false;
	uint64_t ticks;

	if (argc != 2)
		errx(EXIT_FAILURE, "usage: simagent PORT");

	port.fd = open(argv[1], O_RDWR);
	timer.fd = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK);
	audit_timer.fd = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK);
	host = port.fd < 0 ? NULL : fdopen(port.fd, "w");
	if (!host || timer.fd < 0 || audit_timer.fd < 0)
		err(EXIT_FAILURE, "%s", argv[1]);

	setvbuf(host, NULL, _IOFBF, 32768);
	find_models();
	/* This ends any message that a reboot has cut off. */
	fputc('\0', host);
	send_message("ready", "", "");
	audit();
	set_pace(audit_timer.fd, AUDIT_MS * 1000000L);

	while (!fflush(host)) {
		struct pollfd ready[] = { port, timer, audit_timer };

		if (waiting)
			ready[0].fd = -1;
		poll(ready, 3, waiting ? KEYS_POLL_MS : -1);
		if (ready[0].revents && !read_input(port.fd))
			break;
		waiting = !obey_input(timer.fd);
		if (read(timer.fd, &ticks, sizeof(ticks)) > 0)
			send_frame();
		if (read(audit_timer.fd, &ticks, sizeof(ticks)) > 0) {
			audit();
			if (watched && devices_may_have_changed())
				send_devices();
		}
	}
	return EXIT_SUCCESS;
}
