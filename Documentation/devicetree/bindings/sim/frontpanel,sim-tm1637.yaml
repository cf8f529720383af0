# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-tm1637.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Model of a TM1637 module

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

properties:
  compatible:
    const: frontpanel,sim-tm1637

  clk-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: CLK.

  dio-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: DIO.

  digit-addresses:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 6
    description: Each digit's address in the chip, from the left.

  rise-time-us:
    default: 0
    description:
      How long a line that is let go takes to be high for the chip. CLK takes a
      fiftieth of that to fall.

  no-acknowledge:
    type: boolean
    description: The chip never pulls DIO low.

  bus-slowdown:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 1000
    description: Multiplies every time of the bus.

required:
  - compatible
  - clk-wires
  - dio-wires
  - digit-addresses

additionalProperties: false
