#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# panelctl menu and panelctl ask, on each kind of display and with each kind of input.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh
# shellcheck source=userspace/tests/appliance/lib_knobs.sh
. /suite/lib_knobs.sh

# answers STATUS OUTPUT KEYS WORD...: panelctl, given the words, and then the keys
answers() {
	local status="$1" output="$2" keys="$3"
	shift 3

	start panelctl "$@" --timeout 20
	# shellcheck disable=SC2086 # a list of words
	(set -f && simctl key $keys)
	ends_with "$status" "$output"
}

scrolls() {
	start panelctl menu -t 20 --title Play Björk Motörhead 'Sigur Rós' Кино Air
	simctl state lcd reading.1 | grep '^>Björk' && simctl key B B B &&
		simctl state lcd reading.2 | grep '^>K.*o' && simctl state lcd reading.1 | grep 'Rós *↑' &&
		simctl key '#' && ends_with 0 Кино && same '' lcd
}

long_items_move() {
	start panelctl menu -t 20 'An item that is longer than the row' Short
	simctl wait lcd text.0 '>longer than the row' && simctl key ESC && ends_with 3 ''
}

takes_lines() {
	printf '\357\273\277One\r\n\r\n$%s\r\n' '(reboot) \033[2J' >/tmp/items
	start sh -c 'panelctl menu -t 20 </tmp/items'
	simctl key DOWN ENTER && ends_with 0 "\$(reboot) \\033[2J"
}

# As lcd, with the letters that were loaded as glyphs
# shellcheck disable=SC2016 # for awk
reading() {
	through 'sub(/^reading\.[01] /, "") { sub(/ *$/, ""); printf "%s%s", rows++ ? "|" : "", $0 }' \
		simctl state lcd
}

# picks BYTES-IN ROWS BYTES-OUT: the second item
picks() {
	printf %b "$1" >/tmp/items
	start sh -c 'exec panelctl menu -t 20 --select 2 </tmp/items'
	reading >/tmp/shown
	simctl key ENTER && ends_with 0 "$(printf %b "$3")" && same "$2" cat /tmp/shown
}

refuses_binary_items() {
	printf 'one\r\ntwo\r\n\177ELF\2\1' >/tmp/items
	refuses 'line 3 has the control code 0x02' panelctl menu -t 1 </tmp/items
}

# turns_through KNOB
turns_through() {
	start panelctl menu -t 20 a b c d
	turn "$1" right && lcd_shows ' a|>b| c| d' &&
		turn "$1" left && turn "$1" left && simctl key ENTER && ends_with 0 d
}

# shows_a_menu DEVICE MODEL
shows_a_menu() {
	start panelctl menu -t 20 -d "$1" --title Play Björk Кино
	glass_shows "$2" 'Play\n>Björk\n Кино' && simctl key B && glass_shows "$2" 'Play\n Björk\n>Кино' &&
		simctl key '#' && ends_with 0 Кино && eventually is_dark "$2"
}

taps_an_item() {
	start panelctl menu -t 20 -d ks0108 One Two Three
	tap 500 340 && glass_shows ks0108 ' One\n Two\n>Three' && tap 500 340 && ends_with 0 Three
}

taps_beside_an_lcd() {
	start panelctl menu -t 20 One Two Three
	tap 500 900 && sleep 0.2 && tap 500 500 && ends_with 0 Two
}

swipes_back() {
	start panelctl menu -t 20 One Two
	for x in 900 750 600 450 300; do
		simctl touch "$x" 500 && sleep 0.1
	done
	simctl lift && ends_with 3 ''
}

times_out() {
	start panelctl menu --timeout 2 a b
	sleep 1 && simctl key B && sleep 1.2 && same ' a|>b' lcd && ends_with 4 ''
}

# a_signal_ends_it SIGNAL STATUS
a_signal_ends_it() {
	start panelctl ask yesno -t 20 Sure
	differs '' lcd && kill "-$1" "$started" && ends_with "$2" '' && same '' lcd
}

outlives_its_terminal() {
	start sh -c 'trap "" HUP; exec panelctl menu -t 20 a b'
	kill -HUP "$started" && sleep 1.5 && simctl key '#' && ends_with 0 a
}

