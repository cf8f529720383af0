// SPDX-License-Identifier: GPL-2.0

#include "../wiring.h"

static void keypad(void)
{
	int rows = count_gpios("row-gpios");
	int columns = count_gpios("col-gpios");

	begin("keys", "keypad");
	wire_to("row", "row-gpios");
	wire_to("col", "col-gpios");
	wire_to("row-select", "row-select-gpios");
	wire_to("col-select", "col-select-gpios");
	copy("frontpanel,diodes");
	flag("active-high", !is_active_low("row-gpios") && !has("gpio-activelow"));
	if (rows != 4 || columns < 3 || columns > 4)
		return;
	for (const char *row = "123A456B789C*0#D"; *row; row += 4)
		for (int column = 0; column < columns; column++)
			string("legends", (char []){ row[column], '\0' });
}

CHIPS = { { "frontpanel,matrix-keypad", keypad } };
