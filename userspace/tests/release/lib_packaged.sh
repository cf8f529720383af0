#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# In the guest: swaps the drivers for those from DKMS, and uses them without root.
set -ex

# as USER COMMAND
as() {
	start-stop-daemon -S -c "$1" -n nothing -x /bin/sh -- -c "$2"
}

for _ in 1 2 3; do
	awk '/^fp_/ && !/^fp_sim/ { print $1 }' /proc/modules | xargs -r -n 1 rmmod 2>/dev/null || true
done
[ "$(grep '^fp_' /proc/modules | grep -vc '^fp_sim')" = 0 ]
cp /files/modules/*.ko "/lib/modules/$(uname -r)"
for module in /files/modules/*; do
	name=${module##*/}
	modprobe "${name%%.*}"
done

printf 'root:x:0:0::/:/bin/sh\nmember:x:1:1::/:/bin/sh\nother:x:2:2::/:/bin/sh\n' >/etc/passwd
printf 'root:x:0:\nfrontpanel:x:1:\nother:x:2:\n' >/etc/group
mkdir -p /etc/udev/rules.d
cp /files/70-frontpanel.rules /etc/udev/rules.d
ln -s /files/udev/lib/*-linux-*/lib*.so.? /files/udev/usr/lib/*-linux-*/lib*.so.? /usr/lib
ln -sf /files/udev/usr/bin/find /usr/bin/find
ln -sf /bin/busybox /bin/chgrp
ln -sf /bin/busybox /bin/chmod
ln -s /files/udev/bin/udevadm /tmp/systemd-udevd
/tmp/systemd-udevd --daemon
for subsystem in misc input drm graphics leds backlight; do
	/files/udev/bin/udevadm trigger --action=add --subsystem-match=$subsystem
done
/files/udev/bin/udevadm settle

as member 'test -L /dev/lcd && echo Packaged >/dev/lcd && echo 12.34 >/dev/sevenseg'
as member 'echo 1 | tee /sys/class/leds/*indicator-1/brightness'
as member 'test -w /dev/dri/card0 && test -w /dev/fb0'
for name in /sys/class/input/event*/device/name; do
	event=$(echo "$name" | cut -d / -f 5)
	if as member "test -r /dev/input/$event"; then
		grep '^frontpanel-' "$name"
	else
		grep -v '^frontpanel-' "$name"
	fi
done
as other 'echo Intruder >/dev/textlcd' && exit 1

sleep 1
simctl state lcd text.0 | grep '^Packaged'
simctl state digits segments | grep '06 db 4f 66'
simctl state leds lit | grep '^1'
simctl violations
