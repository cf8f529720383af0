#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# panelctl's output commands on the MPOS-II.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh

lists_the_board() {
	panelctl list >/tmp/list &&
		same 8 grep -c '^led .*indicator-[1-8] *off$' /tmp/list &&
		grep '^seg .* /dev/sevenseg  *4 digits$' /tmp/list &&
		grep '^lcd .* /dev/textlcd  *20x2 characters' /tmp/list &&
		grep '^glcd  *ks0108 .* 128x64 pixels' /tmp/list &&
		grep '^keys  *frontpanel-keypad .* 16 keys' /tmp/list &&
		grep '^touch ' /tmp/list && ! grep gpio-keys /tmp/list &&
		panelctl list --all | grep gpio-keys
}

# shows LOOK EXPECTED WORD...: after panelctl has run with the words.
shows() {
	local look="$1" expected="$2"
	shift 2

	panelctl "$@" && same "$expected" "$look"
}

ends_a_trigger() {
	panelctl led 2 blink && same timer panelctl led 2 && panelctl led 2 on &&
		same on panelctl led 2 && sleep 0.6 && same 01000000 leds
}

blinks() {
	panelctl seg 1234 --blink 0011 && eventually same '06 5b 00 00' digits &&
		eventually same '06 5b 4f 66' digits && panelctl seg --clear
}

# file_shows BYTES
file_shows() {
	printf %b "$1" >/tmp/text && panelctl lcd --clear &&
		shows lcd 'Grüß|5°' lcd --file /tmp/text
}

cuts_long_text() {
	panelctl lcd 'one\ntwo\nthree' 2>/tmp/warning && grep -- --page /tmp/warning &&
		same 'one|two' lcd
}

pages() {
	start panelctl lcd --page 1 'one\ntwo\nthree'
	same 'one|two' lcd && finish && same three lcd
}

# reads_as READING TEXT
reads_as() {
	panelctl lcd "$(printf %b "$2")" && simctl state lcd reading.0 | grep "^$(printf %b "$1") *$"
}

moves_a_long_row() {
	panelctl lcd --overflow marquee --speed 20 'Artist\nA title that is longer than a row' &&
		changes lcd && lcd | grep '^Artist|' &&
		refuses 'limit of 256' panelctl lcd "$(printf %0257d 0)" && panelctl lcd --overflow wrap
}

sets_the_encoding() {
	shows lcd 'ä' lcd --encoding latin-1 ä && printf 'Bj\366rk' >/dev/textlcd && same Björk lcd &&
		panelctl lcd --encoding utf-8
}

shows_a_glyph() {
	panelctl lcd --glyph 0=10,08,04,02,01 'a\0' && simctl state lcd codes.0 | grep '^61 0[08] ' &&
		simctl state lcd cgram.0 | grep '10.*08.*04.*02.*01'
}

sets_the_cursor() {
	panelctl lcd --cursor line && same 1 simctl state lcd cursor &&
		panelctl lcd --cursor none && same 0 simctl state lcd cursor
}

repairs() {
	panelctl lcd Whole && simctl fault lcd lose-power && differs Whole lcd && sleep 0.1 &&
		simctl violations --clear && shows lcd Whole lcd --repair
}

names_a_bus_error() {
	simctl fault register-bus fail-transfer &&
		refuses 'check its wiring' panelctl seg 1357 && panelctl seg --clear
}

names_a_lack_of_access() {
	echo 'guest:x:1000:1000::/:/bin/sh' >/etc/passwd
	echo 'guest:x:1000:' >/etc/group
	refuses '/dev/textlcd: Permission denied; join the group' \
		start-stop-daemon -S -c guest -x /usr/bin/panelctl -- lcd Hi
}

glass() {
	dots ks0108
}

draws() {
	shows glass "$(drawing "$@")" glcd "$@"
}

draws_a_bitmap() {
	printf 'P1 2 1 10' >/tmp/half.pbm
	shows glass "$(drawing box 0 0 64 64)" glcd image /tmp/half.pbm
}

keeps_the_picture_after_a_failure() {
	panelctl glcd text Kept && refuses 'cut short' panelctl glcd image - &&
		same "$(drawing text Kept)" glass
}

draws_through_fbdev() {
	fbdev=$(panelctl list | sed -n 's/^glcd  *ks0108.* also //p')
	panelctl glcd -d "$fbdev" text fbdev && eventually same "$(drawing text fbdev)" glass &&
		ln -sf "$fbdev" /tmp/link && panelctl glcd -d /tmp/link clear text link &&
		eventually same "$(drawing text link)" glass
}

names_another_master() {
	start panelctl glcd --hold 1 clear
	refuses 'another program is drawing' panelctl glcd fill && finish
}

