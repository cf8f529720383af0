#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The judge of "make test" fails whatever went wrong in a boot.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/lib_tap.sh"

# verdicts LINE...: the first words of what the judge says of that log.
verdicts() {
	printf '%s\n' "$@" @host | awk -v boot=b -f "$TOP/userspace/tests/support/judge.awk" |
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
