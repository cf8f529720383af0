// SPDX-License-Identifier: GPL-2.0
/* Two CPUs switch LEDs of the same register at the same time. */

#include <fcntl.h>
#include <pthread.h>
#include <sched.h>

#include "kselftest_harness.h"
#include "support.h"

/* This suite runs on the host's clock, and the host may be very busy. */
#define TIMEOUT_S	3000

static pthread_barrier_t start;
static int toggles;

struct toggler {
	pthread_t thread;
	int cpu, fd;
};

static void *toggle(void *data)
{
	const struct toggler *toggler = data;
	cpu_set_t cpus;

	CPU_ZERO(&cpus);
	CPU_SET(toggler->cpu, &cpus);
	sched_setaffinity(0, sizeof(cpus), &cpus);
	pthread_barrier_wait(&start);

	for (int i = 1; i <= toggles; i++)
		if (write(toggler->fd, i % 2 ? "1" : "0", 1) != 1)
			break;
	return NULL;
}

static void toggle_both(const char *colour, int times)
{
	struct toggler togglers[2];

	toggles = getenv("STRESS") ? 10 * times + 1 : times + 1;
	pthread_barrier_init(&start, NULL, 2);
	for (int i = 0; i < 2; i++) {
		togglers[i].cpu = i;
		togglers[i].fd = open(format_text("/sys/class/leds/%s:status-%d/brightness",
						  colour, i), O_WRONLY);
		pthread_create(&togglers[i].thread, NULL, toggle, &togglers[i]);
	}
	for (int i = 0; i < 2; i++)
		pthread_join(togglers[i].thread, NULL);
}

FIXTURE(neighbours) { };

/* The scan's interrupts hold a writer up in mid-change, if the driver lets them. */
FIXTURE_SETUP(neighbours)
{
	ASSERT_EQ(0, write_file("/dev/dotmatrix", "@@@@@@@@"));
}

FIXTURE_TEARDOWN(neighbours)
{
	EXPECT_EQ(0, run_shell(NULL, "head -c 8 /dev/zero >/dev/dotmatrix"));
	EXPECT_EQ(0, sim_take_violations());
}

TEST_F_TIMEOUT(neighbours, each_has_its_own_edges_and_no_others, TIMEOUT_S)
{
	toggle_both("red", 20000);
	EXPECT_STREQ(format_text("%d %d", toggles, toggles), sim_state("quick-glass", "edges.0"));
}

/* Here the LED core writes from a work item, which may merge changes. */
TEST_F_TIMEOUT(neighbours, behind_a_bus_that_sleeps_both_end_as_last_set, TIMEOUT_S)
{
	toggle_both("green", 200);
	EXPECT_TRUE(EVENTUALLY(5000, !strcmp(sim_state("slow-glass", "lit"), "11")));
}

TEST_HARNESS_MAIN
