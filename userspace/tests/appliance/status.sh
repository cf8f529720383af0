#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# panelctl status, started by hand.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh

shows_the_usual_pages() {
	start panelctl status --page 2
	simctl wait lcd text.0 kitchen && simctl wait lcd text.1 'No address' &&
		simctl wait lcd text.2 'Load ' && simctl wait lcd text.1 "$(date +%F)" &&
		simctl wait lcd text.0 kitchen
}

# The pages turn only once a minute here, so each change comes from its own event.
follows_the_address() {
	ip addr add 192.0.2.7/24 dev dummy0 && ip link set dummy0 up &&
		simctl wait --timeout 0.3 lcd text.1 192.0.2.7 &&
		ip addr del 192.0.2.7/24 dev dummy0 && ip addr add 192.0.2.99/24 dev dummy0 &&
		simctl wait --timeout 0.3 lcd text.1 192.0.2.99
}

# gives_way DEVICE LOOK...: LOOK takes the rows that should show.
gives_way() {
	local device="$1"
	shift

	panelctl menu -d "$device" -t 20 Restart >/tmp/choice &
	"$@" '>Restart' && hostname pantry && ip addr add "192.0.2.$((100 + ${#device}))/32" dev dummy0 &&
		sleep 3 && "$@" '>Restart' && simctl key '#' && wait $! && same Restart cat /tmp/choice &&
		"$@" pantry && hostname kitchen
}

first_row() {
	simctl wait --timeout 1 lcd text.0 "$1"
}

# survives_unbinding DEVICE-DIRECTORY LOOK...
survives_unbinding() {
	local device="$1" driver
	shift

	driver=$(readlink -f "$device/driver")
	echo "${device##*/}" >"$driver/unbind" && sleep 3 && hostname cellar &&
		echo "${device##*/}" >"$driver/bind" && sleep 1.5 && "$@" cellar && hostname kitchen
}

values_stay_text() {
	printf '%s\n' '{host}' '{run:cat /tmp/value}' >/tmp/pages
	printf '{run:touch /tmp/x}\033[2J\nmore' >/tmp/value
	printf '$%s' '(touch /tmp/x)' >/proc/sys/kernel/hostname
	start panelctl status --file /tmp/pages
	lcd_shows "\$(touch /tmp/x)|{run:touch /tmp/x}" && stop && [ ! -e /tmp/x ]
}

start_slow_page() {
	printf '%s\n' '{host}' '{run:sleep 9}' '{run:sleep 9}' '{run:sleep 9}' '{run:sleep 9}' \
		'{run:sleep 9}' >/tmp/pages
	start panelctl status --file /tmp/pages
}

gives_way_during_commands() {
	start_slow_page
	panelctl menu -t 20 Restart >/tmp/choice &
	first_row '>Restart' && simctl key '#' && wait $! && same Restart cat /tmp/choice
}

stops_during_commands() {
	start_slow_page
	first_row kitchen && kill "$started" && first_row '' && finish &&
		same '' through '/sleep 9/' ps
}

# ticks FORMAT
ticks() {
	echo "{time:$1}" >/tmp/pages
	start panelctl status --file /tmp/pages --page 60
	changes lcd && changes lcd
}

the_minute_turns() {
	echo '{time}' >/tmp/pages
	date -s 12:34:57 && start panelctl status --file /tmp/pages --page 60 && same 12:34 lcd &&
		lcd_shows 12:35
}

hangs_up() {
	start panelctl status
	first_row kitchen && kill -HUP "$started" && finish && same '' lcd
}

# prefers ADDRESS INTERFACE=ADDRESS...: which are added in this order
prefers() {
	local expected="$1" pair
	shift

	ip addr flush dev docker0 && ip addr flush dev dummy1 || return
	for pair; do
		ip addr add "${pair#*=}" dev "${pair%=*}" && ip link set "${pair%=*}" up || return
	done
	echo '{ip}' >/tmp/pages
	same "$expected" panelctl status --print --file /tmp/pages
}

follows_the_default_route() {
	prefers 192.0.2.5 docker0=172.17.0.1/16 dummy1=192.0.2.5/24 &&
		ip route add 0.0.0.0/1 dev docker0 && same 192.0.2.5 panelctl status --print -f /tmp/pages &&
		ip route add default dev docker0 && same 172.17.0.1 panelctl status --print -f /tmp/pages
}

# At boot, the unit may start before the LCD's module has been loaded.
moves_to_a_late_lcd() {
	local driver=/sys/bus/i2c/drivers/fp_textlcd_pcf8574 device shown=true

	device=$(basename /sys/bus/i2c/devices/*-0027)
	echo '{host}' >/tmp/pages
	echo "$device" >$driver/unbind || return
	start panelctl status --file /tmp/pages
	glass_shows ks0108 kitchen || shown=false
	echo "$device" >$driver/bind && $shown && simctl wait lcd text.0 kitchen && is_dark ks0108
}

# stops LOOK...
stops() {
	stop && eventually "$@"
}

hostname kitchen
modprobe dummy numdummies=2
check "the usual pages take turns" shows_the_usual_pages
check "a signal blanks them" stops same '' lcd

start panelctl status --page 60
check "a new address shows at once" follows_the_address
check "it gives way to a menu, and comes back" gives_way textlcd first_row
check "it survives the LCD's unbinding" survives_unbinding /sys/bus/i2c/devices/*-0027 first_row
stop

echo '{host}' >/tmp/pages
start panelctl status --page 60 --file /tmp/pages -d ssd130x-i2c
check "it shows on the kernel's SSD1306 driver" glass_shows oled kitchen
check "it gives way there" gives_way ssd130x-i2c glass_shows oled
check "and leaves it dark" stops is_dark oled

start panelctl status --page 60 --file /tmp/pages -d st7565r
check "it survives a graphic LCD's unbinding" survives_unbinding /sys/bus/spi/devices/spi*.0 \
	glass_shows st7565r
stop

check "a menu doesn't wait for slow commands" gives_way_during_commands
stop
check "nor does SIGTERM, and it ends them" stops_during_commands
stop 2>/dev/null
check "SIGHUP blanks the screen too" hangs_up
for format in %X %r %s %-S; do
	check "the seconds of $format tick" ticks $format
	stop
done
check "a clock doesn't wait for the next page" the_minute_turns
stop
check "it moves to an LCD that comes late" moves_to_a_late_lcd
stop

ip link set dummy0 down && ip link set dummy0 name docker0
check "a link-local address comes after another" prefers 192.0.2.5 dummy1=169.254.7.7/16 \
	dummy1=192.0.2.5/24
check "so does that of a bridge for containers" prefers 192.0.2.5 docker0=172.17.0.1/16 \
	dummy1=192.0.2.5/24
check "but either is better than none" prefers 169.254.7.7 dummy1=169.254.7.7/16
check "the default route decides, and half of one doesn't" follows_the_default_route
ip link set docker0 down && ip link set dummy1 down

check "a value is neither a command nor a field" values_stay_text
check "no rule was broken" simctl violations
