// SPDX-License-Identifier: GPL-2.0

#include "../wiring.h"

static void ads7846(void)
{
	uint32_t plate = begin_part("plate", "plate", "plate");

	begin("ads7846", "ads7846");
	on_bus();
	wire_to("penirq", "pendown-gpios");
	number("plate", plate);
}

CHIPS = { { "frontpanel,ads7846-adc", ads7846 } };
