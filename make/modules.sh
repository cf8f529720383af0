#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: modules.sh KDIR OUT [ARGUMENT FOR KBUILD...]
#
# Builds the modules under OUT. Before Linux 6.13, Kbuild writes beside the
# sources, so OUT is a tree of links to them.
set -euo pipefail

top=$(realpath "$(dirname "$0")/..")
kdir=$1
out=$(realpath -m "$2")
shift 2

if [[ ! -f $kdir/Makefile ]]; then
	cat >&2 <<-END
		frontpanel: there are no kernel headers in $kdir.
		Install your kernel's linux-headers package, or give KDIR=directory.
		With no board at hand, try "make run".
	END
	"$top/make/check-word-size.sh"
	exit 1
fi
kdir=$(realpath "$kdir")

# Objects for another kernel, or from a tree that has moved, are of no use.
if [[ $(cat "$out/origin" 2>/dev/null) != "$kdir $top" ]]; then
	rm -rf "$out"
	mkdir -p "$out"
	echo "$kdir $top" >"$out/origin"
fi

cp -rsn "$top/Kbuild" "$top/drivers" "$top/kunit" "$top/debian" "$out"
find "$out" -type l \( -xtype l -o -name '*.o' -o -name '*.ko' -o -name '*.mod*' \
	-o -name '.*' -o -name modules.order \) -delete
# A copy, since users take this directory to their board.
cp --remove-destination "$top/drivers/load.sh" "$out/drivers"

exec make -C "$kdir" M="$out" "$@" modules
