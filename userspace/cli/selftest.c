// SPDX-License-Identifier: GPL-2.0
/* panelctl selftest: the order of the tests, and those of keys and touch. */

#include <stdarg.h>

#include "selftest.h"

#define PLATE_STEPS	1000
/* Opposite corners are at least so far apart. */
#define MIN_TRAVEL	(PLATE_STEPS / 4)
/* Rotary encoders go with the keys. */
#define NAMED_KINDS	(FP_TOUCH + 1)

static int step_ms, wait_ms;
static bool manual, failed;

void expect(const char *format, ...)
{
	va_list args;
	int ch;

	va_start(args, format);
	fputs("  ", stdout);
	vprintf(format, args);
	puts(manual ? " [Enter]" : "");
	va_end(args);

	if (!manual) {
		sleep_ms(step_ms);
		return;
	}
	do {
		ch = getchar();
	} while (ch != '\n' && ch != EOF);
}

static void test_keys(const char *path)
{
	struct fp_keys *keys = need(fp_keys_open(path));
	int presses = 0, down = 0;
	struct fp_key key;

	printf("  Press each key alone, row by row. Rest %g s to go on.\n", wait_ms / 1000.0);
	while (check(fp_keys_read(keys, &key, wait_ms))) {
		if (key.action == FP_KEY_RELEASE && down)
			down--;
		if (key.action != FP_KEY_PRESS)
			continue;
		presses++;
		printf("  %s", key.name);
		if (key.scan_code >= 0)
			printf(", scan code %d", key.scan_code);
		puts(down++ ? ", with another: if you pressed one key, two lines are shorted" : "");
	}
	puts(presses ? "  A name that isn't on the key means swapped lines, or a wrong keymap." :
		       "  No key was pressed, so nothing was checked.");
	fp_keys_close(keys);
}

static void test_knob(const char *path)
{
	struct fp_keys *knob = fp_keys_open(path);
	bool turned = false;
	struct fp_key key;

	/* This user may lack its Unix group, which is not that of the other devices. */
	if (!knob) {
		printf("  Nothing was checked: %s.\n", fp_error());
		return;
	}

	printf("  Turn it clockwise by one click, and back. Rest %g s to go on.\n",
	       wait_ms / 1000.0);
	while (check(fp_keys_read(knob, &key, wait_ms))) {
		printf("  turn %s\n", key.name);
		turned = true;
	}
	if (turned)
		printf("  If left came first, swap its pins. If a click isn't one line, %s.\n",
		       "change its steps-per-period");
	else
		puts("  It was not turned, so nothing was checked.");
	fp_keys_close(knob);
}

static bool is_knob(const char *which)
{
	struct fp_device device;
	char target[PATH_MAX];

	for (unsigned int i = 0; !fp_find(FP_KNOB, i, &device); i++) {
		if (!strcmp(which, device.name) ||
		    (realpath(which, target) && !strcmp(target, device.path)))
			return true;
	}
	return false;
}

static bool ask_for_tap(struct fp_touch *touch, const char *corner, struct fp_pen *pen)
{
	printf("  Tap the %s corner.\n", corner);
	while (check(fp_touch_read(touch, pen, wait_ms))) {
		if (pen->action == FP_PEN_UP) {
			printf("  at %d %d\n", pen->x, pen->y);
			return true;
		}
	}
	puts("  No tap came, so nothing was checked.");
	return false;
}

