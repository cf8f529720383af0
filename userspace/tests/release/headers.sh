#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The modules build without a warning against Debian's headers for other machines.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/../host/lib_tap.sh"

# builds_cleanly KERNEL
builds_cleanly() {
	local kernel options output

	kernel=$(kernel_directory "$1")
	mapfile -t options < <(kernel_make_variables "$1")
	output=$("$TOP/make/modules.sh" "$kernel/build" "$BUILD/release/$1" -s "${options[@]}" \
		KCFLAGS='-g0 -Werror' 2>&1) || ! echo "$output" || return
	echo "$output"
	! grep -qi warning <<<"$output" && test -e "$BUILD/release/$1/drivers/textlcd/fp_textlcd.ko"
}

skips_with_a_notice() {
	local kernel output

	kernel=$(kernel_directory 6.12)
	output=$("$TOP/make/modules.sh" "$kernel/build" "$WORK/no-drm" -s ONLY=glcd \
		CONFIG_DRM_KMS_HELPER= CONFIG_DRM=)
	grep 'skipping fp_ks0108: this kernel lacks CONFIG_DRM' <<<"$output" &&
		! grep ks0108 "$WORK/no-drm/modules.order"
}

for name in 6.12-arm64 6.1-arm64 6.12-amd64 6.1-amd64; do
	check "the modules build for $name" builds_cleanly "$name"
done
check "a driver whose subsystem is missing is skipped" skips_with_a_notice
