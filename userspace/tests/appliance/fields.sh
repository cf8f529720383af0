#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The fields, bars and big digits of panelctl lcd, and what panelctl report gathers.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh

# lit_columns ROW: the lit columns of dots in a row that has only a bar
lit_columns() {
	simctl state lcd >/tmp/state && awk -v row="codes.$1" '
		/^cgram/ { dots[substr($1, 7)] = substr($2, 1, 2) }
		$1 == row { split($0, codes) }
		END {
			split("10 18 1c 1e 1f", widths)
			for (i = 2; i in codes; i++)
				for (width in widths)
					if ((codes[i] == "ff" ? "1f" : dots[codes[i] % 8]) == widths[width] &&
					    codes[i] != "20")
						total += width
			print total + 0
		}' /tmp/state
}

fields_count_cells() {
	panelctl lcd '####################' &&
		panelctl lcd --column 2 --width 6 --align right 'Bjo'"$(printf '\314\210')"'rk' &&
		panelctl lcd --column 9 --width 5 --align centre ß &&
		panelctl lcd --column 15 --width 3 'too long' && same '# Björk#  ß  #too###' lcd
}

bars_move_a_dot_at_a_time() {
	panelctl lcd --clear || return
	for percent in 0 1 2 3 4 5 6 49 99 100; do
		panelctl lcd --row 2 --bar "$percent" && same "$percent" lit_columns 1 || return
	done
}

big_digits() {
	panelctl lcd --clear && panelctl lcd --row 3 --big 12:07 &&
		same '▔█  〓〓█•█▔█ ▔▔█     ' simctl state lcd reading.2 &&
		same '▂█▂ █▂▂•█▂█   █     ' simctl state lcd reading.3
}

one_version() {
	same "panelctl $(sort -u /sys/module/fp_textlcd/version /sys/module/fp_keypad/version)" \
		panelctl --version
}

reports() {
	mkdir -p /boot/firmware
	printf '%s\r\n' '# secret' dtoverlay=frontpanel-rpi-tm1637 >/boot/firmware/config.txt
	hostname secret || return
	panelctl report >/tmp/report || return
	for word in "Linux $(uname -r)" fp_textlcd/version /dev/textlcd frontpanel-rpi-tm1637; do
		grep -F "$word" /tmp/report || return
	done
	! grep secret /tmp/report
}

check "fields are counted in cells, and leave the rest" fields_count_cells
check "a field off the glass is refused" refuses 'from 1 to 3' panelctl lcd --column 18 --width 4 x
check "a bar moves a dot at a time" bars_move_a_dot_at_a_time
check "a bar past its end is refused" refuses '0 to 100' panelctl lcd --bar 101
check "big digits" big_digits
check "too many are refused" refuses 'need over 20 cells' panelctl lcd --big 123456
check "so are letters" refuses 'big digits are' panelctl lcd --big 1A
check "the modules and the tools have one version" one_version
check "a report has the facts, and not the host's name" reports
check "no rule was broken" simctl violations
