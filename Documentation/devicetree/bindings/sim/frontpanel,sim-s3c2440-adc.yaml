# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-s3c2440-adc.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Model of the S3C2440 ADC and touch interface

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

properties:
  compatible:
    const: frontpanel,sim-s3c2440-adc

  bus:
    $ref: /schemas/types.yaml#/definitions/phandle

  address:
    $ref: /schemas/types.yaml#/definitions/uint32

  plate:
    $ref: /schemas/types.yaml#/definitions/phandle

  interrupt-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: Two wires, pen and then done. Each pulses high.

  clock-frequency:
    description: PCLK.
    default: 50000000

required:
  - compatible
  - bus
  - address
  - plate
  - interrupt-wires

additionalProperties: false

examples:
  - |
    s3c2440 {
        compatible = "frontpanel,sim-s3c2440-adc";
        bus = <&registers>;
        address = <0x58000000>;
        interrupt-wires = <&bank 0 2>;
        plate = <&plate>;
    };
