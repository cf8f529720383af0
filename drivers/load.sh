#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Usage: load.sh MODULE...
#
# Loads built modules, from this script's directory or below it, with all that they
# need. It wants only what busybox has, and no "make install" or depmod.

here=$(dirname "$0")
PATH=$PATH:/sbin:/usr/sbin

fail() {
	echo "load.sh: $*" >&2
	exit 1
}

# find_module DIRECTORY NAME: a file's name may have - where the module's has _.
find_module() {
	find "$1/" -name "$(echo "$2" | sed 's/_/[-_]/g').ko" 2>/dev/null | head -n 1
}

# load NAME: in a subshell, which gives each level of the recursion its own variables.
load() (
	name=$(basename "$1" .ko | tr - _)
	[ ! -e "/sys/module/$name/initstate" ] || exit 0

	file=$(find_module "$here" "$name")
	if [ -z "$file" ]; then
		case $name in
		fp_*) fail "there is no $name.ko under $here" ;;
		esac
		# One of the kernel's own, such as industrialio
		modprobe -q "$name" 2>/dev/null && exit
		file=$(find_module "/lib/modules/$(uname -r)" "$name")
		[ -n "$file" ] || fail "$name is neither under $here nor among the kernel's modules"
	fi

	for needed in $(tr '\0' '\n' <"$file" | LC_ALL=C sed -n '/^depends=/ { s///; s/,/ /g; p; }'); do
		load "$needed" || exit
	done
	insmod "$file" || fail "$name did not load. That takes root; dmesg may say more"
)

case ${1:--} in
-*) fail "name the drivers to load, such as fp_textlcd_pcf8574" ;;
esac
for module; do
	load "$module" || exit
done
