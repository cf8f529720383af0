# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What all of the host's scripts share. Sourced; brings in the other libraries.

set -euo pipefail
shopt -s inherit_errexit nullglob

TOP=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../../..")
HOST_SCRIPTS=$TOP/userspace/vboard/host
BUILD=$TOP/build
CACHE=$(realpath -ms "${FRONTPANEL_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/frontpanel}")
JOBS=$(nproc)
GUEST_CROSS=arm-linux-gnueabihf-
export TOP HOST_SCRIPTS BUILD CACHE JOBS GUEST_CROSS

# depmod and modinfo are there, and not in a plain user's path.
PATH=$PATH:/usr/sbin:/sbin
# What was meant for a real board, or for our own make, must not reach Kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL KDIR ARCH CROSS_COMPILE DESTDIR PREFIX

say() {
	echo "frontpanel: $*" >&2
}

die() {
	say "$@"
	exit 1
}

digest() {
	sha256sum | cut -c1-12
}

# require PROGRAM PACKAGE.
require() {
	command -v "$1" >/dev/null || die "$1 is missing; install the package ${2:-$1}"
}

# The line that Kbuild prints for each file that it compiles, and tar for each that it unpacks
FILE_DONE='^(  (CC|AS) |linux-source-)'

# progress LOG SECONDS
progress() {
	local count

	count=$(grep -cE "$FILE_DONE" "$1") || true
	if [[ ${FILE_COUNT:-} ]] && ((count <= FILE_COUNT)); then
		printf '%d of about %d files, ' "$count" "$FILE_COUNT"
	elif ((count)); then
		printf '%d files, ' "$count"
	fi
	echo "$2 s"
}

# [FILE_COUNT=N] step TITLE COMMAND...: runs a long command. It shows how far that
# is, and the command's output only if it fails or warns.
step() {
	local title=$1 log pid status=0 start=$SECONDS shown=0 line
	shift
	log=$(mktemp)

	("$@") >"$log" 2>&1 </dev/null &
	pid=$!
	while kill -0 "$pid" 2>/dev/null; do
		if ((SECONDS - start >= shown + 2)); then
			line="frontpanel: $title: $(progress "$log" $((SECONDS - start)))"
			[[ -t 2 ]] && printf '\r%s\e[K' "$line" >&2
			[[ -t 2 ]] || ((shown % 30)) || echo "$line" >&2
			shown=$((shown + 2))
		fi
		sleep 0.1
	done
	wait "$pid" || status=$?
	[[ -t 2 ]] && ((shown)) && echo >&2

	if ((status)) || grep -qi 'warning:' "$log"; then
		{ grep -vE "$FILE_DONE|^  (LD|AR) " "$log" || true; } | tail -n 100 >&2
	fi
	rm -f "$log"
	((!status)) || die "$title: failed"
}

# cached NAME MAKER [ARGUMENT...]: prints the cache's directory NAME, after
# "MAKER DIRECTORY ARGUMENT..." has filled it once. A maker that was interrupted
# finds its own remains the next time.
cached() {
	local dir=$CACHE/$1 maker=$2
	shift 2

	if [[ ! -e $dir/.complete ]]; then
		mkdir -p "$dir"
		(
			flock 9
			[[ -e $dir/.complete ]] || "$maker" "$dir" "$@"
			touch "$dir/.complete"
		) 9>"$dir.lock" >&2
	fi
	echo "$dir"
}

# shellcheck source=userspace/vboard/host/debian.sh
. "$HOST_SCRIPTS/debian.sh"
# shellcheck source=userspace/vboard/host/root.sh
. "$HOST_SCRIPTS/root.sh"
# shellcheck source=userspace/vboard/host/kernel.sh
. "$HOST_SCRIPTS/kernel.sh"
# shellcheck source=userspace/vboard/host/image.sh
. "$HOST_SCRIPTS/image.sh"
# shellcheck source=userspace/vboard/host/qemu.sh
. "$HOST_SCRIPTS/qemu.sh"
# shellcheck source=userspace/vboard/host/packages.sh
. "$HOST_SCRIPTS/packages.sh"
# shellcheck source=userspace/vboard/host/pi.sh
. "$HOST_SCRIPTS/pi.sh"
