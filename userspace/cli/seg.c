// SPDX-License-Identifier: GPL-2.0
/* panelctl seg */

#include <frontpanel/sevenseg.h>

#include "panelctl.h"

#define BLINK_PERIOD_MS	1000

static unsigned int parse_blink(const char *word, unsigned int digits)
{
	if (!strcmp(word, "off"))
		return 0;
	if (!strcmp(word, "all") || !strcmp(word, "on"))
		return (1 << digits) - 1;
	return parse_bits("--blink, unless it is all or off,", word, digits);
}

static void run(char **words)
{
	const char *device = NULL, *raw = NULL, *brightness = NULL, *blink = NULL, *speed = NULL;
	bool clear = false, repair = false;
	const struct option_spec options[] = {
		DEVICE_OPTION(device), { "raw", &raw }, { "brightness", &brightness },
		{ "blink", &blink }, { "speed", &speed }, { "clear", .flag = &clear },
		{ "repair", .flag = &repair }, { }
	};
	bool has_text = parse_options(words, options);
	int percent = brightness ? parse_number("--brightness", brightness, 0, 100) : 0;
	int step_ms = speed ? parse_number("--speed", speed, SEVENSEG_MIN_MS,
					   SEVENSEG_MAX_MS) : 0;
	uint8_t segments[SEVENSEG_MAX_DIGITS];
	unsigned int count = parse_bytes("--raw", raw ?: "", segments, sizeof(segments)), blinking;
	char *text = parse_text(words);
	struct fp_seg *seg;

	if (has_text + !!raw + clear > 1)
		usage_error("give only one of a text, --raw and --clear");
	if (!has_text && !raw && !clear && !brightness && !blink && !speed && !repair)
		usage_error("give a text to show");

	seg = need(fp_seg_open(device));
	blinking = parse_blink(blink ?: "off", fp_seg_digits(seg));
	if (has_text || clear)
		check(fp_seg_show(seg, text));
	if (raw)
		check(fp_seg_show_segments(seg, segments, count));
	if (brightness)
		check(fp_seg_set_brightness(seg, percent));
	if (blink || clear)
		check(fp_seg_set_blink(seg, blinking, BLINK_PERIOD_MS));
	if (speed)
		check(fp_seg_set_scroll(seg, step_ms));
	if (repair)
		check(fp_seg_repair(seg));
	fp_seg_close(seg);
	free(text);
}

const struct command seg_command = {
	.name = "seg",
	.summary = "show text on the seven-segment digits",
	.help = HELP_SEG,
	.run = run,
};
