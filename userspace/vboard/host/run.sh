#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make run": boots the virtual board, for a person or for a script.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "$0")/common.sh"

: "${BOARD:=mpos2}" "${KERNEL:=6.12}" "${SCRIPT:=}" "${FILES:=}" "${PORT:=8044}" "${DEMO:=1}"
MAX_FILES_MB=128

check_arguments() {
	local arch

	board_file "$BOARD" >/dev/null
	arch=$(kernel_arch "$KERNEL")
	[[ $arch != amd64 ]] || die "KERNEL=$KERNEL: the board is an ARM machine"
	describe_machine
	[[ -z $SCRIPT || (-r $SCRIPT && ! -d $SCRIPT) ]] || die "SCRIPT=$SCRIPT: no such file"
	[[ $PORT =~ ^[0-9]{1,5}$ ]] || die "PORT=$PORT: not a port number"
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

# Starts the server, which ends with QEMU, and tells the guest its address.
start_web_panel() {
	local server=$BUILD/host/webpanel

	step "building the web panel" make -s -C "$TOP/userspace" O="${server%/*}" CC=gcc "$server"
	mkfifo "$work/address"
	setpriv --pdeathsig TERM "$server" "$TOP/userspace/vboard/web/page" "$work/panel.socket" \
		"$PORT" >"$work/address" </dev/null 8>&- &
	read -r address <"$work/address" || die "the web panel did not start"
	echo "$address" >"$work/root/etc/panel-address"
	panel_flags=(-device virtio-serial-device -device 'virtserialport,chardev=panel,name=panel'
		-chardev "socket,id=panel,path=${work//,/,,}/panel.socket")
}

check_arguments
# One request for all, so that sudo asks once.
install_packages "${BOARD_PACKAGES[@]}" libcivetweb-dev
lock_build
build_guest_tools
build_modules "$KERNEL" ${REFERENCE:+reference}

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/root/etc"
[[ -z $FILES ]] || cp -r -- "$FILES/." "$work/root/files"
if [[ $SCRIPT ]]; then
	copy_script "$work/root/script"
else
	start_web_panel
	[[ $DEMO == 0 ]] || touch "$work/root/etc/start-demo"
fi
prepare_boot "$work"
unlock_build

if [[ $SCRIPT ]]; then
	run_unattended 0 | script_result
else
	say "booting the $BOARD board on Linux $KERNEL; its web panel is at $address"
	setpriv --pdeathsig KILL "${QEMU[@]}" "${panel_flags[@]}" -serial mon:stdio
fi
