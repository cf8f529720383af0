// SPDX-License-Identifier: GPL-2.0
/*
 * Reading a device back shows that someone else has written to it, but not if
 * they wrote what was there, or did so between our look and our write. So we
 * also watch its file, and keep still from the moment that someone opens it.
 */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <unistd.h>

#include <frontpanel.h>

#include "claim.h"

/* The framebuffer of 192x64 dots */
#define MAX_PICTURE	(192 * 64 * 4)

static struct claim *claims;
static int inotify_fd;
static char scratch[MAX_PICTURE];

int claims_init(void)
{
	inotify_fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	return inotify_fd;
}

static void take_event(struct claim *claim, const struct inotify_event *event)
{
	if (event->mask & IN_Q_OVERFLOW || event->wd == claim->other_watch) {
		claim->lost = true;
	} else if (event->wd == claim->watch) {
		claim->open_elsewhere = event->mask & IN_OPEN;
		claim->lost |= !(event->mask & (IN_OPEN | IN_CLOSE_NOWRITE));
	}
}

void claims_update(void)
{
	/* A watch on a file gives events without names. */
	struct inotify_event event;

	while (read(inotify_fd, &event, sizeof(event)) > 0) {
		for (struct claim *claim = claims; claim; claim = claim->next)
			take_event(claim, &event);
	}
}

void claim_take(struct claim *claim, const char *path)
{
	*claim = (struct claim){ .other_watch = -1, .next = claims };
	claims = claim;
	claim->fd = open(path, O_RDONLY | O_CLOEXEC);
	claim->watch = inotify_add_watch(inotify_fd, path, IN_OPEN | IN_CLOSE);
	claim_wrote(claim, 0);
}

void claim_also_watch(struct claim *claim, const char *path, unsigned int events)
{
	claim->other_watch = inotify_add_watch(inotify_fd, path, events);
}

bool claim_take_if_blank(struct claim *claim, const char *path, const char *blanks, bool force)
{
	claim_take(claim, path);
	for (size_t i = 0; !force && i < claim->size; i++)
		claim->lost |= !strchr(blanks, claim->picture[i]);
	return !claim->lost || warn_busy(path);
}

bool claim_may_write(struct claim *claim)
{
	if (claim->lost)
		return false;

	claim->lost = pread(claim->fd, scratch, sizeof(scratch), 0) != (ssize_t)claim->size ||
		      memcmp(scratch, claim->picture, claim->size);
	claims_update();
	return !claim->lost && !claim->open_elsewhere;
}

void claim_wrote(struct claim *claim, int result)
{
	ssize_t size = result < 0 ? -1 : pread(claim->fd, scratch, sizeof(scratch), 0);

	free(claim->picture);
	claim->picture = size > 0 ? malloc(size) : NULL;
	claim->size = claim->picture ? size : 0;
	if (claim->picture)
		memcpy(claim->picture, scratch, size);
	else
		claim->lost = true;
}

bool warn_busy(const char *path)
{
	warnx("%s already shows something; --force takes it anyway", path);
	return false;
}

bool warn_failed(void)
{
	warnx("%s", fp_error());
	return false;
}
