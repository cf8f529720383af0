# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,s3c2440-adc.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: S3C2440 ADC and touch interface

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description:
  Channels 0 to 3 are AIN0 to AIN3, and 4 to 7 the pins YM, YP, XM and XP as
  plain inputs. 8 is the plate's X, 9 its Y, and 10 the pen detector. The
  reference is 3.3 V unless vref-supply says otherwise.
  Linux 6.1 has the SoC's clock and interrupt drivers, but no machine for it that
  boots from a device tree; a board must bring its own.

allOf:
  - $ref: frontpanel,touch-adc.yaml#

properties:
  compatible:
    const: frontpanel,s3c2440-adc

  reg:
    maxItems: 1

  clocks:
    description: The ADC's own gate, PCLK_ADC, which runs at PCLK's rate of 1 to 640 MHz.
    maxItems: 1

  interrupts:
    description:
      Without the pen's interrupt, the pen is polled. The SoC's
      controller takes four cells - controller, parent, interrupt and type.
    minItems: 1
    maxItems: 2

  interrupt-names:
    oneOf:
      - const: done
      - items:
          - const: pen
          - const: done

required:
  - compatible
  - reg
  - clocks
  - interrupts
  - interrupt-names

unevaluatedProperties: false

examples:
  - |
    adc@58000000 {
        compatible = "frontpanel,s3c2440-adc";
        reg = <0x58000000 0x18>;
        clocks = <&pclk_adc>;
        interrupts = <1 31 9 3>, <1 31 10 3>;
        interrupt-names = "pen", "done";
        #io-channel-cells = <1>;
    };
