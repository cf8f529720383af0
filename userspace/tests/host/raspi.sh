#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The overlays that only write GPIOs, on QEMU's Raspberry Pi 3. The kernel's own
# GPIO driver moves the pins, and raspi/NAME.awk judges them from QEMU's trace.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/lib_tap.sh"

KERNEL=6.12-arm64
judges=$TOP/userspace/tests/host/raspi
support=$TOP/userspace/tests/support

# boot OVERLAY COMMANDS: this machine can't power off, and a shutdown would clear the displays.
boot() {
	local work=$WORK/$1 kernel qemu status=0

	kernel=$(kernel_directory "$KERNEL")
	mkdir -p "$work/root"
	preprocess_tree "$TOP/dts/overlays/frontpanel-rpi-$1.dtso" "$kernel/include" |
		dtc -q -@ -o "$work/overlay.dtbo"
	fdtoverlay -i "$(find "$kernel/root" -name bcm2837-rpi-3-b.dtb)" -o "$work/board.dtb" \
		"$work/overlay.dtbo"
	# As the parameter no_console does. This Pi has no monitor, so the LCD would get it.
	[[ $1 != ks0108 ]] || fdtput "$work/board.dtb" /ks0108 frontpanel,no-console
	cat >"$work/root/script" <<-END
		(set -e; $2); status=\$?
		sleep 1
		echo "ended with \$status, warning \$((\$(cat /proc/sys/kernel/tainted) & 640))"
		sleep 1000
	END

	QEMU=(qemu-system-aarch64 -M raspi3b -display none -monitor none -serial null
		-msg timestamp=on -trace "memory_region_ops_write,file=$work/trace")
	load_guest "$work" ttyS1
	run_unattended 300 >"$work/console" &
	qemu=$!
	eventually 300 grep 'ended with' "$work/console" || true
	kill "$qemu"
	wait "$qemu" || true
	grep 'ended with 0, warning 0' "$work/console" || status=1
	tail "$work/console"
	return "$status"
}

# try OVERLAY COMMANDS
try() {
	check "$1: the kernel boots, and takes the commands" boot "$@"
	"$support/traced-stores.sh" bcm2835_gpio <"$WORK/$1/trace" |
		awk -f "$support/trace.awk" -f "$judges/pins.awk" -f "$judges/$1.awk"
	rm -r "${WORK:?}/$1"
}

lock_build
build_guest_tools
build_modules "$KERNEL"
unlock_build

try textlcd 'printf "Hello\nPi 3" >/dev/textlcd'
try sevenseg 'echo 12.34 >/dev/sevenseg'
try dotmatrix 'printf "\200\300\340\360\1\2\4\10" >/dev/dotmatrix'
try lamps 'echo 1 | tee /sys/class/leds/*indicator-[14]/brightness'
# shellcheck disable=SC2016 # for the guest to expand
# Row 9 is white, and so is the dot at 70, 0.
try ks0108 'head -c 32768 /dev/zero >/dev/fb0
	for x in $(seq 512); do printf "\377"; done >/tmp/row
	dd if=/tmp/row of=/dev/fb0 bs=512 seek=9 conv=notrunc
	printf "\377\377\377\0" | dd of=/dev/fb0 bs=4 seek=70 conv=notrunc
	echo raspberrypi login: >/dev/tty1'
