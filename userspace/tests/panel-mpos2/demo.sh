#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The demo.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh

# stays EXPECTED COMMAND...: through a key and two seconds.
stays() {
	simctl key 1 && sleep 2 && same "$@"
}

is_alive() {
	lcd | grep '^frontpanel' && changes lcd && changes leds && changes digits &&
		changes dots ks0108
}

shows_a_key() {
	simctl key 5 && sleep 0.1 && lcd | grep '|Key 5' && same 00110101 leds &&
		same '00 00 00 6d' digits
}

follows_the_pen() {
	simctl touch 504 508 && sleep 0.3 && lcd | grep '|Pen at' && simctl lift &&
		eventually same 1 dot ks0108 64 32 && same 0 dot ks0108 6 59
}

# The guest counts an instruction as a nanosecond, so this doesn't depend on the host.
is_frugal() {
	local before after

	read -r before _ <"/proc/$started/schedstat"
	sleep 2
	read -r after _ <"/proc/$started/schedstat"
	echo "$(((after - before) / 1000)) us in 2 s"
	[ $((after - before)) -gt 0 ] && [ $((after - before)) -lt 40000000 ]
}

ends_clean() {
	stop && same '' lcd && same 00000000 leds && same '00 00 00 00' digits &&
		eventually is_dark ks0108
}

lets_others_look() {
	cat /dev/textlcd /dev/sevenseg && panelctl list && changes lcd && changes leds
}

yields_the_lcd() {
	echo Hello >/dev/textlcd && stays Hello lcd && changes digits
}

# Nothing that the demo could read back has changed.
yields_to_the_same_text() {
	simctl key 1 1 1 1 && echo 1111 >/dev/sevenseg && sleep 4 && same '06 06 06 06' digits
}

# Key A keeps LED 3 dark. Without inotify, the demo can't see a lit LED being lit.
yields_the_leds() {
	simctl key A && eventually same 01000001 leds &&
		echo 1 >/sys/class/leds/:indicator-3/brightness && stays 00100000 leds
}

yields_the_graphic_lcd() {
	panelctl glcd text Mine && stays "$(drawing text Mine)" dots ks0108
}

leaves_what_is_not_its_own() {
	same Hello lcd && same 00100000 leds && same "$(drawing text Mine)" dots ks0108
}

check "the board is blank" blank_all
start frontpanel-demo
check "every device is alive" is_alive
needs SCHED_INFO "it uses under 2% of the processor" is_frugal
check "a key shows" shows_a_key
check "the pen draws" follows_the_pen
check "SIGTERM leaves the board blank" ends_clean

start frontpanel-demo
check "those who only look don't stop it" lets_others_look
check "echo takes the LCD, and only that" yields_the_lcd
needs INOTIFY_USER "a write of what is there takes the digits" yields_to_the_same_text
check "one LED takes the bar" yields_the_leds
check "panelctl takes the graphic LCD" yields_the_graphic_lcd
check "it ends" stop
check "others' pictures outlast it" leaves_what_is_not_its_own

start frontpanel-demo
check "it doesn't take what is in use" leaves_what_is_not_its_own
stop >/dev/null 2>&1
check "it says so" grep '/dev/textlcd already shows something; --force' /tmp/out

start frontpanel-demo --force
check "--force takes it" eval "lcd | grep ^frontpanel"
check "and blanks it at the end" ends_clean
check "no rule was broken" simctl violations
