// SPDX-License-Identifier: GPL-2.0
/* One cycle of a parallel bus, whether its lines are GPIOs or the bits of a register. */

#include <linux/export.h>
#include <linux/minmax.h>

#include "strobe.h"

/* Makes the strobe inactive, and returns when the other lines may change. */
int fp_strobe_end(struct fp_strobe *strobe)
{
	int err;

	strobe->ending = ktime_get();
	err = strobe->move(strobe, false);
	strobe->ended = fp_now();
	fp_wait_until(fp_after(strobe->ended, strobe->timing.recover_ns));

	return err;
}
EXPORT_SYMBOL_GPL(fp_strobe_end);

/**
 * fp_strobe_pulse() - run a cycle
 * @strobe: its address lines have reached their pins
 * @not_before: when the chip will have finished with the cycle before, or 0
 *
 * Return: what was sampled, 0 or an error.
 */
int fp_strobe_pulse(struct fp_strobe *strobe, ktime_t not_before)
{
	const struct fp_strobe_timing *timing = &strobe->timing;
	ktime_t rested = fp_after(strobe->ended, timing->recover_ns + timing->rest_ns);
	ktime_t settled = fp_after(max(fp_now(), rested), timing->setup_ns);
	int ret;

	fp_wait_until(max(settled, not_before));
	ret = strobe->move(strobe, true);
	if (ret)
		return ret;

	strobe->began = fp_now();
	fp_wait_until(fp_after(strobe->began, timing->strobe_ns));
	if (strobe->sample)
		ret = strobe->sample(strobe);

	return fp_strobe_end(strobe) ?: ret;
}
EXPORT_SYMBOL_GPL(fp_strobe_pulse);
