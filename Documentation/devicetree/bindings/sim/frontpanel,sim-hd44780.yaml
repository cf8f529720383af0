# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/sim/frontpanel,sim-hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Virtual HD44780 character display

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description: One or two chips behind their glass.

properties:
  compatible:
    const: frontpanel,sim-hd44780

  data-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: D4 to D7, or D0 to D7.

  rs-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: RS.

  rw-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: R/W; tied low if absent.

  enable-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: E of each chip.

  backlight-wires:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    description: The backlight's switch; always lit if absent.

  backlight-active-low:
    type: boolean
    description: A low level lights it.

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: 1 to 40.

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: 1 to 4.

  internal-buffer-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Where the third and fourth row start; the width by default.

  split-row:
    type: boolean
    description: The right half of the row is at address 0x40.

  rom:
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic]
    description: The character ROM. A WS0010 has several, and ignores this.

  oscillator-khz:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: 10 to 2000; 270 by default.

  five-volts:
    type: boolean
    description: Use the bus timing for 5 V, not that for 3 V.

  clear-keeps-address:
    type: boolean
    description: Clear leaves the address alone, as one clone's does.

  bus-slowdown:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: A factor for every time of the parallel bus.
    minimum: 1
    maximum: 1000
    default: 1

  ws0010:
    type: boolean
    description: The chip is a WS0010 OLED controller.

required:
  - compatible
  - data-wires
  - rs-wires
  - enable-wires
  - display-width-chars
  - display-height-chars

additionalProperties: false
