#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# panelctl's input commands.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh

prints_keys() {
	start panelctl keys --count 4
	simctl key 7 A '*' '#' && finish &&
		same 'press 7,release 7,press A,release A,press *,release *,press #,' tr '\n' , </tmp/out
}

# prints_near ACTION X Y
prints_near() {
	awk -v action="$1" -v x="$2" -v y="$3" '
		$1 == action { found = ($2 - x) * ($2 - x) + ($3 - y) * ($3 - y) < 100 }
		END { exit !found }' /tmp/out
}

prints_touches() {
	start panelctl touch --count 1
	simctl touch 200 700 && simctl touch 900 100 && sleep 0.1 && simctl lift && finish &&
		prints_near down 200 700 && prints_near move 900 100 && prints_near up 900 100
}

# A stopped reader's queue overflows, and the press of A is among what is lost.
catches_up_after_an_overflow() {
	start panelctl keys --timeout 30
	kill -STOP "$started" && simctl press A && simctl key 1 4 7 1 4 7 1 4 7 1 4 7 1 4 7 &&
		kill -CONT "$started" && sleep 0.1 && simctl release A || return
	stop
	same 'press A,release A,' eval "grep A /tmp/out | tr '\n' ,"
}

names_the_keys() {
	start panelctl selftest keys --wait 1
	simctl key 2 D && finish && grep '^  2, scan code 1$' /tmp/out &&
		grep '^  D, scan code 15$' /tmp/out
}

# judges VERDICT X Y X Y X Y: where the plate reports the three corners.
judges() {
	start panelctl selftest touch
	tap "$2" "$3" && tap "$4" "$5" && tap "$6" "$7" || return
	finish || echo failed >>/tmp/out
	tail -n 2 /tmp/out | tr '\n' ' ' | grep -- "$1 \$"
}

check "keys" prints_keys
check "keys: a time limit" refuses 'timed out after 0 of 1' panelctl keys -n 1 -t 0.2
check "keys: none is lost while down" catches_up_after_an_overflow
check "touch" prints_touches
check "selftest: keys" names_the_keys
check "selftest: a good plate" judges 'The axes are right.' 100 100 900 100 100 900
check "selftest: an inverted axis" judges 'add: touchscreen-inverted-y; failed' \
	100 900 900 900 100 100
check "selftest: swapped axes" \
	judges 'add: touchscreen-inverted-x; touchscreen-swapped-x-y; failed' 900 100 900 900 100 100
check "selftest: a dead axis" judges 'one layer. failed' 100 500 900 500 100 500
check "no rule was broken" simctl violations
