// SPDX-License-Identifier: GPL-2.0
/* The LED bar: a light that runs to and fro, or a key's code. */

#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/param.h>

#include "demo.h"

#define MAX_LEDS	32
/* Time for another program to finish with its own LEDs, before ours go out */
#define GIVE_UP_TICKS	2

static struct fp_leds *leds;
static struct claim claims[MAX_LEDS];
static unsigned int count;
static uint32_t lit;
static bool giving_up;
static unsigned int giving_up_since;

static bool bar_is_busy(void)
{
	char trigger[64];

	for (unsigned int i = 0; i < count; i++) {
		if (fp_leds_get_trigger(leds, i, trigger, sizeof(trigger)) ||
		    strcmp(trigger, "none") || fp_leds_get(leds, i))
			return true;
	}
	return false;
}

static bool take_bar(bool force)
{
	struct fp_device device;
	char path[PATH_MAX];

	if (!force && bar_is_busy())
		return warn_busy("the LED bar");
	if (fp_leds_set_all(leds, 0))
		return warn_failed();

	for (unsigned int i = 0; i < count; i++) {
		if (fp_find(FP_LED, i, &device))
			return warn_failed();
		snprintf(path, sizeof(path), "%s/brightness", device.path);
		claim_take(&claims[i], path);
		snprintf(path, sizeof(path), "%s/trigger", device.path);
		claim_also_watch(&claims[i], path, IN_MODIFY);
	}
	return true;
}

unsigned int leds_start(bool force)
{
	leds = fp_leds_open(NULL);
	count = leds ? MIN(fp_leds_count(leds), MAX_LEDS) : 0;
	if (leds && !take_bar(force))
		count = 0;
	return !!count;
}

static uint32_t pattern(const struct scene *scene)
{
	unsigned int place = scene->tick % MAX(2 * count - 2, 1);
	uint32_t mask = 0;

	if (scene->pen.action != FP_PEN_UP)
		return UINT32_MAX >> (MAX_LEDS - 1 - scene->pen.x * count / PLATE_STEPS);
	if (!scene->key.name[0])
		return 1U << (place < count ? place : 2 * count - 2 - place);

	for (unsigned int i = 0, code = scene->key.ascii; i < count; i++, code >>= 1)
		mask = mask << 1 | (code & 1);
	return mask;
}

static void switch_to(uint32_t wanted)
{
	for (unsigned int i = 0; i < count; i++) {
		uint32_t bit = 1U << i;

		if ((lit ^ wanted) & bit && claim_may_write(&claims[i])) {
			claim_wrote(&claims[i], fp_leds_set(leds, i, wanted & bit));
			lit ^= bit;
		}
	}
}

/* The bar is one device: whoever takes one LED gets them all. */
void leds_show(const struct scene *scene)
{
	if (!count)
		return;

	claims_update();
	for (unsigned int i = 0; i < count && !giving_up; i++) {
		giving_up = claims[i].lost;
		giving_up_since = scene->tick;
	}

	if (scene->ending || (giving_up && scene->tick - giving_up_since >= GIVE_UP_TICKS)) {
		switch_to(0);
		count = 0;
	} else if (!giving_up) {
		switch_to(pattern(scene));
	}
}
