# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The guest's kernels. Each is a directory in the cache with "image", "build"
# (headers), "release" and, for Debian's, "modules". Their names:
#
#   6.12, 6.1                 Debian's for 32-bit ARM
#   6.12-arm64, 6.1-amd64...  Debian's for another architecture
#   debug                     our own 6.12, with KUnit, KASAN and lockdep

kernel_arch() {
	case $1 in
	6.1 | 6.12 | debug) echo armhf ;;
	6.1-arm64 | 6.12-arm64 | 6.1-amd64 | 6.12-amd64) echo "${1#*-}" ;;
	*) die "KERNEL=$1 is unknown; choose 6.12, 6.1, debug or 6.12-arm64" ;;
	esac
}

# The variables that Kbuild needs for a kernel, one a line.
kernel_make_variables() {
	case $(kernel_arch "$1") in
	armhf) printf '%s\n' ARCH=arm CROSS_COMPILE="$GUEST_CROSS" ;;
	arm64) printf '%s\n' ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- ;;
	amd64) printf '%s\n' ARCH=x86 CROSS_COMPILE=x86_64-linux-gnu- ;;
	esac
}

install_compiler() {
	local compiler

	case $1 in
	"$(dpkg --print-architecture)") compiler=gcc ;;
	armhf) compiler=gcc-arm-linux-gnueabihf ;;
	arm64) compiler=gcc-aarch64-linux-gnu ;;
	amd64) compiler=gcc-x86-64-linux-gnu ;;
	esac
	install_packages gcc libc6-dev libelf1 xz-utils kmod u-boot-tools "$compiler"
}

# extract_source DEB DIRECTORY [TAR ARGUMENT...]
extract_source() {
	local deb=$1 dir=$2
	shift 2

	mkdir -p "$dir"
	dpkg-deb --fsys-tarfile "$deb" | tar -xO --wildcards '*/linux-source-*.tar.xz' |
		xz -d -T0 | tar -x -C "$dir" --strip-components=1 --no-same-owner "$@"
}

make_kernel_source() {
	local deb

	deb=$(download_packages armhf linux-source-6.12)
	step "unpacking the kernel's source" extract_source "$deb" "$1"
}

# Prints the directory of the 6.12 source.
kernel_source() {
	cached linux-source-6.12 make_kernel_source
}

# Debian's modpost takes the sizes of device tables from the host, and
# rejects 32-bit modules. This builds one that takes them from the headers.
build_modpost() {
	local deb=$1 kdir=$2 common=$3 work=$2/modpost-source

	extract_source "$deb" "$work" --wildcards --no-wildcards-match-slash '*/scripts'
	ln -sfn "$common/include" "$work/include"
	cd "$work/scripts/mod" || return
	gcc -o mk_elfconfig mk_elfconfig.c
	"${GUEST_CROSS}gcc" -c empty.c
	./mk_elfconfig <empty.o >elfconfig.h
	"${GUEST_CROSS}gcc" -S -o - -nostdinc -D__KERNEL__ -D__LINUX_ARM_ARCH__=7 \
		-include "$common/include/linux/kconfig.h" \
		{-I"$common",-I"$kdir"}/{arch/arm/include,include}{,/uapi,/generated,/generated/uapi} \
		devicetable-offsets.c |
		sed -n 's/.*"->\([^ ]*\) [#$]*\([0-9]*\) .*/#define \1 \2/p' >devicetable-offsets.h
	gcc -O1 -I../include -o "$kdir/scripts/mod/modpost" modpost.c file2alias.c s*.c
	rm -r "$work"
}

# word_at FILE OFFSET
word_at() {
	od -An -tu4 -j "$2" -N 4 "$1" | tr -d ' '
}

