/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_KEYPAD_H
#define FP_KEYPAD_H

#include <linux/input.h>
#include <linux/ktime.h>
#include <linux/wait.h>

#include "../core/thread.h"
#include "ghost.h"
#include "matrix.h"

/**
 * struct fp_keypad - a matrix keypad
 * @dev: the platform device
 * @input: its mutex serialises starting and stopping the scanner
 * @method: how to debounce
 * @debounce_us: the delay of @method
 * @poll_us: the interval between scans while no key is unsettled
 * @has_ghosts: closed keys can make others read as closed
 * @refresh_ms: the longest wait for an interrupt, or 0
 * @polled: the scanner never waits for an interrupt
 * @wakeup: the tree asks for wake-up
 * @shut_down: the scanner must not start again; under the mutex of @input
 * @irqs: one a row, one for all rows, or none
 * @nr_irqs: their number
 * @wake_irqs: a bit for each of them that is set to end a suspend
 * @thread: the scanner
 * @wait: where @thread sleeps
 * @touched: an interrupt came
 * @matrix: the wires
 * @debounce: what the contacts do
 * @ghosts: which of them are real
 * @last_scan: when the last good scan began
 * @last_refresh: when all outputs were last written
 * @failing: the last scan failed
 * @reported: the keys that user space believes to be down
 * @codes: by column and row, the code that a key in @reported went down with
 *
 * The members from @matrix on belong to @thread while it runs.
 */
struct fp_keypad {
	struct device *dev;
	struct input_dev *input;
	enum fp_debounce_method method;
	u32 debounce_us;
	u32 poll_us;
	u32 refresh_ms;
	bool has_ghosts;
	bool polled;
	bool wakeup;
	bool shut_down;

	int irqs[FP_KEYPAD_MAX_LINES];
	unsigned int nr_irqs;
	unsigned long wake_irqs;
	struct fp_thread thread;
	wait_queue_head_t wait;
	bool touched;

	struct fp_matrix matrix;
	struct fp_debounce debounce;
	struct fp_ghost_filter ghosts;
	ktime_t last_scan;
	ktime_t last_refresh;
	bool failing;
	struct fp_keys reported;
	u16 codes[FP_KEYPAD_MAX_LINES][FP_KEYPAD_MAX_LINES];
};

/* properties.c */
int fp_keypad_read_properties(struct fp_keypad *keypad);

/* report.c */
void fp_keypad_mapped_keys(const struct fp_keypad *keypad, struct fp_keys *mapped);
void fp_keypad_report(struct fp_keypad *keypad, const struct fp_keys *down);

/* scanner.c */
int devm_fp_scanner_init(struct fp_keypad *keypad);
void fp_scanner_start(struct fp_keypad *keypad);
void fp_scanner_stop(struct fp_keypad *keypad);

/* irq.c */
int devm_fp_keypad_request_irqs(struct fp_keypad *keypad);
void fp_keypad_unmask_irqs(struct fp_keypad *keypad);
void fp_keypad_mask_irqs(struct fp_keypad *keypad);
int fp_keypad_arm_wakeup(struct fp_keypad *keypad);
void fp_keypad_disarm_wakeup(struct fp_keypad *keypad);

#endif
