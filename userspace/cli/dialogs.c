// SPDX-License-Identifier: GPL-2.0
/* panelctl menu and panelctl ask */

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

#include "panelctl.h"

#define EXIT_CANCELLED	3
#define EXIT_TIMED_OUT	4
#define EXIT_NO		5
#define MAX_PIN		32

static atomic_int ending_signal;

/* A signal ends a dialog only during its wait for input, so the alarm goes on until then. */
static void note_signal(int number)
{
	if (number != SIGALRM)
		ending_signal = number;
	alarm(1);
}

static struct fp_screen *open_screen(const char *device)
{
	struct fp_screen *screen = need(fp_screen_open(device));
	sigset_t signals = ending_signals();

	sigaddset(&signals, SIGALRM);
	for (int number = 1; number < NSIG; number++) {
		if (sigismember(&signals, number) > 0)
			signal(number, note_signal);
	}
	return screen;
}

/* Blanks the screen, and passes on @answer if it is one. */
static int finish(struct fp_screen *screen, int answer)
{
	char *message = strdupa(fp_error());

	fp_screen_show(screen, "");
	fp_screen_close(screen);
	if (ending_signal) {
		signal(ending_signal, SIG_DFL);
		raise(ending_signal);
	}

	if (answer == -ECANCELED || answer == -ETIMEDOUT)
		exit(answer == -ECANCELED ? EXIT_CANCELLED : EXIT_TIMED_OUT);
	if (answer < 0)
		errx(EXIT_FAILURE, "%s", message);
	return answer;
}

static int parse_timeout(const char *word)
{
	return word ? parse_seconds_as_ms("--timeout", word) : FOREVER;
}

static void run_menu(char **words)
{
	const char *device = NULL, *title = NULL, *timeout = NULL, *first = NULL;
	bool index = false;
	const struct option_spec options[] = {
		DEVICE_OPTION(device), { "title", &title }, { "timeout", &timeout, .letter = 't' },
		{ "select", &first }, { "index", .flag = &index }, { }
	};
	int count = parse_options(words, options), timeout_ms = parse_timeout(timeout), choice;
	struct items items = { (const char **)words, (const char **)words, count };
	struct fp_screen *screen;

	if (!count && !isatty(STDIN_FILENO))
		items = read_items();
	if (!items.count)
		usage_error("give the items, as words or as lines on standard input");

	choice = parse_number("--select", first ?: "1", 1, items.count) - 1;
	screen = open_screen(device);
	choice = fp_menu(screen, title, items.shown, items.count, choice, timeout_ms);
	finish(screen, choice);
	if (index)
		printf("%d\n", choice + 1);
	else
		puts(items.answers[choice]);
}

const struct command menu_command = {
	.name = "menu",
	.summary = "show a list, and print the item that is chosen",
	.help = HELP_MENU,
	.run = run_menu,
};

struct question {
	const char *device, *min, *max, *preset;
	char *text;
	int timeout_ms;
};

static void ask_number(const struct question *question)
{
	int min = parse_number("--min", question->min ?: "0", INT_MIN, INT_MAX), value;
	int max = question->max ? parse_number("--max", question->max, min, INT_MAX) : INT_MAX;
	struct fp_screen *screen;

	value = min > 0 ? min : max < 0 ? max : 0;
	if (question->preset)
		value = parse_number("--default", question->preset, min, max);

	screen = open_screen(question->device);
	finish(screen, fp_ask_number(screen, question->text, min, max, &value,
				     question->timeout_ms));
	printf("%d\n", value);
}

static void ask_pin(const struct question *question)
{
	struct fp_screen *screen = open_screen(question->device);
	char pin[MAX_PIN + 1];

	finish(screen, fp_ask_pin(screen, question->text, pin, sizeof(pin), question->timeout_ms));
	puts(pin);
}

static void ask_yes_no(const struct question *question)
{
	static const char *const answers[] = { "no", "yes", NULL };
	bool yes = parse_choice("--default", question->preset ?: "no", answers);
	struct fp_screen *screen = open_screen(question->device);

	yes = finish(screen, fp_ask_yes_no(screen, question->text, yes, question->timeout_ms));
	puts(answers[yes]);
	if (!yes)
		exit(EXIT_NO);
}

static void run_ask(char **words)
{
	static void (*const askers[])(const struct question *) = {
		ask_number, ask_pin, ask_yes_no
	};
	static const char *const kinds[] = { "number", "pin", "yesno", NULL };
	struct question question = { };
	const char *timeout = NULL;
	const struct option_spec options[] = {
		DEVICE_OPTION(question.device), { "timeout", &timeout, .letter = 't' },
		{ "min", &question.min }, { "max", &question.max },
		{ "default", &question.preset }, { }
	};
	int kind = parse_choice("the first word", parse_options(words, options) ? *words : "",
				kinds);

	if (askers[kind] != ask_number && (question.min || question.max))
		usage_error("--min and --max go with number");
	if (askers[kind] == ask_pin && question.preset)
		usage_error("a PIN has no --default");

	question.timeout_ms = parse_timeout(timeout);
	question.text = parse_text(words + 1);
	askers[kind](&question);
	free(question.text);
}

const struct command ask_command = {
	.name = "ask",
	.summary = "ask for a number, a PIN, or yes or no",
	.help = HELP_ASK,
	.run = run_ask,
};
