// SPDX-License-Identifier: GPL-2.0

#include "../wiring.h"

static void scanned_digits(void)
{
	begin("digits", "sevenseg");
	wire_to("digit", "digit-gpios");
	wire_to("segment", "segment-gpios");
	flag("digits-active-low", is_active_low("digit-gpios"));
	flag("segments-active-low", is_active_low("segment-gpios"));
}

static void scanned_matrix(void)
{
	begin("matrix", "dotmatrix");
	wire_to("row", "row-gpios");
	wire_to("column", "col-gpios");
	flag("rows-active-low", is_active_low("row-gpios"));
	flag("columns-active-low", is_active_low("col-gpios"));
	copy("frontpanel,scan-columns");
}

CHIPS = {
	{ "frontpanel,sevenseg-gpio", scanned_digits },
	{ "frontpanel,dotmatrix-gpio", scanned_matrix },
};
