// SPDX-License-Identifier: GPL-2.0
/*
 * Every device is busy, and spells of random faults alternate with calm ones.
 * In a calm spell each pattern must show and no rule may be broken. Keys are
 * pressed throughout, and each must arrive once.
 */

#include <err.h>
#include <fcntl.h>
#include <frontpanel/dotmatrix.h>
#include <frontpanel/sevenseg.h>
#include <frontpanel/textlcd.h>
#include <linux/fb.h>
#include <linux/input.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/ioctl.h>

#include "lib_test.h"
#include "lib_users.h"

#define CHURNS_PER_OPEN	8

struct worker {
	const struct part *part;
	atomic_bool stop;
	atomic_uint rounds, failures;
	pthread_t thread;
};

static void *worker_main(void *data)
{
	struct worker *worker = data;

	do {
		worker->failures += !part_works(worker->part);
		worker->rounds++;
		sleep_ms(500);
	} while (!worker->stop);
	return NULL;
}

static void worker_start(struct worker *worker, const struct part *part)
{
	*worker = (struct worker){ .part = part };
	pthread_create(&worker->thread, NULL, worker_main, worker);
}

/* What a program does when it learns that a display has had a shock. */
static void recover(const struct part *part)
{
	int fd;

	if (part->kind == &text_kind || part->kind == &digits_kind || part->kind == &matrix_kind) {
		fd = part->kind->open(part);
		ioctl(fd, part->kind == &text_kind ? TEXTLCD_REPAIR :
			  part->kind == &digits_kind ? SEVENSEG_REPAIR : DOTMATRIX_REPAIR);
		close(fd);
	} else if (part->kind == &graphic_kind) {
		fd = open_node(part, "/dev", "graphics/fb*", O_RDWR);
		ioctl(fd, FBIOBLANK, FB_BLANK_POWERDOWN);
		ioctl(fd, FBIOBLANK, FB_BLANK_UNBLANK);
		close(fd);
	}
}

static void inject(const struct part *part, const char *fault)
{
	const char *colon = strchr(fault, ':');
	const char *model = colon ? strndupa(fault, colon - fault) : part->model;

	if (sim_command(model, "%s", colon ? colon + 2 : fault))
		errx(EXIT_FAILURE, "%s refuses %s", model, fault);
}

/* The first spell has every fault once, and the others as many by chance. */
static void rough_spell(bool first, uint32_t *seed)
{
	struct user *users[MAX_PARTS];
	int n;

	for (n = 0; parts[n].node; n++) {
		users[n] = user_new(random_below(seed, UINT32_MAX), CHURNS_PER_OPEN);
		user_start(users[n], &parts[n]);
	}
	for (unsigned int i = 0; i < n * MAX_FAULTS; i++) {
		unsigned int slot = first ? i : random_below(seed, n * MAX_FAULTS);
		const struct part *part = &parts[slot / MAX_FAULTS];

		if (!part->faults[slot % MAX_FAULTS])
			continue;
		inject(part, part->faults[slot % MAX_FAULTS]);
		sleep_ms(random_below(seed, 200));
	}
	while (n--)
		user_free(users[n], &(struct tally){ });

	for (const struct part *part = parts; part->node; part++)
		if (part->bus)
			sim_command(part->bus, "fail-transfer 0");
	for (const struct part *part = parts; part->node; part++)
		recover(part);
}

/* Returns the number of failures. */
static unsigned int calm_spell(unsigned int seconds, unsigned int *rounds)
{
	struct worker workers[MAX_PARTS];
	unsigned int failures = 0, n = 0;

	for (const struct part *part = parts; part->node; part++)
		if (part->kind != &keypad_kind)
			worker_start(&workers[n++], part);
	sleep(seconds);
	for (unsigned int i = 0; i < n; i++)
		workers[i].stop = true;
	for (unsigned int i = 0; i < n; i++) {
		pthread_join(workers[i].thread, NULL);
		failures += workers[i].failures;
		*rounds += workers[i].rounds;
	}
	return failures;
}

static atomic_uint key_changes;

/* This file stays open, so it also sees a key that comes between two of ours. */
static void *count_keys(void *unused)
{
	int fd = device_open_events("keypad");
	struct input_event event;

	fcntl(fd, F_SETFL, 0);
	while (read(fd, &event, sizeof(event)) > 0)
		key_changes += event.type == EV_KEY && event.value <= 1;
	return NULL;
}

LONG_TEST(soak)
{
	int64_t end = now_ns() + short_or_long(1, 300) * NSEC_PER_SEC;
	unsigned int spells = 0, rounds = 0;
	uint32_t seed = first_seed();
	struct worker typist;
	pthread_t counter;

	pthread_create(&counter, NULL, count_keys, NULL);
	sleep_ms(500);
	worker_start(&typist, part_named("keypad"));

	do {
		rough_spell(!spells, &seed);
		forget_violations();
		EXPECT_EQ(0, calm_spell(short_or_long(1, 20), &rounds));
		EXPECT_EQ(0, sim_take_violations());
		spells++;
		TH_LOG("%u spells of faults, %u patterns and touches, %u keys", spells, rounds,
		       typist.rounds);
	} while (now_ns() < end);

	typist.stop = true;
	pthread_join(typist.thread, NULL);
	EXPECT_EQ(0, typist.failures);
	EXPECT_EQ(2 * typist.rounds, key_changes);
}

TEST_HARNESS_MAIN
