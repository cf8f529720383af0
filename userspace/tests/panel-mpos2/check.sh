#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What QEMU's colour display showed while colour.sh ran.

grep -q '^@begin colour' "$1" || {
	echo "ok colour # SKIP left out by T"
	exit
}

# expect NAME PICTURE X,Y=RRGGBB...
expect() {
	local header=$'P6\n160 120\n255\n' verdict=ok spot x y colour got

	for spot in "${@:3}"; do
		IFS=,= read -r x y colour <<<"$spot"
		got=$(od -An -tx1 -j $((${#header} + 3 * (160 * y + x))) -N 3 "$2.ppm" | tr -d ' ')
		[[ $got == "$colour" ]] || { verdict='not ok' && echo "# $spot is $got"; }
	done
	echo "$verdict $1"
}

drawing=('9,9=ff0000' '10,10=204060' '49,40=00ff00' '50,40=204060' '0,119=0000ff' '89,1=ffff00'
	'89,2=204060' '119,60=000000' '120,60=ffffff')
expect "DRM shows each colour in its place" held "${drawing[@]}"
expect "the picture outlasts panelctl" ended "${drawing[@]}"
expect "--keep draws over it" kept "${drawing[@]}" '159,115=ff8000'
