#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Does what a user would. check.sh then reads the stores from QEMU's trace.

# put TEXT FILE
put() {
	echo "$1" >"$2" || printf 'not '
	echo "ok $2 takes $1"
}

grep -q fp_sim /proc/modules && printf 'not '
echo "ok no simulator is loaded"
put 1 /sys/class/leds/*indicator-1/brightness
put 1234 /dev/sevenseg
put HI /dev/textlcd
# The LEDs go off with the board, so this marks the end of the stores to judge.
put 1 /sys/class/leds/*indicator-8/brightness
