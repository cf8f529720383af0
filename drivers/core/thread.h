/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_THREAD_H
#define FP_THREAD_H

#include <linux/device.h>
#include <linux/kthread.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/timekeeping.h>

/**
 * struct fp_thread - a real-time thread that samples an input
 * @step: called over and over while started. Its waits must end when
 *	fp_thread_must_yield() turns true.
 * @task: lives as long as the device, so that starting it can't fail
 * @running: it is started
 * @cpu_ns: its CPU time at the last fp_thread_rest_ns()
 * @asked_at: the time of that call
 * @owed_ns: the rest that it then owed; negative if it had some saved up
 * @false_alarms: since @alarms_from
 * @alarms_from: in jiffies
 *
 * The owner serialises starting and stopping, and may repeat either.
 */
struct fp_thread {
	void (*step)(struct fp_thread *thread);
	struct task_struct *task;
	bool running;
	u64 cpu_ns;
	u64 asked_at;
	s64 owed_ns;
	unsigned int false_alarms;
	unsigned long alarms_from;
};

#define FP_THREAD_CPU_PARTS		5
/* Rest that may be saved up, so that one slow round loses no input */
#define FP_THREAD_CREDIT_NS		(50 * NSEC_PER_MSEC)
#define FP_THREAD_MAX_REST_NS		(100 * NSEC_PER_MSEC)
#define FP_THREAD_MAX_FALSE_ALARMS	100

/*
 * How long the thread must sleep after a round, so that it takes a fifth of the
 * CPU at most. On a bus whose controller polls, a transfer is all CPU time.
 */
static inline u32 fp_thread_rest_ns(struct fp_thread *thread)
{
	u64 cpu_ns = READ_ONCE(thread->task->se.sum_exec_runtime), now = ktime_get_ns();

	thread->owed_ns += (cpu_ns - thread->cpu_ns) * FP_THREAD_CPU_PARTS;
	thread->owed_ns -= now - thread->asked_at;
	thread->owed_ns = clamp_t(s64, thread->owed_ns, -FP_THREAD_CREDIT_NS,
				  FP_THREAD_MAX_REST_NS);
	thread->cpu_ns = cpu_ns;
	thread->asked_at = now;

	return max_t(s64, thread->owed_ns, 0);
}

/* Counts a wake-up that found nothing. True if this second has had too many. */
static inline bool fp_thread_false_alarm(struct fp_thread *thread)
{
	if (!time_in_range(jiffies, thread->alarms_from, thread->alarms_from + HZ)) {
		thread->alarms_from = jiffies;
		thread->false_alarms = 0;
	}
	return ++thread->false_alarms > FP_THREAD_MAX_FALSE_ALARMS;
}

static inline void fp_thread_forget_alarms(struct fp_thread *thread)
{
	WRITE_ONCE(thread->false_alarms, 0);
}

static inline bool fp_thread_must_yield(void)
{
	return kthread_should_park() || kthread_should_stop();
}

static inline void fp_thread_start(struct fp_thread *thread)
{
	if (!thread->running)
		kthread_unpark(thread->task);
	thread->running = true;
}

/* Returns when the last step has. */
static inline void fp_thread_stop(struct fp_thread *thread)
{
	if (thread->running)
		kthread_park(thread->task);
	thread->running = false;
}

static inline int fp_thread_loop(void *data)
{
	struct fp_thread *thread = data;

	while (!kthread_should_stop()) {
		if (kthread_should_park())
			kthread_parkme();
		else
			thread->step(thread);
	}
	return 0;
}

static inline void fp_thread_end(void *task)
{
	kthread_stop(task);
}

/* Leaves it stopped. The task is called NAME/DEVICE. */
static inline int devm_fp_thread_init(struct device *dev, struct fp_thread *thread,
				      const char *name, void (*step)(struct fp_thread *thread))
{
	thread->step = step;
	thread->task = kthread_create(fp_thread_loop, thread, "%s/%s", name, dev_name(dev));
	if (IS_ERR(thread->task))
		return dev_err_probe(dev, PTR_ERR(thread->task), "can't make a thread\n");

	sched_set_fifo_low(thread->task);
	kthread_park(thread->task);

	return devm_add_action_or_reset(dev, fp_thread_end, thread->task);
}

#endif
