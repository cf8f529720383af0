// SPDX-License-Identifier: GPL-2.0
/*
 * Follows the pen: a thread sleeps until it lands, and scans the plate until it
 * lifts. An interrupt only ever means "look again". What counts is the pen
 * detector's level, so a lost lift or a spurious edge does no harm.
 */

#include <linux/cleanup.h>
#include <linux/iio/buffer.h>
#include <linux/string.h>

#include "../core/wait.h"
#include "stroke.h"

/* For a pen with no interrupt, and for a chip that didn't answer. */
#define IDLE_POLL_MS		20
/* So many failed scans in a row end a stroke. */
#define MAX_FAILED_SCANS	3
/* So many scans in a row without contact mean that the pen line is stuck. */
#define MAX_EMPTY_SCANS		100
/* Keeps the system up until the touch that woke it has been reported. */
#define WAKEUP_HOLD_MS		250
/* Time for the kernel to replay an interrupt that came while it was masked. */
#define REPLAY_US		2000

/* A row for each axis that the chip has, and then one for the pen. */
struct fp_adc_scan {
	u16 rows[FP_ADC_MAX_AXES + 1][FP_ADC_BURST];
};

/* Notes the outcome of putting the chip to rest. */
static int came_to_rest(struct fp_adc *adc, enum fp_adc_watch watch, int error)
{
	lockdep_assert_held(&adc->lock);
	adc->watch = watch;
	adc->resting = !error;

	/* The pen detector's pull-up has to charge the plate. */
	if (!error && watch != FP_ADC_WATCH_NOTHING)
		fp_wait_us(adc->settling_us);
	return error;
}

static int rest_locked(struct fp_adc *adc, enum fp_adc_watch watch)
{
	return came_to_rest(adc, watch, adc->chip->rest(adc, watch));
}

int fp_adc_rest(struct fp_adc *adc, enum fp_adc_watch watch)
{
	guard(mutex)(&adc->lock);
	return rest_locked(adc, watch);
}

static int sense_pen_locked(struct fp_adc *adc, enum fp_adc_watch watch)
{
	struct fp_adc_scan scan;
	int pen, error;

	if (!adc->resting || adc->watch != watch) {
		error = rest_locked(adc, watch);
		if (error)
			return error;
	}

	pen = adc->chip->pen_is_down(adc);
	if (pen || watch != FP_ADC_WATCH_LIFT || !adc->doubts_pen_line)
		return pen;

	/* A line of the wrong polarity tells of a lift when the pen lands, so ask the plate. */
	error = came_to_rest(adc, watch, adc->chip->scan(adc, scan.rows));
	if (error)
		return error;
	return adc->chip->feels_contact(scan.rows);
}

static int sense_pen(struct fp_adc *adc, enum fp_adc_watch watch)
{
	guard(mutex)(&adc->lock);
	return sense_pen_locked(adc, watch);
}

static void look_again(struct fp_adc *adc)
{
	WRITE_ONCE(adc->look_again, true);
	wake_up(&adc->wait);
}

/* Reads one channel, between two scans if a stroke is under way. */
int fp_adc_read(struct fp_adc *adc, const struct iio_chan_spec *channel, int *value)
{
	enum fp_adc_watch watch;
	int result;

	guard(mutex)(&adc->lock);
	watch = adc->watch;

	/* A conversion moves the pen line. */
	if (adc->pen_irq)
		disable_irq(adc->pen_irq);

	if (channel->type == IIO_PROXIMITY) {
		result = sense_pen_locked(adc, FP_ADC_WATCH_LANDING);
		*value = result > 0;
	} else {
		result = adc->chip->convert(adc, channel, value);
	}
	/* If this fails, the next look at the pen tries again. */
	rest_locked(adc, watch);

	if (adc->pen_irq)
		enable_irq(adc->pen_irq);
	fp_thread_forget_alarms(&adc->thread);
	look_again(adc);

	return min(result, 0);
}

/* It masks itself, because a chip may repeat it for as long as the pen is down. */
irqreturn_t fp_adc_pen_interrupt(int irq, void *data)
{
	struct fp_adc *adc = data;

	/* Only once: a threaded handler can be queued again before it gets here. */
	if (!atomic_xchg(&adc->pen_irq_fired, true))
		disable_irq_nosync(irq);
	/* Masked, it can wake nothing, so a suspend that is under way must give up. */
	if (READ_ONCE(adc->wakes_system))
		pm_wakeup_dev_event(adc->dev, WAKEUP_HOLD_MS, true);
	look_again(adc);
	return IRQ_HANDLED;
}

