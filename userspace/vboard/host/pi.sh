# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2153
# The virtual Raspberry Pi, which a config.txt or an overlay of the user's fills with devices.

is_overlay() {
	[[ $1 == *.dtbo ]] || grep -qa '^[[:space:]]*\(/dts-v1/;[[:space:]]*\)\?/plugin/' "$1"
}

# compile_overlay SOURCE HEADERS DTBO
compile_overlay() {
	preprocess_tree "$1" "$2" "$TOP/dts" "$TOP/dts/overlays" | dtc -q -@ -I dts -O dtb -o "$3"
}

# compile_our_overlays HEADERS DIRECTORY: unless they are there, and no source has changed
compile_our_overlays() {
	local source name key

	key=$(find "$TOP/dts" -type f -printf "%p %T@ $1\n" | digest)
	[[ $(cat "$2/.key" 2>/dev/null) != "$key" ]] || return 0

	mkdir -p "$2"
	for source in "$TOP"/dts/overlays/*.dtso; do
		name=${source##*/}
		compile_overlay "$source" "$1" "$2/${name%.dtso}.dtbo" || die "$name doesn't compile"
	done
	echo "$key" >"$2/.key"
}

# in_turn COMMAND...: boots are prepared side by side, and share what these commands build.
in_turn() {
	mkdir -p "$BUILD"
	(flock 7 && "$@") 7>"$BUILD/pi.lock"
}

piboard() {
	in_turn step "building the reader of config.txt" make -s -C "$TOP/userspace" \
		O="$BUILD/host" CC=gcc "$BUILD/host/piboard" && "$BUILD/host/piboard" "$@"
}

# compile_pi OVERLAY KERNEL-DIRECTORY DTB: the overlay, or CONFIG, may be empty.
compile_pi() {
	local own=$1 name=${1##*/} headers=$2/include dtb=$3
	local ours=$BUILD/guest/overlays

	[[ ${PI:=4} =~ ^[0-5]$ ]] || die "PI=$PI: give the number of a model, such as 4 or 5"
	compile_board "$TOP/dts/rpi.dtsi" "$2" "$dtb" -@
	[[ -z ${CONFIG:-} ]] || in_turn compile_our_overlays "$headers" "$ours"
	if [[ $own && $own != *.dtbo ]]; then
		compile_overlay "$own" "$headers" "$dtb.own" || die "the overlay $own doesn't compile"
		own=$dtb.own
	fi

	name=${name%.*}
	piboard "$dtb" "$PI" "$ours" "${CONFIG:-}" "$own" "${name%-overlay}" || exit
}
