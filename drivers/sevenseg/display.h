/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_SEVENSEG_DISPLAY_H
#define FP_SEVENSEG_DISPLAY_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "../core/chardev.h"
#include "parser.h"
#include "sevenseg.h"
#include "view.h"

/**
 * struct sevenseg - a display
 * @dimmer: the way to the brightness in @view
 * @dev: its device
 * @wiring: the way to it
 * @digits: how many it has
 * @animation: repaints when scrolling or blinking calls for it
 * @lock: guards the wiring, all below, and the parsers of the open files
 * @view: what is shown
 * @draft: a copy of @view to change; it counts once the display has taken it
 * @draft_parser: the same for a file's parser, so that a failed write leaves no trace
 * @halted: the display stays dark
 */
struct sevenseg {
	struct fp_dimmer dimmer;
	struct device *dev;
	struct sevenseg_wiring *wiring;
	unsigned int digits;
	struct delayed_work animation;
	struct mutex lock; /* see above */
	struct sevenseg_view view;
	struct sevenseg_view draft;
	struct sevenseg_parser draft_parser;
	bool halted;
};

static_assert(!offsetof(struct sevenseg, dimmer));
static_assert(SEVENSEG_MAX_BRIGHTNESS == FP_DIMMER_MAX);

static inline u64 sevenseg_now(void)
{
	return ktime_to_ms(ktime_get());
}

/* colon.c */
int sevenseg_read_colon(struct device *dev, struct sevenseg_view *view);

/* display.c */
struct sevenseg_view *sevenseg_edit(struct sevenseg *seg);
int sevenseg_commit(struct sevenseg *seg);

/* file.c */
extern const struct fp_chardev_ops sevenseg_chardev_ops;

#endif
