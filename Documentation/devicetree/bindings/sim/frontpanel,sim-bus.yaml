# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-bus.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Virtual register bus

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description:
  Offers a regmap to its children. Models name it in their "bus" property.

properties:
  compatible:
    const: frontpanel,sim-bus

  "#address-cells":
    const: 1

  "#size-cells":
    const: 1

  value-bits:
    description: The width of its values. Higher bits are lost.
    minimum: 8
    maximum: 32
    default: 32

  can-sleep:
    type: boolean
    description: Accesses need process context, as on a bridge behind SPI.

patternProperties:
  "@[0-9a-f]+$":
    type: object

required:
  - compatible

additionalProperties: false
