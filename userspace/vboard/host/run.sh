#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make run": boots the virtual board, for a person or for a script.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "$0")/common.sh"

: "${BOARD:=mpos2}" "${KERNEL:=6.12}" "${SCRIPT:=}" "${FILES:=}"
MAX_FILES_MB=128

check_arguments() {
	board_file "$BOARD" >/dev/null
	[[ $(kernel_arch "$KERNEL") != amd64 ]] || die "KERNEL=$KERNEL: the board is an ARM machine"
	describe_machine
	[[ -z $SCRIPT || (-r $SCRIPT && ! -d $SCRIPT) ]] || die "SCRIPT=$SCRIPT: no such file"
	[[ $FILES ]] || return 0
	[[ -d $FILES ]] || die "FILES=$FILES: no such directory"
	(($(du -smH -- "$FILES" | cut -f1) <= MAX_FILES_MB)) ||
		die "FILES=$FILES: over $MAX_FILES_MB MB, and the guest keeps its files in RAM"
}

# The guest's shell chokes on UTF-16, a byte-order mark and carriage returns.
copy_script() {
	cat -- "$SCRIPT" >"$1"
	if [[ $(head -c 2 "$1" | od -An -tx1) =~ ff\ fe|fe\ ff ]]; then
		iconv -f UTF-16 -t UTF-8 -o "$1" "$1"
	fi
	LC_ALL=C sed -i '1s/^\xef\xbb\xbf//; s/\r$//; s/\r/\n/g' "$1"
}

check_arguments
lock_build
build_guest_tools
build_modules "$KERNEL" ${REFERENCE:+reference}

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/root"
[[ -z $FILES ]] || cp -r -- "$FILES/." "$work/root/files"
[[ -z $SCRIPT ]] || copy_script "$work/root/script"
prepare_boot "$work"
unlock_build

if [[ $SCRIPT ]]; then
	run_unattended 0 | script_result
else
	say "booting the $BOARD board on Linux $KERNEL"
	setpriv --pdeathsig KILL "${QEMU[@]}" -serial mon:stdio
fi
