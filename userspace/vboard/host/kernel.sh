# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The guest's kernels. Each is a directory in the cache with "image", "build"
# (headers), "release" and, for Debian's, "modules" and "origin" (ARCH[@SUITE]).
# Their names:
#
#   6.12, 6.1                 Debian's for 32-bit ARM
#   6.12-arm64, 6.1-amd64...  Debian's for another architecture
#   6.12-rt-arm64             the same with PREEMPT_RT
#   latest, latest-amd64      the newest that Debian packages, by default for arm64
#   kunit                     our own 6.12, with KUnit and little else
#   debug                     the same with all subsystems, KASAN and lockdep
#   /PATH                     such a directory of the user's own, for 32-bit ARM

# Either may have the newest release. "experimental" has release candidates.
LATEST_SUITES=(trixie-backports sid)

kernel_arch() {
	case $1 in
	6.1 | 6.12 | kunit | debug | /*) echo armhf ;;
	latest) echo arm64 ;;
	6.1-arm64 | 6.12-arm64 | 6.12-rt-arm64 | 6.1-amd64 | 6.12-amd64 | latest-amd64)
		echo "${1##*-}" ;;
	*) die "KERNEL=$1 is unknown; choose 6.12, 6.1, latest, 6.12-arm64, 6.12-rt-arm64 or debug" ;;
	esac
}

# cross_prefix ARCH
cross_prefix() {
	case $1 in
	armhf) echo "$GUEST_CROSS" ;;
	arm64) echo aarch64-linux-gnu- ;;
	amd64) echo x86_64-linux-gnu- ;;
	esac
}

# install_compiler ARCH [gcc-VERSION]: and what Kbuild's own programs need.
install_compiler() {
	local compiler=${2:-gcc} prefix

	prefix=$(cross_prefix "$1")
	prefix=${prefix//_/-}
	[[ $1 == "$(dpkg --print-architecture)" ]] || compiler+=-${prefix%-}
	install_packages make libelf-dev kmod xz-utils "$compiler"
}

# with_kernel_tools NAME COMMAND...: runs a command of Kbuild's where the
# kernel's compiler is, and adds the variables that choose it.
with_kernel_tools() {
	local arch dir suite compiler=gcc where=()

	arch=$(kernel_arch "$1")
	dir=$(kernel_directory "$1")
	suite=$(sed -n 's/-backports//; s/.*@//p' "$dir/origin" 2>/dev/null || true)
	[[ ! -e $dir/build/.kernelvariables ]] ||
		compiler=$(grep -om 1 'gcc-[0-9]*' "$dir/build/.kernelvariables")

	# Debian 13 still has the compiler of Debian 12.
	if [[ $suite =~ ^(|bookworm|$RELEASE_HERE)$ ]]; then
		install_compiler "$arch" "$compiler"
	else
		where=(in_debian_root "$suite")
		("${where[@]}" "$HOST_SCRIPTS/call.sh" install_compiler "$arch" "$compiler")
	fi
	("${where[@]}" "${@:2}" CROSS_COMPILE="$(cross_prefix "$arch")" \
		ARCH="$(sed 's/armhf/arm/; s/amd64/x86/' <<<"$arch")")
}

# extract_source DEB DIRECTORY [TAR ARGUMENT...]
extract_source() {
	local deb=$1 dir=$2
	shift 2

	mkdir -p "$dir"
	dpkg-deb --fsys-tarfile "$deb" | tar -xO --wildcards '*/linux-source-*.tar.xz' |
		xz -d -T0 | tar -x -C "$dir" --strip-components=1 --no-same-owner "$@"
}

# download_kernel_source KERNEL-DIRECTORY: prints the package's file.
download_kernel_source() {
	download_packages "$(<"$1/origin")" "linux-source-$(grep -oP '^\d+\.\d+' "$1/release")"
}

