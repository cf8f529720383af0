/* SPDX-License-Identifier: GPL-2.0 */
/* Every device of the board, behind one interface. */
#ifndef ROBUST_PANEL_H
#define ROBUST_PANEL_H

#include <stdlib.h>

#include "support.h"

/* How long a result may take: the guest is on the clock of a host that may be busy. */
#define PATIENCE_MS 60000
#define MAX_PARTS 32
#define MAX_FAULTS 4
#define COUNT_OF(array) (sizeof(array) / sizeof(*(array)))

struct part;

/**
 * struct kind - how to use one kind of device, as its users would
 * @open: its file, or a negative errno
 * @put: shows pattern number @n, or makes input number @n and gets its events
 * @has: the glass shows pattern @n. NULL for an input device.
 * @churn: uses the open file at random; errors don't matter
 * @poke: one call on the open file; 0 or its negative errno
 */
struct kind {
	int (*open)(const struct part *part);
	bool (*put)(const struct part *part, unsigned int n);
	bool (*has)(const struct part *part, unsigned int n);
	void (*churn)(const struct part *part, int fd, uint32_t *seed);
	int (*poke)(int fd);
};

/**
 * struct part - a device
 * @node: what the driver binds to
 * @kind: how to use it
 * @model: where the result shows
 * @beneath: the bank, bus or ADC that it needs
 * @bus: the model of its bus, if transfers on that can fail
 * @faults: commands for @model, or "MODEL: COMMAND", that the soak test gives
 */
struct part {
	const char *node;
	const struct kind *kind;
	const char *model;
	const char *beneath;
	const char *bus;
	const char *faults[MAX_FAULTS];
};

extern const struct kind leds_kind, digits_kind, matrix_kind, text_kind;
extern const struct kind graphic_kind, keypad_kind, touch_kind, adc_kind;
/* Ended by an empty entry; those on one bus or bank are together, suppliers first. */
extern const struct part parts[];

const struct part *part_named(const char *node);
/* Is the part @node, or does it go when @node goes? */
bool part_needs(const struct part *part, const char *node);
/* Does the variable PART, a regular expression, let tests take @node? */
bool is_allowed(const char *node);
/* Without PART, the short form of a test takes the nodes with every fourth @index. */
bool is_chosen(const char *node, unsigned int index);
/* Opens the node in /dev of the part's first child that matches @pattern. */
int open_node(const struct part *part, const char *directory, const char *pattern, int flags);
bool part_comes_to_show(const struct part *part, unsigned int n);
/* A new pattern shows, or an input arrives. Says what failed. */
bool part_works(const struct part *part);
bool part_is_or_gets_bound(const struct part *part);
/* Binds whatever is unbound. */
bool bind_everything(void);
bool everything_works(void);
/* Scanning takes much of an emulated CPU, so this stops it until the next pattern. */
void part_darken(const struct part *part);
/* After faults that were injected on purpose. */
void forget_violations(void);
/* Starts or stops the buffer that an ADC offers to programs. */
int adc_set_buffer(const struct part *part, bool on);
/* 1 if the key is down, 0 if it is up, or a negative errno */
int key_state(int fd, int code);
void random_write_or_ioctl(int fd, uint32_t *seed);

static inline unsigned int number_from(const char *variable, unsigned int otherwise)
{
	return getenv(variable) ? atoi(getenv(variable)) : otherwise;
}

static inline unsigned int short_or_long(unsigned int in_test, unsigned int in_stress)
{
	return getenv("STRESS") ? in_stress : in_test;
}

static inline uint32_t first_seed(void)
{
	return number_from("SEED", 1);
}

#endif
