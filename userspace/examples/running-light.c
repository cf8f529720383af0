// SPDX-License-Identifier: GPL-2.0
/* A light runs along the LED bar and back, until Ctrl-C. */

#include <err.h>
#include <signal.h>
#include <unistd.h>

#include <frontpanel.h>

#define STEP_US 150000

static sig_atomic_t stopping;

static void stop(int number)
{
	stopping = true;
}

int main(void)
{
	struct fp_leds *leds = fp_leds_open(NULL);
	int place = 0, direction = 1, last;

	if (!leds || fp_leds_set_all(leds, 0))
		errx(1, "%s", fp_error());
	last = fp_leds_count(leds) - 1;
	signal(SIGINT, stop);
	signal(SIGTERM, stop);

	while (!stopping) {
		if (fp_leds_set(leds, place, true))
			errx(1, "%s", fp_error());
		usleep(STEP_US);
		if (fp_leds_set(leds, place, false))
			errx(1, "%s", fp_error());

		if (place + direction < 0 || place + direction > last)
			direction = -direction;
		if (last)
			place += direction;
	}

	fp_leds_close(leds);
	return 0;
}