make_kernel_source() {
	local deb

	install_packages xz-utils
	deb=$(download_packages armhf linux-source-6.12)
	FILE_COUNT=92000 step "unpacking the kernel's source" extract_source "$deb" "$1" --verbose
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

# expand_efi_image FILE: QEMU can't boot an arm64 kernel that unpacks itself under UEFI.
expand_efi_image() {
	local format

	[[ $(dd if="$1" bs=1 skip=4 count=4 status=none | tr -d '\0') == zimg ]] || return 0
	format=$(dd if="$1" bs=1 skip=24 count=8 status=none | tr -d '\0')
	install_packages "$format"
	dd if="$1" bs=1M iflag=skip_bytes,count_bytes skip="$(word_at "$1" 8)" \
		count="$(word_at "$1" 12)" status=none | "$format" -dc >"$1.new"
	mv "$1.new" "$1"
}

# unpack_headers DIRECTORY ARCH[@SUITE] PACKAGE
unpack_headers() {
	local dir=$1 arch=$2 headers=$3 common kbuild native

	common=$(package_dependency "$arch" "$headers" 'common(-rt)?$')
	kbuild=$(package_dependency "$arch" "$headers" '^linux-kbuild')
	native=$(dpkg --print-architecture)${arch#"${arch%@*}"}
	unpack_packages "$dir/root" "$arch" "$headers" "$common"
	unpack_packages "$dir/root" "$native" "$kbuild"

	ln -sfn "root/usr/src/$headers" "$dir/build"
	ln -sfn "root/usr/src/$common/include" "$dir/include"
	sed -i "s|/usr/src/|$dir/root/usr/src/|" "$dir/build/Makefile"
	# Otherwise Kbuild would want pahole, for type data that we don't need.
	rm -f "$dir/build/vmlinux"
	printf 'override %s\n' 'PAHOLE = none' 'CONFIG_PAHOLE_VERSION = 0' >>"$dir/build/.kernelvariables"
	# With this, a plain "make -C DIRECTORY M=..." finds the cross compiler.
	echo "override CROSS_COMPILE = $(cross_prefix "${arch%@*}")" >>"$dir/build/.kernelvariables"
}

# Debian signs a kernel some time after it has replaced the headers. Until then, packages
# such as linux-headers-arm64 name headers that are gone, and only the unsigned image is
# there. The next two functions therefore go by the unsigned packages' own names.

# newest_release ARCH[@SUITE] FLAVOUR [SERIES]: as "uname -r" would print it.
newest_release() {
	local series=${3:-'\d+.\d+'}

	package_names "$1" linux-headers- |
		grep -oP "^linux-headers-\K${series/./\\.}[.+][^-]*(-\d+)?-$2$" | sort -V | tail -n 1 ||
		die_not_found "$1" "Linux ${3:+$3 }headers of the flavour $2"
}

# image_packages ARCH[@SUITE] RELEASE: since 6.19 an image has parts; armhf's is never signed.
image_packages() {
	package_names "$1" linux- | grep -xF -e "linux-image-$2-unsigned" \
		-e "linux-base-$2" -e "linux-modules-$2" -e "linux-binary-unsigned-$2" ||
		echo "linux-image-$2"
}

# unpack_image DIRECTORY ARCH[@SUITE] RELEASE
unpack_image() {
	local dir=$1 arch=$2 release=$3 parts

	parts=$(image_packages "$arch" "$release")
	# shellcheck disable=SC2086 # a list of words
	unpack_packages "$dir/root" "$arch" $parts
	ln -sfn "$(find "$dir/root" -type d -path "*/lib/modules/$release")" "$dir/modules"
	ln -sfn "$(find "$dir/root" -type f -name 'vmlinuz*' -print -quit)" "$dir/image"
	if [[ $arch == armhf* ]]; then
		expand_zimage "$dir/image" "$dir/image"
	else
		expand_efi_image "$dir/image"
	fi
}

# make_stock_kernel DIRECTORY ARCH[@SUITE] FLAVOUR [SERIES]
make_stock_kernel() {
	local dir=$1 arch=$2 release deb

	install_packages xz-utils
	release=$(newest_release "${@:2}")
	rm -rf "$dir/root"
	unpack_headers "$dir" "$arch" "linux-headers-$release"
	echo "$release" >"$dir/release"
	echo "$arch" >"$dir/origin"

	if [[ $arch == armhf* ]]; then
		install_packages gcc libc6-dev u-boot-tools
		install_compiler armhf
		deb=$(download_kernel_source "$dir")
		step "building modpost" build_modpost "$deb" "$(realpath "$dir/build")" \
			"$(realpath "$dir/include/..")"
	fi
	# No guest runs amd64; its headers are there to compile against.
	[[ $arch == amd64* ]] || unpack_image "$dir" "$arch" "$release"
}

# newest_kernel ARCH: prints its release and its suite.
newest_kernel() {
	local suite release

	for suite in "${LATEST_SUITES[@]}"; do
		release=$(newest_release "$1@$suite" "$1")
		echo "$release $suite"
	done | sort -s -t + -k 1,1Vr | sed -n 1p
}

# stock_kernel NAME: prints its directory.
stock_kernel() {
	local arch flavour newest

	arch=$(kernel_arch "$1")
	flavour=${1#*-}
	[[ $1 == *-* ]] || flavour=armmp
	case $1/$RELEASE_HERE in
	latest*)
		newest=$(newest_kernel "$arch")
		cached "kernel-${newest% *}" make_stock_kernel "$arch@${newest#* }" "$arch"
		return ;;
	6.12* | */bookworm) ;;
	*) arch+=@bookworm ;;
	esac
	cached "kernel-$RELEASE_HERE-$1" make_stock_kernel "$arch" "$flavour" "${1%%-*}"
}

