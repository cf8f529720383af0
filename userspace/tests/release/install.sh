#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make install" and "make uninstall", from a tree in which nothing has been built.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/../host/lib_tap.sh"

install_packages pkgconf libdrm-dev libpixman-1-dev libpng-dev libfribidi-dev \
	libjpeg-dev libgif-dev
kernel=$(kernel_directory 6.1)
with_kernel_tools 6.1 true
stage="$WORK/a stage"
make=(make -C "$WORK/tree" -j"$JOBS" DESTDIR="$stage" PREFIX=/opt/panel KDIR="$kernel/build"
	KCFLAGS=-g0)

installed=$stage/lib/modules/$(<"$kernel/release")

# fails_harmlessly PROGRAM WORD: an installation in which it fails, given that word
fails_harmlessly() {
	local bin=$WORK/broken-$1

	mkdir "$bin"
	# shellcheck disable=SC2016 # for the new script to expand
	printf '#!/bin/sh\ncase "$*" in *%s*) exit 1; esac\nexec /usr/bin/env -i %s "$@"\n' "$2" "$1" >"$bin/$1"
	chmod +x "$bin/$1"
	echo old >"$installed/updates/frontpanel/fp_textlcd.ko"
	find "$stage/lib" -type f -exec cksum {} + | sort >"$WORK/before"
	PATH=$bin:$PATH refuses 'as they were' "${make[@]}" install-modules &&
		find "$stage/lib" -type f -exec cksum {} + | sort | diff "$WORK/before" -
}

cross_build() {
	make -C "$WORK/tree" -j"$JOBS" KDIR="$kernel/build" KCFLAGS=-g0 ARCH=arm \
		CROSS_COMPILE="$GUEST_CROSS" "$@" 2>&1
}

names_skipped_parts_last() {
	local output

	output=$(cross_build SYSROOT="$WORK/empty" CONFIG_I2C= | tail -n 6)
	grep 'skipping libfrontpanel' <<<"$output" && grep 'skipping fp_textlcd_pcf8574' <<<"$output"
}

makes_tools_for_the_target() {
	cross_build SYSROOT="$(userland_directory)/sysroot" tools &&
		readelf -h "$WORK/tree/build/tools-${GUEST_CROSS%-}/bin/panelctl" | grep 'Machine: *ARM'
}

# plain_kbuild KERNEL: as Buildroot and Yocto do it
plain_kbuild() {
	local kernel

	kernel=$(kernel_directory "$1")
	copy_tree "$WORK/plain-$1"
	with_kernel_tools "$1" make -C "$kernel/build" M="$WORK/plain-$1" -j1 KCFLAGS=-g0 \
		INSTALL_MOD_PATH="$WORK/target-$1" modules modules_install &&
		find "$WORK/target-$1/lib/modules" -name 'fp_textlcd.ko*' | grep . &&
		same '' find "$WORK/target-$1" -name 'fp_sim*'
}

copy_tree "$WORK/tree"

check "make install works" "${make[@]}" install
check "the tools are under PREFIX" ls "$stage"/opt/panel/{bin/panelctl,lib/libfrontpanel.so}
check "the pkg-config file names PREFIX alone" \
	grep -x prefix=/opt/panel "$stage/opt/panel/lib/pkgconfig/frontpanel.pc"
check "the modules are where modprobe looks" \
	ls "$installed/updates/frontpanel/fp_textlcd.ko"
check "the simulator is not among them" same '' find "$stage" -name 'fp_sim*'
check "nothing is world-writable" same '' find "$stage" ! -type l -perm -o+w
check "a failed copy leaves the installed modules" fails_harmlessly install fp_keypad.ko
check "so does a failed swap" fails_harmlessly mv /new
check "make uninstall works" "${make[@]}" uninstall
check "it leaves no file" same '' find "$stage" ! -type d
check "a cross build names what it skipped in its last lines" names_skipped_parts_last
check "with a sysroot, it makes the tools" makes_tools_for_the_target
check "plain Kbuild builds and installs on 6.1" plain_kbuild 6.1
check "and on the newest kernel" plain_kbuild latest
