// SPDX-License-Identifier: GPL-2.0
/* The time of day on the digits, with a dot that marks the seconds. */

#include <err.h>
#include <time.h>

#include <frontpanel.h>

int main(void)
{
	struct fp_seg *seg = fp_seg_open(NULL);
	struct timespec now;
	char text[16];

	if (!seg)
		errx(1, "%s", fp_error());

	for (;;) {
		clock_gettime(CLOCK_REALTIME, &now);
		/* A dot joins the digit before it, so the digits don't move. */
		if (now.tv_sec % 2)
			strftime(text, sizeof(text), "%H%M", localtime(&now.tv_sec));
		else
			strftime(text, sizeof(text), "%H.%M", localtime(&now.tv_sec));
		if (fp_seg_show(seg, text))
			errx(1, "%s", fp_error());

		/* Until the next whole second, so that it doesn't drift */
		clock_gettime(CLOCK_REALTIME, &now);
		nanosleep(&(struct timespec){ .tv_nsec = 999999999 - now.tv_nsec }, NULL);
	}
}
