# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The parts of the guest's initramfs. Each is a cpio archive, and a boot joins them.

BOARD_PACKAGES=(qemu-system-arm gcc gcc-arm-linux-gnueabihf libc6-dev libc6-dev-armhf-cross
	libelf1 pkgconf device-tree-compiler cpio kmod xz-utils u-boot-tools)
GUEST_PACKAGES=(busybox evtest libdrm-tests libts-bin libpng16-16 libpixman-1-0)
GUEST_DEV_PACKAGES=(libdrm-dev libpng-dev libpixman-1-dev)

# Those of Debian's modules that the boards and the tests may ask for.
STOCK_MODULES=(evdev gpio_keys matrix-keymap industrialio industrialio-triggered-buffer
	leds-gpio ledtrig-timer ledtrig-heartbeat ledtrig-pattern gpio-pcf857x gpio_backlight
	backlight fixed i2c-dev drm_kms_helper drm_shmem_helper virtio_mmio virtio_console
	virtio-gpu)

# pack DIRECTORY ARCHIVE
pack() {
	(cd "$1" && find . -mindepth 1 | LC_ALL=C sort | cpio --quiet -o -H newc -R 0:0) >"$2.$$"
	mv "$2.$$" "$2"
}

make_userland() {
	local dir=$1 names

	rm -rf "$dir/root" "$dir/sysroot"
	names=$(with_dependencies armhf "${GUEST_PACKAGES[@]}")
	# shellcheck disable=SC2086 # a list of words
	unpack_packages "$dir/root" armhf $names
	rm -rf "$dir"/root/usr/share "$dir"/root/usr/lib/*/gconv
	pack "$dir/root" "$dir/userland.cpio"

	names=$(with_dependencies armhf "${GUEST_DEV_PACKAGES[@]}")
	# shellcheck disable=SC2086 # a list of words
	unpack_packages "$dir/sysroot" armhf $names
}

userland_directory() {
	cached "userland-$(digest <<<"${GUEST_PACKAGES[*]} ${GUEST_DEV_PACKAGES[*]}")" make_userland
}

# copy_stock_module FROM TO NAME: with all that it needs, unless it is built in.
copy_stock_module() {
	local from=$1 to=$2 name=${3//-/_} file needed

	[[ ! -e $to/$name.ko ]] || return 0
	file=$(find -H "$from" -name "${name//_/[-_]}.ko*" -print -quit)
	[[ $file ]] || return 0
	xz -dcf "$file" >"$to/$name.ko"
	for needed in $(modinfo -F depends "$to/$name.ko" | tr , ' '); do
		copy_stock_module "$from" "$to" "$needed"
	done
}

make_stock_modules() {
	local name

	for name in "${STOCK_MODULES[@]}"; do
		[[ ! -e $2/modules ]] || copy_stock_module "$2/modules" "$1" "$name"
	done
}

# The kernel's own drivers for the same chips, from Debian's source.
make_reference_modules() {
	local dir=$1 kernel=$2 drivers

	drivers=$(kernel_source)/drivers
	cp "$drivers"/auxdisplay/{charlcd.[ch],hd44780_common.[ch],hd44780.c} \
		"$drivers"/input/{keyboard/matrix_keypad.c,touchscreen/ads7846.c} "$dir"
	echo 'obj-m := charlcd.o hd44780_common.o hd44780.o matrix_keypad.o ads7846.o' >"$dir/Kbuild"
	step "building the kernel's own drivers" make -C "$kernel/build" M="$dir" -j"$JOBS" \
		ARCH=arm CROSS_COMPILE="$GUEST_CROSS" KCFLAGS=-g0 modules
}

# pack_modules KERNEL-DIRECTORY ARCHIVE MODULE...
pack_modules() {
	local kernel=$1 archive=$2 release stage dir
	shift 2

	release=$(<"$kernel/release")
	stage=$(mktemp -d)
	dir=$stage/lib/modules/$release
	mkdir -p "$dir"
	cp "$@" "$dir"
	touch "$dir"/modules.{order,builtin,builtin.modinfo}
	depmod -b "$stage" "$release"
	rm "$dir"/*.bin
	pack "$stage" "$archive"
	rm -r "$stage"
}

# build_modules KERNEL [reference]: makes $BUILD/guest/KERNEL[-reference].cpio.
build_modules() {
	local name=$1 out=$BUILD/guest/$1 archive=$BUILD/guest/$1${2:+-$2}.cpio
	local kernel key dir options modules

	kernel=$(kernel_directory "$name")
	mapfile -t options < <(kernel_make_variables "$name")
	options+=(FP_SIM=y KCFLAGS=-g0 ONLY="${ONLY:-}")
	[[ $name != debug ]] || options+=(FP_KUNIT=y)
	if [[ $name == debug && ${COVERAGE:-} ]]; then
		out=$out-coverage
		options+=(FP_COVERAGE=y)
	fi

	key=$(find "$TOP"/{Kbuild,drivers,kunit} "$HOST_SCRIPTS/image.sh" "$kernel/release" \
		-type f -printf "%p %T@ $out ${ONLY:-}\n" | digest)
	[[ $(cat "$archive.key" 2>/dev/null) != "$key" ]] || return 0

	step "building the modules for $name" "$TOP/make/modules.sh" "$kernel/build" "$out" -s \
		-j"$JOBS" "${options[@]}"
	mapfile -t modules < <(sed 's/\.o$/.ko/' "$out/modules.order")
	dir=$(cached "${kernel##*/}/stock-$(digest <<<"${STOCK_MODULES[*]}")" make_stock_modules \
		"$kernel")
	modules+=("$dir"/*.ko)
	if [[ ${2:-} ]]; then
		dir=$(cached "${kernel##*/}/reference" make_reference_modules "$kernel")
		modules+=("$dir"/*.ko)
	fi
	pack_modules "$kernel" "$archive" "${modules[@]}"
	echo "$key" >"$archive.key"
}

# guest_make ARGUMENT...: runs userspace/Makefile for the guest.
guest_make() {
	local sysroot

	sysroot=$(userland_directory)/sysroot
	PKG_CONFIG_SYSROOT_DIR=$sysroot PKG_CONFIG_PATH='' \
		PKG_CONFIG_LIBDIR=$sysroot/usr/lib/${GUEST_CROSS%-}/pkgconfig \
		make -s -C "$TOP/userspace" -j"$JOBS" O="$BUILD/guest/userspace" \
		CC="${GUEST_CROSS}gcc" PKG_CONFIG=pkg-config SYSROOT="$sysroot" "$@"
}

# Makes $BUILD/guest/tools.cpio, of our own programs and the guest's init.
build_guest_tools() {
	local stage=$BUILD/guest/tools

	install_packages "${BOARD_PACKAGES[@]}"
	userland_directory >/dev/null
	rm -rf "$stage"
	step "building the guest's programs" guest_make DESTDIR="$stage" PREFIX=/usr install-guest
	pack "$stage" "$stage.cpio"
}

# Builds in one tree take turns.
lock_build() {
	mkdir -p "$BUILD/guest"
	exec 8>"$BUILD/lock"
	flock 8
}

unlock_build() {
	exec 8>&-
}
