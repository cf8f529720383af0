// SPDX-License-Identifier: GPL-2.0
/* simctl: look at the virtual board, and touch it. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "models.h"

#define EXIT_USAGE	2
#define POLL_US		5000
/* Long enough for a driver to report a contact that has settled. */
#define SETTLE_US	50000
/* A scanned display takes a few frames to show a change, and so does fbdev. */
#define GLANCE_US	100000

static const char usage[] =
	"Usage: simctl COMMAND\n"
	"\n"
	"  show [MODEL...]              draw what the displays show\n"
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
	char *commands = model_read(model, "commands");
	char *line = join(words);

	if (error == -ENOENT)
		errx(EXIT_FAILURE, "%s: this board has no \"%s\"", line, words[1] ?: words[0]);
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

	total = models_report_violations("", words[1]);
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

#define ANY 1000

static const struct command {
	const char *name;
	int min_args, max_args;
	int (*run)(char **words);
} commands[] = {
	{ "show", 0, ANY, do_show },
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
	if (argc < 2)
		errx(EXIT_USAGE, "give a command\n%s", usage);

	while (command->name && strcmp(command->name, argv[1]))
		command++;
	if (!command->name)
		errx(EXIT_USAGE, "\"%s\" is not a command\n%s", argv[1], usage);
	if (argc - 2 < command->min_args || argc - 2 > command->max_args)
		errx(EXIT_USAGE, "%s: too %s words (the shell drops a # that has no quotes)\n%s",
		     argv[1], argc - 2 < command->min_args ? "few" : "many", usage);
	if (!*models_list())
		errx(EXIT_FAILURE, "this board has no simulated chips; try BOARD=mpos2 or gpio");

	return command->run(argv + 1);
}
