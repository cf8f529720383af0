// SPDX-License-Identifier: GPL-2.0
/* Two CPUs switch LEDs of the same register at the same time. */

#include <fcntl.h>
#include <pthread.h>

#include "kselftest_harness.h"
#include "support.h"

static int toggles;

static void *toggle(void *file)
{
	int fd = open(file, O_WRONLY);

	for (int i = 1; i <= toggles; i++)
		if (write(fd, i % 2 ? "1" : "0", 1) != 1)
			break;
	close(fd);
	return NULL;
}

static void toggle_both(const char *colour)
{
	pthread_t threads[2];

	toggles = getenv("STRESS") ? 50001 : 1001;
	for (int i = 0; i < 2; i++)
		pthread_create(&threads[i], NULL, toggle,
			       (void *)format_text("/sys/class/leds/%s:status-%d/brightness",
						   colour, i));
	for (int i = 0; i < 2; i++)
		pthread_join(threads[i], NULL);
}

TEST(each_led_has_its_own_edges_and_no_others)
{
	toggle_both("red");
	EXPECT_STREQ(format_text("%d %d", toggles, toggles), sim_state("quick-glass", "edges.0"));
}

/* Here the LED core merges changes that come faster than its work item runs. */
TEST(behind_a_bus_that_sleeps_both_end_as_last_set)
{
	toggle_both("green");
	EXPECT_TRUE(EVENTUALLY(5000, !strcmp(sim_state("slow-glass", "lit"), "11")));
}

TEST_HARNESS_MAIN
