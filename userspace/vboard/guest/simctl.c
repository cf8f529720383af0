// SPDX-License-Identifier: GPL-2.0
/* simctl: look at the virtual board, and touch it. */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "models.h"
#include "unbound.h"
#include "waves.h"

#define EXIT_USAGE	2
#define POLL_US		5000
/* Long enough for a driver to report a contact that has settled. */
#define SETTLE_US	50000
/* A scanned display takes a few frames to show a change, and so does fbdev. */
#define GLANCE_US	100000
#define WAIT_SECONDS	10
/* A probe that was put off gets this long at boot. */
#define PROBE_WAIT_US	500000

static const char usage[] =
	"Usage: simctl COMMAND\n"
	"\n"
	"  show [MODEL...]              draw what the displays show\n"
	"  screenshot MODEL FILE.png    save a display as it looks\n"
	"  wait MODEL KEY TEXT          wait until that part of the state has the text\n"
	"       [--timeout SECONDS]     and fail after this long; 10 by default\n"
	"  trace start                  begin to record every wire\n"
	"  trace save FILE [MODEL...]   save the record for PulseView or GTKWave\n"
	"  key NAME...                  tap keys, such as 5, A or '#'\n"
	"  press NAME, release NAME     hold a key, and let it go\n"
	"  touch X Y [PRESSURE]         put the pen down or move it; 0 to 1000 across\n"
	"  lift                         lift the pen\n"
	"  fault                        list the faults that can be injected\n"
	"  fault [MODEL] NAME [VALUE]   inject one; without MODEL, wherever it fits\n"
	"  violations [--clear]         list the chips' broken rules; fails if any\n"
	"  list                         list the models\n"
	"  state MODEL [KEY]            print a model's state, for scripts\n"
	"  send MODEL WORD...           give a model any of its commands\n";

static void require_model(const char *model)
{
	if (!model_exists(model))
		errx(EXIT_FAILURE, "there is no model \"%s\"; see \"simctl list\"", model);
}

static char *read_state(const char *model, const char *key)
{
	char *state = model_read(model, "state");
	char *value = value_of(state, key);

	free(state);
	return value;
}

static char *join(char *const *words)
{
	char *line;
	size_t size;
	FILE *out;

	out = open_memstream(&line, &size);
	if (!out)
		err(EXIT_FAILURE, NULL);
	for (; *words; words++)
		fprintf(out, "%s%s", *words, words[1] ? " " : "");
	fclose(out);
	return line;
}

static void wait_until_idle(const char *model)
{
	bool busy;

	do {
		char *value = read_state(model, "busy");

		busy = value && !strcmp(value, "1");
		free(value);
		usleep(busy ? POLL_US : SETTLE_US);
	} while (busy);
}

static void explain_failure(const char *model, char *const *words, int error)
{
	char *commands = model_read(model, "commands"), *refusal = model_read(model, "refusal");
	char *line = join(words);

	if (error == -ENOENT)
		errx(EXIT_FAILURE, "%s: this board has no \"%s\"", line, words[1] ?: words[0]);
	if (error == -EINVAL && refusal && strstr(refusal, " is not a number"))
		errx(EXIT_FAILURE, "%s doesn't take \"%s\": %s", model, line,
		     strtok(refusal, "\n"));
	if (error == -EINVAL || error == -EOPNOTSUPP)
		errx(EXIT_FAILURE, "%s doesn't take \"%s\". It takes:\n%s", model, line, commands);
	errx(EXIT_FAILURE, "%s: %s: %s", model, line, strerror(-error));
}

static void send_to(const char *model, char *const *words)
{
	char *line = join(words);
	int ret = model_write(model, "control", line);

	if (ret)
		explain_failure(model, words, ret);
	free(line);
}

/* Offers a command to each model, until one takes it or, with @to_all, to the end. */
static void offer(char *const *words, bool to_all)
{
	const char *refuser = NULL;
	char *line = join(words);
	bool taken = false;
	int error = 0;

	for (char *const *model = models_list(); *model && (to_all || !taken); model++) {
		int ret = model_write(*model, "control", line);

		if (!ret && !to_all)
			wait_until_idle(*model);
		taken |= !ret;
		if (ret && ret != -EOPNOTSUPP && (!error || error == -ENOENT)) {
			refuser = *model;
			error = ret;
		}
	}

	if (!taken && refuser)
		explain_failure(refuser, words, error);
	if (!taken)
		errx(EXIT_FAILURE, "nothing on this board takes \"%s\"", words[0]);
	free(line);
}

