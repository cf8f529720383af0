# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-sevenseg.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Model of seven-segment digits

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

properties:
  compatible:
    const: frontpanel,sim-sevenseg

  segment-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: Segments a to g and perhaps the dot, shared by all digits.

  digit-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: 1 to 8 common pins, from the left.

  segments-active-low:
    type: boolean
    description: A low level lights a segment.

  digits-active-low:
    type: boolean
    description: A low level selects a digit.

  turn-off-time-ns:
    default: 0
    description: How long a scanned line conducts after it is switched off.

  max-on-time-us:
    description: The longest pulse that the LEDs survive. The default is any.

patternProperties:
  "^digit[1-8]-wires$":
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: The segments of one digit that is not multiplexed, from the left.

required:
  - compatible

oneOf:
  - required:
      - digit1-wires
  - required:
      - segment-wires
      - digit-wires

additionalProperties: false

examples:
  - |
    digits {
        compatible = "frontpanel,sim-sevenseg";
        segment-wires = <&bank 0 8>;
        digit-wires = <&bank 8 4>;
        digits-active-low;
    };
