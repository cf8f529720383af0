# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The parts of the guest's initramfs. Each is a cpio archive, and a boot joins them.

BOARD_PACKAGES=(qemu-system-arm gcc gcc-arm-linux-gnueabihf libc6-dev libc6-dev-armhf-cross
	libelf-dev libfdt-dev pkgconf device-tree-compiler cpio kmod xz-utils u-boot-tools)
GUEST_PACKAGES=(busybox evtest libdrm-tests libts-bin libpixman-1-0 libfribidi0 libgif7
	libjpeg62-turbo)
GUEST_DEV_PACKAGES=(libdrm-dev libpng-dev libpixman-1-dev libfribidi-dev libgif-dev
	libjpeg62-turbo-dev)

# Those of Debian's modules that the boards and the tests may ask for.
STOCK_MODULES=(evdev gpio_keys matrix-keymap industrialio industrialio-triggered-buffer
	leds-gpio ledtrig-timer ledtrig-heartbeat ledtrig-pattern gpio-pcf857x gpio_backlight
	backlight fixed i2c-dev drm_kms_helper drm_shmem_helper virtio_mmio virtio_console
	virtio-gpu gpio-shared-proxy spidev 9p 9pnet_virtio pinctrl-mcp23s08_i2c
	pwm_bl regmap-i2c dummy ads7846 hd44780 pwm-gpio rotary_encoder)

# pack DIRECTORY ARCHIVE
pack() {
	(cd "$1" && find . -mindepth 1 | LC_ALL=C sort | cpio --quiet -o -H newc -R 0:0) >"$2.$$"
	mv "$2.$$" "$2"
}

# Debian 13's packages rely on these links, and those of Debian 12 allow them.
merge_usr() {
	mkdir -p "$1"/usr/{bin,sbin,lib}
	ln -s usr/{bin,sbin,lib} "$1"
}

make_userland() {
	local dir=$1 names png

	rm -rf "$dir/root" "$dir/sysroot"
	merge_usr "$dir/root"
	merge_usr "$dir/sysroot"
	# Its name differs between releases.
	png=$(package_dependency armhf libpng-dev '^libpng[0-9]')
	names=$(with_dependencies armhf "${GUEST_PACKAGES[@]}" "$png")
	# shellcheck disable=SC2086 # a list of words
	unpack_packages "$dir/root" armhf $names
	rm -rf "$dir"/root/usr/share "$dir"/root/usr/lib/*/gconv
	pack "$dir/root" "$dir/userland.cpio"

	names=$(with_dependencies armhf "${GUEST_DEV_PACKAGES[@]}")
	# shellcheck disable=SC2086 # a list of words
	unpack_packages "$dir/sysroot" armhf $names
}

userland_directory() {
	cached "userland-$RELEASE_HERE-$(digest <<<"${GUEST_PACKAGES[*]} ${GUEST_DEV_PACKAGES[*]}")" \
		make_userland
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

# build_foreign_modules DIRECTORY KERNEL MODULE...: from the kernel's sources in the directory.
build_foreign_modules() {
	printf 'obj-m += %s.o\n' "${@:3}" >"$1/Kbuild"
	step "building the kernel's own drivers" with_kernel_tools "$2" \
		make -C "$(kernel_directory "$2")/build" M="$1" -j"$JOBS" KCFLAGS=-g0 modules
}

# make_stock_modules DIRECTORY KERNEL
make_stock_modules() {
	local dir=$1 kernel name deb

	kernel=$(kernel_directory "$2")
	[[ -e $kernel/modules ]] || return 0
	for name in "${STOCK_MODULES[@]}"; do
		copy_stock_module "$kernel/modules" "$dir" "$name"
	done

	# Debian leaves this one out on arm64.
	[[ ! -e $dir/gpio_pcf857x.ko ]] || return 0
	deb=$(download_kernel_source "$kernel")
	step "unpacking the expander's driver" extract_source "$deb" "$dir" --wildcards \
		--transform 's|drivers/gpio/||' '*/gpio-pcf857x.c'
	build_foreign_modules "$dir" "$2" gpio-pcf857x
}

# The kernel's own drivers for the same chips, and some that Debian leaves out, from its source.
make_reference_modules() {
	local dir=$1 name=$2 drivers oled=(ssd130x ssd130x-i2c)

	drivers=$(kernel_source)/drivers
	cp "$drivers"/auxdisplay/{charlcd.[ch],hd44780_common.[ch],hd44780.c} \
		"$drivers"/input/{keyboard/matrix_keypad.c,touchscreen/ads7846.c,misc/rotary_encoder.c} \
		"$drivers"/pwm/pwm-gpio.c "$drivers"/gpu/drm/solomon/ssd130x{.[ch],-i2c.c} "$dir"
	grep -q ^CONFIG_REGMAP_I2C= "$(kernel_directory "$name")/build/.config" || oled=()
	build_foreign_modules "$dir" "$name" charlcd hd44780_common hd44780 matrix_keypad ads7846 \
		rotary_encoder pwm-gpio "${oled[@]}"
}

