# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,textlcd-pinmap.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The bits of a register or port that an HD44780 is wired to

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description:
  A node that names no bit has the usual map of its compatible. One that names
  any must name data, enable and RS. No bit may be used twice, and bits that
  are not named are held low.

select: false

properties:
  frontpanel,data-lines:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 8
    description: D4 to D7, or D0 to D7.

  frontpanel,enable-lines:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    description: E. A second one is for the chip of the lower two rows.

  frontpanel,rs-line:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 31
    description: RS.

  frontpanel,rw-line:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 31
    description: R/W, which is held low.

  frontpanel,backlight-line:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 31
    description: The backlight's switch.

  frontpanel,backlight-active-low:
    type: boolean
    description: A low level lights the backlight.

dependencies:
  frontpanel,data-lines: [ 'frontpanel,enable-lines' ]
  frontpanel,enable-lines: [ 'frontpanel,rs-line' ]
  frontpanel,rs-line: [ 'frontpanel,data-lines' ]
  frontpanel,rw-line: [ 'frontpanel,data-lines' ]
  frontpanel,backlight-line: [ 'frontpanel,data-lines' ]

additionalProperties: true
