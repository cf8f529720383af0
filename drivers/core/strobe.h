/* SPDX-License-Identifier: GPL-2.0 */
/* One cycle of a parallel bus, whether its lines are GPIOs or the bits of a register. */
#ifndef FP_STROBE_H
#define FP_STROBE_H

#include <linux/minmax.h>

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

/* Makes the strobe inactive, and returns when the other lines may change. */
static inline int fp_strobe_end(struct fp_strobe *strobe)
{
	int err;

	strobe->ending = ktime_get();
	err = strobe->move(strobe, false);
	strobe->ended = fp_now();
	fp_wait_until(fp_after(strobe->ended, strobe->timing.recover_ns));

	return err;
}

/**
 * fp_strobe_pulse() - run a cycle
 * @strobe: its address lines have reached their pins
 * @not_before: when the chip will have finished with the cycle before, or 0
 *
 * Return: what was sampled, 0 or an error.
 */
static inline int fp_strobe_pulse(struct fp_strobe *strobe, ktime_t not_before)
{
	const struct fp_strobe_timing *timing = &strobe->timing;
	ktime_t rested = fp_after(strobe->ended, timing->recover_ns + timing->rest_ns);
	ktime_t settled = fp_after(max(fp_now(), rested), timing->setup_ns);
	int ret, err;

	fp_wait_until(max(settled, not_before));
	ret = strobe->move(strobe, true);
	if (ret)
		return ret;

	strobe->began = fp_now();
	fp_wait_until(fp_after(strobe->began, timing->strobe_ns));
	if (strobe->sample)
		ret = strobe->sample(strobe);

	err = fp_strobe_end(strobe);
	return err ? err : ret;
}

#endif
