#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Installing the library and tools, and what panelctl does without a device.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/lib_tap.sh"

install_packages gcc binutils pkgconf groff-base libdrm-dev libpixman-1-dev libpng-dev libfribidi-dev \
	libjpeg-dev libgif-dev
ROOT="$WORK/a root"
INSTALLED=$ROOT/opt/panel
COMMANDS=(list led seg lcd matrix glcd keys touch menu ask status selftest report)
PATH=$INSTALLED/bin:$PATH
cd "$WORK" || exit

tools_make() {
	(umask 0 && make -s -C "$TOP/userspace" O="$BUILD/panelctl-test" CFLAGS=-O0 \
		DESTDIR="$ROOT" PREFIX=/opt/panel "$@")
}

exported() {
	nm -D --defined-only "$INSTALLED/lib/libfrontpanel.so" | grep -oP ' [TW] \K[^@]+' | sort
}

declared() {
	cpp -P "$INSTALLED/include/frontpanel.h" | grep -oP 'fp_\w+(?=\()' | sort
}

# pkg-config's words can't have spaces, so this goes through a link.
builds_an_example() {
	local flags

	ln -s "$ROOT" sysroot
	read -ra flags < <(PKG_CONFIG_SYSROOT_DIR=$WORK/sysroot \
		PKG_CONFIG_LIBDIR=$INSTALLED/lib/pkgconfig pkg-config --cflags --libs frontpanel)
	gcc -Wall -Werror -o clock "$TOP/userspace/examples/clock.c" "${flags[@]}" &&
		readelf -d clock | grep -F '[libfrontpanel.so.0]'
}

# documents FILE: it has each option that a command's help has.
documents() {
	local command option

	for command in "${COMMANDS[@]}"; do
		panelctl "$command" --help | grep "^Usage: panelctl $command" || return
		for option in $(panelctl "$command" --help | grep -oP -- '--[a-z-]+'); do
			grep -qF -- "$option" <(tr -d '\134' <"$1") || ! echo "no $option" || return
		done
	done
}

