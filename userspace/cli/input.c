// SPDX-License-Identifier: GPL-2.0
/* panelctl keys and panelctl touch */

#include "panelctl.h"

/* Positions run from 0 to 1000, as those of simctl do. */
#define PLATE_STEPS	1001

struct settings {
	const char *device;
	/* 0 for no limit */
	int count;
	int timeout_ms;
};

static struct settings parse_settings(char **words)
{
	const char *device = NULL, *count = NULL, *timeout = NULL;
	const struct option_spec options[] = {
		DEVICE_OPTION(device), { "count", &count, .letter = 'n' },
		{ "timeout", &timeout, .letter = 't' }, { }
	};

	if (parse_options(words, options))
		usage_error("%s takes options only", current_command->name);
	return (struct settings){
		.device = device,
		.count = count ? parse_number("--count", count, 1, INT_MAX) : 0,
		.timeout_ms = timeout ? parse_seconds_as_ms("--timeout", timeout) : FOREVER,
	};
}

static void check_count(const struct settings *settings, int seen, const char *what)
{
	if (seen < settings->count)
		errx(EXIT_FAILURE, "timed out after %d of %d %s", seen, settings->count, what);
}

static void run_keys(char **words)
{
	static const char *const actions[] = {
		[FP_KEY_RELEASE] = "release", [FP_KEY_PRESS] = "press", [FP_KEY_REPEAT] = "repeat",
		[FP_KEY_TURN] = "turn",
	};
	struct settings settings = parse_settings(words);
	struct fp_keys *keys = settings.device ? fp_keys_open(settings.device) :
						 fp_keys_open_with_knobs();
	struct fp_key key;
	int presses = 0;

	need(keys);
	while (check(fp_keys_read(keys, &key, settings.timeout_ms))) {
		/* A script that waits for a key isn't ended by a turn, unless it asks for that. */
		bool counts = key.action == FP_KEY_PRESS ||
			      (key.action == FP_KEY_TURN && settings.device);

		printf("%s %s\n", actions[key.action], key.name);
		if (counts && ++presses == settings.count)
			break;
	}
	fp_keys_close(keys);
	check_count(&settings, presses, "presses");
}

static void run_touch(char **words)
{
	static const char *const actions[] = {
		[FP_PEN_UP] = "up", [FP_PEN_DOWN] = "down", [FP_PEN_MOVE] = "move"
	};
	struct settings settings = parse_settings(words);
	struct fp_touch *touch = need(fp_touch_open(settings.device, PLATE_STEPS, PLATE_STEPS));
	struct fp_pen pen;
	int touches = 0;

	while (check(fp_touch_read(touch, &pen, settings.timeout_ms))) {
		printf("%s %d %d %d\n", actions[pen.action], pen.x, pen.y, pen.pressure);
		if (pen.action == FP_PEN_UP && ++touches == settings.count)
			break;
	}
	fp_touch_close(touch);
	check_count(&settings, touches, "touches");
}

const struct command keys_command = {
	.name = "keys",
	.summary = "print key presses and turns",
	.help = HELP_KEYS,
	.run = run_keys,
};

const struct command touch_command = {
	.name = "touch",
	.summary = "print touches",
	.help = HELP_TOUCH,
	.run = run_touch,
};
