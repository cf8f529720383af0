/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_STROBE_H
#define FP_STROBE_H

#include "wait.h"

/**
 * struct fp_strobe_timing - the least times that a chip allows
 * @setup_ns: from the address lines and R/W to the strobe's leading edge
 * @strobe_ns: strobe active; covers data set-up, and data delay in a read
 * @recover_ns: from the trailing edge until any line may change
 * @rest_ns: from then until the next set-up time begins; the lines may change meanwhile
 */
struct fp_strobe_timing {
	u32 setup_ns;
	u32 strobe_ns;
	u32 recover_ns;
	u32 rest_ns;
};

/**
 * struct fp_strobe - the line that times a parallel bus, such as E
 * @timing: the chip's timing
 * @move: changes the line, and returns when the edge has reached the pin
 * @sample: optional; returns what the data lines carry, or an error
 * @began: just after the last leading edge
 * @ending: just before the last trailing edge
 * @ended: just after it
 */
struct fp_strobe {
	struct fp_strobe_timing timing;
	int (*move)(struct fp_strobe *strobe, bool active);
	int (*sample)(struct fp_strobe *strobe);
	ktime_t began;
	ktime_t ending;
	ktime_t ended;
};

int fp_strobe_pulse(struct fp_strobe *strobe, ktime_t not_before);
int fp_strobe_end(struct fp_strobe *strobe);

#endif
