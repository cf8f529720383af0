/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_PARBUS_H
#define FP_PARBUS_H

#include <linux/types.h>

struct device;
struct gpio_desc;
struct gpio_descs;

/**
 * struct fp_parbus_timing - the least times that a chip allows
 * @setup_ns: from the address lines and R/W to the strobe's leading edge
 * @strobe_ns: strobe active; covers data set-up, and data delay in a read
 * @recover_ns: from the trailing edge until any line may change
 */
struct fp_parbus_timing {
	u32 setup_ns;
	u32 strobe_ns;
	u32 recover_ns;
};

/**
 * struct fp_parbus - a strobed parallel bus on GPIOs, which may sleep
 * @data: "data-gpios", least significant first
 * @rw: "rw-gpios", active for a read; NULL if the chip can only be written
 * @timing: the chip's timing
 * @reading: data lines may be inputs; after an error, only some
 * @released: all are, and @rw is active
 *
 * The caller owns the address lines and the strobes, and serialises cycles.
 */
struct fp_parbus {
	struct gpio_descs *data;
	struct gpio_desc *rw;
	struct fp_parbus_timing timing;
	bool reading;
	bool released;
};

int devm_fp_parbus_init(struct device *dev, struct fp_parbus *bus,
			const struct fp_parbus_timing *timing);
int fp_parbus_write(struct fp_parbus *bus, struct gpio_desc *strobe, u8 value);
int fp_parbus_read(struct fp_parbus *bus, struct gpio_desc *strobe);

/* The steps of those two, for a caller that prepares a cycle while the chip is busy. */
int fp_parbus_drive(struct fp_parbus *bus, u8 byte);
int fp_parbus_release(struct fp_parbus *bus);
int fp_parbus_strobe(struct fp_parbus *bus, struct gpio_desc *strobe);

#endif
