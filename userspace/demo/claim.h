/* SPDX-License-Identifier: GPL-2.0 */
/* The demo's hold on a device, which it gives up as soon as anyone else wants to draw there. */
#ifndef DEMO_CLAIM_H
#define DEMO_CLAIM_H

#include <stdbool.h>
#include <stddef.h>

struct claim {
	int fd;
	/* inotify watches: on its file, and on another file that can change the device */
	int watch, other_watch;
	/* What the device read as after the demo's last write */
	char *picture;
	size_t size;
	/* Someone has it open, and may be about to write. */
	bool open_elsewhere;
	bool lost;
	struct claim *next;
};

/* Returns a file descriptor that is readable when claims_update() has work. */
int claims_init(void);
void claims_update(void);

/* Open the device for writing first, or that will look like someone else. */
void claim_take(struct claim *claim, const char *path);
/* The same, but without @force it fails, and says so, if it reads as more than NULs and @blanks. */
bool claim_take_if_blank(struct claim *claim, const char *path, const char *blanks, bool force);
/* The claim is also lost when @path has one of these inotify events. */
void claim_also_watch(struct claim *claim, const char *path, unsigned int events);

/* Ask just before each write, and tell just after it how it went. */
bool claim_may_write(struct claim *claim);
void claim_wrote(struct claim *claim, int result);

/* These say why a device is left out, and return false. */
bool warn_busy(const char *path);
bool warn_failed(void);

#endif
