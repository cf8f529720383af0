// SPDX-License-Identifier: GPL-2.0
/* The virtual Pi skips Raspberry Pi OS's own overlays, but their pins can clash with ours. */

#include <stdlib.h>

#include "piboard.h"

#define MAX_USES	64

struct pin {
	const char *overlay;
	const char *parameter;
	uint32_t number;
};

/* With their defaults, from the compiled overlays of Raspberry Pi OS */
static const struct pin stock_pins[] = {
	{ "i2c-gpio", "i2c_gpio_sda", 23 }, { "i2c-gpio", "i2c_gpio_scl", 24 },
	{ "rotary-encoder", "pin_a", 4 }, { "rotary-encoder", "pin_b", 17 },
	{ "gpio-key", "gpio", 3 }, { "gpio-led", "gpio", 19 },
	{ "gpio-shutdown", "gpio_pin", 3 }, { "gpio-poweroff", "gpiopin", 26 },
	{ "gpio-ir", "gpio_pin", 18 }, { "gpio-ir-tx", "gpio_pin", 18 },
	{ "gpio-fan", "gpiopin", 12 }, { "pwm", "pin", 18 }, { "pps-gpio", "gpiopin", 18 },
	{ "w1-gpio", "gpiopin", 4 }, { "dht11", "gpiopin", 4 },
};

static struct {
	struct pin pin;
	char *place;
} uses[MAX_USES];
static size_t use_count, first_of_last_overlay;

void stock_begin_overlay(const char *name)
{
	first_of_last_overlay = use_count;
	for (size_t i = 0; i < ARRAY_SIZE(stock_pins); i++) {
		if (strcmp(stock_pins[i].overlay, name))
			continue;
		if (use_count == MAX_USES)
			fail("too many devices");
		uses[use_count].pin = stock_pins[i];
		uses[use_count++].place = strdup(place);
	}
}

void stock_set_parameter(const char *name, const char *value)
{
	for (size_t i = first_of_last_overlay; i < use_count; i++)
		if (!strcmp(uses[i].pin.parameter, name))
			uses[i].pin.number = strtoul(value, NULL, 0);
}

void stock_check_pins(const void *tree)
{
	char who[PATH_MAX + NAME_MAX];

	for (size_t i = 0; i < use_count; i++) {
		snprintf(place, sizeof(place), "%s", uses[i].place);
		snprintf(who, sizeof(who), "%s of %s (%s)", uses[i].pin.parameter,
			 uses[i].pin.overlay, place);
		pins_check_outsider(tree, uses[i].pin.number, who);
	}
}
