/* SPDX-License-Identifier: GPL-2.0 */
/* What the Raspberry Pi's overlays share. Pins are BCM numbers. */

#include <dt-bindings/gpio/gpio.h>

#define HIGH(pin)	<&gpio pin GPIO_ACTIVE_HIGH>
#define LOW(pin)	<&gpio pin GPIO_ACTIVE_LOW>
#define PULLED_UP(pin)	<&gpio pin (GPIO_ACTIVE_LOW | GPIO_PULL_UP)>
