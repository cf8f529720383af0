# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For a check.sh that judges what the models reported after every driver had shut down.

log=$1

# expect MODEL REGEX NAME
expect() {
	if ! grep -qE " $1: at power-off: $2( |.?$)" "$log"; then
		grep " $1: at " "$log"
		printf 'not '
	fi
	echo "ok $3"
}

if ! grep -q '^@begin shutdown' "$log"; then
	echo "ok power-off # SKIP left out by T"
	exit
fi
