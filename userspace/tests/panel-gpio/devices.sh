#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# panelctl on the devices that only the gpio board has.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh

# matrix_shows DOTS WORD...
matrix_shows() {
	local expected="$1"
	shift

	panelctl matrix "$@" && same "$expected" dots matrix
}

# The foot of the L comes in at the right, and eight steps later is leaving at the left.
scrolls() {
	start panelctl matrix --speed 400 'L '
	same 03 dots matrix 6 && sleep 3.2 && same e0 dots matrix 6 && kill "$started"
}

scrolls_out() {
	panelctl matrix --speed 1 Hi && is_dark matrix
}

demo_is_alive() {
	start frontpanel-demo --force
	lcd | grep '^frontpanel.*|Press a key.*|.*|.*α' && changes dots matrix && changes leds &&
		is_lit st7565r && is_lit ks0108 && differs '00 00 00 00' digits
}

demo_yields() {
	simctl key ENTER && sleep 0.1 && lcd | grep '|Key ENTER' &&
		panelctl matrix --bitmap 81 && panelctl glcd -d st7565r pixel 0 0 && sleep 1.1 &&
		stop && same 8100000000000000 dots matrix &&
		same "$(drawing pixel 0 0)" dots st7565r && same '' lcd && eventually is_dark ks0108
}

dims() {
	panelctl matrix --icon heart --brightness 50 && panelctl seg 8888 --brightness 50 &&
		sleep 0.1 && simctl state matrix brightness | grep -E '^(4.|5.)$' &&
		simctl state digits brightness | grep -E '^(4.|5.)$' &&
		panelctl matrix --clear --brightness 100 && panelctl seg --clear --brightness 100
}

fills_four_rows() {
	printf 'one\r\n\r\nthree\r\nfour\r\n' | panelctl lcd --file - && same 'one||three|four' lcd
}

switches_the_backlight() {
	panelctl lcd --backlight off && same 0 simctl state lcd backlight &&
		panelctl lcd --backlight on && same 1 simctl state lcd backlight
}

chooses_a_display() {
	panelctl glcd text First && panelctl glcd -d st7565r text Second &&
		same "$(drawing text First)" dots ks0108 && same "$(drawing text Second)" dots st7565r
}

merges_keys_and_buttons() {
	start panelctl keys --count 3
	simctl key 1 ENTER F2 && finish &&
		same 'press 1,press ENTER,press F2,' eval "grep press /tmp/out | tr '\n' ,"
}

measures_pressure() {
	start panelctl touch --count 1
	tap 500 500 && finish && grep -E '^down (49.|50.) (49.|50.) [1-9]' /tmp/out
}

walks_the_matrix() {
	walk matrix dots matrix >/tmp/walk &&
		same '00ff000000000000 4040404040404040 80808080808080f0' \
			eval "sed -n '2p; 10p; 17p' /tmp/walk | xargs" && is_dark matrix
}

# Row 1 has all dots; the edges, the square and the diagonal; the second stair; and none.
walks_a_graphic_lcd() {
	same "$(printf '%s\n' ffffffffffffffffffffffffffffffff ff000000000000000000000000000001 \
		0000ffff000000000000000000000000 00000000000000000000000000000000)" \
		walk 'glcd -d st7565r' dots st7565r 1
}

tests_everything() {
	panelctl selftest --step 0 --wait 0 >/tmp/out &&
		same 'led seg lcd matrix glcd glcd keys keys touch' \
			eval "sed -n 's/^\([a-z]*\):.*/\1/p' /tmp/out | xargs"
}

printf 'P1 2 2 10 00' >/tmp/corner.pbm
check "led: both polarities" eval 'panelctl led 11000011 && same 11000011 leds'
check "matrix: a bitmap" matrix_shows 8001ff0000000000 --bitmap 80,01,ff
check "matrix: an icon" matrix_shows 66ffffff7e3c1800 --icon heart
check "matrix: an image" matrix_shows f0f0f0f000000000 --image /tmp/corner.pbm
check "matrix: a letter stays" matrix_shows 4040404040407c00 L
check "matrix: text scrolls" scrolls
check "matrix: and ends dark" scrolls_out
check "matrix: too wide a row" refuses 'up to ff' panelctl matrix --bitmap 100
check "matrix and digits dim" dims
check "lcd: four rows" fills_four_rows
check "lcd: the backlight" switches_the_backlight
check "glcd: two displays" chooses_a_display
check "keys: keypad and buttons" merges_keys_and_buttons
check "touch: pressure" measures_pressure
check "selftest: the matrix" walks_the_matrix
check "selftest: a graphic LCD" walks_a_graphic_lcd
check "selftest: every device" tests_everything
check "demo: every device is alive" demo_is_alive
check "demo: it gives up the matrix and one display" demo_yields
check "no rule was broken" simctl violations
