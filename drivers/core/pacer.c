// SPDX-License-Identifier: GPL-2.0
/*
 * Waits for a chip that has a busy flag.
 *
 * Turning GPIOs round to read the flag takes longer than most chips are busy.
 * So the flag is used to learn a time by which the chip is always ready, and
 * the writes then go by the clock, with a margin. Each update checks that time
 * once, and goes back to the flag if the chip has slowed down.
 */

#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "pacer.h"

#define PROOFS_NEEDED		128U
/* A KS0108's busy time varies threefold. So many tries find the longest to within 1%. */
#define PROOFS_IF_VARYING	640U
/* The margin: a chip may become 10% slower than it was when it was measured. */
#define MARGIN_PARTS		8
/* The longest of varying times is learnt up to 6% short if a link that naps delays the reads. */
#define MARGIN_PARTS_IF_VARYING	5
/* The time is learnt in steps of this part of it, and no less than MIN_STEP_NS. */
#define STEP_PARTS		64
#define MIN_STEP_NS		100
/* The learnt time can only grow, so it is forgotten now and then, and learnt again. */
#define RELEARN_AFTER		(60 * HZ)
/* Leaves a read the time to get as far as its strobe. */
#define READ_AHEAD_NS		2000
/* So many in a row are no longer chance. */
#define MAX_DELAYED_READS	16

/* Returns 1 or 0, or an error. @read gets the times of the cycle that had the flags. */
static int read_flags(struct fp_parbus *bus, u8 flags, ktime_t not_before, struct fp_strobe *read)
{
	int status = fp_parbus_read(bus, not_before);

	*read = bus->strobe;
	if (status >= 0 && bus->data->ndescs == 4) {
		int low_half = fp_parbus_read(bus, 0);

		status = low_half < 0 ? low_half : status << 4;
	}

	return status < 0 ? status : !!(status & flags);
}

/* Reads the status once, and returns whether one of @flags is set, or an error. */
int fp_parbus_is_busy(struct fp_parbus *bus, u8 flags)
{
	struct fp_strobe read;

	return read_flags(bus, flags, 0, &read);
}
EXPORT_SYMBOL_GPL(fp_parbus_is_busy);

/* @busy_at gets the last time at which the chip was seen to be busy. */
static int poll_flags(struct fp_parbus *bus, u8 flags, ktime_t start, u32 limit_us,
		      ktime_t *busy_at)
{
	for (;;) {
		/* Read the clock before the flag, or being preempted would look like a time-out. */
		ktime_t asked = ktime_get();
		int busy = fp_parbus_is_busy(bus, flags);

		if (busy <= 0)
			return busy;
		if (ktime_us_delta(asked, start) > limit_us)
			return -ETIMEDOUT;

		*busy_at = asked;
		/* Poll less and less often; a wait is still overrun by an eighth at most. */
		fp_wait_until(ktime_add(asked, ktime_sub(asked, start) >> 3));
	}
}

/* Returns 0 once none of @flags is set, -ETIMEDOUT after @limit_us, or another error. */
int fp_parbus_poll(struct fp_parbus *bus, u8 flags, u32 limit_us)
{
	ktime_t busy_at;

	return poll_flags(bus, flags, ktime_get(), limit_us, &busy_at);
}
EXPORT_SYMBOL_GPL(fp_parbus_poll);

static u32 step_ns(const struct fp_pacer *pacer)
{
	return max_t(u32, pacer->busy_ns / STEP_PARTS, MIN_STEP_NS);
}

/*
 * A read that an interrupt has delayed proves nothing about the time that was
 * planned. If all are delayed, as on a link that naps, writes allow for that delay.
 */
