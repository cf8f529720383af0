# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/frontpanel,touch-adc.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every ADC with a touch plate

maintainers:
  - frontpanel developers <maintainers@frontpanel.invalid>

select: false

properties:
  "#io-channel-cells":
    const: 1

  vref-supply:
    description: The reference voltage, if it isn't the chip's default.

  settling-time-us:
    description:
      How long the plate takes to follow a change of its drive. Filter
      capacitors on its wires make it longer.
    maximum: 5000
    default: 20

  frontpanel,pen-debounce-us:
    description:
      The wait from first contact to the first scan, and from a loss of contact
      to the look that confirms the lift.
    minimum: 100
    maximum: 100000
    default: 2000

  frontpanel,scan-rate-hz:
    description: Scans a second while the pen is down.
    minimum: 10
    maximum: 1000
    default: 250

  refresh-interval-ms:
    description:
      While waiting for the pen, set up the pen detector again this often. It
      recovers from a lost interrupt or a dip in the supply.
      0 is never; else 10 at least.
    maximum: 86400000
    default: 0

  wakeup-source:
    description: A touch wakes the system. It needs the pen interrupt.

additionalProperties: true