one_at_a_time() {
	start panelctl menu -t 20 a b
	refuses 'another menu' panelctl ask yesno -t 1 Sure && simctl key '#' && ends_with 0 a
}

# A dialog keeps its inputs from all other programs. A Pi 5 has such a button.
leaves_the_power_button() {
	local file

	file=$(basename /sys/bus/platform/devices/power-button/input/input*/event*)
	start panelctl menu -t 20 a b
	evtest "/dev/input/$file" >/tmp/events &
	sleep 0.5 && simctl key POWER '#' && kill $! && ends_with 0 a &&
		grep 'KEY_POWER), value 1' /tmp/events
}

keeps_the_range() {
	start panelctl ask number -t 20 --min 5 --max 20 Level
	simctl key 9 9 '#' && same 'Level|>5 to 20!' lcd && simctl key '*' '#' && ends_with 0 9
}

turns_a_number_up() {
	start panelctl ask number -t 20 --default 7 --max 8
	turn KNOB right && turn KNOB right && simctl key ENTER && ends_with 0 8
}

hides_a_pin() {
	start panelctl ask pin -t 20 PIN
	simctl key 0 4 9 '*' 2 && same 'PIN|>***            [OK]' lcd && simctl key '#' &&
		ends_with 0 042
}

check "a menu scrolls, and shows and prints its items as they are" scrolls
check "a long item moves" long_items_move
check "items come from a file as an editor saved it" takes_lines
check "each line is decoded by itself" picks 'na\0357ve\ncaf\0303\0251\n' ' naïve|>café' café
check "the answer is the bytes that came in" picks 'caf\0303\0251\nna\0357ve\n' ' café|>naïve' 'na\0357ve'
check "a NUL ends an item" picks 'a\0b\0' ' a|>b' b
check "and then a newline doesn't" picks './one\0./two\nlines\0' ' ./one|>./two lines' './two\nlines'
check "UTF-16 is still text" picks 'a\0\n\0\0374\0\n\0' ' a|>ü' ü
check "its mark is enough, with no newline" picks '\0377\0376a\0\r\0\0374\0' ' a|>ü' ü
check "binary items are refused by line" refuses_binary_items
check "buttons" answers 0 b 'DOWN DOWN UP ENTER' menu a b c
check "a keypad, and round the end" answers 0 c 'A #' menu a b c
check "a phone's pad" answers 0 3 '8 8 2 5' menu --index --select 2 a b c d
check "* cancels" answers 3 '' '*' menu a b
check "an encoder that gives steps" turns_through KNOB
check "an encoder that gives its position" turns_through DIAL
check "on a KS0108" shows_a_menu ks0108 ks0108
check "on an ST7565R" shows_a_menu st7565r st7565r
check "on the kernel's SSD1306 driver" shows_a_menu ssd130x-i2c oled
check "a tap selects, and a second chooses" taps_an_item
check "beside a text LCD, the plate is three buttons" taps_beside_an_lcd
check "a stroke to the left cancels" swipes_back
check "the time-out counts from the last key" times_out
check "SIGTERM blanks the screen" a_signal_ends_it TERM 143
check "so does SIGHUP" a_signal_ends_it HUP 129
check "but not under nohup" outlives_its_terminal
check "a second dialog is refused" one_at_a_time
check "the power button still works" leaves_the_power_button

check "a number is typed and corrected" answers 0 15 '1 2 * 5 #' ask number Volume
check "a number is stepped" answers 0 -2 'DOWN DOWN DOWN ENTER' ask number --min -2
check "a number out of range is not taken" keeps_the_range
check "a clockwise turn makes it larger" turns_a_number_up
check "a PIN is hidden, and keeps its zeros" hides_a_pin
check "a PIN is dialled without digit keys" answers 0 09 \
	'UP ENTER DOWN DOWN ENTER ENTER' ask pin
check "yes" answers 0 yes 'A #' ask yesno Restart?
check "no" answers 5 no ENTER ask yesno Restart?
check "neither" answers 3 '' ESC ask yesno --default yes Restart?
check "no rule was broken" simctl violations
