# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,resistive-touch.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Resistive touchscreen on an IIO ADC

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description:
  Positions are in the ADC's codes. touchscreen-min-x is the code at one edge of
  the plate, and touchscreen-size-x is one more than the code at the other.

allOf:
  - $ref: /schemas/input/touchscreen/touchscreen.yaml#

properties:
  compatible:
    const: frontpanel,resistive-touch

  io-channels:
    description: Channels of one ADC. With z1 and z2, pressure is reported.
    minItems: 3
    maxItems: 5

  io-channel-names:
    oneOf:
      - items:
          - const: x
          - const: y
          - const: pen
      - items:
          - const: x
          - const: y
          - const: z1
          - const: z2
          - const: pen

  touchscreen-x-plate-ohms:
    minimum: 1
    maximum: 65535
    default: 400

  touchscreen-max-pressure:
    description: Pressure is this, less the contact's resistance in ohms.
    minimum: 2
    maximum: 65535
    default: 4095

  touchscreen-min-pressure:
    description: Lighter scans are rejected.
    default: 1

  touchscreen-average-samples:
    description: About how many scans of a still pen are averaged. 1 is none.
    minimum: 1
    maximum: 32
    default: 4

  frontpanel,max-x:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The highest code of X, in place of touchscreen-size-x, which is one more.
    minimum: 1

  frontpanel,max-y:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The same for Y.
    minimum: 1

  frontpanel,lift-off-scans:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Scans that are dropped before a lift. Each delays every report by one scan.
    minimum: 1
    maximum: 8
    default: 1

required:
  - compatible
  - io-channels
  - io-channel-names

unevaluatedProperties: false

examples:
  - |
    touchscreen {
        compatible = "frontpanel,resistive-touch";
        io-channels = <&adc 5>, <&adc 1>, <&adc 3>, <&adc 4>, <&adc 8>;
        io-channel-names = "x", "y", "z1", "z2", "pen";
        touchscreen-x-plate-ohms = <400>;
        touchscreen-inverted-y;
    };
