# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Virtual GPIO bank

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description: A port of 32 wires, each a GPIO with an interrupt.

properties:
  compatible:
    const: frontpanel,sim-gpio

  gpio-controller: true
  interrupt-controller: true
  gpio-line-names: true

  "#gpio-cells":
    const: 2

  "#interrupt-cells":
    const: 2

  "#address-cells":
    const: 0

  pull-down-lines:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: A mask of the wires that rest low. The others rest high.

  posted-writes:
    type: boolean
    description: Writes queue behind a link that naps, as on a Raspberry Pi 5.

  has-regmap:
    type: boolean
    description: The bank owns a regmap, as do many that sleep on PREEMPT_RT.

  can-sleep:
    type: boolean
    description: Each access sleeps.

  access-time-us:
    description: For how long.
    maximum: 1000000
    default: 20

required:
  - compatible
  - gpio-controller
  - "#gpio-cells"

additionalProperties: false
