// SPDX-License-Identifier: GPL-2.0
/* panelctl: a front panel from the command line. */

#include <stdarg.h>
#include <time.h>

#include "panelctl.h"

static const struct command *const commands[] = {
	&list_command, &led_command, &seg_command, &lcd_command, &matrix_command, &glcd_command,
	&keys_command, &touch_command, &menu_command, &ask_command, &status_command,
	&selftest_command, &report_command,
};

const struct command *current_command;

const char *const kind_names[] = {
	[FP_LED] = "led", [FP_SEG] = "seg", [FP_LCD] = "lcd", [FP_MATRIX] = "matrix",
	[FP_DISPLAY] = "glcd", [FP_KEYS] = "keys", [FP_TOUCH] = "touch", [FP_KNOB] = "keys",
};

void usage_error(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vwarnx(format, args);
	va_end(args);
	fprintf(stderr, "See \"panelctl %s%s--help\".\n",
		current_command ? current_command->name : "", current_command ? " " : "");
	exit(EXIT_USAGE);
}

int check(int ret)
{
	if (ret < 0)
		errx(EXIT_FAILURE, "%s", fp_error());
	return ret;
}

void *need(void *object)
{
	check(object ? 0 : -1);
	return object;
}

void sleep_ms(int ms)
{
	nanosleep(&(struct timespec){ ms / 1000, ms % 1000 * 1000000L }, NULL);
}

sigset_t ending_signals(void)
{
	static const int unless_ignored[] = { SIGHUP, SIGQUIT };
	struct sigaction action;
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	/* nohup must keep its effect. */
	for (size_t i = 0; i < ARRAY_SIZE(unless_ignored); i++) {
		if (!sigaction(unless_ignored[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&signals, unless_ignored[i]);
	}
	return signals;
}

static void print_help(FILE *out)
{
	fputs("Usage: panelctl COMMAND [OPTION...] [ARGUMENT...]\n\n", out);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(out, "  %-10s%s\n", commands[i]->name, commands[i]->summary);
	fputs("\n\"panelctl COMMAND --help\" tells more, and \"panelctl --version\" the version.\n"
	      "Where there are several devices of a kind, choose with -d NAME or -d PATH.\n", out);
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(commands[i]->name, name))
			return commands[i];
	}
	if (name[0] == '-')
		usage_error("the command comes first, and options such as %s after it", name);
	usage_error("there is no command \"%s\"", name);
}

int main(int argc, char **argv)
{
	if (argc < 2) {
		print_help(stderr);
		return EXIT_USAGE;
	}

	/* Events are of use to a pipe at once. */
	setlinebuf(stdout);
	if (!strcmp(argv[1], "--help") || !strcmp(argv[1], "-h") || !strcmp(argv[1], "help")) {
		if (argc > 2)
			fputs(find_command(argv[2])->help, stdout);
		else
			print_help(stdout);
	} else if (!strcmp(argv[1], "--version")) {
		printf("panelctl %s\n", fp_version());
	} else {
		current_command = find_command(argv[1]);
		current_command->run(argv + 2);
	}

	if (fflush(stdout) || ferror(stdout))
		errx(EXIT_FAILURE, "can't write to standard output");
	return EXIT_SUCCESS;
}
