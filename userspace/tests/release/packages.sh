#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# From "make deb", through DKMS and udev, to a user without root in the guest.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/../host/lib_tap.sh"

kernel=$(kernel_directory 6.12)
release=$(<"$kernel/release")
root=$WORK/root

# dkms_build STATE: DKMS is unpacked, not installed, and gets trees of its own.
dkms_build() {
	local version

	version=$(dpkg-deb -f "$BUILD"/deb/frontpanel-dkms_*.deb Version)
	unpack_packages "$WORK/dkms" "$(dpkg --print-architecture)" dkms
	mkdir -p "$1" "$WORK/modules"
	KCFLAGS=-g0 "$WORK/dkms/usr/sbin/dkms" build "frontpanel/$version" -k "$release" -a armv7l \
		--dkmstree "$1" --sourcetree "$root/usr/src" --installtree "$WORK/modules" \
		--kernelsourcedir "$(realpath "$kernel/build")" || ! cat "$1"/*/*/build/make.log
}

dkms_builds() {
	dkms_build "$WORK/state" || return
	mkdir -p "$WORK/files/modules"
	cp "$WORK"/state/frontpanel/*/"$release"/armv7l/module/*.ko "$WORK/files/modules"
	same "$("$TOP/make/built-modules.sh" "$BUILD/guest/6.12" | grep -vc /drivers/sim/)" \
		eval "find '$WORK/files/modules' -type f | wc -l"
}

# survives_breaking FILE MODULE...: just those become placeholders, and the user is told.
survives_breaking() {
	local state=$WORK/broken-${1##*/} output

	sed -i '$a #error a newer kernel' "$root"/usr/src/*/drivers/"$1"
	output=$(dkms_build "$state") || ! echo "$output" || return
	grep "did not compile.*$2" <<<"$output" &&
		same "$(printf '%s.ko\n' "${@:2}" | sort)" \
			eval "cd '$state'/frontpanel/*/'$release'/armv7l/module && grep -l Placeholder ./*.ko | cut -c 3-"
}

# runs_in_the_guest BOARD
runs_in_the_guest() {
	make -s -C "$TOP" run BOARD="$1" FILES="$WORK/files" SCRIPT="$(dirname "$0")/lib_packaged.sh"
}

fetch_udev() {
	local names

	names=$(with_dependencies armhf libacl1 libblkid1 libcap2 libkmod2 libselinux1 libudev1)
	# shellcheck disable=SC2086 # a list of words
	unpack_packages "$WORK/files/udev" armhf udev findutils $names
	rm -rf "$WORK"/files/udev/{usr/share,lib/udev/{hwdb.d,rules.d}} "$WORK"/files/udev/usr/lib/*/gconv
	cp "$root/lib/udev/rules.d/70-frontpanel.rules" "$WORK/files"
}

library_serves_a_program() {
	local flags

	flags=$(PKG_CONFIG_PATH=$(dirname "$root"/usr/lib/*/pkgconfig/.) pkg-config --define-prefix \
		--exists frontpanel && echo "-I$root/usr/include -L$(echo "$root"/usr/lib/*-linux-*)")
	# shellcheck disable=SC2086 # a list of words
	gcc -o "$WORK/example" "$TOP/userspace/examples/running-light.c" $flags -lfrontpanel
}

check "make deb builds the packages" make -C "$TOP" deb
for deb in "$BUILD"/deb/*.deb; do
	dpkg-deb -x "$deb" "$root"
done
check "nothing in them is world-writable" same '' find "$root" ! -type l -perm -o+w
check "they have panelctl and its manual page" \
	ls "$root/usr/bin/panelctl" "$root/usr/share/man/man1/panelctl.1.gz"
check "they have the overlays" ls "$root/usr/lib/frontpanel/overlays/frontpanel-rpi-keypad.dtbo"
check "an example builds with the packaged library" library_serves_a_program
make -s -C "$TOP" run SCRIPT=/dev/null
check "DKMS builds every driver from the package" dkms_builds
fetch_udev
check "its modules and the udev rules work on mpos2" runs_in_the_guest mpos2
check "and on gpio" runs_in_the_guest gpio
check "a driver that doesn't compile costs only itself and its users" survives_breaking glcd/kms.c \
	fp_glcd fp_ks0108 fp_st7565r fp_st7565r_parallel fp_st7565r_spi
# shellcheck disable=SC2046 # a list of words
check "DKMS ends well even if nothing compiles" survives_breaking compat/compat.h \
	$(basename -s .ko "$WORK"/files/modules/*)
