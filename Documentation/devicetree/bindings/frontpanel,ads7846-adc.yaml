# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,ads7846-adc.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ADS7846, TSC2046 and XPT2046 touch ADCs

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description:
  Channels 0 to 7 are the chip's own addresses, which are TEMP0, Y, VBAT, Z1,
  Z2, X, AUX and TEMP1. 8 is the pen detector, and 9 the die's temperature.
  Without vref-supply, the internal 2.5 V reference is used.

allOf:
  - $ref: frontpanel,touch-adc.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

properties:
  compatible:
    const: frontpanel,ads7846-adc

  reg:
    maxItems: 1

  spi-max-frequency:
    description: The clock never exceeds 2 MHz, whatever this allows.

  pendown-gpios:
    description:
      PENIRQ, which is active low. Without it, the pen is found by polling Z1.
    maxItems: 1

  interrupts:
    description: PENIRQ's interrupt, if it isn't the GPIO's own.
    maxItems: 1

  vcc-supply: true

required:
  - compatible
  - reg

dependencies:
  interrupts: [ pendown-gpios ]
  wakeup-source: [ pendown-gpios ]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        adc@1 {
            compatible = "frontpanel,ads7846-adc";
            reg = <1>;
            spi-max-frequency = <2000000>;
            pendown-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            #io-channel-cells = <1>;
        };
    };
