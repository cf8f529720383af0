#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Our udev rules beside those of systemd and Raspberry Pi OS, and the keys beside a console.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh

rules=/etc/udev/rules.d
keys=/dev/input/$(grep -lx frontpanel-buttons /sys/class/input/event*/device/name | cut -d / -f 5)

apply_rules() {
	udevadm control --reload && udevadm trigger --action=add -s input -s drm -s graphics &&
		udevadm settle
}

opens_keys() {
	start-stop-daemon -S -c "$1" -n nothing -x /bin/sh -- -c ": <$keys"
}

both_groups_read_the_keys() {
	apply_rules && opens_keys panel && opens_keys typist && refuses denied opens_keys other
}

# property DEVICE NAME
property() {
	through "sub(/^$2=/, \"\")" udevadm info -q property "$1"
}

is_on_no_seat() {
	same seat-frontpanel property "$1" ID_SEAT && property "$1" CURRENT_TAGS >/tmp/tags &&
		! grep -E 'master-of-seat|uaccess' /tmp/tags
}

# As the manual says
joins_the_desktop() {
	echo 'SUBSYSTEM=="drm|graphics", DRIVERS=="fp_*", ENV{ID_SEAT}="seat0"' >$rules/72-lcd.rules
	apply_rules && same seat0 property /dev/dri/card0 ID_SEAT &&
		property /dev/dri/card0 CURRENT_TAGS | grep master-of-seat
}

ok_enters_no_command() {
	start head -n 1 /dev/tty1
	simctl key UP ENTER && sleep 0.5 && kill -0 "$started" && same '' cat /tmp/out &&
		simctl key ESC && finish
}

ok_chooses() {
	start panelctl menu One Two
	simctl key DOWN ENTER && ends_with 0 Two
}

printf '%s\n' panel:x:1:1::/:/bin/sh typist:x:2:2::/:/bin/sh other:x:3:3::/:/bin/sh >>/etc/passwd
printf '%s\n' frontpanel:x:1: input:x:2: other:x:3: video:x:44: >>/etc/group
mkdir -p $rules
cp /suite/*.rules $rules
/lib/systemd/systemd-udevd --daemon 2>/dev/null

check "on Debian, the groups frontpanel and input can read the keys" both_groups_read_the_keys
echo 'SUBSYSTEM=="input", GROUP="input", MODE="0660"' >$rules/99-com.rules
check "so they can on Raspberry Pi OS" both_groups_read_the_keys
check "a graphic LCD is on no desktop's seat" is_on_no_seat /dev/dri/card0
check "nor is its framebuffer" is_on_no_seat /dev/fb0
check "unless a rule puts it there" joins_the_desktop
check "with key_enter=352, the buttons run no command on the console" ok_enters_no_command
check "and still choose from a menu" ok_chooses
udevadm control --exit
