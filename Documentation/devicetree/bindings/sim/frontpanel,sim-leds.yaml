# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-leds.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Model of single LEDs

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

properties:
  compatible:
    const: frontpanel,sim-leds

  led-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: 1 to 32 pins, from LED 1.

  active-low-mask:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The LEDs that a low level lights, with bit 0 for LED 1.

required:
  - compatible
  - led-wires

additionalProperties: false

examples:
  - |
    leds {
        compatible = "frontpanel,sim-leds";
        led-wires = <&bank 0 8>;
        active-low-mask = <0xf0>;
    };
