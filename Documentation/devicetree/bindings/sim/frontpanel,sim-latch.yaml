# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-latch.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Virtual write-only register

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description: A port of 16 wires that follow the last store.

properties:
  compatible:
    const: frontpanel,sim-latch

  bus:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: The register bus.

  address:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Its address there.

  reset-value:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: What it holds when the power comes.
    maximum: 0xffff
    default: 0

required:
  - compatible
  - bus
  - address

additionalProperties: false
