# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,sevenseg-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Seven-segment digits multiplexed on GPIOs

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

allOf:
  - $ref: frontpanel,scan-common.yaml#
  - $ref: frontpanel,sevenseg-common.yaml#

properties:
  compatible:
    const: frontpanel,sevenseg-gpio

  segment-gpios:
    description: Segments a to g, and the dot if it is wired.
    minItems: 7
    maxItems: 8

  digit-gpios:
    description: Each digit's common pin, from the left.
    minItems: 1
    maxItems: 8

required:
  - compatible
  - segment-gpios
  - digit-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    /* Common cathode */
    sevenseg {
        compatible = "frontpanel,sevenseg-gpio";
        segment-gpios = <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                        <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>,
                        <&gpio 8 GPIO_ACTIVE_HIGH>, <&gpio 9 GPIO_ACTIVE_HIGH>,
                        <&gpio 10 GPIO_ACTIVE_HIGH>, <&gpio 11 GPIO_ACTIVE_HIGH>;
        digit-gpios = <&gpio 12 GPIO_ACTIVE_LOW>, <&gpio 13 GPIO_ACTIVE_LOW>;
        default-brightness = <60>;
    };
