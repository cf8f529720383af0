#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make run" with a script, and with all that a user may get wrong.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/lib_tap.sh"

run() {
	make -s -C "$TOP" run "$@"
}

# One boot tries all that is meant to work, with odd names and Windows line ends.
own_board_script_and_files() {
	local dir="$WORK/my files, it's" output

	mkdir "$dir"
	echo 'from the host' >"$dir/note"
	printf '#define WIDTH 16\r\n/ { mine { width = <WIDTH>; }; };\r\n' >"$dir/board.dts"
	printf '\xef\xbb\xbf#!/bin/bash -e\r\ncat /files/note\r\nnproc\r\ntest -e /proc/device-tree/mine/width &&\r
		grep -o "^Linux version 6.1\\." /proc/version\r\nprintf unfinished\r\nfalse\r\necho on\r\n' \
		>"$dir/script"
	! output=$(run BOARD="$dir/board.dts" FILES="$dir" SCRIPT="$dir/script" KERNEL=6.1 \
		ICOUNT=1 QEMU_FLAGS="-name 'two words'") &&
		same $'from the host\n1\nLinux version 6.1.\nunfinished' echo "$output"
}

killing_make_ends_qemu() {
	local make qemu

	echo 'sleep 1000' >"$WORK/sleep"
	make -s -C "$TOP" run SCRIPT="$WORK/sleep" QEMU_FLAGS="-pidfile $WORK/pid" &
	make=$!
	eventually 600 test -s "$WORK/pid"
	qemu=$(<"$WORK/pid")
	kill -KILL "$make"
	eventually 20 test ! -e "/proc/$qemu/exe" || ! kill "$qemu"
}

a_broken_download_is_mended() {
	local file

	file=$(download_packages armhf evtest)
	mkdir -p "$WORK/cache/debs"
	ln -s "$CACHE/apt" "$WORK/cache/apt"
	head -c 5000 "$file" >"$WORK/cache/debs/${file##*/}.part"
	cmp "$file" "$(CACHE=$WORK/cache download_packages armhf evtest)" || return
	rm "$WORK/cache/debs/${file##*/}"
	head -c 5000 /dev/zero >"$WORK/cache/debs/${file##*/}.part"
	cmp "$file" "$(CACHE=$WORK/cache download_packages armhf evtest)"
}

# The archive while Debian has not yet signed 6.12.10 and 7.3.4
an_unsigned_kernel_is_found() (
	# shellcheck disable=SC2317 # stands in for apt
	package_names() {
		printf 'linux-%s\n' headers-{,6.12-}arm64 {headers,image}-6.1.0-{9,10}-arm64 \
			{headers,image}-6.12.9+deb12-arm64 headers-6.12.10+deb12-{common,{,rt-}arm64} \
			image-6.12.10+deb12-{,rt-}arm64-unsigned \
			{base,binary-unsigned,headers,modules}-7.3.4+deb13-arm64
	}
	same 6.1.0-10-arm64 newest_release arm64 arm64 6.1 &&
		same 6.12.10+deb12-arm64 newest_release arm64 arm64 6.12 &&
		same 6.12.10+deb12-rt-arm64 newest_release arm64 rt-arm64 6.12 &&
		same 7.3.4+deb13-arm64 newest_release arm64 arm64 &&
		same linux-image-6.12.10+deb12-arm64-unsigned image_packages arm64 6.12.10+deb12-arm64 &&
		same "$(printf 'linux-%s-7.3.4+deb13-arm64\n' base binary-unsigned modules)" \
			image_packages arm64 7.3.4+deb13-arm64 &&
		grep 'no Linux 6.6 headers' <(newest_release arm64 arm64 6.6 2>&1)
)

kdir_builds_a_module() {
	mkdir "$WORK/module"
	echo 'obj-m := mine.o' >"$WORK/module/Kbuild"
	printf '#include <linux/module.h>\nMODULE_LICENSE("GPL");\n' >"$WORK/module/mine.c"
	make -C "$(make -s -C "$TOP" kdir)" M="$WORK/module" modules &&
		modinfo -F vermagic "$WORK/module/mine.ko" | grep '^6\.12.*ARMv7'
}

on_a_bare_foreign_host() (
	mkdir "$WORK/bin"
	ln -s "$(command -v flock)" "$(command -v mkdir)" "$WORK/bin"
	unset FRONTPANEL_IN_ROOT
	# In a shell of its own, since "set -e" has no effect under a check.
	bash -c '. "$1/common.sh"; RELEASE_HERE= CACHE=$2/foreign PATH=$2/bin on_debian true' - \
		"$HOST_SCRIPTS" "$WORK"
)

# script_gives EXPECTED LINES [VARIABLE=VALUE...]
script_gives() {
	printf '%b' "$2" >"$WORK/script"
	run SCRIPT="$WORK/script" ICOUNT=1 "${@:3}" 2>&1 | grep -F "$1" || ((!PIPESTATUS[1]))
}

echo '/ { oops' >"$WORK/broken.dts"
check "a user's own board, script and files" own_board_script_and_files
check "#! chooses a package's interpreter" script_gives 'sum 3' \
	'#!/usr/bin/env python3\r\nprint("sum", 1 + 2)\r\n' PACKAGES=python3-evdev BOARD=mmio
check "a missing interpreter is named" script_gives 'needs /usr/bin/perl' '#!/usr/bin/perl' BOARD=mmio
check "a wrong package is named" refuses 'no package "pyhton3"' run PACKAGES='lcdproc, pyhton3'
check "an option is no package" refuses "not a package's name" run PACKAGES=--purge
check "too many packages are refused" refuses 'the limit is' run PACKAGES='libreoffice gnome'
check "a missing config.txt is named" refuses "CONFIG=$WORK/none" run CONFIG="$WORK/none"
check "a missing share is named" refuses "SHARE=$WORK/none" run SHARE="$WORK/none"
check "killing make ends QEMU" killing_make_ends_qemu
check "an interrupted download is mended" a_broken_download_is_mended
check "a kernel that Debian has not signed yet is found" an_unsigned_kernel_is_found
check "make kdir serves a user's own module" kdir_builds_a_module
check "a host without debootstrap is told so" refuses 'install the package debootstrap' \
	on_a_bare_foreign_host
check "an unknown board is named" refuses 'BOARD=nothing' run BOARD=nothing
check "an unknown kernel is named" refuses 'KERNEL=5.4' run KERNEL=5.4
check "a missing script is named" refuses "SCRIPT=$WORK/none" run SCRIPT="$WORK/none"
check "missing files are named" refuses "FILES=$WORK/none" run FILES="$WORK/none"
check "a fault in a board is placed" refuses 'broken.dts:' run BOARD="$WORK/broken.dts" SCRIPT=/dev/null
check "a bad flag for QEMU is named" refuses -nonsense run QEMU_FLAGS=-nonsense SCRIPT=/dev/null
check "missing headers are named" refuses "$WORK/none" make -C "$TOP" modules KDIR="$WORK/none"
check "a pattern that matches no test fails" refuses 'no test matches' make -C "$TOP" test T=nothing
check "DKMS is told of each module that is built" same \
	"$("$TOP/make/built-modules.sh" "$BUILD/guest/6.12" | grep -oP '/\Kdrivers/(?!sim).*(?=\.ko)' | sort)" \
	eval "make -s -C '$TOP' -f packaging/list-modules.mk KDIR='$(make -s -C "$TOP" kdir)' |
		xargs -n 1 | grep -v sim/ | sort"
