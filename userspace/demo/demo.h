/* SPDX-License-Identifier: GPL-2.0 */
/* The demo has one scene, and each device shows it in its own way. */
#ifndef DEMO_H
#define DEMO_H

#include <time.h>

#include <frontpanel.h>

#include "claim.h"

#define TICK_MS		125
/* The pen's position runs from 0 to below this. */
#define PLATE_STEPS	1000

struct scene {
	unsigned int tick;
	struct tm time;
	/* The latest key, for a few seconds; else its name is empty. */
	struct fp_key key;
	/* The characters of the last few keys; emptied together with @key */
	char typed[9];
	struct fp_pen pen;
	bool has_keys, has_touch;
	/* Show nothing. */
	bool ending;
};

/* Each start function returns how many devices it took. */
unsigned int leds_start(bool force);
void leds_show(const struct scene *scene);

unsigned int texts_start(bool force);
void texts_show(const struct scene *scene);

unsigned int pictures_start(bool force);
void pictures_show(const struct scene *scene);
void pictures_follow_pen(const struct fp_pen *from, const struct fp_pen *to);
void pictures_wipe(void);

#endif
