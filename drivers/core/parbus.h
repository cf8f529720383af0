/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_PARBUS_H
#define FP_PARBUS_H

#include "pins.h"
#include "strobe.h"

/**
 * struct fp_parbus - a strobed parallel bus on GPIOs, which may sleep
 * @strobe: the timing of its cycles
 * @line: the GPIO that is pulsed. The caller sets it, and may change it between cycles.
 * @data: "data-gpios", least significant first
 * @rw: "rw-gpios", active for a read; NULL if the chip can only be written
 * @may_read: @rw is wired, and the tree doesn't forbid raising it
 * @busy_time_varies: the chip takes longer over some writes than over others
 * @ready_at_leading_edge: a write needs the chip ready as it begins, not only as it ends
 * @reading: data lines may be inputs; after an error, only some
 * @released: all are, and @rw is active
 *
 * The caller serialises cycles, and sets the address lines with fp_pin_set().
 */
struct fp_parbus {
	struct fp_strobe strobe;
	struct gpio_desc *line;
	struct gpio_descs *data;
	struct gpio_desc *rw;
	bool may_read;
	bool busy_time_varies;
	bool ready_at_leading_edge;
	bool reading;
	bool released;
};

int devm_fp_parbus_init(struct device *dev, struct fp_parbus *bus,
			const struct fp_strobe_timing *timing);
void fp_parbus_allow_reads(struct device *dev, struct fp_parbus *bus);
int fp_parbus_write(struct fp_parbus *bus, u8 value, ktime_t not_before);
int fp_parbus_drive(struct fp_parbus *bus, unsigned long value);
int fp_parbus_release(struct fp_parbus *bus);
int fp_parbus_read(struct fp_parbus *bus, ktime_t not_before);

#endif
