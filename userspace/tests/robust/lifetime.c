// SPDX-License-Identifier: GPL-2.0
/* Devices, their suppliers and their modules come and go while programs use them. */

#include <fcntl.h>
#include <sys/syscall.h>

#include "lib_test.h"

#define MAX_MODULES	64

static void hold_inputs(bool down)
{
	sim_command("keys", down ? "press 5" : "release 5");
	sim_command("plate", down ? "touch 500 500" : "lift");
	sim_command("s3c-plate", down ? "touch 500 500" : "lift");
}

/* Takes @node away and brings it back, under two users of @part. */
static void cycle(struct __test_metadata *_metadata, const struct part *part, const char *node,
		  unsigned int rounds)
{
	struct user *users[] = { user_start(part, first_seed()), user_start(part, ~first_seed()) };
	uint32_t seed = first_seed();

	for (unsigned int round = 0; round < rounds && __test_passed(_metadata); round++) {
		int fd;

		if (!part->kind->has)
			hold_inputs(round % 2 == 0);
		EXPECT_TRUE(EVENTUALLY(PATIENCE_MS, (fd = part->kind->open(part)) >= 0));
		sleep_ms(random_below(&seed, 40));

		EXPECT_EQ(0, device_unbind(node));
		EXPECT_EQ(-ENODEV, part->kind->poke(fd));
		EXPECT_EQ(0, device_bind(node));
		/* The file belongs to the device that has gone, not to its successor. */
		EXPECT_EQ(-ENODEV, part->kind->poke(fd));
		close(fd);
	}

	hold_inputs(false);
	user_stop(users[0]);
	user_stop(users[1]);
	EXPECT_TRUE(bind_everything() && part_works(part));
	EXPECT_EQ(0, sim_take_violations());
	if (!__test_passed(_metadata))
		TH_LOG("that was %s under %s", node, part->node);
}

LONG_TEST(a_driver_unbinds_while_in_use)
{
	for (const struct part *part = parts; part->node && __test_passed(_metadata); part++)
		if (is_chosen(part, 0))
			cycle(_metadata, part, part->node, short_or_long(1, 1000));
}

static bool has_new_supplier(const struct part *part)
{
	const struct part *first = parts;

	while (strcmp(first->beneath, part->beneath))
		first++;
	return first == part;
}

LONG_TEST(what_is_beneath_it_unbinds)
{
	for (const struct part *part = parts; part->node && __test_passed(_metadata); part++)
		if (has_new_supplier(part) && is_chosen(part, 1))
			cycle(_metadata, part, part->beneath, short_or_long(1, 1000));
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