static void count_proof(struct fp_pacer *pacer, s64 slack_ns, s64 read_ns)
{
	if (!pacer->proofs || slack_ns + step_ns(pacer) < pacer->least_slack_ns) {
		pacer->least_slack_ns = min_t(s64, slack_ns, U32_MAX);
		pacer->read_ns = min_t(s64, read_ns, NSEC_PER_SEC);
		pacer->proofs = 1;
		pacer->delay_ns = 0;
	} else if (slack_ns <= pacer->least_slack_ns + pacer->delay_ns + step_ns(pacer)) {
		pacer->proofs = min(pacer->proofs + 1, PROOFS_IF_VARYING);
		pacer->checked = true;
		pacer->delayed_reads = 0;
	} else if (++pacer->delayed_reads == MAX_DELAYED_READS) {
		pacer->delay_ns += step_ns(pacer);
		pacer->delayed_reads = 0;
	}
}

/**
 * fp_pacer_measure() - wait out the write that has just ended, and learn from it
 * @pacer: for writes of this kind
 * @bus: its address lines select the status
 * @flags: the bits of the status that mean busy
 * @limit_us: after this long, the flag has stuck
 *
 * Return: 0, -ETIMEDOUT if the flag has stuck, or the error of a GPIO.
 */
int fp_pacer_measure(struct fp_pacer *pacer, struct fp_parbus *bus, u8 flags, u32 limit_us)
{
	ktime_t ending = bus->strobe.ending, ended = bus->strobe.ended;
	ktime_t due = ktime_add_ns(ended, pacer->busy_ns);
	ktime_t start = ktime_sub_ns(due, bus->strobe.timing.setup_ns);
	struct fp_strobe read;
	bool late;
	int ret;

	ret = fp_parbus_release(bus);
	if (ret)
		return ret;

	late = ktime_after(ktime_get(), start);
	fp_wait_exactly_until(ktime_sub_ns(start, READ_AHEAD_NS));
	ret = read_flags(bus, flags, due, &read);
	if (ret > 0) {
		ret = poll_flags(bus, flags, ended, limit_us, &due);
		pacer->busy_ns = min_t(s64, ktime_sub(due, ended) + step_ns(pacer), NSEC_PER_SEC);
		pacer->proofs = 0;
	} else if (!ret && !late) {
		count_proof(pacer, ktime_sub(ended, ending) + ktime_sub(read.ending, due),
			    ktime_sub(read.ending, read.began));
	} else if (!ret && !pacer->proofs) {
		/* The chip is quicker than the GPIOs can turn round. */
		pacer->busy_ns += pacer->busy_ns / MARGIN_PARTS + MIN_STEP_NS;
	}
	return ret;
}
EXPORT_SYMBOL_GPL(fp_pacer_measure);

/* Makes the next write read the flag, even if the chip's speed has been learnt. */
void fp_pacer_begin_update(struct fp_pacer *pacer)
{
	if (!pacer->expires || !time_in_range(jiffies, pacer->expires - RELEARN_AFTER,
					      pacer->expires))
		*pacer = (struct fp_pacer){ .expires = jiffies + RELEARN_AFTER };
	pacer->checked = false;
}
EXPORT_SYMBOL_GPL(fp_pacer_begin_update);

/* Returns when the write that has just ended will be over, or 0 if it must be measured. */
ktime_t fp_pacer_predict(const struct fp_pacer *pacer, const struct fp_parbus *bus)
{
	/* The flag is taken at the end of a read, and may have cleared only then. */
	u32 ns = pacer->busy_ns + pacer->delay_ns +
		 (bus->ready_at_leading_edge ? pacer->read_ns : 0);
	u32 parts = bus->busy_time_varies ? MARGIN_PARTS_IF_VARYING : MARGIN_PARTS;

	if (pacer->proofs < (bus->busy_time_varies ? PROOFS_IF_VARYING : PROOFS_NEEDED) ||
	    !pacer->checked)
		return 0;
	return fp_after(bus->strobe.ended, ns + ns / parts);
}
EXPORT_SYMBOL_GPL(fp_pacer_predict);
