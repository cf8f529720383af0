#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Inputs that are held, rotary encoders outside a dialog, and devices that only look like inputs.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh
# shellcheck source=userspace/tests/appliance/lib_knobs.sh
. /suite/lib_knobs.sh

# The number after the mark
# shellcheck disable=SC2016 # for awk
selected() {
	through 'sub(/^text\.[0-9] >/, "") { print $1 + 0; found = 1 } END { exit !found }' \
		simctl state lcd
}

# speeds_up PRESS RELEASE WORD...: two commands for simctl, and then panelctl's words
speeds_up() {
	local press="$1" release="$2" early late last
	shift 2

	start panelctl "$@" --timeout 3
	# shellcheck disable=SC2086 # lists of words
	simctl $press && sleep 2.5 && early=$(selected) && sleep 2.5 && late=$(selected)
	# shellcheck disable=SC2086
	simctl $release && sleep 0.2 && last=$(selected) && sleep 1 && simctl key ENTER
	echo "$early after 2.5 s, and $late after 5 s"
	ends_with 0 "$last" && [ "$early" -ge 10 ] && [ "$late" -ge $((3 * early)) ] &&
		[ "$late" -le 300 ]
}

# after_holding KEY STATUS OUTPUT WORD...
after_holding() {
	local key="$1" status="$2" output="$3"
	shift 3

	start panelctl "$@" --timeout 5
	simctl press "$key" && sleep 2 && simctl release "$key" && simctl key ENTER &&
		ends_with "$status" "$output"
}

yes_stays_yes() {
	start panelctl ask yesno -t 5 Sure
	simctl press A || return
	for _ in 1 2 3 4 5 6 7 8; do
		sleep 0.13 && simctl state lcd text.1 | grep '^>Yes' || echo moved >>/tmp/out
	done
	simctl release A && simctl key ENTER && ends_with 0 yes
}

a_slow_tap_chooses() {
	start panelctl menu -t 5 One Two
	simctl touch 500 500 && sleep 1 && simctl lift && ends_with 0 One
}

lists_encoders() {
	panelctl list --all >/tmp/list && grep '^keys  *knob .* rotary encoder' /tmp/list &&
		grep '^keys  *dial .* rotary encoder' /tmp/list
}

prints_turns() {
	start panelctl keys --count 1 --timeout 5
	turn KNOB right && turn DIAL left && turn DIAL right && simctl key 5 &&
		ends_with 0 "$(printf '%s\n' 'turn right' 'turn left' 'turn right' 'press 5')"
}

counts_turns() {
	start panelctl keys -d knob --count 2 --timeout 5
	turn KNOB left && turn KNOB left && ends_with 0 "$(printf '%s\n' 'turn left' 'turn left')"
}

# shellcheck disable=SC2016 # for awk
tests_encoders() {
	panelctl selftest keys --wait 0 >/tmp/all && grep '^keys: dial' /tmp/all &&
		start panelctl selftest keys -d knob --wait 2 && turn KNOB right && turn KNOB left &&
		finish && same 'right,left,' through '/^  turn / { printf "%s,", $2 }' cat /tmp/out
}

# is_left_alone FILE VALUE: the plate, while this attribute makes it look like something else
is_left_alone() {
	local device attribute status=0

	device=$(echo /sys/bus/platform/devices/touchscreen/input/input*)
	attribute=$device/$1
	echo "$2" >/tmp/attribute
	mount --bind /tmp/attribute "$attribute" || return
	start panelctl menu -t 5 a b
	evtest "/dev/input/$(basename "$device"/event*)" >/tmp/events &
	sleep 0.5 && tap 500 900 && simctl key '#' && ends_with 0 a &&
		grep 'BTN_TOUCH), value 1' /tmp/events &&
		refuses 'found no touch plate' panelctl touch -t 0.1 || status=1
	kill $!
	umount "$attribute" && return $status
}

# shellcheck disable=SC2046 # a list of words
set -- $(seq 1000)
check "a button that is held speeds up" speeds_up 'press UP' 'release UP' ask number --max 1000
check "so does a keypad" speeds_up 'press A' 'release A' ask number --max 1000
check "and a touch plate" speeds_up 'touch 500 100' lift ask number --max 1000
check "and a phone's pad in a menu" speeds_up 'press 8' 'release 8' menu "$@"
check "a held key stops at the end of a menu" after_holding DOWN 0 e menu a b c d e
check "a held digit is typed once" after_holding 7 0 7 ask number
check "a held key doesn't flip between yes and no" yes_stays_yes
check "a slow tap still chooses" a_slow_tap_chooses

check "list has the encoders" lists_encoders
check "keys prints their turns, and counts presses" prints_turns
check "or the turns of the one that is named" counts_turns
check "selftest asks for turns" tests_encoders

# INPUT_PROP_POINTER and _BUTTONPAD; and BTN_SOUTH in place of BTN_TOUCH
check "a menu leaves a touchpad alone" is_left_alone properties 5
check "and a gamepad" is_left_alone capabilities/key '10000 0 0 0 0 0 0 0 0 0'
check "no rule was broken" simctl violations
