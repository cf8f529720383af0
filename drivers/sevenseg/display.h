/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_SEVENSEG_DISPLAY_H
#define FP_SEVENSEG_DISPLAY_H

#include <linux/ktime.h>

#include "parser.h"
#include "sevenseg.h"
#include "view.h"

/**
 * struct sevenseg - a display
 * @leds: keeps the hardware equal to @view. Its lock also guards the parsers of open files.
 * @transport: reaches the hardware
 * @order: the transport's place for each digit, from the left
 * @view: what is shown
 * @draft: a copy of @view to change; it counts once the display has taken it
 * @draft_parser: the same for a file's parser, so that a failed write leaves no trace
 */
struct sevenseg {
	struct fp_led_display leds;
	struct sevenseg_transport *transport;
	u32 order[SEVENSEG_MAX_DIGITS];
	struct sevenseg_view view;
	struct sevenseg_view draft;
	struct sevenseg_parser draft_parser;
};

static_assert(!offsetof(struct sevenseg, leds));
static_assert(SEVENSEG_MAX_BRIGHTNESS == FP_LED_MAX_BRIGHTNESS);

static inline u64 sevenseg_now(void)
{
	return ktime_to_ms(ktime_get());
}

/* properties.c */
int sevenseg_read_properties(struct sevenseg *seg);

/* file.c */
extern const struct fp_chardev_ops sevenseg_chardev_ops;

#endif
