// SPDX-License-Identifier: GPL-2.0
/* Devices, their suppliers and their modules come and go while programs use them. */

#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/syscall.h>

#include "lib_test.h"
#include "lib_users.h"

#define MAX_MODULES		64
#define LANES			3
#define ROUNDS_PER_REPORT	100

/* The parts that go with a node. We hold a file of each, and they get the users in turn. */
struct load {
	const struct part *parts[MAX_PARTS];
	int fds[MAX_PARTS];
	unsigned int count;
	struct user *steady, *restless;
};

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

static void begin_round(struct __test_metadata *_metadata, struct load *load, unsigned int round)
{
	for (unsigned int i = 0; i < load->count; i++) {
		const struct part *part = load->parts[i];

		hold_input(part, round / load->count % 2 == 0);
		EXPECT_TRUE(EVENTUALLY(PATIENCE_MS, (load->fds[i] = bind_and_open(part)) >= 0))
			TH_LOG("%s didn't come back", part->node);
	}
	user_start(load->steady, load->parts[round % load->count]);
	user_start(load->restless, load->parts[round % load->count]);
	EXPECT_TRUE(user_gets_going(load->steady) && user_gets_going(load->restless));
}

static void rebind(struct __test_metadata *_metadata, const char *node, struct load *load)
{
	EXPECT_EQ(0, device_unbind(node));
	user_stop(load->steady);
	user_stop(load->restless);
	for (unsigned int i = 0; i < load->count; i++)
		EXPECT_EQ(-ENODEV, load->parts[i]->kind->poke(load->fds[i]));

	EXPECT_EQ(0, device_bind(node));
	/* The file belongs to the device that has gone, not to its successor. */
	for (unsigned int i = 0; i < load->count; i++) {
		EXPECT_EQ(-ENODEV, load->parts[i]->kind->poke(load->fds[i]));
		close(load->fds[i]);
	}
}

/* Takes @node away and brings it back, while what needs it is in use. */
static void cycle(struct __test_metadata *_metadata, const char *node)
{
	unsigned int rounds = number_from("ROUNDS", short_or_long(1, 20)), round;
	uint32_t seed = first_seed();
	struct load load = {
		.steady = user_new(seed, UINT_MAX), .restless = user_new(~seed, 1)
	};
	struct tally tally = { };
	int64_t start = now_ns();

	for (const struct part *part = parts; part->node; part++)
		if (part_needs(part, node))
			load.parts[load.count++] = part;
	ASSERT_GT(load.count, 0);

	for (round = 0; round < rounds && __test_passed(_metadata); round++) {
		if (round && round % ROUNDS_PER_REPORT == 0)
			TH_LOG("%s: %u rounds so far", node, round);
		begin_round(_metadata, &load, round);
		sleep_ms(random_below(&seed, 30));
		rebind(_metadata, node, &load);
	}
	user_free(load.steady, &tally);
	user_free(load.restless, &tally);
	TH_LOG("%s: %u rounds in %lld ms; %u uses, %u of them cut off", node, round,
	       (now_ns() - start) / NSEC_PER_MSEC, tally.uses, tally.cut_off);

	for (unsigned int i = 0; i < load.count; i++)
		hold_input(load.parts[i], false);
	for (unsigned int i = 0; i < load.count; i++) {
		EXPECT_TRUE(part_is_or_gets_bound(load.parts[i]) && part_works(load.parts[i]));
		part_darken(load.parts[i]);
	}
}

/* The parts on one bus or bank are a family. Its nodes need each other, so they take turns. */
static const char *root_of(const struct part *part)
{
	if (part->kind == &touch_kind)
		part = part_named(part->beneath);
	return part->bus ? part->bus : part->beneath;
}

/* Each node goes before its supplier: the devices that a bus makes anew have no links to banks. */
static void cycle_family(struct __test_metadata *_metadata, const struct part *first)
{
	const char *root = root_of(first), *nodes[MAX_PARTS];
	const struct part *part = first;
	unsigned int count = 0;

	while (part->node && !strcmp(root_of(part), root))
		part++;
	while (part-- > first) {
		if (part == part_named(part->node))
			nodes[count++] = part->node;
		if (part->bus && strcmp(part->beneath, root))
			nodes[count++] = part->beneath;
	}
	nodes[count++] = root;

	for (unsigned int i = 0; i < count && __test_passed(_metadata); i++)
		if (is_chosen(nodes[i], first - parts + i))
			cycle(_metadata, nodes[i]);
}

static void *cycle_families(void *metadata)
{
	static atomic_uint taken;
	unsigned int count = 0, i;

	while (parts[count].node)
		count++;
	while ((i = taken++) < count)
		if (!i || strcmp(root_of(&parts[i]), root_of(&parts[i - 1])))
			cycle_family(metadata, &parts[i]);
	return NULL;
}

/* Several families run at once, so that one's probe meets another's removal. */
LONG_TEST(drivers_and_their_suppliers_unbind_while_in_use)
{
	pthread_t lanes[LANES];

	for (int i = 0; i < LANES; i++)
		ASSERT_EQ(0, pthread_create(&lanes[i], NULL, cycle_families, _metadata));
	for (int i = 0; i < LANES; i++)
		pthread_join(lanes[i], NULL);
	EXPECT_EQ(0, sim_take_violations());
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
		SKIP(return, "left out by PART");

	ASSERT_EQ(0, run_shell(&output, "grep -o '^fp_[^ ]*' /proc/modules | grep -v ^fp_sim"));
	for (list = strdup(output); list; count++)
		names[count] = strsep(&list, "\n");

	for (unsigned int round = 0; round < short_or_long(1, 3); round++) {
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
