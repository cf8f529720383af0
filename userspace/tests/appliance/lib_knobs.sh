# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash

# turn KNOB left|right: by one click
turn() {
	local first=A second=B

	[ "$2" = right ] || first=B second=A
	simctl press "$1-$first" && simctl press "$1-$second" &&
		simctl release "$1-$first" && simctl release "$1-$second"
}
