# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-plate.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Model of a resistive touch plate

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

properties:
  compatible:
    const: frontpanel,sim-plate

  x-plate-ohms:
    default: 400

  y-plate-ohms:
    default: 300

  margin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: 12-bit codes at each end that lie beyond the active area.
    maximum: 1024
    default: 256

  landing-us:
    maximum: 100000
    default: 1500

  lift-off-us:
    maximum: 100000
    default: 3000

  noise:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: RMS of each reading, in 12-bit codes.
    maximum: 4096
    default: 4

  spikes-per-mille:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 1000
    default: 20

  seed:
    $ref: /schemas/types.yaml#/definitions/uint32
    default: 1

required:
  - compatible

additionalProperties: false

examples:
  - |
    plate {
        compatible = "frontpanel,sim-plate";
        noise = <8>;
    };
