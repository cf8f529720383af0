/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_SCAN_H
#define FP_SCAN_H

#include "scan_sequence.h"

struct device;
struct fp_scan;

/**
 * struct fp_scan_pins - one side of a scanned display
 * @name: the property is NAME-gpios, and an active GPIO lets current flow
 * @min: the fewest GPIOs that it may have
 * @max: the most, up to 32
 */
struct fp_scan_pins {
	const char *name;
	unsigned int min;
	unsigned int max;
};

/**
 * struct fp_scan_info - what the device tree said
 * @nr_lines: GPIOs that are switched on in turn
 * @pattern_bits: GPIOs that carry the pattern
 * @refresh_hz: frames in a second
 */
struct fp_scan_info {
	unsigned int nr_lines;
	unsigned int pattern_bits;
	u32 refresh_hz;
};

/* All of these need process context. */
struct fp_scan *devm_fp_scan_create(struct device *dev, const struct fp_scan_pins *lines,
				    const struct fp_scan_pins *pattern,
				    struct fp_scan_info *info);
void fp_scan_show(struct fp_scan *scan, const struct fp_scan_frame *frame);
void fp_scan_sync(struct fp_scan *scan);
void fp_scan_set_halted(struct fp_scan *scan, bool halted);

#endif