static void arm_pen_irq(struct fp_adc *adc)
{
	atomic_set(&adc->pen_irq_fired, false);
	if (adc->pen_irq)
		enable_irq(adc->pen_irq);
}

/* Leaves the interrupt disabled once, whether or not it fired. */
static void disarm_pen_irq(struct fp_adc *adc)
{
	if (!adc->pen_irq)
		return;

	disable_irq(adc->pen_irq);
	if (atomic_read(&adc->pen_irq_fired))
		enable_irq(adc->pen_irq);
}

/* Scans must be stopped. */
void fp_adc_arm_wakeup(struct fp_adc *adc)
{
	int error = enable_irq_wake(adc->pen_irq);

	if (error) {
		dev_warn(adc->dev, "the pen can't wake the system: %pe\n", ERR_PTR(error));
		return;
	}

	/* Conversions move the pen line, and the edge is replayed on unmasking. Let it pass. */
	fp_adc_rest(adc, FP_ADC_WATCH_LANDING);
	arm_pen_irq(adc);
	fp_wait_us(REPLAY_US);
	disarm_pen_irq(adc);

	WRITE_ONCE(adc->wakes_system, true);
	arm_pen_irq(adc);
}

void fp_adc_disarm_wakeup(struct fp_adc *adc)
{
	if (!adc->wakes_system)
		return;

	disarm_pen_irq(adc);
	WRITE_ONCE(adc->wakes_system, false);
	disable_irq_wake(adc->pen_irq);
}

static void sleep_until(struct fp_adc *adc, ktime_t deadline, bool alert)
{
	ktime_t timeout = deadline == KTIME_MAX ? KTIME_MAX : ktime_sub(deadline, ktime_get());

	if (timeout > 0)
		wait_event_interruptible_hrtimeout(adc->wait, fp_thread_must_yield() ||
						   (alert && READ_ONCE(adc->look_again)), timeout);
}

/* Returns true as soon as the pen has landed or lifted, and false at the deadline. */
static bool await_pen(struct fp_adc *adc, enum fp_adc_watch watch, ktime_t deadline)
{
	int awaited = watch == FP_ADC_WATCH_LANDING;

	while (!fp_thread_must_yield() && ktime_before(ktime_get(), deadline)) {
		ktime_t until = deadline;
		int pen;

		/* This look sets up the detector, which may move the pen line. */
		if (sense_pen(adc, watch) == awaited)
			return true;

		WRITE_ONCE(adc->look_again, false);
		arm_pen_irq(adc);

		/* This one finds an edge that came while the interrupt was masked. */
		pen = adc->pen_irq ? sense_pen(adc, watch) : -ENXIO;
		if (pen < 0)
			until = min(deadline, ktime_add_ms(ktime_get(), IDLE_POLL_MS));
		if (pen != awaited)
			sleep_until(adc, until, true);

		disarm_pen_irq(adc);
		if (atomic_read(&adc->pen_irq_fired) && fp_thread_false_alarm(&adc->thread)) {
			dev_warn_once(adc->dev, "interrupts: the pen's keeps firing with no cause\n");
			until = min(deadline, ktime_add_ms(ktime_get(), IDLE_POLL_MS));
			sleep_until(adc, until, false);
		}
	}
	return false;
}

/* Returns 1 if the pen was down both before and after, else 0 or an error. */
static int take_scan(struct fp_adc *adc, struct fp_adc_scan *scan)
{
	int pen, error;

	guard(mutex)(&adc->lock);

	pen = sense_pen_locked(adc, FP_ADC_WATCH_LIFT);
	if (pen <= 0)
		return pen;

	error = came_to_rest(adc, FP_ADC_WATCH_LIFT, adc->chip->scan(adc, scan->rows));
	pen = sense_pen_locked(adc, FP_ADC_WATCH_LIFT);
	return error ?: pen;
}

static void push_lift(struct fp_adc *adc)
{
	static const struct fp_adc_scan lifted;

	iio_push_to_buffers(adc->iio, &lifted);
}

static void wait_out_bounce(struct fp_adc *adc)
{
	sleep_until(adc, ktime_add_us(ktime_get(), adc->debounce_us), false);
}

