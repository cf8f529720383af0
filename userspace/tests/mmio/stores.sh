#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Does what a user would. check.sh then reads the stores from QEMU's trace.

result() {
	[ "$1" -eq 0 ] && echo "ok $2" || echo "not ok $2"
}

for led in /sys/class/leds/*indicator-1; do
	echo 1 >"$led/brightness"
	result $? "LED 1 is written"
done
echo 1234 >/dev/sevenseg
result $? "the digits are written"
echo HI >/dev/textlcd
result $? "the LCD is written"
! grep -q fp_sim /proc/modules
result $? "no simulator is loaded"

# The displays may be switched off with the board, so a last LED ends the part to judge.
for led in /sys/class/leds/*indicator-8; do
	echo 1 >"$led/brightness"
done
