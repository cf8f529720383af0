// SPDX-License-Identifier: GPL-2.0
/* Two CPUs switch LEDs of the same register at the same time. */

#include <fcntl.h>
#include <pthread.h>

#include "kselftest_harness.h"
#include "support.h"

/* This suite runs on the host's clock, and the host may be very busy. */
#define TIMEOUT_S	3000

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

	for (int i = 0; i < 2; i++)
		pthread_create(&threads[i], NULL, toggle,
			       (void *)format_text("/sys/class/leds/%s:status-%d/brightness",
						   colour, i));
	for (int i = 0; i < 2; i++)
		pthread_join(threads[i], NULL);
}

FIXTURE(neighbours) { };

FIXTURE_SETUP(neighbours)
{
	toggles = getenv("STRESS") ? 20001 : 201;
}

FIXTURE_TEARDOWN(neighbours)
{
	EXPECT_EQ(0, sim_take_violations());
}

TEST_F_TIMEOUT(neighbours, each_has_its_own_edges_and_no_others, TIMEOUT_S)
{
	toggle_both("red");
	EXPECT_STREQ(format_text("%d %d", toggles, toggles), sim_state("quick-glass", "edges.0"));
}

/* Here the LED core merges changes that come faster than its work item runs. */
TEST_F_TIMEOUT(neighbours, behind_a_bus_that_sleeps_both_end_as_last_set, TIMEOUT_S)
{
	toggle_both("green");
	EXPECT_TRUE(EVENTUALLY(5000, !strcmp(sim_state("slow-glass", "lit"), "11")));
}

TEST_HARNESS_MAIN
