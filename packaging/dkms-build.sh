#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: dkms-build.sh KDIR|--report, in DKMS's copy of the source.
#
# A kernel newer than this release may break a driver. That must cost the user
# neither the other drivers nor the kernel's installation, so each module that
# fails, or needs one that did, becomes a placeholder that says so.
set -uo pipefail

if [[ $1 == --report ]]; then
	[[ ! -e left-out ]] || cat left-out
	exit
fi

kdir=$1
read -ra modules < <(make -s -f list-modules.mk KDIR="$kdir")
failed=()

kbuild() {
	make -C "$kdir" -j"$(nproc)" -k "$@" modules 2>&1 | tee attempt.log
}

# Modules with no object, or else those that modpost finds fault with.
new_failures() {
	local module

	for module in "${modules[@]}"; do
		[[ " ${failed[*]} " != *" $module "* ]] || continue
		if [[ ! -e $module.o ]] || grep -qE "ERROR.*\b${module##*/}\b" attempt.log; then
			echo "$module"
		fi
	done
}

until kbuild M="$PWD" FP_SKIP="${failed[*]##*/}"; do
	mapfile -t more < <(new_failures)
	if ((!${#more[@]})); then
		failed=("${modules[@]}")
		break
	fi
	failed+=("${more[@]}")
done
((${#failed[@]})) || exit 0

mkdir -p placeholders
for module in "${failed[@]##*/}"; do
	cp placeholder.c "placeholders/$module.c"
	echo "obj-m += $module.o"
done >placeholders/Kbuild
kbuild M="$PWD/placeholders" || exit

for module in "${failed[@]}"; do
	cp "placeholders/${module##*/}.ko" "$module.ko"
done
echo "frontpanel: these did not compile for this kernel, and are left out: ${failed[*]##*/}" |
	tee left-out
