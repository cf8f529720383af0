# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For tests that run on the host and print TAP.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../vboard/host/common.sh"
# shellcheck source=userspace/tests/support/tap.sh
. "$TOP/userspace/tests/support/tap.sh"

# What selects the tests must not steer the commands that they try.
unset T ON ONLY BOARD KERNEL ICOUNT FAST_CPU POSTED_WRITES SCRIPT FILES QEMU_FLAGS RELEASE TAG
unset ALL_OF NONE_OF LIST_PASSES CONFIG PI SHARE PACKAGES

WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT

# copy_tree DIRECTORY: the project, with nothing built
copy_tree() {
	mkdir -p "$1"
	tar -C "$TOP" --exclude=./build --exclude=./.git -c . | tar -C "$1" -x
}

# decode VCD DECODER ANNOTATIONS: the last word of each of sigrok's findings
decode() {
	{ sigrok-cli -I vcd:compress=1000 -i "$1" -P "$2" -A "$3" || true; } | awk '{ print $NF }'
}

# eventually SECONDS COMMAND...
eventually() {
	local deadline=$((SECONDS + $1))

	until "${@:2}" >/dev/null 2>&1; do
		((SECONDS < deadline)) || break
		sleep 0.2
	done
	((SECONDS < deadline)) || "${@:2}"
}
