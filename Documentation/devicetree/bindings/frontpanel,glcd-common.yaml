# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,glcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties that the graphic LCDs share

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

select: false

properties:
  reset-gpios:
    maxItems: 1

  power-supply:
    description: The module's supply. It is off while the display is blanked.

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: A backlight that has a driver of its own.

  backlight-gpios:
    maxItems: 1
    description: A switch for the backlight.

  width-mm:
    description: Width of the picture.
    minimum: 1
    maximum: 1000

  height-mm:
    description: Height of the picture.
    minimum: 1
    maximum: 1000

  refresh-interval-ms:
    description:
      Send every setting and the whole picture this often, to undo the work
      of noise or a dip in the supply. 0 is never; else 100 at least.
    maximum: 86400000
    default: 0

  frontpanel,no-console:
    type: boolean
    description:
      The display is for programs alone. The system's console doesn't draw on
      it, even if there is no other display.

  frontpanel,reset-time-us:
    description: Length of the reset pulse, and of the wait after it.
    minimum: 1
    maximum: 1000000
    default: 10

if:
  required:
    - backlight-gpios
then:
  properties:
    backlight: false

additionalProperties: true
