/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_THREAD_H
#define FP_THREAD_H

#include <linux/device.h>
#include <linux/kthread.h>
#include <linux/sched.h>

/**
 * struct fp_thread - a real-time thread that samples an input
 * @step: called over and over while started. Its waits must end when
 *	fp_thread_must_yield() turns true.
 * @task: lives as long as the device, so that starting it can't fail
 * @running: it is started
 *
 * The owner serialises starting and stopping, and may repeat either.
 */
struct fp_thread {
	void (*step)(struct fp_thread *thread);
	struct task_struct *task;
	bool running;
};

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
