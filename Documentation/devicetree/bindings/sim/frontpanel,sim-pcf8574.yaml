# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Virtual PCF8574 port expander

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description: A port of 8 quasi-bidirectional wires, high when the power comes.

properties:
  compatible:
    const: frontpanel,sim-pcf8574

  bus:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: The I2C adapter.

  address:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Its address there.

  int-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: Where its open-drain interrupt output goes.

  first-byte-only:
    type: boolean
    description: Only the first byte of a message reaches the pins.

required:
  - compatible
  - bus
  - address

additionalProperties: false
