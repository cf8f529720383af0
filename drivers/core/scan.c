// SPDX-License-Identifier: GPL-2.0
/*
 * Multiplexes LEDs on GPIOs from an hrtimer. The LEDs may be rated for pulses
 * only, so every way in which the timer can stop also switches the lines off.
 * On PREEMPT_RT too it runs in the interrupt, where no task can hold it up.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/irq_work.h>
#include <linux/module.h>
#include <linux/panic_notifier.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "../quirks/rt.h"
#include "pins.h"
#include "property.h"
#include "scan.h"

#define FP_SCAN_DEFAULT_HZ		125
#define FP_SCAN_MIN_HZ			50
#define FP_SCAN_MAX_HZ			1000
/* Shorter slots would leave a small CPU little time for anything else. */
#define FP_SCAN_MIN_SLOT_NS		100000
/* A saturated small-signal transistor takes about a microsecond to turn off. */
#define FP_SCAN_DEFAULT_BLANKING_NS	2000
#define FP_SCAN_MAX_BLANKING_NS		50000

/**
 * struct fp_scan - a scanned display
 * @lines: at most one is active
 * @pattern: changes only while no line is active
 * @blanking_ns: from a line's going off until the pattern may change
 * @timer: ends each step
 * @new_pass: woken when a pass begins or the scan stops
 * @announce: wakes it, which the timer itself may not do on PREEMPT_RT
 * @panic: switches off
 * @lock: guards the pins and all below
 * @sequence: the frames, and the place in them
 * @lit: the line that is on, or NULL
 * @running: the timer is in use
 * @halted: nothing may be switched on
 */
struct fp_scan {
	struct gpio_descs *lines;
	struct gpio_descs *pattern;
	u32 blanking_ns;
	struct hrtimer timer;
	wait_queue_head_t new_pass;
	struct irq_work announce;
	struct notifier_block panic;
	raw_spinlock_t lock; /* see above */
	struct fp_scan_sequence sequence;
	struct gpio_desc *lit;
	bool running;
	bool halted;
};

static int fp_scan_set_pins(struct gpio_descs *pins, unsigned long values)
{
	return gpiod_set_array_value(pins->ndescs, pins->desc, pins->info, &values);
}

static void fp_scan_blank(struct fp_scan *scan)
{
	if (!scan->lit)
		return;

	gpiod_set_value(scan->lit, 0);
	fp_pin_flush(scan->lit);
	scan->lit = NULL;
	ndelay(scan->blanking_ns);
}

/* Returns the length of the step that it began, or 0 if the scan is over. */
static u32 fp_scan_advance(struct fp_scan *scan)
{
	struct fp_scan_step step;

	fp_scan_blank(scan);

	scan->running = !scan->halted && fp_scan_sequence_step(&scan->sequence, &step);
	if (!scan->running) {
		fp_scan_set_pins(scan->pattern, 0);
		return 0;
	}

	if (step.pattern && !fp_scan_set_pins(scan->pattern, step.pattern)) {
		scan->lit = scan->lines->desc[step.line];
		fp_pins_flush_before(scan->pattern, scan->lit);
		gpiod_set_value(scan->lit, 1);
	}

	return step.ns;
}

static void fp_scan_announce(struct irq_work *work)
{
	wake_up_all(&container_of(work, struct fp_scan, announce)->new_pass);
}

static enum hrtimer_restart fp_scan_tick(struct hrtimer *timer)
{
	struct fp_scan *scan = container_of(timer, struct fp_scan, timer);
	unsigned long flags;
	unsigned int passes;
	u32 ns;

	raw_spin_lock_irqsave(&scan->lock, flags);
	passes = scan->sequence.passes;
	ns = fp_scan_advance(scan);
	if (scan->sequence.passes != passes && wq_has_sleeper(&scan->new_pass))
		irq_work_queue(&scan->announce);
	raw_spin_unlock_irqrestore(&scan->lock, flags);

	if (!ns)
		return HRTIMER_NORESTART;

