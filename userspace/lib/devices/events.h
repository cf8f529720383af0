/* SPDX-License-Identifier: GPL-2.0 */
/* What keys and touch share: reading event devices. */
#ifndef FRONTPANEL_EVENTS_H
#define FRONTPANEL_EVENTS_H

#include <linux/input.h>

#include "devices/devices.h"

#define FP_LONG_BITS	(8 * sizeof(long))

/* A bit for each key, axis or property of an input device */
struct fp_input_bits {
	unsigned long words[howmany(KEY_CNT, FP_LONG_BITS)];
};

static inline bool fp_input_bit(const struct fp_input_bits *bits, unsigned int code)
{
	return bits->words[code / FP_LONG_BITS] >> code % FP_LONG_BITS & 1;
}

int fp_events_open(struct fp_node *node, const struct fp_device *device);
/* Returns 1, or 0 if no event is waiting. */
int fp_events_next(struct fp_node *node, struct input_event *event);
/* Throws away what is waiting. */
int fp_events_drain(struct fp_node *node);

/* The monotonic clock, which deadlines refer to */
int64_t fp_now_ms(void);
/* The time at which a wait of @timeout_ms ends, for fp_events_wait() */
int64_t fp_deadline(int timeout_ms);
/* Returns 1 when @fd is readable, or 0 at the deadline or a signal. */
int fp_events_wait(int fd, int64_t deadline);

/* keys.c. Each device is of the kind FP_KEYS or FP_KNOB. */
struct fp_keys *fp_keys_open_list(const struct fp_device *list, unsigned int count);
/* The event file of the first device */
int fp_keys_event_fd(const struct fp_keys *keys);

/* Fills in the character and name that go with the key's code. */
void fp_name_key(struct fp_key *key);

#endif
