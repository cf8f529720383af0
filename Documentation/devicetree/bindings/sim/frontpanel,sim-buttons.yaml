# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-buttons.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Model of buttons with a wire each

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

properties:
  compatible:
    const: frontpanel,sim-buttons

  button-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: Up to 16 buttons.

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
  - button-wires

additionalProperties: false

examples:
  - |
    buttons {
        compatible = "frontpanel,sim-buttons";
        button-wires = <&bank 0 2>;
        legends = "UP", "DOWN";
    };