	/*
	 * Count from now, not from when we were due. A late interrupt then
	 * takes nothing from the next line, and the scan drifts against the
	 * kernel's tick, which would otherwise always delay the same lines.
	 */
	hrtimer_set_expires(timer, ktime_add_ns(ktime_get(), ns));

	return HRTIMER_RESTART;
}

static void fp_scan_start(struct fp_scan *scan)
{
	u32 ns;

	if (scan->running || scan->halted)
		return;

	ns = fp_scan_advance(scan);
	if (ns)
		hrtimer_start(&scan->timer, ns_to_ktime(ns), HRTIMER_MODE_REL_HARD);
}

/**
 * fp_scan_show() - set the frame that is scanned from the next pass on
 * @scan: the display
 * @frame: copied
 */
void fp_scan_show(struct fp_scan *scan, const struct fp_scan_frame *frame)
{
	raw_spin_lock_irq(&scan->lock);
	scan->sequence.next = *frame;
	fp_scan_start(scan);
	raw_spin_unlock_irq(&scan->lock);
}
EXPORT_SYMBOL_GPL(fp_scan_show);

/**
 * fp_scan_sync() - sleep until the latest frame is being scanned
 * @scan: the display
 *
 * This takes the time of one frame at most.
 */
void fp_scan_sync(struct fp_scan *scan)
{
	struct fp_scan_sequence *seq = &scan->sequence;
	unsigned int passes;
	bool shown;

	raw_spin_lock_irq(&scan->lock);
	passes = seq->passes;
	shown = !memcmp(&seq->shown, &seq->next, sizeof(seq->next));
	raw_spin_unlock_irq(&scan->lock);

	wait_event(scan->new_pass,
		   shown || READ_ONCE(seq->passes) != passes || !READ_ONCE(scan->running));
}
EXPORT_SYMBOL_GPL(fp_scan_sync);

static void fp_scan_halt(struct fp_scan *scan)
{
	raw_spin_lock_irq(&scan->lock);
	scan->halted = true;
	fp_scan_advance(scan);
	fp_scan_sequence_rewind(&scan->sequence);
	raw_spin_unlock_irq(&scan->lock);

	hrtimer_cancel(&scan->timer);
	wake_up_all(&scan->new_pass);
}

static void fp_scan_resume(struct fp_scan *scan)
{
	raw_spin_lock_irq(&scan->lock);
	/* The GPIO controller may have lost its outputs meanwhile. */
	fp_scan_set_pins(scan->lines, 0);
	scan->halted = false;
	fp_scan_start(scan);
	raw_spin_unlock_irq(&scan->lock);
}

/* Switches off at once and stays off, or scans the latest frame again. */
void fp_scan_set_halted(struct fp_scan *scan, bool halted)
{
	if (halted)
		fp_scan_halt(scan);
	else
		fp_scan_resume(scan);
}
EXPORT_SYMBOL_GPL(fp_scan_set_halted);

/*
 * The other CPUs are stopped, perhaps with our lock held, so do without it.
 * The timer may yet fire, because panic() ends by enabling interrupts.
 */
static int fp_scan_panic(struct notifier_block *block, unsigned long event, void *message)
{
	struct fp_scan *scan = container_of(block, struct fp_scan, panic);

	scan->halted = true;
	fp_scan_set_pins(scan->lines, 0);

	return NOTIFY_DONE;
}

static void fp_scan_release(void *data)
{
	struct fp_scan *scan = data;

	fp_scan_halt(scan);
	irq_work_sync(&scan->announce);
	atomic_notifier_chain_unregister(&panic_notifier_list, &scan->panic);
}

static struct gpio_descs *fp_scan_get_pins(struct device *dev, const struct fp_scan_pins *want)
{
	struct gpio_descs *pins;
	unsigned int i;
	int ret;

	ret = devm_fp_pins_get(dev, want->name, GPIOD_OUT_LOW, &pins);
	if (ret)
		return ERR_PTR(ret);

