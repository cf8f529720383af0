# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-keypad.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Model of a key matrix

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

properties:
  compatible:
    const: frontpanel,sim-keypad

  row-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: The rows, or the output of the multiplexer.

  col-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: The columns.

  row-select-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: The multiplexer's address.

  col-select-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: The address of an open-collector decoder, in place of col-wires.

  diodes:
    type: boolean
    description: Each switch has a diode.

  legends:
    $ref: /schemas/types.yaml#/definitions/string-array
    description: A one-word name for each key, row by row. The default is rRcC.

  active-high:
    type: boolean
    description: A closed key pulls its line up.

  bounce-time-us:
    description: How long a contact bounces at each edge.
    maximum: 100000
    default: 5000

  recovery-time-us:
    description: How long a line stays active once nothing holds it.
    maximum: 100000
    default: 0

required:
  - compatible
  - row-wires

additionalProperties: false

examples:
  - |
    keys {
        compatible = "frontpanel,sim-keypad";
        row-wires = <&bank 0 2>;
        col-wires = <&bank 2 2>;
        legends = "1", "2", "3", "4";
    };
