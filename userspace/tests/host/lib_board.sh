# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# An interactive "make run", typed at as a user would.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib_tap.sh"

CONSOLE=$WORK/console

# start_board VARIABLE=VALUE...: waits for the prompt. Sets BOARD_PID to make's, and
# ADDRESS to the web panel's.
start_board() {
	rm -f "$WORK/keyboard"
	mkfifo "$WORK/keyboard"
	setpriv --pdeathsig KILL make -C "$TOP" run "$@" <"$WORK/keyboard" >"$CONSOLE" 2>&1 &
	BOARD_PID=$!
	exec 7>"$WORK/keyboard"
	eventually 900 has_prompt_or_ended
	# shellcheck disable=SC2034
	ADDRESS=$(grep -om1 'http://127.0.0.1:[0-9]*/' "$CONSOLE")
	grep -q 'board:.*# ' "$CONSOLE" || ! print_console 1
}

has_prompt_or_ended() {
	grep -q 'board:.*# ' "$CONSOLE" || has_ended "$BOARD_PID"
}

has_ended() {
	[[ $(ps -o stat= -p "$1") =~ ^Z?$ ]]
}

type_line() {
	echo "$1" >&7
}

# answers LINE REGEX: the guest's shell, given the line, prints a match.
answers() {
	local from

	from=$(($(wc -c <"$CONSOLE") + 1))
	type_line "$1"
	eventually 30 console_has "$from" "$2" || ! print_console "$from"
}

# state_becomes MODEL KEY TEXT: see "simctl wait".
state_becomes() {
	answers "simctl wait $1 $2 '$3' --timeout 25; echo waited \$?" '^waited 0'
}

# print_console FROM-BYTE: awk ends the prompt's line, which would swallow the next result.
print_console() {
	tail -c "+$1" "$CONSOLE" | awk 1
}

console_has() {
	tail -c "+$1" "$CONSOLE" | tr -d '\r' | grep -E "$2"
}
