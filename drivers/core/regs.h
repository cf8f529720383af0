/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_REGS_H
#define FP_REGS_H

#include <linux/regmap.h>
#include <linux/types.h>

struct device;

/**
 * struct fp_regs - one "reg" entry of a device, wherever it lives
 * @map: the parent's regmap if it offers one, else our own over MMIO
 * @base: the entry's address in @map
 * @width: bytes in one access, from "reg-io-width"
 * @can_sleep: accesses need process context
 */
struct fp_regs {
	struct regmap *map;
	u32 base;
	u32 width;
	bool can_sleep;
};

int devm_fp_regs_init(struct device *dev, struct fp_regs *regs,
		      unsigned int index, u32 default_width);

static inline int fp_regs_write(const struct fp_regs *regs, u32 offset, u32 value)
{
	return regmap_write(regs->map, regs->base + offset, value);
}

static inline int fp_regs_read(const struct fp_regs *regs, u32 offset, u32 *value)
{
	return regmap_read(regs->map, regs->base + offset, value);
}

#endif
