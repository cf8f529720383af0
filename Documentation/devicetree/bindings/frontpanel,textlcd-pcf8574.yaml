# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,textlcd-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character display on a PCF8574 backpack

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description:
  The usual map has RS on P0, R/W on P1, E on P2, the backlight on P3 and data
  on P4 to P7. The controller's clock-frequency sets the pacing; without it
  400 kHz is assumed.

allOf:
  - $ref: frontpanel,textlcd-common.yaml#
  - $ref: frontpanel,textlcd-pinmap.yaml#

properties:
  compatible:
    const: frontpanel,textlcd-pcf8574

  reg:
    maxItems: 1

  frontpanel,single-byte-transfers:
    type: boolean
    description: For an expander that takes only the first byte of a transfer.

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        /* An mjkdz board */
        textlcd@20 {
            compatible = "frontpanel,textlcd-pcf8574";
            reg = <0x20>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            frontpanel,data-lines = <0 1 2 3>;
            frontpanel,enable-lines = <4>;
            frontpanel,rw-line = <5>;
            frontpanel,rs-line = <6>;
            frontpanel,backlight-line = <7>;
            frontpanel,backlight-active-low;
        };
    };
