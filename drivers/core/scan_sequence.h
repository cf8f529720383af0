/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_SCAN_SEQUENCE_H
#define FP_SCAN_SEQUENCE_H

#include <linux/types.h>

#define FP_SCAN_MAX_LINES	32
#define FP_SCAN_MAX_BRIGHTNESS	100

/**
 * struct fp_scan_frame - a picture, as it is scanned
 * @patterns: for each line, a bit for each LED that is lit
 * @brightness: the percentage of its slot for which a line is on
 */
struct fp_scan_frame {
	u32 patterns[FP_SCAN_MAX_LINES];
	unsigned int brightness;
};

/**
 * struct fp_scan_step - what the pins do next
 * @line: the line to switch on, if there is a @pattern
 * @pattern: 0 for a pause with every line off
 * @ns: how long the step lasts
 */
struct fp_scan_step {
	unsigned int line;
	u32 pattern;
	u32 ns;
};

/**
 * struct fp_scan_sequence - the order and length of the steps of a scan
 * @nr_lines: set by the owner
 * @slot_ns: each line's share of a frame, lit or not; set by the owner
 * @next: the frame that the next pass will show; the owner may always change it
 * @shown: the frame of this pass
 * @passes: how often @next was taken
 * @line: the first line whose slot has not begun; 0 between passes
 * @rest_ns: what is left of the slot of the line before it
 */
struct fp_scan_sequence {
	unsigned int nr_lines;
	u32 slot_ns;
	struct fp_scan_frame next;
	struct fp_scan_frame shown;
	unsigned int passes;
	unsigned int line;
	u32 rest_ns;
};

bool fp_scan_sequence_step(struct fp_scan_sequence *seq, struct fp_scan_step *step);
void fp_scan_sequence_rewind(struct fp_scan_sequence *seq);

#endif
