# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,st7565r.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ST7565R graphic LCD

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description:
  A controller for up to 132x64 dots, as a child of an SPI controller, on a
  parallel bus of GPIOs, or at two addresses of a static memory controller.

allOf:
  - $ref: frontpanel,glcd-common.yaml#

properties:
  compatible:
    const: frontpanel,st7565r

  reg:
    description:
      On SPI, the chip select. On a memory bus, the address for commands and
      then the address for data.
    minItems: 1
    maxItems: 2

  reg-io-width:
    enum: [1, 2, 4]
    default: 1

  spi-max-frequency:
    maximum: 20000000

  spi-cpol: true
  spi-cpha: true

  dc-gpios:
    description: A0, active for data.
    maxItems: 1

  data-gpios:
    description: D0 to D7 of the parallel bus.
    minItems: 8
    maxItems: 8

  wr-gpios:
    description: /WR of an 8080 bus, active low. Tie /RD high.
    maxItems: 1

  enable-gpios:
    description: E of a 6800 bus.
    maxItems: 1

  rw-gpios:
    description: R/W or /RD, if it is not tied off. It is kept inactive.
    maxItems: 1

  cs-gpios:
    description: /CS1 of the parallel bus, if it is not tied low.
    maxItems: 1

  width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots in a row.
    minimum: 8
    maximum: 132
    default: 128

  height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots in a column.
    minimum: 8
    maximum: 64
    default: 64

  flip-horizontal:
    type: boolean
    description: Mirror the columns (command a1).

  flip-vertical:
    type: boolean
    description: Mirror the rows (command c8).

  frontpanel,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The RAM column of the leftmost dot. With the width, 132 at most.
    maximum: 124
    default: 0

  frontpanel,start-line:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The RAM line that is scanned first. Raising it moves the picture up.
    maximum: 63
    default: 0

  frontpanel,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The glass's bias is one over this.
    enum: [7, 9]
    default: 9

  frontpanel,regulator-ratio:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The coarse setting of the glass's voltage.
    maximum: 7
    default: 4

  frontpanel,booster-ratio:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The factor that the booster's capacitors are wired for.
    minimum: 2
    maximum: 6
    default: 4

  frontpanel,contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The fine setting of the glass's voltage, until it is changed in sysfs.
    maximum: 63
    default: 32

  frontpanel,power-step-ms:
    description: The wait after starting each of booster, regulator and follower.
    minimum: 1
    maximum: 1000
    default: 2

  frontpanel,cycle-time-ns:
    description:
      The least time of a parallel bus cycle. On GPIOs it is 400 or more. On a
      memory bus it may be 0, if the controller keeps the cycle time itself.
    maximum: 100000
    default: 400

required:
  - compatible

dependencies:
  spi-cpol: [spi-cpha]
  spi-cpha: [spi-cpol]
  spi-max-frequency: [dc-gpios]
  data-gpios: [dc-gpios]

oneOf:
  - required: [reg]
  - required: [data-gpios, wr-gpios]
  - required: [data-gpios, enable-gpios]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "frontpanel,st7565r";
            reg = <0>;
            spi-max-frequency = <10000000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            flip-horizontal;
            frontpanel,column-offset = <4>;
            frontpanel,contrast = <24>;
        };
    };

  - |
    display@20000000 {
        compatible = "frontpanel,st7565r";
        reg = <0x20000000 1>, <0x20000004 1>;
    };
