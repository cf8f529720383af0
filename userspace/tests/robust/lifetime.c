// SPDX-License-Identifier: GPL-2.0
/* Devices, their suppliers and their modules come and go while programs use them. */

#include <fcntl.h>
#include <sys/syscall.h>

#include "lib_test.h"

#define MAX_MODULES	64

/* The parts that go with a node: two users churn each, and we hold a file of each. */
struct load {
	const struct part *part;
	struct user *users[2];
	int fd;
};

static bool is_under_way(const struct load *load)
{
	return user_is_under_way(load->users[0]) || user_is_under_way(load->users[1]);
}

static void hold_input(const struct part *part, bool down)
{
	if (part->kind == &keypad_kind)
		sim_command(part->model, "%s 5 0", down ? "press" : "release");
	else if (part->kind == &touch_kind)
		sim_command(part->model, down ? "touch 500 500" : "lift");
}

/* The kernel brings most consumers back with their supplier, but not all. */
static int bind_and_open(const struct part *part)
{
	int fd = part->kind->open(part);

	return fd < 0 && part_is_or_gets_bound(part) ? part->kind->open(part) : fd;
}

static void one_round(struct __test_metadata *_metadata, const char *node, struct load *loads,
		      uint32_t *seed)
{
	for (struct load *load = loads; load->part; load++) {
		EXPECT_TRUE(EVENTUALLY(PATIENCE_MS, (load->fd = bind_and_open(load->part)) >= 0))
			TH_LOG("%s didn't come back", load->part->node);
	}
	for (struct load *load = loads; load->part; load++) {
		user_nudge(load->users[0]);
		user_nudge(load->users[1]);
	}
	sleep_ms(random_below(seed, 30));

	EXPECT_EQ(0, device_unbind(node));
	for (struct load *load = loads; load->part; load++)
		EXPECT_EQ(-ENODEV, load->part->kind->poke(load->fd));

	EXPECT_EQ(0, device_bind(node));
	/* The file belongs to the device that has gone, not to its successor. */
	for (struct load *load = loads; load->part; load++) {
		EXPECT_EQ(-ENODEV, load->part->kind->poke(load->fd));
		close(load->fd);
	}
}

/* Takes @node away and brings it back, while all that needs it is in use. */
static void cycle(struct __test_metadata *_metadata, const char *node)
{
	unsigned int rounds = number_from("ROUNDS", short_or_long(1, 1000)), round, churns = 0;
	struct load loads[MAX_PARTS] = { }, *last = loads;
	uint32_t seed = first_seed();
	int64_t start = now_ns();

	if (!is_chosen(node, 0) || !__test_passed(_metadata))
		return;

	darken_scanned_displays();
	for (const struct part *part = parts; part->node; part++)
		if (part_needs(part, node))
			*last++ = (struct load){
				part, { user_start(part, seed), user_start(part, ~seed) }
			};

	ASSERT_GT(last - loads, 0);
	for (struct load *load = loads; load->part; load++)
		EXPECT_TRUE(EVENTUALLY(PATIENCE_MS, is_under_way(load)));

	for (round = 0; round < rounds && __test_passed(_metadata); round++) {
		for (struct load *load = loads; load->part; load++)
			hold_input(load->part, round % 2 == 0);
		one_round(_metadata, node, loads, &seed);
	}

	for (struct load *load = loads; load->part; load++) {
		hold_input(load->part, false);
		churns += user_stop(load->users[0]) + user_stop(load->users[1]);
	}
	for (struct load *load = loads; load->part; load++)
		EXPECT_TRUE(part_is_or_gets_bound(load->part) && part_works(load->part));
	EXPECT_EQ(0, sim_take_violations());
	TH_LOG("%s: %u rounds and %u uses in %lld ms", node, round, churns,
	       (now_ns() - start) / NSEC_PER_MSEC);
}

LONG_TEST(a_driver_unbinds_while_in_use)
{
	for (const struct part *part = parts; part->node; part++)
		cycle(_metadata, part->node);
}

/* The ADCs are parts themselves, and their turn took the touchscreens with it. */
LONG_TEST(what_is_beneath_it_unbinds)
{
	static const char *const suppliers[] = {
		"digit-bank", "matrix-bank", "wired-pins", "ks0108-pins", "parallel-pins",
		"keypad-bank", "touch-pins", "s3c-pins",
		/* Last, as the devices that they make anew have no links to their banks. */
		"i2c", "spi", "register-bus", NULL
	};

	for (const char *const *node = suppliers; *node; node++)
		cycle(_metadata, *node);
}

static void shuffle(char **names, unsigned int count, uint32_t *seed)
{
	while (count > 1) {
		unsigned int other = random_below(seed, count--);
		char *name = names[other];

		names[other] = names[count];
		names[count] = name;
	}
}

LONG_TEST(modules_unload_and_load_in_any_order)
{
	char *names[MAX_MODULES], *list;
	uint32_t seed = first_seed();
	unsigned int count = 0;
	const char *output;

	if (!is_allowed("modules"))
		SKIP(return, "PART leaves out the modules");

	ASSERT_EQ(0, run_shell(&output, "grep -o '^fp_[^ ]*' /proc/modules | grep -v ^fp_sim"));
	for (list = strdup(output); list; count++)
		names[count] = strsep(&list, "\n");

	for (unsigned int round = 0; round < short_or_long(1, 20); round++) {
		unsigned int left = count;

		/* One that another still needs refuses, and goes on a later pass. */
		for (unsigned int pass = 0; left && pass < count; pass++) {
			shuffle(names, count, &seed);
			for (unsigned int i = 0; i < count; i++)
				left -= !syscall(SYS_delete_module, names[i], O_NONBLOCK);
		}
		ASSERT_EQ(0, left);

		for (unsigned int i = 0; i < count; i++)
			ASSERT_EQ(0, run_shell(NULL, "modprobe %s", names[i]));
		ASSERT_TRUE(bind_everything() && everything_works());
	}
	EXPECT_EQ(0, sim_take_violations());
}

TEST_HARNESS_MAIN
