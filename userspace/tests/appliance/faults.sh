#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A menu while its devices fail, go and come back; and files that stand in a device's place.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh

LCD=$(echo /sys/bus/i2c/devices/*-0027)
GLCD=$(echo /sys/bus/spi/devices/spi*.0)

# unbind DEVICE-DIRECTORY, until the next "rebind"
unbind() {
	unbound=${1##*/}
	driver=$(readlink -f "$1/driver")
	echo "$unbound" >"$driver/unbind"
}

rebind() {
	echo "$unbound" >"$driver/bind"
}

start_menu() {
	start panelctl menu -t 10 "$@" Reboot Stay
}

survives_a_failed_transfer() {
	start_menu
	simctl fault i2c fail-transfer 1 && simctl key B && lcd_shows ' Reboot|>Stay' &&
		simctl key '#' && ends_with 0 Stay
}

takes_no_key_while_the_bus_is_down() {
	start_menu
	simctl fault i2c fail-transfer 100000 && simctl key B && sleep 0.5 && simctl key A '#' &&
		sleep 1
	simctl fault i2c fail-transfer 0 && lcd_shows ' Reboot|>Stay' && sleep 0.3 &&
		simctl key '#' && ends_with 0 Stay
}

blanks_despite_a_failed_transfer() {
	start_menu
	simctl fault i2c fail-transfer 1 && simctl key '#' && ends_with 0 Reboot && same '' lcd
}

names_a_display_that_never_answers() {
	local status=0

	simctl fault i2c fail-transfer 100000 &&
		refuses 'check its wiring' panelctl menu -t 10 Reboot || status=1
	simctl fault i2c fail-transfer 0 && panelctl lcd --clear && return $status
}

lcd_has() {
	lcd_shows "$(echo "$1" | sed 's/\\n/|/')"
}

# comes_back DEVICE-DIRECTORY NAME LOOK...
comes_back() {
	local device="$1"

	start_menu -d "$2"
	shift 2
	unbind "$device" && simctl key '#' && sleep 2 && simctl key '#' && rebind &&
		"$@" '>Reboot\n Stay' && sleep 0.3 && simctl key B '#' && ends_with 0 Stay
}

# The menu is stopped, so that the key is waiting before it can notice anything.
takes_no_key_on_blank_glass() {
	start_menu
	kill -STOP "$started" && unbind "$LCD" && rebind && same '' lcd && simctl key '#'
	kill -CONT "$started" && lcd_shows '>Reboot| Stay' && sleep 0.3 && simctl key B '#' &&
		ends_with 0 Stay
}

stays_in_front_of_a_status() {
	local status=0 pid

	panelctl status -d st7565r --page 1 &
	pid=$!
	sleep 1 && comes_back "$GLCD" st7565r glass_shows st7565r && eventually is_lit st7565r || status=1
	kill $pid && wait $pid && return $status
}

times_out_unseen() {
	start panelctl menu -t 2 Reboot
	unbind "$LCD" && sleep 3 && rebind && ends_with 4 ''
}

draws_over_other_text() {
	start_menu
	echo Other >/dev/textlcd && lcd_shows '>Reboot| Stay' && simctl key '#' && ends_with 0 Reboot
}

gets_its_keys_back() {
	start_menu
	unbind /sys/bus/platform/devices/gpio-keys-panel && sleep 2 && rebind && sleep 1.5 &&
		simctl key DOWN ENTER && ends_with 0 Stay
}

# recovers_from_a_power_cut WORD...: which make panelctl show "Reboot"
recovers_from_a_power_cut() {
	local status=0

	date -s 12:00:00 && start panelctl "$@" && simctl fault lcd lose-power && same '' lcd &&
		simctl wait --timeout 15 lcd text.0 Reboot || status=1
	stop
	simctl violations --clear && return $status
}

# names_the_file WORD...
names_the_file() {
	panelctl "$@" >/tmp/said 2>&1
	grep "$stray is a plain file" /tmp/said || ! cat /tmp/said
}

check "a menu carries on after a failed transfer" survives_a_failed_transfer
check "it takes no key while the bus is down" takes_no_key_while_the_bus_is_down
check "it leaves the glass blank despite one" blanks_despite_a_failed_transfer
check "it fails if it can never be shown" names_a_display_that_never_answers
check "it comes back with its LCD" comes_back "$LCD" textlcd lcd_has
check "or its graphic LCD" comes_back "$GLCD" st7565r glass_shows st7565r
check "it takes no key that was pressed at blank glass" takes_no_key_on_blank_glass
check "it comes back in front of a status" stays_in_front_of_a_status
check "its time runs out without a display" times_out_unseen
check "it draws over another program's text" draws_over_other_text
check "it gets its buttons back" gets_its_keys_back
check "no rule was broken so far" simctl violations
check "it is back soon after its LCD has lost power" recovers_from_a_power_cut menu Reboot
echo Reboot >/tmp/pages
check "so is a status whose page stays" recovers_from_a_power_cut status -f /tmp/pages --page 60

stray=/dev/textlcd
unbind "$LCD" && echo Hello >$stray
check "lcd names a plain file in /dev" names_the_file lcd Hi
check "with -d too" names_the_file lcd -d textlcd Hi
check "so does list" names_the_file list
rebind
check "also once the driver is there" names_the_file lcd Hi
check "and so does a menu" names_the_file menu -t 1 a
unbind "$LCD" && rm $stray && rebind
check "the cure works" eval 'panelctl lcd Hi && same Hi lcd && panelctl lcd --clear'

stray=/dev/sevenseg9
echo 1234 >$stray
check "list names other displays' files too" names_the_file list
rm $stray
check "no rule was broken" simctl violations
