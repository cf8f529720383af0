// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>

#include "../wiring.h"

static void lamps(void)
{
	begin("leds", "leds");
	number("active-low-mask", wire_to_children("led"));
}

/* The node "button-up" gives the key UP. */
static void buttons(void)
{
	begin("buttons", "buttons");
	flag("active-high", !wire_to_children("button"));
	for (int child = 0; (child = next_child(child)); ) {
		char *name = strdupa(fdt_get_name(tree, child, NULL));

		for (char *at = name; *at; at++)
			*at = toupper(*at);
		string("legends", strchr(name, '-') ? strchr(name, '-') + 1 : name);
	}
}

CHIPS = {
	{ "gpio-leds", lamps },
	{ "gpio-keys", buttons },
};
