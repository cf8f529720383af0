# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For scripts that print TAP, on the host or in the guest. They write to $WORK.

# check NAME COMMAND...: the command's output is shown only if it fails.
check() {
	local name="$1" log="${WORK:-/tmp}/check.log"
	shift

	if "$@" >"$log" 2>&1; then
		echo "ok $name"
	else
		# Unlike sed, awk ends an unfinished last line, which would hide the verdict.
		tail -n 40 "$log" | awk '{ print "# " $0 }'
		echo "not ok $name"
	fi
}

# kernel_has OPTION: in the guest, CONFIG_OPTION is built in or a module.
kernel_has() {
	grep -q "^CONFIG_$1=" /suite/kernel.config
}

# needs OPTION NAME COMMAND...: "check" on a kernel with the option. Any other skip fails.
needs() {
	if kernel_has "$1"; then
		shift
		check "$@"
	else
		echo "ok $2 # SKIP this kernel lacks CONFIG_$1"
	fi
}

# same EXPECTED COMMAND...: the command succeeds, and prints just that.
same() {
	local expected="$1" got
	shift

	got=$("$@") || ! printf '%s: exit status %d after: %s\n' "$*" $? "$got" || return
	[ "$got" = "$expected" ] || ! printf 'expected: %s\n     got: %s\n' "$expected" "$got"
}

# refuses CAUSE COMMAND...: the command fails, and its message has the cause.
refuses() {
	local cause="$1" message="${WORK:-/tmp}/refusal" status=0
	shift

	"$@" >"$message" 2>&1 || status=$?
	# From 126 on, it was not found, or crashed.
	[ "$status" -gt 0 ] && [ "$status" -lt 126 ] && grep -qF -- "$cause" "$message" && return
	echo "exit status $status"
	! cat "$message"
}
