#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The same calls on a colour display. check.sh looks at QEMU's pictures of it.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh

STEPS='colour 204060 fill colour red box 0 0 10 10 colour green disc 40 40 9
	colour blue line 0 119 159 119 colour yellow scale 2 text 80 0 T
	image 100 50 40 20 /tmp/half.pbm'

# screendump NAME: the port leads to QEMU's monitor, which runs on the host's time.
screendump() {
	local line

	printf 'screendump %s.ppm\ninfo status\n' "$1" >&4
	while read -r line <&4; do
		case $line in
		*'VM status'*) return ;;
		esac
	done
	false
}

draws_through_drm() {
	# shellcheck disable=SC2086 # a list of words
	start panelctl glcd -d "$card" --hold 2000000 $STEPS
	screendump held || return
	stop
	# shellcheck disable=SC2086 # a list of words
	panelctl glcd -d "$card" $STEPS && sleep 0.2 && screendump ended
}

adds_to_it() {
	panelctl glcd -d "$card" --keep colour ff8000 box 150 110 10 10 && sleep 0.2 &&
		screendump kept
}

printf 'P1 2 1 10' >/tmp/half.pbm
card=$(panelctl list | awk '/^glcd  *virtio/ { print $3 }')
exec 4<>"$(echo /dev/vport*)"
check "the colour display is listed" test -c "$card"
check "it takes a drawing" draws_through_drm
check "it takes another on top" adds_to_it
