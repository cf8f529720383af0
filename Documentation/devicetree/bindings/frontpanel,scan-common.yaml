# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,scan-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of scanned LED displays

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

description:
  One line of LEDs is lit at a time, from a timer interrupt, so none of the
  GPIOs may sleep. An active GPIO is one that lets current flow.

select: false

properties:
  refresh-rate-hz:
    minimum: 50
    maximum: 1000
    default: 125
    description:
      Frames in a second. Its product with the number of scanned lines may be
      10000 at most.

  blanking-time-ns:
    maximum: 50000
    default: 2000
    description: How long a line still conducts after it is switched off.

  default-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100
    default: 100
    description: The percentage of its turn for which a line is on.

additionalProperties: true
