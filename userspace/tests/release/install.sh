#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make install" and "make uninstall", from a tree in which nothing has been built.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/../host/lib_tap.sh"

install_packages pkgconf libdrm-dev libpixman-1-dev libpng-dev
kernel=$(kernel_directory 6.1)
stage="$WORK/a stage"
make=(make -C "$WORK/tree" -j"$JOBS" DESTDIR="$stage" PREFIX=/opt/panel KDIR="$kernel/build"
	KCFLAGS=-g0)

mkdir "$WORK/tree"
tar -C "$TOP" --exclude=./build --exclude=./.git -c . | tar -C "$WORK/tree" -x

check "make install works" "${make[@]}" install
check "the tools are under PREFIX" ls "$stage"/opt/panel/{bin/panelctl,lib/libfrontpanel.so}
check "the pkg-config file names PREFIX alone" \
	grep -x prefix=/opt/panel "$stage/opt/panel/lib/pkgconfig/frontpanel.pc"
check "the modules are where modprobe looks" \
	ls "$stage/lib/modules/$(<"$kernel/release")/updates/frontpanel/fp_textlcd.ko"
check "the simulator is not among them" same '' find "$stage" -name 'fp_sim*'
check "nothing is world-writable" same '' find "$stage" ! -type l -perm -o+w
check "make uninstall works" "${make[@]}" uninstall
check "it leaves no file" same '' find "$stage" ! -type d
