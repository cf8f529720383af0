// SPDX-License-Identifier: GPL-2.0

#include "../wiring.h"

static void tm1637(void)
{
	int count = cell("frontpanel,digits", 0, 4);

	if (has("frontpanel,digit-order"))
		count = count_cells("frontpanel,digit-order");

	begin("digits", "tm1637");
	wire_to("clk", "clk-gpios");
	wire_to("dio", "dio-gpios");
	copy("frontpanel,no-acknowledge");
	for (int i = 0; i < count && i < 8; i++)
		number("digit-addresses", cell("frontpanel,digit-order", i, i));
}

CHIPS = { { "frontpanel,tm1637", tm1637 } };
