// SPDX-License-Identifier: GPL-2.0

#include "../wiring.h"

static void max7219_digits(void)
{
	begin("digits", "max7219");
	on_bus();
}

static void max7219_matrix(void)
{
	uint32_t chips = cell("frontpanel,chips", 0, 1);
	uint32_t across = chips / (cell("frontpanel,block-rows", 0, 1) ?: 1) ?: 1;

	begin("matrix", "max7219");
	on_bus();
	for (uint32_t chip = 0; chip < chips && chip < 32; chip++) {
		bool turned = has("frontpanel,serpentine") && chip / across % 2;
		bool from_left = has("frontpanel,chain-from-left") != turned;
		uint32_t angle = cell("frontpanel,block-rotation", chip,
				      cell("frontpanel,block-rotation", 0, 0));

		number("blocks", from_left ? chip % across : across - 1 - chip % across);
		number("blocks", chip / across);
		number("blocks", (angle + 180 * turned) % 360);
	}
}

CHIPS = {
	{ "frontpanel,max7219-digits", max7219_digits },
	{ "frontpanel,max7219-matrix", max7219_matrix },
};
