// SPDX-License-Identifier: GPL-2.0
/* frontpanel-demo: brings every device of the panel to life. */

#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "demo.h"

#define KEY_TICKS	(3000 / TICK_MS)
/* A moving pen would otherwise have the displays redrawn at its own rate. */
#define FRAME_US	30000

enum source { SIGNALS, TIMER, CLAIMS, KEYS, TOUCH, SOURCES };

static const char usage[] =
	"Usage: frontpanel-demo [--force]\n"
	"\n"
	"Brings every device of the panel to life, until Ctrl-C or SIGTERM. It leaves a\n"
	"device alone once another program writes to it.\n"
	"\n"
	"  --force   also take the devices that already show something\n";

static struct scene scene;
static unsigned int key_tick;

static int open_signals(void)
{
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	sigaddset(&signals, SIGHUP);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	return signalfd(-1, &signals, SFD_CLOEXEC);
}

static int open_timer(void)
{
	const struct timespec tick = { .tv_nsec = TICK_MS * 1000000L };
	int fd = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC);

	return timerfd_settime(fd, 0, &(struct itimerspec){ tick, tick }, NULL) ? -1 : fd;
}

static void take_tick(int timer)
{
	uint64_t ticks;

	if (read(timer, &ticks, sizeof(ticks)) > 0)
		scene.tick++;
	if (scene.tick - key_tick >= KEY_TICKS) {
		scene.key.name[0] = '\0';
		scene.typed[0] = '\0';
	}
}

static void take_press(const struct fp_key *key)
{
	size_t length = strlen(scene.typed);

	scene.key = *key;
	key_tick = scene.tick;
	if (key->ascii == '*')
		pictures_wipe();
	if (key->ascii <= ' ' || key->ascii > '~')
		return;

	if (length == sizeof(scene.typed) - 1)
		memmove(scene.typed, scene.typed + 1, length--);
	scene.typed[length] = key->ascii;
	scene.typed[length + 1] = '\0';
}

/* These two return false once the device has gone. */
static bool take_keys(struct fp_keys *keys)
{
	struct fp_key key;
	int ret;

	while ((ret = fp_keys_read(keys, &key, 0)) > 0) {
		if (key.action == FP_KEY_PRESS)
			take_press(&key);
	}
	return !ret;
}

static bool take_touches(struct fp_touch *touch)
{
	struct fp_pen pen;
	int ret;

	while ((ret = fp_touch_read(touch, &pen, 0)) > 0) {
		pictures_follow_pen(pen.action == FP_PEN_DOWN ? &pen : &scene.pen, &pen);
		scene.pen = pen;
	}
	return !ret;
}

static void show(void)
{
	time_t now = time(NULL);

	localtime_r(&now, &scene.time);
	leds_show(&scene);
	texts_show(&scene);
	pictures_show(&scene);
}

static void run(struct pollfd *sources, struct fp_keys *keys, struct fp_touch *touch)
{
	for (int i = 0; i < SOURCES; i++)
		sources[i].events = POLLIN;

	while (!sources[SIGNALS].revents) {
		show();
		if (sources[TOUCH].revents)
			usleep(FRAME_US);
		if (poll(sources, SOURCES, -1) < 0)
			continue;

		if (sources[TIMER].revents)
			take_tick(sources[TIMER].fd);
		if (sources[CLAIMS].revents)
			claims_update();
		if (sources[KEYS].revents && !take_keys(keys))
			sources[KEYS].fd = -1;
		if (sources[TOUCH].revents && !take_touches(touch))
			sources[TOUCH].fd = -1;
	}
	scene.ending = true;
	show();
}

int main(int argc, char **argv)
{
	bool force = argc == 2 && !strcmp(argv[1], "--force");
	struct pollfd sources[SOURCES] = { };
	struct fp_touch *touch;
	struct fp_keys *keys;

	if (argc > 1 && !force) {
		bool asked = !strcmp(argv[1], "--help") || !strcmp(argv[1], "-h");

		fputs(usage, asked ? stdout : stderr);
		return asked ? EXIT_SUCCESS : 2;
	}

	sources[SIGNALS].fd = open_signals();
	sources[TIMER].fd = open_timer();
	if (sources[SIGNALS].fd < 0 || sources[TIMER].fd < 0)
		err(EXIT_FAILURE, "can't wait for signals and time");
	/* Without inotify, reading back has to do. */
	sources[CLAIMS].fd = claims_init();

	keys = fp_keys_open(NULL);
	touch = fp_touch_open(NULL, PLATE_STEPS, PLATE_STEPS);
	sources[KEYS].fd = keys ? fp_keys_fd(keys) : -1;
	sources[TOUCH].fd = touch ? fp_touch_fd(touch) : -1;
	scene.has_keys = keys;
	scene.has_touch = touch;

	if (!(leds_start(force) + texts_start(force) + pictures_start(force)))
		errx(EXIT_FAILURE, "there is nothing to draw on; see \"panelctl list\"");
	run(sources, keys, touch);
	fp_keys_close(keys);
	fp_touch_close(touch);
	return EXIT_SUCCESS;
}
