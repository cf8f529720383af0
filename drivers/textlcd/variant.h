/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_VARIANT_H
#define TEXTLCD_VARIANT_H

#include <linux/types.h>

/**
 * struct textlcd_variant - how a controller differs from the HD44780's instructions
 * @power_on_ms: the time of its own reset, once it has power
 * @supply_ms: the time for its LCD supply to settle, once the transport has started that
 * @sync_functions: function instructions that take it to 8 bits from any state
 * @sync_zeros: zero nibbles that do so in their place, on a 4-bit bus
 * @wake_up: an instruction that it needs after the function, or 0
 * @rom: its usual TEXTLCD_ROM_* value
 * @cyrillic_bits: those of the function instruction that choose that ROM, if it has several
 * @long_lines: its lines have more than 40 cells, so its own shift is of no use to us
 */
struct textlcd_variant {
	u32 power_on_ms;
	u32 supply_ms;
	u8 sync_functions;
	u8 sync_zeros;
	u8 wake_up;
	u8 rom;
	u8 cyrillic_bits;
	bool long_lines;
};

/* Those that a tree can name, since they fit any parallel transport */
enum textlcd_controller { TEXTLCD_HD44780, TEXTLCD_WS0010 };

extern const struct textlcd_variant textlcd_variants[];

#endif
