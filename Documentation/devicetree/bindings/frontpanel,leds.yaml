# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,leds.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LEDs on a write-only register

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description:
  Each child node is an LED on one bit. The register is memory-mapped or, if
  the parent offers a regmap, an address in that.

properties:
  compatible:
    const: frontpanel,leds

  reg:
    maxItems: 1

  reg-io-width:
    enum: [1, 2, 4]
    default: 2

  frontpanel,spare-value:
    $ref: /schemas/types.yaml#/definitions/uint32
    default: 0
    description: The value of the bits that have no child node.

  "#address-cells":
    const: 1

  "#size-cells":
    const: 0

patternProperties:
  "^led@[0-9a-f]+$":
    type: object
    $ref: /schemas/leds/common.yaml#
    unevaluatedProperties: false

    properties:
      reg:
        description: The bit, 0 for the least significant.
        maximum: 31

      default-state:
        enum: ["on", "off"]

      retain-state-suspended:
        type: boolean
        description: The LED is not switched off for a suspend.

    required:
      - reg

required:
  - compatible
  - reg
  - "#address-cells"
  - "#size-cells"

additionalProperties: false

examples:
  - |
    leds@10600000 {
        compatible = "frontpanel,leds";
        reg = <0x10600000 4>;
        #address-cells = <1>;
        #size-cells = <0>;

        led@0 {
            reg = <0>;
            function = "power";
            default-state = "on";
            retain-state-shutdown;
        };

        led@7 {
            reg = <7>;
            function = "heartbeat";
            linux,default-trigger = "heartbeat";
            active-low;
        };
    };
