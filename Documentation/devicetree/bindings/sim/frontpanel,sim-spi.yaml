# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-spi.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Virtual SPI controller

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description: It has 16 chip selects, and sends bytes at up to 50 MHz.

allOf:
  - $ref: /schemas/spi/spi-controller.yaml#

properties:
  compatible:
    const: frontpanel,sim-spi

  polled-below-bytes:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Shorter transfers keep the CPU busy.
    default: 0

required:
  - compatible

unevaluatedProperties: false
