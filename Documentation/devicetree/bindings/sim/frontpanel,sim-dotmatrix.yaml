# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-dotmatrix.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Model of an LED matrix

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

properties:
  compatible:
    const: frontpanel,sim-dotmatrix

  row-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: 1 to 32 pins, from the top as a viewer sees it.

  column-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: 1 to 32 pins, from the viewer's left.

  rows-active-low:
    type: boolean
    description: A row conducts when it is low.

  columns-active-low:
    type: boolean
    description: A column conducts when it is low.

  scan-columns:
    type: boolean
    description: The columns must take turns, not the rows.

  turn-off-time-ns:
    default: 0
    description: How long a scanned line conducts after it is switched off.

  max-on-time-us:
    description: The longest pulse that the LEDs survive. The default is any.

required:
  - compatible
  - row-wires
  - column-wires

additionalProperties: false

examples:
  - |
    matrix {
        compatible = "frontpanel,sim-dotmatrix";
        row-wires = <&bank 0 8>;
        column-wires = <&bank 8 8>;
        columns-active-low;
        max-on-time-us = <2000>;
    };