check "list" lists_the_board
check "led: a pattern" shows leds 10100001 led 10100001
check "led: by number" shows leds 11100001 led 2 on
check "led: by name" shows leds 11100000 led :indicator-8 toggle
check "led: all" shows leds 00000000 led all off
check "led: on ends a trigger" ends_a_trigger
check "led: a wrong number" refuses 'from 1 to 8' panelctl led 9 on
check "led: a short pattern" refuses 'must be 8 digits' panelctl led 101
check "led: a wrong trigger" refuses 'no trigger "onn"' panelctl led 1 onn

check "seg: a negative number" shows digits '40 06 db 6d' seg -12.5
check "seg: raw segments" shows digits '01 80 49 00' seg --raw 01,0x80,49
check "seg: blinking" blinks
check "seg: too much text" refuses 'limit of 256' panelctl seg "$(printf %0257d 0)"
check "seg: a bus error" names_a_bus_error

check "lcd: words and rows" shows lcd 'Hello world|-5°' lcd Hello 'world\n-5°'
check "lcd: one row" shows lcd 'Hello world|x' lcd --row 2 x
check "lcd: a full row leaves no gap" shows lcd '12345678901234567890|b' \
	lcd '12345678901234567890 \nb'
check "lcd: long lines wrap" shows lcd '12345678901234567890|ab' lcd 12345678901234567890ab
check "lcd: UTF-8" file_shows 'Grüß\n5°\n'
check "lcd: UTF-8 with a mark and CR LF" file_shows '\xef\xbb\xbfGrüß\r\n5°\r\n'
check "lcd: UTF-16" file_shows '\xff\xfeG\x00r\x00\xfc\x00\xdf\x00\r\x00\n\x00\x35\x00\xb0\x00'
check "lcd: Windows-1252 with CR" file_shows 'Gr\xfc\xdf\r5\xb0\r'
check "lcd: what doesn't fit is left out, with a warning" cuts_long_text
check "lcd: an option joined to its value" shows lcd hi lcd -dtextlcd hi
check "lcd: kana keep their marks" shows lcd '1234567890123456789|ｼﾞ' lcd 1234567890123456789ジ
check "lcd: Hebrew starts at the right" reads_as '\xd7\x9d\xd7\x95\xd7\x9c\xd7\xa9' \
	'\xd7\xa9\xd7\x9c\xd7\x95\xd7\x9d'
check "lcd: the model reads its glyphs" reads_as '5 × 3 é' '5 × 3 é'
check "lcd: clipping" shows lcd '12345678901234567890|b' lcd --overflow clip '12345678901234567890a\nb'
check "lcd: the end of a log" shows lcd '3|4' lcd --overflow scroll '1\n2\n3\n4\n'
check "lcd: a marquee" moves_a_long_row
check "lcd: the encoding is for other programs" sets_the_encoding
check "lcd: pages" pages
check "lcd: a glyph" shows_a_glyph
check "lcd: the cursor" sets_the_cursor
check "lcd: repair" repairs
check "lcd: no backlight" refuses 'no backlight switch' panelctl lcd --backlight on
check "lcd: another kind of device" refuses 'is no character LCD' panelctl lcd -d /dev/sevenseg x
check "lcd: no access" names_a_lack_of_access
check "matrix: the board has none" refuses 'found no LED matrix' panelctl matrix Hi

check "glcd: shapes and text" draws rect 0 0 128 64 circle 64 32 20 text 3 3 Grüße icon 9 40 bell
check "glcd: a new picture replaces the last" draws pixel 127 63
check "glcd: --keep adds to it" shows glass "$(drawing pixel 127 63 text A)" glcd --keep text A
check "glcd: an image" draws_a_bitmap
printf 'P4 8 8 ' >/tmp/broken.pbm
check "glcd: a broken image changes nothing" keeps_the_picture_after_a_failure </tmp/broken.pbm
check "glcd: through /dev/fbN, or a link to it" draws_through_fbdev
check "glcd: in use" names_another_master

check "selftest: LEDs" same "$(printf '%s\n' 11111111 10000000 01000000 00100000 00010000 \
	00001000 00000100 00000010 00000001)" walk led leds
check "selftest: digits" same "$(for bit in 01 02 04 08 10 20 40 80; do
	echo $bit $bit $bit $bit
done; printf '%s\n' 'ff 00 00 00' '00 ff 00 00' '00 00 ff 00' '00 00 00 ff')" walk seg digits
check "selftest: LCD" same "$(printf '%s\n' '####################|####################' \
	'ABDHP`' '1abcdefghijklmnopqrs|2abcdefghijklmnopqrs')" walk lcd lcd
check "selftest: a device that is missing" refuses 'has no matrix' panelctl selftest matrix
check "no rule was broken" simctl violations
