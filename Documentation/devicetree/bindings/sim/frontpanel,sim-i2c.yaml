# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-i2c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Virtual I2C adapter

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

allOf:
  - $ref: /schemas/i2c/i2c-controller.yaml#

properties:
  compatible:
    const: frontpanel,sim-i2c

  clock-frequency:
    minimum: 1
    maximum: 5000000
    default: 100000

  smbus-only:
    type: boolean
    description: It can do SMBus transactions, and no plain I2C.

  max-write-length:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The longest message that it can send.
    maximum: 65535

  undeclared-limit:
    type: boolean
    description:
      Drivers are not told of max-write-length, and a longer message fails with
      EINVAL. With a length of 61, that is the CP2112.

dependencies:
  undeclared-limit: [max-write-length]

required:
  - compatible

unevaluatedProperties: false
