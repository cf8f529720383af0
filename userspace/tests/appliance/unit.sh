#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The systemd unit and the udev rules. systemd is the first process of a namespace of its own.

# shellcheck source=userspace/tests/support/panel.sh
. /suite/panel.sh

inside() {
	nsenter -t "$(pidof systemd)" -m -p "$@"
}

boot() {
	unshare -pfm --mount-proc env container=test /lib/systemd/systemd --unit=multi-user.target \
		--log-target=kmsg --show-status=no >/dev/null 2>&1 &
	namespace=$!
	sleep 5
	inside systemctl start multi-user.target systemd-udev-settle
}

power_off() {
	kill -KILL "$(pidof systemd)"
	wait "$namespace"
	rm -rf /run/systemd /run/udev
}

is_off() {
	boot && refuses inactive inside systemctl is-active frontpanel-status && same '' lcd
}

starts_at_boot() {
	inside systemctl enable frontpanel-status && power_off && boot || return
	simctl wait --timeout 20 lcd text.0 garage && return
	inside journalctl -n 30 --no-pager
	false
}

has_no_root() {
	grep -E '^Uid:.[1-9]' "/proc/$(pidof panelctl)/status" &&
		grep -E '^CapEff:.0+$' "/proc/$(pidof panelctl)/status"
}

takes_a_file() {
	mkdir -p /etc/frontpanel
	echo 'Kernel {run:uname -s}' >/etc/frontpanel/status.conf
	inside systemctl restart frontpanel-status && lcd_shows 'Kernel Linux'
}

gives_way() {
	start panelctl menu -t 20 Restart
	sleep 6 && same '>Restart' lcd && simctl key '#' && finish && lcd_shows 'Kernel Linux'
}

# The new device file is root's until udev has seen it.
comes_back() {
	local device

	device=$(basename /sys/bus/i2c/devices/*-0027)
	echo "$device" >/sys/bus/i2c/drivers/fp_textlcd_pcf8574/unbind && sleep 2 &&
		echo "$device" >/sys/bus/i2c/drivers/fp_textlcd_pcf8574/bind && lcd_shows 'Kernel Linux' &&
		same NRestarts=0 inside systemctl show -p NRestarts frontpanel-status
}

stops() {
	inside systemctl stop frontpanel-status && same '' lcd &&
		same Result=success inside systemctl show -p Result frontpanel-status
}

# What the packages install
printf '%s\n' frontpanel:x:900: video:x:44: >>/etc/group
mkdir -p /etc/udev/rules.d /etc/systemd/system
cp /suite/70-frontpanel.rules /etc/udev/rules.d
sed 's|@PREFIX@|/usr|' /suite/frontpanel-status.service >/lib/systemd/system/frontpanel-status.service
# A machine that has booted before, whose console is the test's
echo 0123456789abcdef0123456789abcdef >/etc/machine-id
ln -s /dev/null /etc/systemd/system/getty.target
ln -s /dev/null /etc/systemd/system/systemd-tmpfiles-setup.service
hostname garage
panelctl lcd --clear

check "the unit is off until it is enabled" is_off
check "then it starts at boot" starts_at_boot
check "it runs without root" has_no_root
check "it takes its pages from /etc" takes_a_file
check "it gives way to a menu" gives_way
check "it gets the LCD back after an unbind" comes_back
check "it stops cleanly" stops
power_off
