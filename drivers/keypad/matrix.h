/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_KEYPAD_MATRIX_H
#define FP_KEYPAD_MATRIX_H

#include <linux/gpio/consumer.h>

#include "keys.h"

/**
 * struct fp_matrix_outputs - a group of output lines
 * @gpios: NULL if the board has none
 * @floats: an inactive line is made an input
 * @known: @active is what the lines show
 * @active: a bit a line
 */
struct fp_matrix_outputs {
	struct gpio_descs *gpios;
	bool floats;
	bool known;
	u16 active;
};

/**
 * struct fp_matrix - the wires of a key matrix
 * @nr_rows: rows of keys
 * @nr_cols: columns of keys
 * @sense: the rows, or the multiplexer's output
 * @row_select: the multiplexer's address
 * @cols: the columns, or the decoder's address
 * @decoded: @cols go to a decoder
 * @settle_us: how long @sense takes to follow an output
 * @settled: no output has changed since the last such wait
 * @in_use: the last scan found a closed key
 * @stuck: the rows that it found active with no column active
 */
struct fp_matrix {
	unsigned int nr_rows;
	unsigned int nr_cols;
	struct gpio_descs *sense;
	struct fp_matrix_outputs row_select;
	struct fp_matrix_outputs cols;
	bool decoded;
	u32 settle_us;
	bool settled;
	bool in_use;
	u16 stuck;
};

/* Whether the lines can be left so that any key changes a sense line. */
static inline bool fp_matrix_can_watch(const struct fp_matrix *matrix)
{
	return !matrix->decoded && !matrix->row_select.gpios;
}

void fp_matrix_forget(struct fp_matrix *matrix);
int fp_matrix_watch(struct fp_matrix *matrix);
int fp_matrix_scan(struct fp_matrix *matrix, struct fp_keys *raw);
void fp_matrix_release(struct fp_matrix *matrix);

#endif
