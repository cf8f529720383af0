#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make bench": runs the benchmarks whose KERNEL/SUITE/PROGRAM matches the regex T.

# shellcheck source=userspace/tests/support/suite.sh
. "$(dirname "$0")/../tests/support/suite.sh"

mapfile -t boots < <(list_boots "$TOP/userspace/bench")
((${#boots[@]})) || die "no benchmark matches T=${T:-}"
build_boots "${boots[@]}"

mkdir -p "$BUILD/bench"
for boot in "${boots[@]}"; do
	read -r kernel dir <<<"$boot"
	work=$BUILD/bench/$kernel-${dir##*/}
	boot_suite "$kernel" "$dir" "$work" | script_result | tee "$work.log" | sed -u '/^@/d'
	! grep -q '^@end [1-9]' "$work.log" || die "a program of ${dir##*/} failed"
done
say "counted time, one CPU at one instruction a nanosecond; the logs are in build/bench"
