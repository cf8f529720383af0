#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make overlays": compiles dts/overlays into build/overlays.

kdir=${KDIR:-}
# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "$0")/../userspace/vboard/host/common.sh"

# The names of keys and pins are the same in any kernel's headers.
find_headers() {
	local dir

	for dir in {"$kdir","$kdir/source",/usr/src/linux-headers-*}/include; do
		[[ ! -e $dir/dt-bindings/pinctrl/am33xx.h ]] || exec echo "$dir"
	done
	dir=$(kernel_directory 6.12)
	echo "$dir/include"
}

command -v dtc >/dev/null || install_packages device-tree-compiler
headers=$(find_headers)
mkdir -p "$BUILD/overlays"
for source in "$TOP"/dts/overlays/*.dtso; do
	name=${source##*/}
	preprocess_tree "$source" "$headers" |
		dtc -q -@ -I dts -O dtb -o "$BUILD/overlays/${name%.dtso}.dtbo"
done
say "the overlays are in build/overlays"
