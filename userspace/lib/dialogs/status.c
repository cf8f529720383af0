// SPDX-License-Identifier: GPL-2.0
/* Shows status pages: it sleeps until a page is due, an address changes, or a menu comes. */

#include <linux/rtnetlink.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/inotify.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#include "devices/events.h"
#include "dialogs/text_screen.h"
#include "dialogs/status.h"

#define RETRY_MS	1000
/* Even a page that stays is drawn this often, as a write repairs an LCD that has lost power. */
#define REDRAW_MS	5000
/* A new page waits so long for its commands, so that quick ones show no old value first. */
#define GRACE_MS	250

enum { STOP, NETWORK, LOCK_EVENTS, OUTPUTS, SOURCES };

struct runner {
	struct fp_status *status;
	struct pollfd sources[SOURCES];
	/* NULL while the display's driver is unbound; then @name finds it again. */
	struct fp_screen *screen;
	char name[PATH_MAX];
	/* The user named no display, and the one that was found is no character LCD. */
	bool may_change_display;
	/* A page may take several screens. */
	unsigned int page, screenful;
	bool is_last_screenful;
	int page_ms;
	/* When the next screen is due, and when the commands next need looking after */
	int64_t next_screen_at, commands_at;
	/* When a new page stops waiting for its commands; 0 once it shows */
	int64_t show_at;
	char address[FP_FACT_SIZE];
};

static bool drain(int fd)
{
	char data[4096];
	bool any = false;

	/* A socket that has overflowed says so once. */
	for (errno = 0; read(fd, data, sizeof(data)) > 0 || errno == ENOBUFS; errno = 0)
		any = true;
	return any;
}

static bool has_display(const struct runner *runner)
{
	return runner->screen && (runner->screen->lcd || runner->screen->display);
}

static int find_screen(struct runner *runner, const char *which)
{
	runner->screen = fp_screen_find(which);
	if (!runner->screen)
		return -errno;

	inotify_add_watch(runner->sources[LOCK_EVENTS].fd, fp_screen_lock_path(runner->screen),
			  IN_OPEN | IN_CLOSE | IN_ATTRIB);
	return 0;
}

static void lose_screen(struct runner *runner)
{
	fp_screen_close(runner->screen);
	runner->screen = NULL;
}

/* Long lines wrap. */
static int draw(struct runner *runner)
{
	struct fp_frame frame = { runner->screen->columns, runner->screen->rows };
	char *page = fp_status_page(runner->status, runner->page);
	const char *text = page, *line = page;

	if (!page)
		return -ENOMEM;

	for (unsigned int row = 0; *text && row < (runner->screenful + 1) * frame.rows; row++) {
		frame.used %= frame.rows;
		fp_frame_add_piece(&frame, line, &text);
		if (fp_take_line_end(&text))
			line = text;
	}
	runner->is_last_screenful = !*text;
	free(page);
	return fp_screen_show_frame(runner->screen, &frame);
}

static int lock(const struct fp_screen *screen, int operation)
{
	return screen->lock < 0 ? 0 : flock(screen->lock, operation);
}

static int update(struct runner *runner)
{
	struct fp_screen *screen;
	int ret;

	if (runner->screen && fp_screen_is_unbound(runner->screen))
		lose_screen(runner);
	if (!runner->screen && find_screen(runner, runner->name))
		return -errno;

	screen = runner->screen;
	if (lock(screen, LOCK_SH | LOCK_NB)) {
		fp_screen_release(screen);
		return 0;
	}

	ret = has_display(runner) ? 0 : fp_screen_take(screen);
	if (!ret && !runner->show_at)
		ret = draw(runner);
	/* This drops the events of our own opening, and perhaps that of an unbind. */
	drain(runner->sources[LOCK_EVENTS].fd);
	lock(screen, LOCK_UN);
	if (ret || fp_screen_is_unbound(screen))
		lose_screen(runner);
	return ret;
}

static void leave_screen(struct runner *runner)
{
	if (has_display(runner) && !lock(runner->screen, LOCK_SH | LOCK_NB))
		fp_screen_show(runner->screen, "");
	lose_screen(runner);
}

static void choose_display(struct runner *runner, const struct fp_device *device)
{
	strcpy(runner->name, device->name);
	runner->may_change_display = device->kind != FP_LCD;
}

/* At boot, HDMI is often there before the panel's own display. */
static void look_for_better_screen(struct runner *runner)
{
	struct fp_device best;

	if (runner->may_change_display && !fp_screen_locate(NULL, &best) &&
	    strcmp(best.name, runner->name)) {
		leave_screen(runner);
		choose_display(runner, &best);
	}
}

static void begin_page(struct runner *runner, unsigned int page)
{
	runner->page = page;
	runner->show_at = fp_deadline(GRACE_MS);
	fp_commands_queue(runner->status, page);
}

