#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make run": boots the virtual board, for a person or for a script.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "$0")/common.sh"

: "${BOARD:=}" "${CONFIG:=}" "${SHARE:=}"
[[ $BOARD$CONFIG ]] || BOARD=mpos2
: "${KERNEL:=6.12}" "${SCRIPT:=}" "${FILES:=}" "${PORT:=8044}" "${DEMO:=1}"
MAX_FILES_MB=128

check_arguments() {
	local arch board

	if [[ $BOARD ]]; then
		board=$(board_file "$BOARD")
		[[ -z $CONFIG ]] || is_overlay "$board" ||
			die "CONFIG describes a Pi, so with it BOARD=$BOARD must be an overlay"
	fi
	[[ -z $CONFIG || (-r $CONFIG && ! -d $CONFIG) ]] || die "CONFIG=$CONFIG: no such file"
	[[ -z $SHARE || -d $SHARE ]] || die "SHARE=$SHARE: no such directory"
	[[ -z $SHARE || $KERNEL != debug ]] || die "SHARE needs 9p, which KERNEL=debug lacks; use FILES"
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

# With no cache in the guest, each side sees the other's changes at once.
share_directory() {
	local path

	path=$(realpath -- "$SHARE")
	mkdir "$work/root/share"
	share_flags=(-fsdev "local,id=share,path=${path//,/,,},security_model=none,multidevs=remap"
		-device 'virtio-9p-device,fsdev=share,mount_tag=share')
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

# zsh and dash leave the ~ of NAME=~/file as it is.
for name in BOARD CONFIG SHARE SCRIPT FILES; do
	[[ ${!name} != \~/* ]] || declare "$name=$HOME/${!name#??}"
done

check_arguments
# One request for all, so that sudo asks once.
install_packages "${BOARD_PACKAGES[@]}" libcivetweb-dev
packages_archive >/dev/null
lock_build
build_guest_tools
build_modules "$KERNEL" ${REFERENCE:+reference}

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/root/etc"
[[ -z $FILES ]] || cp -r -- "$FILES/." "$work/root/files"
share_flags=()
[[ -z $SHARE ]] || share_directory
if [[ $SCRIPT ]]; then
	copy_script "$work/root/script"
else
	start_web_panel
	# A panic must not restart the board, over and over.
	KERNEL_FLAGS="fp_sim.trace=1 panic=0 ${KERNEL_FLAGS:-}"
	[[ $DEMO == 0 ]] || touch "$work/root/etc/start-demo"
fi
prepare_boot "$work"
QEMU+=("${share_flags[@]}")
unlock_build

if [[ $SCRIPT ]]; then
	run_unattended 0 | script_result
else
	say "booting ${CONFIG:-the $BOARD board} on Linux $KERNEL; its web panel is at $address"
	setpriv --pdeathsig KILL "${QEMU[@]}" "${panel_flags[@]}" -action reboot=reset -serial mon:stdio
fi
