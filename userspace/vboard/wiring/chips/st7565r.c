// SPDX-License-Identifier: GPL-2.0

#include "../wiring.h"

/* The glass is mounted so that the node's settings give an upright picture. */
static void st7565r(void)
{
	uint32_t offset = cell("frontpanel,column-offset", 0, 0), height = cell("height", 0, 64);
	uint32_t start = cell("frontpanel,start-line", 0, 0);

	begin("st7565r", "st7565r");
	if (!has("data-gpios"))
		on_bus();
	wire_to("dc", "dc-gpios");
	wire_to("wr", "wr-gpios");
	wire_to("enable", "enable-gpios");
	wire_to("cs", "cs-gpios");
	wire_to("data", "data-gpios");
	wire_to("reset", "reset-gpios");
	wire_to("backlight", "backlight-gpios");
	flag("backlight-active-high", has("backlight-gpios") && !is_active_low("backlight-gpios"));
	copy("width");
	copy("height");
	flag("segments-reversed", has("flip-horizontal"));
	flag("commons-reversed", has("flip-vertical"));
	number("first-segment",
	       has("flip-horizontal") ? 132 - offset - cell("width", 0, 128) : offset);
	number("first-common", (has("flip-vertical") ? start - height : -start) % 64);
}

CHIPS = { { "frontpanel,st7565r", st7565r } };
