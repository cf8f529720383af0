# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-ads7846.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Model of the ADS7846 touch ADC

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

properties:
  compatible:
    const: frontpanel,sim-ads7846

  bus:
    $ref: /schemas/types.yaml#/definitions/phandle

  address:
    $ref: /schemas/types.yaml#/definitions/uint32

  plate:
    $ref: /schemas/types.yaml#/definitions/phandle

  penirq-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: One wire.

  reference-millivolt:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: An external reference on VREF.
    minimum: 1000
    maximum: 5000

  settling-time-us:
    description: How long the plate takes to follow a change of its drive.
    maximum: 10000
    default: 0

required:
  - compatible
  - bus
  - address
  - plate

additionalProperties: false

examples:
  - |
    ads7846 {
        compatible = "frontpanel,sim-ads7846";
        bus = <&spi>;
        address = <1>;
        penirq-wires = <&bank 0 1>;
        plate = <&plate>;
    };
