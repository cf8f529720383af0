/* SPDX-License-Identifier: GPL-2.0 */
/* Keypads, buttons, rotary encoders and a touch plate, as one set of gestures. */
#ifndef FRONTPANEL_CONTROLS_H
#define FRONTPANEL_CONTROLS_H

#include "devices/devices.h"

enum fp_gesture { FP_NOTHING, FP_UP, FP_DOWN, FP_ENTER, FP_BACK, FP_ERASE, FP_DIGIT, FP_TAP };

#define FP_TAP_STEPS	1000

struct fp_control {
	enum fp_gesture gesture;
	int digit;
	/* An encoder's clockwise turn is FP_DOWN in a list, but makes a number larger. */
	bool turned;
	/* FP_UP and FP_DOWN repeat while they are held, and their stride grows from 1. */
	bool repeated;
	int stride;
	/* Where a tap was, from 0 to below FP_TAP_STEPS */
	int x, y;
};

/* 2, 8 and 5 are FP_UP, FP_DOWN and FP_ENTER, as a phone's pad has no A and B. */
#define FP_DIGITS_AS_BUTTONS	0x1
/* The plate's top, middle and bottom third are FP_UP, FP_ENTER and FP_DOWN. */
#define FP_PLATE_AS_BUTTONS	0x2

struct fp_controls;

struct fp_controls *fp_controls_open(unsigned int flags, int timeout_ms);
void fp_controls_close(struct fp_controls *controls);
/* Gives FP_NOTHING after @tick_ms, and -ETIMEDOUT after the time-out. */
int fp_controls_read(struct fp_controls *controls, struct fp_control *control, int tick_ms);
/* Throws away what is waiting, and stops what repeats. */
void fp_controls_forget(struct fp_controls *controls);

#endif