# kernel_options KERNEL [reference]: those that are on, the drivers built above included.
kernel_options() {
	grep '^CONFIG_.*=[ym]$' "$(kernel_directory "$1")/build/.config"
	[[ -z ${2:-} ]] || printf 'CONFIG_%s=m\n' HD44780 KEYBOARD_MATRIX TOUCHSCREEN_ADS7846 \
		INPUT_GPIO_ROTARY_ENCODER PWM_GPIO
}

# pack_modules KERNEL-DIRECTORY ARCHIVE MODULE...
pack_modules() {
	local kernel=$1 archive=$2 release stage dir file name
	shift 2

	release=$(<"$kernel/release")
	stage=$(mktemp -d)
	dir=$stage/usr/lib/modules/$release
	mkdir -p "$dir"
	# Of two with one name, the later stays.
	for file; do
		name=${file##*/}
		cp "$file" "$dir/${name//-/_}"
	done
	touch "$dir"/modules.{order,builtin,builtin.modinfo}
	depmod -b "$stage/usr" "$release"
	pack "$stage" "$archive"
	rm -r "$stage"
}

# build_modules KERNEL [reference]: makes $BUILD/guest/KERNEL[-reference].cpio.
build_modules() {
	local name=$1 out=$BUILD/guest/${1##*/} archive=$BUILD/guest/${1##*/}${2:+-$2}.cpio
	local kernel key dir options modules count=''

	kernel=$(kernel_directory "$name")
	options=(FP_SIM=y KCFLAGS=-g0 ONLY="${ONLY:-}")
	[[ $name != kunit || ${ONLY:-} ]] || options+=(ONLY=_test)
	[[ ! $name =~ ^(kunit$|debug$|/) ]] || options+=(FP_KUNIT=y)
	if [[ $name == debug && ${COVERAGE:-} ]]; then
		out=$out-coverage
		options+=(FP_COVERAGE=y)
	fi

	key=$(find "$TOP"/{Kbuild,drivers,kunit,debian/changelog} "$HOST_SCRIPTS/image.sh" "$kernel/release" \
		-type f -printf "%p %T@ $out ${ONLY:-}\n" | digest)
	[[ $(cat "$archive.key" 2>/dev/null) != "$key" ]] || return 0

	# Apart from the step, in which sudo couldn't ask for a password.
	with_kernel_tools "$name" true
	# Each source gives an object, and each module another. Few do when little has changed.
	[[ -e $archive || $name == kunit || ${ONLY:-} ]] ||
		count=$(($(find "$TOP/drivers" -name '*.c' | wc -l) * 3 / 2))
	FILE_COUNT=$count step "building the modules for $name" with_kernel_tools "$name" \
		"$TOP/make/modules.sh" "$kernel/build" "$out" -k -j"$JOBS" "${options[@]}"
	mapfile -t modules < <("$TOP/make/built-modules.sh" "$out")
	dir=$(cached "${kernel##*/}/stock-$(digest <<<"${STOCK_MODULES[*]}")" make_stock_modules \
		"$name")
	modules+=("$dir"/*.ko)
	if [[ ${2:-} ]]; then
		dir=$(cached "${kernel##*/}/reference-$(declare -f make_reference_modules | digest)" \
			make_reference_modules "$name")
		modules+=("$dir"/*.ko)
	fi
	pack_modules "$kernel" "$archive" "${modules[@]}"
	echo "$key" >"$archive.key"
}

# guest_make ARGUMENT...: runs userspace/Makefile for the guest.
guest_make() {
	local sysroot

	sysroot=$(userland_directory)/sysroot
	make -s -C "$TOP/userspace" -j"$JOBS" O="$BUILD/guest/userspace" CC="${GUEST_CROSS}gcc" \
		SYSROOT="$sysroot" "$@"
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
	# What another release's compiler made doesn't fit this one's libraries.
	if [[ $(cat "$BUILD/guest/release" 2>/dev/null) != "$RELEASE_HERE" ]]; then
		rm -rf "$BUILD"/{guest/*,host,lint}
		echo "$RELEASE_HERE" >"$BUILD/guest/release"
	fi
}

unlock_build() {
	exec 8>&-
}
