#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The web panel of a Pi with many modules, on a desktop and on a phone; reboot and poweroff.
# shellcheck disable=SC2016 # the guest expands those

# shellcheck source=userspace/tests/host/lib_board.sh
. "$(dirname "$0")/lib_board.sh"
# shellcheck source=userspace/tests/host/lib_browser.sh
. "$(dirname "$0")/lib_browser.sh"

# The numbers in the files' names depend on which driver comes first.
captions_name_the_right_file() {
	local model chip file

	for model in digits:TM1638 digits2:TM1637; do
		chip=${model#*:} model=${model%:*}
		text_matches "#part-$model figcaption" "$chip.dev.sevenseg" || return
		file=$(evaluate "document.querySelector('#part-$model code').textContent")
		type_line "echo ${chip#TM} >$file"
	done
	state_becomes digits segments '06 7d 4f 7f' && state_becomes digits2 segments '06 7d 4f 07'
}

other_parts_have_captions() {
	text_matches '#part-lcd figcaption' 'HD44780 on PCF8574.dev.textlcd$' &&
		text_matches '#part-matrix figcaption' 'MAX7219.dev.dotmatrix$' &&
		text_matches '#part-leds figcaption' 'TM1638.sys.class.leds' &&
		text_matches '#part-keys figcaption' 'TM1638.dev.input.event' &&
		text_matches '#part-buttons figcaption' 'buttons.dev.input.event'
}

a_caption_follows_its_driver() {
	type_line 'cd /sys/bus/i2c/devices/*-0027; lcd=${PWD##*/}; cd -P driver; echo $lcd >unbind'
	text_matches '#part-lcd figcaption' 'PCF8574$' || return
	type_line 'echo $lcd >bind; cd'
	text_matches '#part-lcd figcaption' 'textlcd$'
}

# The digits are the TM1638's keys, and Enter is a button of its own.
enter_waits_for_the_digits() {
	type_line 'echo got $(panelctl ask number --max 999999 Order) &'
	state_becomes lcd text.0 Order && at_once 1 2 2 2 5 8 Enter &&
		eventually 60 console_has 1 'got [0-9]' && console_has 1 'got 122258$'
}

fits_the_screen() {
	holds "document.documentElement.scrollWidth <= $1"
}

a_still_matrix_gets_its_room() {
	answers 'panelctl matrix --icon heart; echo drawn $?' '^drawn 0' && open_page &&
		eventually 60 holds 'document.querySelector("#violations.known")' &&
		all_measure '#part-matrix canvas' 768 48
}

the_matrix_stays_scrolled() {
	local scroller='document.querySelector("#part-matrix .scroller")'
	local picture='document.querySelector("#part-matrix canvas").toDataURL()'

	evaluate "$scroller.scrollLeft = 100, window.before = $picture, 0" &&
		type_line 'panelctl matrix --icon smile' && eventually 60 holds "before !== $picture" &&
		same 100 evaluate "$scroller.scrollLeft"
}

reboot_restarts_the_board() {
	local from

	answers 'echo Before >/dev/textlcd; touch /tmp/before; echo marked' '^marked' || return
	from=$(wc -c <"$CONSOLE")
	type_line reboot
	eventually 300 console_has "$from" "frontpanel's virtual board" &&
		answers 'test -e /tmp/before; echo gone $?' '^gone 1' &&
		type_line 'echo After >/dev/textlcd' &&
		eventually 60 holds 'document.querySelector("#part-lcd canvas")?.ariaLabel.includes("After")'
}

interrupts_a_command() {
	answers 'sh -c "echo started; exec sleep 1000"' '^started' && printf '\3' >&7 &&
		answers 'echo back $?' '^back 130'
}

poweroff_ends_make() {
	type_line poweroff
	eventually 120 has_ended "$BOARD_PID" && wait "$BOARD_PID"
}

install_packages chromium chromium-driver curl jq procps fonts-dejavu-core
printf 'dtoverlay=frontpanel-rpi-%s\n' tm1638 tm1637 max7219-matrix,chips=16 buttons \
	textlcd-i2c,columns=20,rows=4 >"$WORK/config.txt"
check "make run gives a prompt" start_board PORT=0 DEMO=0 CONFIG="$WORK/config.txt"
start_browser
check "the page comes to life" open_page
type_line 'panelctl matrix Sixteen chips wide'

check "captions name the chip, and the file that reaches it" captions_name_the_right_file
check "so do those of the other parts" other_parts_have_captions
check "a caption follows an unbind and a bind" a_caption_follows_its_driver
check "Enter doesn't overtake the digits of another keypad" enter_waits_for_the_digits
check "a matrix of 16 chips has 6 pixels a dot" all_measure '#part-matrix canvas' 768 48
check "the page fits a desktop" fits_the_screen 1280
save_picture webpanel-pi
check "a new page gives a still matrix as much room" a_still_matrix_gets_its_room

use_screen 390 2000 true
check "on a phone, keys are large enough for a finger" all_measure '#parts button' 44 44
check "so are the faults" all_measure '#faults-lcd button' 44 44
check "the matrix stays readable" all_measure '#part-matrix canvas' 512 32
check "it stays scrolled when its picture changes" the_matrix_stays_scrolled
check "and the page fits" fits_the_screen 390
save_picture webpanel-phone

check "reboot restarts the board, and the page follows" reboot_restarts_the_board
check "Ctrl-C interrupts a command" interrupts_a_command
check "poweroff switches the board off" poweroff_ends_make