# expand_zimage ZIMAGE UIMAGE: a third of a boot would go on the kernel's
# unpacking itself. Unpacked, it must be loaded at its own offset into the RAM,
# which the zImage's table of sizes tells, and a uImage's header passes on.
expand_zimage() {
	local ram=0x40000000 table address stream

	table=$(word_at "$1" 0x38)
	address=$(printf %x $((ram + $(word_at "$1" $((table + 16))))))
	stream=$(LC_ALL=C grep -aboP '\xfd7zXZ\x00' "$1" | tail -n 1 | cut -d : -f 1)
	dd if="$1" bs=1M iflag=skip_bytes skip="$stream" status=none of="$2.xz"
	xz -dc --single-stream "$2.xz" >"$2.raw"
	mkimage -A arm -O linux -T kernel -C none -a "$address" -e "$address" -d "$2.raw" "$2.new" \
		>/dev/null
	mv "$2.new" "$2"
	rm "$2.xz" "$2.raw"
}

make_stock_kernel() {
	local dir=$1 version=${2%-*} arch flavour headers common kbuild release deb

	arch=$(kernel_arch "$2")
	flavour=${arch/armhf/armmp}
	[[ $version == 6.1 ]] || flavour=$version-$flavour
	headers=$(package_dependency "$arch" "linux-headers-$flavour" '^linux-headers')
	common=$(package_dependency "$arch" "$headers" 'common$')
	kbuild=$(package_dependency "$arch" "$headers" '^linux-kbuild')
	release=${headers#linux-headers-}

	rm -rf "$dir/root"
	unpack_packages "$dir/root" "$arch" "$headers" "$common"
	unpack_packages "$dir/root" "$(dpkg --print-architecture)" "$kbuild"
	echo "$release" >"$dir/release"
	ln -sfn "root/usr/src/$headers" "$dir/build"
	ln -sfn "root/usr/src/$common/include" "$dir/include"
	sed -i "s|/usr/src/|$dir/root/usr/src/|" "$dir/build/Makefile"
	# With this file, Kbuild would want pahole for type data that we don't need.
	rm -f "$dir/build/vmlinux"

	if [[ $arch == armhf ]]; then
		deb=$(download_packages armhf "linux-source-$version")
		step "building modpost" build_modpost "$deb" "$dir/root/usr/src/$headers" \
			"$dir/root/usr/src/$common"
		# With this, a plain "make -C DIRECTORY M=..." finds the cross compiler.
		echo "override CROSS_COMPILE = $GUEST_CROSS" >>"$dir/build/.kernelvariables"
	fi
	# No guest runs amd64; its headers are there to compile against.
	if [[ $arch != amd64 ]]; then
		unpack_packages "$dir/root" "$arch" "linux-image-$release"
		ln -sfn "root/boot/vmlinuz-$release" "$dir/image"
		ln -sfn "$(find "$dir/root" -type d -path "*/lib/modules/$release")" "$dir/modules"
	fi
	[[ $arch != armhf ]] || expand_zimage "$dir/image" "$dir/image"
}

build_debug_kernel() {
	local dir=$1 source=$2 lost
	local make=(make -s -C "$source" O="$dir/build" ARCH=arm CROSS_COMPILE="$GUEST_CROSS")

	"${make[@]}" tinyconfig >/dev/null 2>&1
	cat "$TOP/kunit/kernel.config" >>"$dir/build/.config"
	"${make[@]}" olddefconfig 2>/dev/null
	lost=$(grep '^CONFIG.*[^n]$' "$TOP/kunit/kernel.config" | grep -vxFf "$dir/build/.config") &&
		die "the kernel's configuration dropped: $lost"
	"${make[@]}" -j"$JOBS" zImage modules
}

make_debug_kernel() {
	local dir=$1 source

	install_packages flex bison bc lz4
	source=$(kernel_source)
	step "building the test kernel, once (about 15 minutes on two cores)" \
		build_debug_kernel "$dir" "$source"
	ln -sfn build/arch/arm/boot/zImage "$dir/image"
	ln -sfn "$source/include" "$dir/include"
	cp "$dir/build/include/config/kernel.release" "$dir/release"
}

# kernel_directory NAME: prints it, after fetching or building the kernel.
kernel_directory() {
	local arch

	arch=$(kernel_arch "$1")
	install_compiler "$arch"
	if [[ $1 == debug ]]; then
		cached "kernel-debug-$(grep ^CONFIG "$TOP/kunit/kernel.config" | digest)" \
			make_debug_kernel
	else
		cached "kernel-$1" make_stock_kernel "$1"
	fi
}
