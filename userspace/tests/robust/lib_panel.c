// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lib_panel.h"
#include "models.h"

#define CHURNS_PER_OPEN 8

const struct part parts[] = {
	{ "leds@10600000", &leds_kind, "leds", "register-bus", "register-bus" },
	{ "sevenseg@10400000", &digits_kind, "latched_digits", "register-bus", "register-bus" },
	{ "sevenseg", &digits_kind, "digits", "digit-bank" },
	{ "dotmatrix", &matrix_kind, "matrix", "matrix-bank" },
	{ "textlcd@10700000", &text_kind, "latched_lcd", "register-bus", "register-bus" },
	{ "wired-text", &text_kind, "wired-glass", "wired-pins" },
	{ "textlcd@27", &text_kind, "lcd", "i2c", "i2c" },
	{ "ks0108-display", &graphic_kind, "ks0108", "ks0108-pins" },
	{ "display@0", &graphic_kind, "st7565r", "spi", "spi" },
	{ "parallel-display", &graphic_kind, "parallel-glass", "parallel-pins" },
	{ "mapped@20000000", &graphic_kind, "mapped-glass", "register-bus", "register-bus" },
	{ "keypad", &keypad_kind, "keys", "keypad-bank" },
	{ "adc@1", &adc_kind, "ads7846", "touch-pins", "spi" },
	{ "adc@58000000", &adc_kind, "s3c2440", "s3c-pins", "register-bus" },
	{ "touchscreen", &touch_kind, "plate", "adc@1" },
	{ "s3c-touch", &touch_kind, "s3c-plate", "adc@58000000" },
	{ }
};

struct user {
	const struct part *part;
	uint32_t seed;
	atomic_bool stop;
	pthread_t thread;
};

const struct part *part_named(const char *node)
{
	for (const struct part *part = parts; part->node; part++)
		if (!strcmp(part->node, node))
			return part;

	errx(EXIT_FAILURE, "there is no part %s", node);
}

int open_node(const struct part *part, const char *directory, const char *pattern, int flags)
{
	const char *child = device_child(part->node, pattern);
	int fd;

	if (!child)
		return -ENODEV;

	fd = open(format_text("%s%s", directory, strrchr(child, '/')), flags);
	return fd < 0 ? -errno : fd;
}

bool part_works(const struct part *part)
{
	static atomic_uint patterns;
	unsigned int n = getpid() + patterns++;

	if (part->kind->put(part, n) &&
	    (!part->kind->has || EVENTUALLY(PATIENCE_MS, part->kind->has(part, n))))
		return true;

	printf("# %s doesn't work\n", part->node);
	fflush(stdout);
	return false;
}

static bool is_or_gets_bound(const char *node)
{
	const char *path = device_path(node);

	if (!path || (!device_is_bound(node) && device_bind(node)))
		return false;

	/* A deferred probe may still be running. Binding again waits for it, and fails. */
	return write_file(format_text("%s/driver/bind", path), "%s", strrchr(path, '/') + 1) ==
	       -EBUSY;
}

bool bind_everything(void)
{
	for (const struct part *part = parts; part->node; part++) {
		if (EVENTUALLY(PATIENCE_MS,
			       is_or_gets_bound(part->beneath) && is_or_gets_bound(part->node)))
			continue;

		printf("# %s doesn't bind\n", part->node);
		return false;
	}
	return true;
}

bool everything_works(void)
{
	bool good = true;

	for (const struct part *part = parts; part->node; part++)
		good &= part_works(part);
	return good;
}

void forget_violations(void)
{
	for (char *const *model = models_list(); *model; model++)
		model_write(*model, "violations", "0");
}

static void *user_main(void *data)
{
	struct user *user = data;

	while (!user->stop) {
		int fd = user->part->kind->open(user->part);

		for (int i = 0; fd >= 0 && i < CHURNS_PER_OPEN && !user->stop; i++) {
			user->part->kind->churn(fd, &user->seed);
			sleep_ms(random_below(&user->seed, 10));
		}
		if (fd >= 0)
			close(fd);
		else
			sleep_ms(20);
	}
	return NULL;
}

struct user *user_start(const struct part *part, uint32_t seed)
{
	struct user *user = calloc(1, sizeof(*user));

	user->part = part;
	user->seed = seed;
	if (pthread_create(&user->thread, NULL, user_main, user))
		errx(EXIT_FAILURE, "can't start a thread");
	return user;
}

void user_stop(struct user *user)
{
	user->stop = true;
	pthread_join(user->thread, NULL);
	free(user);
}
