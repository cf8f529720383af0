// SPDX-License-Identifier: GPL-2.0
/* Sends the guest to sleep. */

#include <err.h>
#include <stdlib.h>

#include "support.h"

#define ALARM_S	3

int suspend_and_resume(void)
{
	/* At this level, every device goes through all phases of a suspend. */
	return write_file("/sys/power/pm_test", "platform") ?:
	       write_file("/sys/power/state", "freeze");
}

int64_t sleep_until_woken(void)
{
	static const char alarm[] = "/sys/class/rtc/rtc0/wakealarm";
	int64_t start = now_ns();

	if (write_file(alarm, "0") || write_file(alarm, "+%d", ALARM_S) ||
	    write_file("/sys/power/pm_test", "none") || write_file("/sys/power/state", "freeze"))
		err(EXIT_FAILURE, "can't suspend");
	write_file(alarm, "0");

	return now_ns() - start;
}

bool is_woken_after(int ms)
{
	int64_t slept_ns = sleep_until_woken();

	if (slept_ns < ms * NSEC_PER_MSEC)
		errx(EXIT_FAILURE, "something else ended the suspend");

	return slept_ns < (ALARM_S - 1) * NSEC_PER_SEC;
}
