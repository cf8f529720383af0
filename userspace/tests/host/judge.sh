#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The judge of "make test" fails whatever went wrong in a boot, and so do the shell's helpers.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/lib_tap.sh"

# verdicts LINE...: the first words of what the judge says of that log.
verdicts() {
	printf '%s\n' "$@" @host |
		awk -v boot=b -v config="$WORK/config" -f "$TOP/userspace/tests/support/judge.awk" |
		awk '/^[^ ]/ { print $1 }' | xargs
}

good=('@begin p' 1..1 'ok 1 a' '@end 0')
ends="${EXIT_MARK}0"
check "a clean boot passes" same pass verdicts "${good[@]}" "$ends"
check "a failed test fails" same FAIL verdicts '@begin p' 'not ok 1 a' '@end 1' "$ends"
check "a kernel warning fails" same 'pass FAIL' verdicts "${good[@]}" "${EXIT_MARK}99"
check "a hang fails" same 'pass FAIL' verdicts '@begin p' 'ok 1 a'
check "a boot that never came up fails" same FAIL verdicts ''
check "a program that ran nothing fails" same FAIL verdicts '@begin p' '@end 0' "$ends"
check "a program that stopped short fails" \
	same 'pass FAIL' verdicts '@begin p' 1..2 'ok 1 a' '@end 0' "$ends"
check "a crash after the last test fails" \
	same 'pass FAIL' verdicts '@begin p' 'ok 1 a' '@end 139' "$ends"

skipping() {
	verdicts '@begin p' "ok 1 a # SKIP $1" '@end 0' "$ends"
}

echo CONFIG_THERE=m >"$WORK/config"
check "a skip for an option that is missing" same skip skipping 'this kernel lacks CONFIG_GONE'
check "one for an option that is there fails" same FAIL skipping 'this kernel lacks CONFIG_THERE'
check "one that names no option fails" same FAIL skipping 'it is not bound'
T=x check "a test that T left out" same skip skipping 'left out by T'
check "that fails without T" same FAIL skipping 'left out by T'

# fails SCRIPT: with the guest's helpers, on a board where simctl and panelctl fail.
fails() {
	local status=0

	WORK=$WORK sh -c ". $TOP/userspace/tests/support/tap.sh; . $TOP/userspace/tests/support/panel.sh
		simctl() { return 1; }; panelctl() { return 1; }; sleep() { :; }; $1" || status=$?
	same 1 echo "$status"
}

for script in "same '' false" "same '' lcd" "same '' digits" "same '' dots glass" 'is_dark glass' \
	'is_lit glass' 'dot glass 0 0' 'differs a false' 'changes false' "lcd_shows ''" \
	'glass_shows glass a' 'refuses found no-such-command'; do
	check "$script fails" fails "$script"
done

check "a failure is seen after output with no newline" \
	same $'# prompt\nnot ok inner' env WORK="$WORK/inner" bash -c \
	"mkdir \$WORK; . $TOP/userspace/tests/support/tap.sh; check inner sh -c 'printf prompt; false'"
