#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The five examples.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh

# The places of the light, for most of a lap
light_places() {
	for _ in $(seq 14); do
		simctl state leds lit
		sleep 0.1
	done | awk '/^0*10*$/ && $0 != last { last = $0; printf "%d", index($0, 1) }'
}

light_runs() {
	start frontpanel-running-light
	light_places | grep 5678765 && stop && same 00000000 leds
}

clock_ticks() {
	date -s 12:34:57 || return
	start frontpanel-clock
	same '06 5b 4f 66' digits && eventually same '06 db 4f 66' digits &&
		eventually same '06 db 4f 6d' digits
}

# key_lights KEY LEDS
key_lights() {
	simctl key "$1" && same "$2" leds
}

# computes RESULT KEY...
computes() {
	local result="$1"
	shift

	simctl key '*' "$@" && same "$(printf %20s "$result")" simctl state lcd text.1
}

sketches() {
	simctl touch 504 508 && simctl touch 754 508 && sleep 0.1 && simctl lift && sleep 0.2 &&
		same 1 dot ks0108 80 32 && same 0 dot ks0108 80 30
}

erases() {
	tap 60 370 && tap 629 508 && sleep 0.2 && same 1 dot ks0108 2 18 &&
		same 0 dot ks0108 80 32 &&
		same 1 dot ks0108 70 32
}

clears() {
	tap 60 620 && sleep 0.2 && same 0000000000000000 eval 'dots ks0108 32 | cut -c 17-'
}

quits() {
	tap 60 870 && finish && is_dark ks0108
}

check "the board is blank" blank_all
check "running light" light_runs
check "clock" clock_ticks
stop >/dev/null 2>&1

start frontpanel-keycode
check "keycode: 5" key_lights 5 00110101
check "keycode: #" key_lights '#' 00100011
stop >/dev/null 2>&1

start frontpanel-calculator
check "calculator: from left to right" computes 57 1 2 A 7 C 3 '#'
check "calculator: fractions and signs" computes -0.25 1 B 2 D 4 '#'
check "calculator: a change of mind" computes 18 6 A C 3 '#'
check "calculator: nine digits" computes 123456789 1 2 3 4 5 6 7 8 9 5
check "calculator: division by zero" computes Error 1 D 0 '#'
stop >/dev/null 2>&1

start frontpanel-sketch
check "sketch: the pencil" sketches
check "sketch: the eraser" erases
check "sketch: clear" clears
check "sketch: quit" quits
check "no rule was broken" simctl violations
