// SPDX-License-Identifier: GPL-2.0

#include "../wiring.h"

static void tm1638(void)
{
	uint32_t chip = begin("digits", "tm1638");

	wire_to("stb", "stb-gpios");
	wire_to("clk", "clk-gpios");
	wire_to("dio", "dio-gpios");

	begin_part("leds", "leds", "leds");
	for (int i = 0; i < 8; i++)
		wire("led", chip, i);

	begin_part("keys", "keys", "buttons");
	for (int i = 0; i < 8; i++) {
		wire("button", chip, 8 + i);
		string("legends", (char []){ '1' + i, '\0' });
	}
}

CHIPS = { { "frontpanel,tm1638", tm1638 } };
