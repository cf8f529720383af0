// SPDX-License-Identifier: GPL-2.0
/* panelctl led */

#include "panelctl.h"

static void print_leds(struct fp_leds *leds, unsigned int first, unsigned int end)
{
	char trigger[64];

	for (unsigned int i = first; i < end; i++) {
		check(fp_leds_get_trigger(leds, i, trigger, sizeof(trigger)));
		if (!strcmp(trigger, "none"))
			strcpy(trigger, check(fp_leds_get(leds, i)) ? "on" : "off");
		if (end - first > 1)
			printf("%u ", i + 1);
		puts(trigger);
	}
}

static void change_led(struct fp_leds *leds, unsigned int index, const char *state)
{
	if (!strcasecmp(state, "on") || !strcmp(state, "1"))
		check(fp_leds_set(leds, index, true));
	else if (!strcasecmp(state, "off") || !strcmp(state, "0"))
		check(fp_leds_set(leds, index, false));
	else if (!strcasecmp(state, "toggle"))
		check(fp_leds_set(leds, index, !check(fp_leds_get(leds, index))));
	else
		check(fp_leds_set_trigger(leds, index, strcmp(state, "blink") ? state : "timer"));
}

/* "1" is an LED, and so is "10" where there are ten. */
static bool is_pattern(const char *word, unsigned int leds)
{
	return is_bits(word) && strlen(word) > (leds < 10 ? 1 : 2);
}

static void run(char **words)
{
	const char *device = NULL;
	int count = parse_options(words, (struct option_spec[]){ DEVICE_OPTION(device), { } });
	unsigned int first = 0, end;
	struct fp_leds *leds;

	if (count > (device ? 1 : 2))
		usage_error("give one LED and one state");
	if (!device && count && !is_number(*words) && strcmp(*words, "all"))
		device = *words++;

	leds = need(fp_leds_open(device));
	end = fp_leds_count(leds);
	if (!device && count == 1 && is_pattern(*words, end)) {
		check(fp_leds_set_all(leds, parse_bits("a pattern", *words, end)));
		fp_leds_close(leds);
		return;
	}

	if (!device && count) {
		if (is_number(*words)) {
			end = parse_number("the LED", *words, 1, end);
			first = end - 1;
		}
		words++;
	}
	if (!*words)
		print_leds(leds, first, end);
	for (unsigned int i = first; *words && i < end; i++)
		change_led(leds, i, *words);
	fp_leds_close(leds);
}

const struct command led_command = {
	.name = "led",
	.summary = "switch LEDs, or see their state",
	.help = HELP_LED,
	.run = run,
};