# own_kernel_options NAME
own_kernel_options() {
	sed -n "/^# KERNEL=$1 ends here/q; /^CONFIG/p" "$TOP/kunit/kernel.config"
}

build_own_kernel() {
	local dir=$1 source=$2 options lost
	local make=(make --no-print-directory -C "$source" O="$dir/build" ARCH=arm
		CROSS_COMPILE="$GUEST_CROSS")

	options=$(own_kernel_options "$3")
	"${make[@]}" tinyconfig >/dev/null 2>&1
	echo "$options" >>"$dir/build/.config"
	"${make[@]}" olddefconfig >/dev/null 2>&1
	lost=$(grep -v '=n$' <<<"$options" | grep -vxFf "$dir/build/.config") &&
		die "the kernel's configuration dropped: $lost"
	"${make[@]}" -j"$JOBS" zImage modules
}

# make_own_kernel DIRECTORY NAME
make_own_kernel() {
	local dir=$1 source files=930

	[[ $2 == debug ]] || files=610
	install_packages gcc libc6-dev flex bison bc lz4
	install_compiler armhf
	source=$(kernel_source)
	FILE_COUNT=$files step "building the $2 kernel, once" build_own_kernel "$dir" "$source" "$2"
	ln -sfn build/arch/arm/boot/zImage "$dir/image"
	ln -sfn "$source/include" "$dir/include"
	cp "$dir/build/include/config/kernel.release" "$dir/release"
}

# kernel_directory NAME: prints it, after fetching or building the kernel.
kernel_directory() {
	case $1 in
	/*)
		[[ -e $1/image && -e $1/build && -e $1/include && -e $1/release ]] ||
			die "KERNEL=$1 must have image, build, include and release"
		echo "$1" ;;
	kunit | debug)
		cached "kernel-$RELEASE_HERE-$1-$(own_kernel_options "$1" | sort | digest)" \
			make_own_kernel "$1" ;;
	*) stock_kernel "$1" ;;
	esac
}