static void doubt_pen_line(struct fp_adc *adc, bool doubt)
{
	guard(mutex)(&adc->lock);
	adc->doubts_pen_line = doubt;
}

/* True once the pen has seemed to be down for long, with nothing on the plate. */
static bool pen_line_is_stuck(struct fp_adc *adc, struct fp_adc_scan *scan, unsigned int *empty)
{
	if (!adc->chip->feels_contact || adc->chip->feels_contact(scan->rows))
		*empty = 0;
	else if (*empty < MAX_EMPTY_SCANS && ++*empty == MAX_EMPTY_SCANS)
		dev_warn_ratelimited(adc->dev,
				     "pendown-gpios is stuck active; check its polarity and pull-up\n");
	return *empty == MAX_EMPTY_SCANS;
}

static void follow_stroke(struct fp_adc *adc)
{
	struct fp_adc_scan scan = {};
	unsigned int failures = 0, empty = 0;
	bool lifted = false;
	bool first = true;
	ktime_t due;
	u32 rest_ns;

	wait_out_bounce(adc);
	fp_thread_forget_alarms(&adc->thread);
	due = ktime_get();

	while (!fp_thread_must_yield()) {
		u32 gap_ns = NSEC_PER_SEC / READ_ONCE(adc->scan_rate_hz);
		int pen = lifted ? 0 : take_scan(adc, &scan);

		if (pen > 0) {
			failures = 0;
			memset16(scan.rows[adc->chip->nr_axes], 1, FP_ADC_BURST);
			iio_push_to_buffers(adc->iio, &scan);
			if (pen_line_is_stuck(adc, &scan, &empty))
				gap_ns = max_t(u32, gap_ns, IDLE_POLL_MS * NSEC_PER_MSEC);
			if (empty == 1)
				doubt_pen_line(adc, true);
		} else if (pen == 0) {
			wait_out_bounce(adc);
			if (sense_pen(adc, FP_ADC_WATCH_LIFT) <= 0)
				break;
		} else if (++failures == MAX_FAILED_SCANS) {
			dev_err_ratelimited(adc->dev, "can't scan the plate: %pe\n", ERR_PTR(pen));
			break;
		}

		/* A consumer needs two scans to trust the first, so the second comes early. */
		if (first)
			gap_ns /= 2;
		first = false;

		/* Keep to the rate, but don't catch up after a delay, nor hog the CPU. */
		rest_ns = max(gap_ns / 2, fp_thread_rest_ns(&adc->thread));
		due = max(ktime_add_ns(due, gap_ns), ktime_add_ns(ktime_get(), rest_ns));
		if (adc->chip->signals_lift)
			lifted = await_pen(adc, FP_ADC_WATCH_LIFT, due);
		else
			sleep_until(adc, due, false);
	}

	/* IIO also stops us to add or remove another buffer, and that is no lift. */
	adc->in_stroke = fp_thread_must_yield();
	if (adc->in_stroke)
		return;

	doubt_pen_line(adc, false);
	push_lift(adc);
}

static void pen_step(struct fp_thread *thread)
{
	struct fp_adc *adc = container_of(thread, struct fp_adc, thread);
	ktime_t refresh = adc->refresh_ms ? ktime_add_ms(ktime_get(), adc->refresh_ms) : KTIME_MAX;

	/* If we were stopped in mid-stroke, the pen may have lifted since. */
	if (adc->in_stroke || await_pen(adc, FP_ADC_WATCH_LANDING, refresh))
		follow_stroke(adc);
	else
		fp_adc_rest(adc, FP_ADC_WATCH_LANDING);
}

int devm_fp_adc_init_scans(struct fp_adc *adc)
{
	return devm_fp_thread_init(adc->dev, &adc->thread, "pen", pen_step);
}

int fp_adc_start_scans(struct fp_adc *adc)
{
	guard(mutex)(&adc->run_lock);
	if (adc->retired)
		return -ENODEV;

	fp_thread_start(&adc->thread);
	return 0;
}

/* With @for_good, they never start again. */
void fp_adc_stop_scans(struct fp_adc *adc, bool for_good)
{
	guard(mutex)(&adc->run_lock);
	adc->retired |= for_good;
	if (!adc->thread.running)
		return;

	fp_thread_stop(&adc->thread);
	fp_adc_rest(adc, FP_ADC_WATCH_NOTHING);
}
