// SPDX-License-Identifier: GPL-2.0

#include "../wiring.h"

static void ks0108(void)
{
	begin("ks0108", "ks0108");
	wire_to("rs", "rs-gpios");
	wire_to("rw", "rw-gpios");
	wire_to("enable", "enable-gpios");
	wire_to("cs", "cs-gpios");
	wire_to("data", "data-gpios");
	wire_to("reset", "reset-gpios");
	flag("cs-active-high", !is_active_low("cs-gpios"));
	wire_to("backlight", "backlight-gpios");
	flag("backlight-active-high", has("backlight-gpios") && !is_active_low("backlight-gpios"));
}

CHIPS = { { "frontpanel,ks0108", ks0108 } };
