# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,textlcd-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character display on GPIOs

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description:
  A node for hit,hd44780 needs its compatible changed and, if it has rw-gpios,
  frontpanel,no-busy-flag. The kernel's driver never raises R/W. This one does,
  and a 5 V module then drives 5 V onto the data lines.

allOf:
  - $ref: frontpanel,textlcd-common.yaml#

properties:
  compatible:
    const: frontpanel,textlcd-gpio

  data-gpios:
    minItems: 4
    maxItems: 8
    description: D4 to D7, or D0 to D7.

  enable-gpios:
    minItems: 1
    maxItems: 2
    description: E. A second one is for the chip of the lower two rows.

  rs-gpios:
    maxItems: 1

  rw-gpios:
    maxItems: 1
    description:
      With this line the driver reads the busy flag, so the display drives the
      data lines at its own supply voltage.

  backlight-gpios:
    maxItems: 1

  frontpanel,no-busy-flag:
    type: boolean
    description: Hold R/W low and use timed waits.

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

unevaluatedProperties: false

examples:
  - |
    textlcd {
        compatible = "frontpanel,textlcd-gpio";
        data-gpios = <&gpio 23 0>, <&gpio 17 0>, <&gpio 18 0>, <&gpio 22 0>;
        enable-gpios = <&gpio 24 0>;
        rs-gpios = <&gpio 25 0>;
        display-width-chars = <16>;
        display-height-chars = <2>;
    };