static int do_show(char **words)
{
	usleep(GLANCE_US);
	for (char *const *model = words[1] ? words + 1 : models_list(); *model; model++) {
		char *picture;

		require_model(*model);
		picture = model_read(*model, "show");
		if (picture && *picture)
			printf("%s:\n%s", *model, picture);
		free(picture);
	}
	return EXIT_SUCCESS;
}

static int do_key(char **words)
{
	for (char **name = words + 1; *name; name++)
		offer((char *[]){ words[0], *name, NULL }, false);
	return EXIT_SUCCESS;
}

static int do_action(char **words)
{
	offer(words, false);
	return EXIT_SUCCESS;
}

static void list_faults(const char *model)
{
	char *commands = model_read(model, "commands");
	char *rest = commands, *line;

	while ((line = strsep(&rest, "\n")))
		if (!strncmp(line, "fault ", strlen("fault ")))
			printf("%s %s\n", model, line + strlen("fault "));
	free(commands);
}

static int do_fault(char **words)
{
	if (!words[1]) {
		for (char *const *model = models_list(); *model; model++)
			list_faults(*model);
	} else if (!model_exists(words[1])) {
		offer(words + 1, true);
	} else if (words[2]) {
		send_to(words[1], words + 2);
	} else {
		list_faults(words[1]);
	}
	return EXIT_SUCCESS;
}

static int do_violations(char **words)
{
	int total;

	if (words[1] && strcmp(words[1], "--clear"))
		errx(EXIT_USAGE, "violations: the only option is --clear");

	total = unbound_report(stdout, "") + models_report_violations("", words[1]);
	printf("%d violation%s\n", total, total == 1 ? "" : "s");
	return total && !words[1] ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int do_list(char **words)
{
	for (char *const *model = models_list(); *model; model++) {
		char *kind = read_state(*model, "kind");

		printf("%-24s %s\n", *model, kind ?: "");
		free(kind);
	}
	return EXIT_SUCCESS;
}

static int do_state(char **words)
{
	char *text;

	require_model(words[1]);
	text = words[2] ? read_state(words[1], words[2]) : model_read(words[1], "state");
	if (!text)
		errx(EXIT_FAILURE, "the state of %s has no \"%s\"", words[1], words[2] ?: "kind");

	printf("%s%s", text, words[2] ? "\n" : "");
	free(text);
	return EXIT_SUCCESS;
}

static int do_send(char **words)
{
	require_model(words[1]);
	send_to(words[1], words + 2);
	return EXIT_SUCCESS;
}

static int do_screenshot(char **words)
{
	require_model(words[1]);
	usleep(GLANCE_US);
	execvp("simshot", words);
	err(EXIT_FAILURE, "simshot");
}

/* A number must match whole, and an empty text matches only a blank value. */
static bool contains(const char *value, const char *text)
{
	size_t length = strlen(text);

	if (!length)
		return !value[strspn(value, " ")];

	for (const char *at = value; (at = strstr(at, text)); at++)
		if (!(isdigit(*text) && at > value && isdigit(at[-1])) &&
		    !(isdigit(text[length - 1]) && isdigit(at[length])))
			return true;
	return false;
}

static double seconds_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec + now.tv_nsec / 1e9;
}

/* Takes the option out of the words, wherever it is. */
static double take_timeout(char **words)
{
	double seconds = WAIT_SECONDS;
	char **kept = words, *end;

	for (; *words; words++) {
		if (strcmp(*words, "--timeout")) {
			*kept++ = *words;
			continue;
		}

		seconds = strtod(*++words ?: "", &end);
		if (!*words || end == *words || *end || !(seconds >= 0))
			errx(EXIT_USAGE, "wait: --timeout takes a number of seconds");
	}
	*kept = NULL;
	return seconds;
}

