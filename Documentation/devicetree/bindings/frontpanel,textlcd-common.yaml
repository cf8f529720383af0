# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,textlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every HD44780 character display

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

select: false

properties:
  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40
    description: Characters in a row. With more than two rows, over 20 needs two enables.

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4
    description: Rows.

  internal-buffer-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64
    description:
      Where the third and fourth row start in the two lines of a single chip.
      The default is display-width-chars.

  frontpanel,split-row:
    type: boolean
    description: The right half of the only row is at address 0x40, as on most 16x1 glass.

  frontpanel,controller:
    $ref: /schemas/types.yaml#/definitions/string
    enum: [hd44780, ws0010]
    default: hd44780
    description: ws0010 is the controller of Winstar's character OLEDs.

  frontpanel,rom:
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic, st7032]
    default: a00
    description: The character ROM; Japanese, European, Russian, or ASCII alone.

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: A backlight that another driver dims, such as a pwm-backlight.

  frontpanel,overflow:
    $ref: /schemas/types.yaml#/definitions/string
    enum: [wrap, clip, scroll, marquee]
    default: wrap
    description: What becomes of text that doesn't fit, until a program says otherwise.

  frontpanel,marquee-step-ms:
    minimum: 20
    maximum: 60000
    default: 300
    description: How long a marquee rests before it moves on by one cell.

  frontpanel,encoding:
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf-8, latin-1, raw]
    default: utf-8
    description: How written bytes are read, until a program says otherwise.

  refresh-interval-ms:
    maximum: 86400000
    default: 0
    description:
      Repair the display this often, even while nothing is written to it; 100 at
      least, or 0 for no timer.

  frontpanel,instruction-delay-us:
    minimum: 1
    maximum: 2000
    default: 53
    description: The time of an instruction or a character. The default suits 190 kHz.

  frontpanel,clear-delay-us:
    minimum: 1
    maximum: 100000
    default: 6200
    description: The time of Clear and Home. The default suits the slowest clone.

  frontpanel,power-on-delay-ms:
    minimum: 1
    maximum: 2000
    default: 40
    description: The time of the chip's own reset. A WS0010's default is 500.

  frontpanel,setup-ns:
    minimum: 1
    maximum: 100000
    default: 60
    description: From RS and R/W to the rise of E.

  frontpanel,strobe-ns:
    minimum: 1
    maximum: 100000
    default: 450
    description: How long E is high.

  frontpanel,recover-ns:
    minimum: 1
    maximum: 100000
    default: 550
    description: From the fall of E until any line changes.

required:
  - display-width-chars
  - display-height-chars

additionalProperties: true
