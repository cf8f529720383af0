#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Judges what the models reported after every driver had shut down.

# shellcheck source=userspace/tests/support/power-off.sh
. "$(dirname "$0")/../support/power-off.sh"

expect ks-full 'display 0 power 0 backlight 0' 'a KS0108 loses its supply and backlight'
expect ks-high 'display 0' 'a KS0108 with a refresh goes dark'
expect st-8080 'display 0' 'an ST7565R on GPIOs goes dark'
expect st-mapped 'display 0' 'an ST7565R on a register bus goes dark'
expect st-offset 'display 0 power 1 backlight 0' "another driver's backlight goes dark"
expect st-full 'display 0 power 0 backlight 0' "a program can't turn a display back on"