static int do_wait(char **words)
{
	double seconds = take_timeout(words), deadline = seconds_now() + seconds;

	if (!words[2] || !words[3] || words[4])
		errx(EXIT_USAGE, "wait: give MODEL, KEY and TEXT, with quotes round any spaces");

	require_model(words[1]);
	for (;; usleep(POLL_US)) {
		bool late = seconds_now() >= deadline;
		char *value = read_state(words[1], words[2]);

		if (!value)
			errx(EXIT_FAILURE, "the state of %s has no \"%s\"", words[1], words[2]);
		if (contains(value, words[3]))
			return EXIT_SUCCESS;
		if (late)
			errx(EXIT_FAILURE, "after %g s, %s of %s is \"%s\", without \"%s\"",
			     seconds, words[2], words[1], value, words[3]);
		free(value);
	}
}

static void save_trace(const char *path, char *const *models)
{
	struct waves waves;
	FILE *out;
	int ret;

	for (char *const *model = models; *model; model++)
		require_model(*model);

	ret = waves_load(&waves, models, 0);
	if (ret)
		errx(EXIT_FAILURE, "trace: %s",
		     ret == -ENODATA ? "give \"simctl trace start\" first" : strerror(-ret));
	if (waves.dropped_events)
		warnx("the trace was full, so it lacks its first %u events", waves.dropped_events);

	out = strcmp(path, "-") ? fopen(path, "we") : stdout;
	if (out)
		waves_write_vcd(&waves, out);
	if (!out || ferror(out) || fclose(out))
		err(EXIT_FAILURE, "%s", path);
	waves_free(&waves);
}

static int do_trace(char **words)
{
	FILE *control;

	if (!strcmp(words[1], "save") && words[2]) {
		save_trace(words[2], words + 3);
		return EXIT_SUCCESS;
	}
	if (strcmp(words[1], "start") || words[2])
		errx(EXIT_USAGE, "trace: give \"start\", or \"save\" and a file");

	control = fopen(TRACE_FILE, "we");
	if (!control || fputs("1", control) < 0 || fclose(control))
		err(EXIT_FAILURE, TRACE_FILE);
	return EXIT_SUCCESS;
}

/* For the guest's init */
static int check_boot(void)
{
	if (unbound_find()) {
		usleep(PROBE_WAIT_US);
		unbound_find();
	}
	unbound_report(stdout, "frontpanel: ");
	return EXIT_SUCCESS;
}

#define ANY 1000

static const struct command {
	const char *name;
	int min_args, max_args;
	int (*run)(char **words);
} commands[] = {
	{ "show", 0, ANY, do_show },
	{ "screenshot", 2, 2, do_screenshot },
	{ "wait", 3, ANY, do_wait },
	{ "trace", 1, ANY, do_trace },
	{ "key", 1, ANY, do_key },
	{ "press", 1, 1, do_action },
	{ "release", 1, 1, do_action },
	{ "touch", 2, 3, do_action },
	{ "lift", 0, 0, do_action },
	{ "fault", 0, ANY, do_fault },
	{ "violations", 0, 1, do_violations },
	{ "list", 0, 0, do_list },
	{ "state", 1, 2, do_state },
	{ "send", 2, ANY, do_send },
	{ }
};

int main(int argc, char **argv)
{
	const struct command *command = commands;

	if (argc == 2 && (!strcmp(argv[1], "--help") || !strcmp(argv[1], "-h") ||
			  !strcmp(argv[1], "help"))) {
		fputs(usage, stdout);
		return EXIT_SUCCESS;
	}
	if (argc == 2 && !strcmp(argv[1], "--check-boot"))
		return check_boot();
	if (argc < 2)
		errx(EXIT_USAGE, "give a command\n%s", usage);

	while (command->name && strcmp(command->name, argv[1]))
		command++;
	if (!command->name)
		errx(EXIT_USAGE, "\"%s\" is not a command\n%s", argv[1], usage);
	if (argc - 2 < command->min_args || argc - 2 > command->max_args)
		errx(EXIT_USAGE, "%s: too %s words (the shell drops a # that has no quotes)\n%s",
		     argv[1], argc - 2 < command->min_args ? "few" : "many", usage);
	if (!*models_list()) {
		unbound_report(stderr, "simctl: ");
		errx(EXIT_FAILURE, "this board has no simulated chips; try BOARD=mpos2 or gpio");
	}

	return command->run(argv + 1);
}