static void next_screen(struct runner *runner)
{
	runner->screenful = runner->is_last_screenful ? 0 : runner->screenful + 1;
	if (!runner->screenful)
		begin_page(runner, (runner->page + 1) % runner->status->pages);
}

/* Goes to the first page with an address on it. Returns whether it did. */
static bool follow_address(struct runner *runner)
{
	const struct fp_status *status = runner->status;
	char address[FP_FACT_SIZE];

	fp_read_address("", address);
	if (!strcmp(address, runner->address))
		return false;

	strcpy(runner->address, address);
	for (unsigned int i = 0; i < status->count; i++) {
		if (status->parts[i].fact && status->parts[i].fact->read == fp_read_address) {
			if (runner->page != status->parts[i].page)
				begin_page(runner, status->parts[i].page);
			runner->screenful = 0;
			return true;
		}
	}
	return false;
}

static int open_network(void)
{
	struct sockaddr_nl changes = {
		.nl_family = AF_NETLINK,
		.nl_groups = RTMGRP_LINK | RTMGRP_IPV4_IFADDR | RTMGRP_IPV6_IFADDR |
			     RTMGRP_IPV4_ROUTE,
	};
	int fd = socket(AF_NETLINK, SOCK_RAW | SOCK_NONBLOCK | SOCK_CLOEXEC, NETLINK_ROUTE);

	/* Without it, an address changes with the next page. */
	if (fd >= 0 && bind(fd, (struct sockaddr *)&changes, sizeof(changes))) {
		close(fd);
		return -1;
	}
	return fd;
}

/* The time until a clock on a page changes */
static int ms_to_next_tick(const struct fp_status *status)
{
	int seconds = status->has_seconds ? 1 : 60;
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return (seconds - now.tv_sec % seconds) * 1000 - now.tv_nsec / 1000000;
}

/* Returns false when it is time to stop. */
static bool sleep_until_due(struct runner *runner)
{
	int64_t due = MIN(runner->show_at ?: runner->next_screen_at, runner->commands_at);
	int64_t wait_ms = due - fp_now_ms(), tick_ms = ms_to_next_tick(runner->status);

	wait_ms = MIN(wait_ms, has_display(runner) ? MIN(tick_ms, REDRAW_MS) : RETRY_MS);
	poll(runner->sources, SOURCES, MAX(wait_ms, 0));
	drain(runner->sources[LOCK_EVENTS].fd);
	return !runner->sources[STOP].revents;
}

static void move_on_if_due(struct runner *runner)
{
	if (drain(runner->sources[NETWORK].fd) && follow_address(runner)) {
		runner->next_screen_at = fp_deadline(runner->page_ms);
	} else if (!runner->show_at && fp_now_ms() >= runner->next_screen_at) {
		if (has_display(runner))
			next_screen(runner);
		look_for_better_screen(runner);
		runner->next_screen_at = fp_deadline(runner->page_ms);
	}
}

static int advance(struct runner *runner)
{
	runner->commands_at = fp_commands_advance(runner->status);
	if (runner->show_at && (fp_now_ms() >= runner->show_at ||
				fp_commands_have_answered(runner->status, runner->page))) {
		runner->show_at = 0;
		runner->next_screen_at = fp_deadline(runner->page_ms);
	}
	return update(runner);
}

/* A display that can't show the first page is an error. Later it is waited for. */
static int run(struct runner *runner)
{
	bool has_shown = false;

	begin_page(runner, 0);
	for (;;) {
		int ret = advance(runner);

		if (ret && !has_shown)
			return ret;
		has_shown |= !runner->show_at;
		if (!sleep_until_due(runner))
			return 0;
		move_on_if_due(runner);
	}
}

int fp_status_run(struct fp_status *status, const char *which, int page_ms, int stop_fd)
{
	struct runner runner = { .status = status, .page_ms = page_ms };
	int inotify_fd, ret;

	if (page_ms < 100)
		return fp_fail(EINVAL, "a page must stay for 0.1 seconds at least");

	inotify_fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	runner.sources[STOP] = (struct pollfd){ stop_fd, POLLIN };
	runner.sources[NETWORK] = (struct pollfd){ open_network(), POLLIN };
	runner.sources[LOCK_EVENTS] = (struct pollfd){ inotify_fd, POLLIN };
	runner.sources[OUTPUTS] = (struct pollfd){ status->outputs, POLLIN };
	fp_read_address("", runner.address);

	ret = find_screen(&runner, which);
	if (!ret) {
		if (which)
			snprintf(runner.name, sizeof(runner.name), "%s", which);
		else
			choose_display(&runner, &runner.screen->device);
		ret = run(&runner);
	}

	leave_screen(&runner);
	fp_commands_stop(status);
	close(runner.sources[NETWORK].fd);
	close(inotify_fd);
	return ret;
}
