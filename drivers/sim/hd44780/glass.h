/* SPDX-License-Identifier: GPL-2.0 */
/* What a person sees of one or two chips. */
#ifndef SIM_HD44780_GLASS_H
#define SIM_HD44780_GLASS_H

#include <linux/types.h>

#include "chip.h"

#define GLASS_MAX_CHIPS	2

struct seq_file;

struct glass_rom {
	const char *name;
	const char *const *lines;
};

/* It ends with an empty entry. */
extern const struct glass_rom glass_roms[];

struct glass {
	u32 columns;
	u32 rows;
	u32 lower_offset;	/* of rows 2 and 3 in the lines of a single chip */
	bool split;
	const struct glass_rom *rom;
	bool backlight;
	unsigned int nr_chips;
	struct chip chips[GLASS_MAX_CHIPS];
};

void glass_show(const struct glass *glass, struct seq_file *out);
void glass_state(const struct glass *glass, struct seq_file *out);

#endif