static void judge_taps(const struct fp_pen *origin, const struct fp_pen *right,
		       const struct fp_pen *below)
{
	bool swapped = abs(right->y - origin->y) > abs(right->x - origin->x);
	/* The kernel inverts the plate's own axes first, and then swaps them. */
	int x_travel = (swapped ? below : right)->x - origin->x;
	int y_travel = (swapped ? right : below)->y - origin->y;

	if (abs(x_travel) < MIN_TRAVEL || abs(y_travel) < MIN_TRAVEL) {
		puts("  An axis hardly moves. Check that X+ and X- go to the ends of one layer.");
		failed = true;
	} else if (swapped || x_travel < 0 || y_travel < 0) {
		printf("  The axes are wrong. If its node inverts and swaps nothing, add:%s%s%s\n",
		       x_travel < 0 ? " touchscreen-inverted-x;" : "",
		       y_travel < 0 ? " touchscreen-inverted-y;" : "",
		       swapped ? " touchscreen-swapped-x-y;" : "");
		failed = true;
	} else {
		puts("  The axes are right.");
	}
}

static void test_touch(const char *path)
{
	struct fp_touch *touch = need(fp_touch_open(path, PLATE_STEPS, PLATE_STEPS));
	struct fp_pen origin, right, below;

	if (ask_for_tap(touch, "top left", &origin) && ask_for_tap(touch, "top right", &right) &&
	    ask_for_tap(touch, "bottom left", &below))
		judge_taps(&origin, &right, &below);
	fp_touch_close(touch);
}

static void (*const tests[])(const char *path) = {
	[FP_SEG] = test_seg, [FP_LCD] = test_lcd, [FP_MATRIX] = test_matrix,
	[FP_DISPLAY] = test_display, [FP_KEYS] = test_keys, [FP_TOUCH] = test_touch,
	[FP_KNOB] = test_knob,
};

/* Returns how many devices it tested. */
static unsigned int test_kind(enum fp_kind kind, const char *which)
{
	struct fp_device device;
	unsigned int count;

	if (which) {
		printf("%s: %s\n", kind_names[kind], which);
		tests[kind == FP_KEYS && is_knob(which) ? FP_KNOB : kind](which);
		return 1;
	}

	for (count = 0; !fp_find(kind, count, &device) && device.on_panel; count++) {
		/* The LEDs are tested together, as a bar. */
		if (kind == FP_LED) {
			puts("led:");
			test_leds();
			return 1;
		}
		printf("%s: %s (%s)\n", kind_names[kind], device.name, device.path);
		tests[kind](device.path);
	}
	return kind == FP_KEYS ? count + test_kind(FP_KNOB, NULL) : count;
}

static unsigned int parse_kinds(char **words)
{
	const char *choices[NAMED_KINDS + 1] = { };
	unsigned int mask = 0;

	memcpy(choices, kind_names, NAMED_KINDS * sizeof(*choices));
	for (; *words; words++)
		mask |= 1 << parse_choice("a kind of device", *words, choices);
	return mask;
}

static void run(char **words)
{
	const char *device = NULL, *step = NULL, *wait = NULL;
	const struct option_spec options[] = {
		DEVICE_OPTION(device), { "step", &step }, { "wait", &wait },
		{ "manual", .flag = &manual }, { }
	};
	int count = parse_options(words, options);
	unsigned int named = parse_kinds(words), total = 0;

	if (device && (count != 1 || named == 1 << FP_LED))
		usage_error("--device goes with one kind of device, other than led");
	step_ms = parse_seconds_as_ms("--step", step ?: "1");
	wait_ms = parse_seconds_as_ms("--wait", wait ?: "5");

	for (enum fp_kind kind = 0; kind < NAMED_KINDS; kind++) {
		unsigned int tested = !named || named & 1 << kind ? test_kind(kind, device) : 0;

		if (!tested && named & 1 << kind)
			errx(EXIT_FAILURE, "the panel has no %s; \"dmesg\" may say why",
			     kind_names[kind]);
		total += tested;
	}
	if (!total)
		errx(EXIT_FAILURE, "found no front panel; \"dmesg\" says why a driver refused it");
	if (failed)
		exit(EXIT_FAILURE);
}

const struct command selftest_command = {
	.name = "selftest",
	.summary = "walk a newly wired panel through patterns that expose swapped lines",
	.help = HELP_SELFTEST,
	.run = run,
};