manual_warnings() {
	groff -k -man -ww -z "$INSTALLED"/share/man/man1/*.1 2>&1
}

# pixels SIZE FORMAT STEP...
pixels() {
	panelctl glcd --output - --size "$1" --format "$2" "${@:3}" | od -An -v -tx1 | tr -d ' \n'
}

# misused CAUSE WORD...
misused() {
	local status=0

	panelctl "${@:2}" 2>message || status=$?
	cat message
	((status == 2)) && grep -qF -- "$1" message && grep -qF -- '--help"' message
}

a_failure_keeps_the_file() {
	echo old >kept
	! panelctl glcd -o kept --size 8x8 --format rgb332 image missing.png && same old cat kept
}

# A layer, linked with those below it, must lack none of the library's names.
calls_going_up() {
	local built=$BUILD/panelctl-test layer source
	local objects=("$built"/text/*.o)

	for layer in base devices drawing dialogs; do
		for source in $(cd "$TOP/userspace" && find "lib/$layer" -name '*.c'); do
			objects+=("$built/${source%.c}.o")
		done
		ld -r -o layers.o "${objects[@]}" || return
		nm -u layers.o | sed -n "s/.* fp_/$layer calls fp_/p"
	done
}

# install_with PACKAGE...: into $WORK/lean, as if pkg-config knew only these, and the
# graphics libraries had no headers.
install_with() {
	local name

	mkdir -p hidden
	for name in xf86drm xf86drmMode pixman png jpeglib gif_lib; do
		echo '#error' >"hidden/$name.h"
	done
	for name; do
		cp "$(pkg-config --path "$name")" hidden
	done
	PKG_CONFIG_LIBDIR=$WORK/hidden make -s -C tree install CFLAGS=-O0 CPPFLAGS="-I$WORK/hidden" \
		DESTDIR="$WORK/lean" PREFIX=/opt/panel --assume-old=install-modules 2>&1
}

skips_without_libraries() {
	install_with | grep 'skipping libfrontpanel.*libfribidi-dev' &&
		same '' find lean -name panelctl -o -name '*.service'
}

builds_without_graphics() {
	install_with fribidi |
		grep 'install: libdrm-dev libpixman-1-dev libpng-dev libjpeg-dev libgif-dev' &&
		ls lean/etc/systemd/system/frontpanel-status.service &&
		! ldd lean/opt/panel/bin/panelctl | grep -E 'lib(drm|pixman|png|jpeg|gif)'
}

# lacks PACKAGE BYTES: an image that starts so is refused for want of that package.
lacks() {
	printf %b "$2" | refuses "install $1" panelctl glcd -o - --size 8x8 --format mono-h image -
}

check "make install" tools_make install
check "nothing is writable by others" same '' find "$ROOT" ! -type l -perm /022
check "the library exports just what its header declares" same "$(declared)" exported
check "its calls go down only" same '' calls_going_up
check "an example builds with pkg-config" builds_an_example
check "the manual page has every option" documents "$INSTALLED/share/man/man1/panelctl.1"
grep -hoP 'literalinclude:: [./]+\K.*' "$TOP"/Documentation/{tools/panelctl,appliance}.rst |
	(cd "$TOP" && xargs cat) >manual
check "the manual has every option" documents manual
check "the manual pages have no faults" same '' manual_warnings

printf 'P1 8 2 11110000 00000001' >ink.pbm
truncate -s 1T huge.png
check "steps draw in order" same ff81b1ff pixels 8x4 mono-h rect 0 0 8 4 line 2 2 5 2 \
	colour black box 4 2 2 1
check "negative coordinates are no options" same 0102 pixels 2x2 mono-v line -5 -5 1 1
check "colours go by name or number" same 00f81f00e007 pixels 3x1 rgb565 \
	color '#00ff00' fill colour RED pixel 0 0 colour 0x0000ff pixel 1 0
check "text needs no position" same f820 pixels 8x2 mono-h text T
check "an image's dark parts are dots" same f001 pixels 8x2 mono-h image ink.pbm
check "--invert swaps that" same 0ffe pixels 8x2 mono-h image ink.pbm --invert
check "in colour, they are dark" same 00ff pixels 2x1 rgb332 image -3 0 8 2 - <ink.pbm
check "a huge file is refused unread" refuses 'huge.png: larger than the limit of 32 MiB' \
	timeout 10 panelctl glcd -o - --size 8x8 --format mono-h image huge.png
check "a failed drawing leaves the output file alone" a_failure_keeps_the_file

check "an unknown command" misused 'no command "lsd"' lsd
check "an unknown option" misused 'no option --rwo' lcd --rwo 2 text
check "an option without its value" misused '--file needs a value' lcd --file
check "a number out of range" misused 'from 0 to 100, not "101"' seg --brightness=101
check "a number with junk" misused 'not "5x"' keys --count 5x
check "a time that is none" misused 'seconds' touch --timeout nan
check "a wrong choice" misused 'none, line or block' lcd --cursor bar
check "bad hex" misused 'hex numbers up to ff' seg --raw 3f,100
check "two things to show" misused 'only one' lcd text --clear
check "nothing to show" misused 'give a text' seg
check "a step that is cut short" misused "line's Y1 is missing" \
	glcd -o - --size 8x8 --format mono-h line 0 0 5
check "an unknown name points to list" refuses 'panelctl list' panelctl lcd -d nosuch text
check "a file that is no device is left alone" refuses 'is no character LCD' \
	panelctl lcd -d "$WORK/kept" text

check "make uninstall" tools_make uninstall
check "it leaves no file" same '' find "$ROOT" ! -type d
check "LIBDIR moves the library" tools_make install LIBDIR=/opt/panel/lib/arch
check "and is in the pkg-config file" \
	grep -x libdir=/opt/panel/lib/arch "$INSTALLED/lib/arch/pkgconfig/frontpanel.pc"

copy_tree tree
check "without FriBidi, make says why it skips the tools, and their unit" skips_without_libraries
check "without graphics libraries, it installs both" builds_without_graphics
INSTALLED=$WORK/lean/opt/panel
PATH=$INSTALLED/bin:$PATH
check "that library has every function" same "$(declared)" exported
check "that panelctl draws text" same f820 pixels 8x2 mono-h text T
check "has status pages" same 'Up 42' panelctl status --print -f - <<<'Up {run:echo 42}'
check "and opens an LCD for a menu" refuses 'is no character LCD' \
	panelctl menu -d "$(touch textlcd && realpath textlcd)" Item
check "a card needs libdrm" refuses 'install libdrm-dev' panelctl glcd -d "$WORK/kept" clear
check "an image needs pixman" lacks libpixman-1-dev 'P1 1 1 0'
check "a PNG needs libpng" lacks libpng-dev '\x89PNG'
check "a JPEG needs libjpeg" lacks libjpeg-dev '\xff\xd8\xff'
check "a GIF needs giflib" lacks libgif-dev GIF8