	if (pins->ndescs < want->min || pins->ndescs > want->max)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "%s-gpios needs %u to %u GPIOs, not %u\n",
					     want->name, want->min, want->max, pins->ndescs));

	for (i = 0; i < pins->ndescs; i++) {
		if (gpiod_cansleep(pins->desc[i]))
			return ERR_PTR(dev_err_probe(dev, -EINVAL,
						     "%s-gpios: GPIO %u can sleep, so a timer can't scan it; use the SoC's own GPIOs\n",
						     want->name, i));
		if (fp_gpiod_sleeps_on_rt(pins->desc[i]))
			return ERR_PTR(dev_err_probe(dev, -EINVAL,
						     "%s-gpios: the driver of GPIO %u sleeps on PREEMPT_RT, so a line could stay on\n",
						     want->name, i));
	}

	return pins;
}

static int fp_scan_read_timing(struct device *dev, struct fp_scan *scan,
			       struct fp_scan_info *info)
{
	u32 max_hz = NSEC_PER_SEC / FP_SCAN_MIN_SLOT_NS / info->nr_lines;
	int ret;

	info->refresh_hz = FP_SCAN_DEFAULT_HZ;
	ret = fp_read_property(dev, "refresh-rate-hz", FP_SCAN_MIN_HZ,
			       min_t(u32, max_hz, FP_SCAN_MAX_HZ), &info->refresh_hz);
	if (ret)
		return ret;

	scan->sequence.nr_lines = info->nr_lines;
	scan->sequence.slot_ns = NSEC_PER_SEC / (info->refresh_hz * info->nr_lines);
	if (hrtimer_resolution > scan->sequence.slot_ns / 2)
		return dev_err_probe(dev, -EINVAL,
				     "refresh-rate-hz needs high-resolution timers\n");

	scan->blanking_ns = FP_SCAN_DEFAULT_BLANKING_NS;
	return fp_read_property(dev, "blanking-time-ns", 0, FP_SCAN_MAX_BLANKING_NS,
				&scan->blanking_ns);
}

/**
 * devm_fp_scan_create() - claim the pins of a scanned display, all off
 * @dev: the device; its driver halts the scan at suspend and shutdown
 * @lines: the pins that are switched on in turn
 * @pattern: the pins that choose among a line's LEDs
 * @info: gets the size and the settings
 *
 * Return: the display, or an error pointer.
 */
struct fp_scan *devm_fp_scan_create(struct device *dev, const struct fp_scan_pins *lines,
				    const struct fp_scan_pins *pattern,
				    struct fp_scan_info *info)
{
	struct fp_scan *scan;
	int ret;

	scan = devm_kzalloc(dev, sizeof(*scan), GFP_KERNEL);
	if (!scan)
		return ERR_PTR(-ENOMEM);

	scan->lines = fp_scan_get_pins(dev, lines);
	if (IS_ERR(scan->lines))
		return ERR_CAST(scan->lines);

	scan->pattern = fp_scan_get_pins(dev, pattern);
	if (IS_ERR(scan->pattern))
		return ERR_CAST(scan->pattern);

	info->nr_lines = scan->lines->ndescs;
	info->pattern_bits = scan->pattern->ndescs;
	ret = fp_scan_read_timing(dev, scan, info);
	if (ret)
		return ERR_PTR(ret);

	raw_spin_lock_init(&scan->lock);
	init_waitqueue_head(&scan->new_pass);
	init_irq_work(&scan->announce, fp_scan_announce);
	hrtimer_setup(&scan->timer, fp_scan_tick, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);

	/* Run before the other panic notifiers, which may take long or never return. */
	scan->panic.priority = INT_MAX;
	scan->panic.notifier_call = fp_scan_panic;
	atomic_notifier_chain_register(&panic_notifier_list, &scan->panic);

	ret = devm_add_action_or_reset(dev, fp_scan_release, scan);

	return ret ? ERR_PTR(ret) : scan;
}
EXPORT_SYMBOL_GPL(devm_fp_scan_create);

MODULE_DESCRIPTION("Scan engine for multiplexed LEDs");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
