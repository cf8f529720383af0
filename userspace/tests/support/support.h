/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What system tests and benchmarks share. Functions that return int give 0 or
 * a negative errno unless they say otherwise. Returned text lasts until the
 * thread's eighth call after it.
 */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include <stdbool.h>
#include <stdint.h>

#define __format(string, first) __attribute__((__format__(printf, string, first)))

#define NSEC_PER_USEC	1000LL
#define NSEC_PER_MSEC	1000000LL
#define NSEC_PER_SEC	1000000000LL

/* Models, by node name. A missing model or key ends the test. */
__format(2, 3) int sim_command(const char *model, const char *format, ...);
__format(2, 3) const char *sim_state(const char *model, const char *key_format, ...);
__format(2, 3) long long sim_number(const char *model, const char *key_format, ...);
bool sim_dot(const char *model, unsigned int x, unsigned int y);
/* Reads the whole picture, a byte a dot in rows of its width. Returns the number lit. */
int sim_picture(const char *model, uint8_t *dots, unsigned int size);
/* How often a model's rule was broken. */
int sim_rule_count(const char *model, const char *rule);
/* Prints and clears all models' violations, and returns their number. */
int sim_take_violations(void);

/* Devices, by node name with its unit address, on the platform, I2C or SPI bus. */
const char *device_path(const char *node);
bool device_is_bound(const char *node);
int device_bind(const char *node);
int device_unbind(const char *node);
/* Probes again; true if that fails and the device's message contains @cause. */
bool device_is_refused(const char *node, const char *cause);
/* The first of a class below the device: "input/input*", say. NULL if none. */
const char *device_child(const char *node, const char *pattern);
/* Opens its character device; gives the file, or a negative errno. */
int device_open(const char *node, int flags);
/* Opens the device's event file, non-blocking and on CLOCK_MONOTONIC. */
int device_open_events(const char *node);

/* Suspends and resumes every device, through pm_test. */
int suspend_and_resume(void);
/* Suspends to idle, with an alarm set, and returns how long that took. */
int64_t sleep_until_woken(void);
/* The same; true if an event that is due in @ms, up to 1000, ended it. */
bool is_woken_after(int ms);

/* Is CONFIG_@option built in, or a module in this guest? */
bool kernel_has(const char *option);
/* Any other skip counts as a failure. */
#define REQUIRE_OPTION(option) do {						\
	const char *option_ = (option);						\
	if (!kernel_has(option_))						\
		SKIP(exit(KSFT_SKIP), "this kernel lacks CONFIG_%s", option_);	\
} while (0)

void kernel_log_mark(void);
/* The messages since the mark */
const char *kernel_log_text(void);
bool kernel_log_has(const char *text);

/* Writes all of a text to an open file. */
int put(int fd, const char *text);
/* As the shell's ">" does. */
__format(2, 3) int write_file(const char *path, const char *format, ...);
/* Without its last newline; NULL on error. */
__format(1, 2) const char *read_file(const char *path_format, ...);
__format(1, 2) const char *format_text(const char *format, ...);
/* Runs a shell command and returns its exit status. @output may be NULL. */
__format(2, 3) int run_shell(const char **output, const char *format, ...);

int64_t now_ns(void);
void sleep_us(int64_t us);
void sleep_ms(int64_t ms);

/* Gives the condition's value once it holds, or after @ms without. */
#define EVENTUALLY(ms, condition) ({					\
	int64_t deadline_ = now_ns() + (ms) * NSEC_PER_MSEC;		\
	bool holds_;							\
	while (!(holds_ = (condition)) && now_ns() < deadline_)		\
		sleep_ms(2);						\
	holds_;								\
})

/* A number below @limit, from a sequence that depends on the seed alone. */
uint32_t random_below(uint32_t *seed, uint32_t limit);

#endif
