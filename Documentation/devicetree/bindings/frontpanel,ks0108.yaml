# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,ks0108.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: KS0108 graphic LCD module on GPIOs

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description:
  Two or three KS0108 chips side by side, for 128x64 or 192x64 dots.

allOf:
  - $ref: frontpanel,glcd-common.yaml#

properties:
  compatible:
    const: frontpanel,ks0108

  data-gpios:
    description: DB0 to DB7.
    minItems: 8
    maxItems: 8

  rs-gpios:
    description: D/I, active for data.
    maxItems: 1

  enable-gpios:
    description: E.
    maxItems: 1

  cs-gpios:
    description:
      A select for each chip, from the left. The flags give their polarity.
    minItems: 2
    maxItems: 3

  rw-gpios:
    description:
      R/W, active for a read. With it the busy flag is polled, and the module
      drives the data lines at its own supply voltage. Without it, tie R/W low.
    maxItems: 1

  frontpanel,no-busy-flag:
    type: boolean
    description: Hold R/W low and use timed waits.

  frontpanel,busy-time-us:
    description:
      The wait after each byte when the busy flag is not used, which is three
      periods of the module's clock. The default suits 50 kHz.
    minimum: 1
    maximum: 1000
    default: 60

  frontpanel,cycle-time-ns:
    description: The least time of a bus cycle. Its parts stretch in proportion.
    minimum: 1000
    maximum: 100000
    default: 1000

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios
  - cs-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "frontpanel,ks0108";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 10 GPIO_ACTIVE_HIGH>;
        cs-gpios = <&gpio 11 GPIO_ACTIVE_LOW>, <&gpio 12 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 13 GPIO_ACTIVE_LOW>;
        backlight-gpios = <&gpio 15 GPIO_ACTIVE_LOW>;
        power-supply = <&lcd_5v>;
    };
