# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,textlcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character display on a write-only register

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description:
  The usual map is the MPOS-II's, with data on bits 0 to 7, RS on 8, R/W on 9
  and E on 10. Under a parent that offers a regmap, reg is an address in that.

allOf:
  - $ref: frontpanel,textlcd-common.yaml#
  - $ref: frontpanel,textlcd-pinmap.yaml#

properties:
  compatible:
    const: frontpanel,textlcd

  reg:
    maxItems: 1

  reg-io-width:
    enum: [1, 2, 4]
    default: 2

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    textlcd@10700000 {
        compatible = "frontpanel,textlcd";
        reg = <0x10700000 4>;
        display-width-chars = <20>;
        display-height-chars = <2>;
    };
