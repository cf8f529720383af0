# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For the scripts that use a whole board as a person would, and look at its glass.

# eventually COMMAND...: within five seconds.
eventually() {
	local tries=20

	while [ $((tries -= 1)) -gt 0 ]; do
		"$@" >/dev/null && return
		sleep 0.25
	done
	"$@"
}

# changes COMMAND...: what it prints doesn't stay the same.
changes() {
	local first

	first=$("$@") && eventually differs "$first" "$@"
}

# differs TEXT COMMAND...: the command succeeds, and prints something else.
differs() {
	local text="$1" got
	shift

	got=$("$@") && { [ "$got" != "$text" ] || ! echo "still: $got"; }
}

# through FILTER COMMAND...: "COMMAND | awk FILTER", but it fails if the command does.
through() {
	local filter="$1" output
	shift

	output=$("$@") && printf '%s\n' "$output" | awk "$filter"
}

# The LCD's rows, without trailing blanks, and with "|" between them
lcd() {
	# shellcheck disable=SC2016 # awk's own
	through 'sub(/^text\.[0-9] /, "") { sub(/ *$/, "|"); rows = rows $0 }
		END { sub(/\|*$/, "", rows); print rows }' simctl state lcd
}

leds() {
	sleep 0.01
	simctl state leds lit
}

# A scanned LED glows on for a moment.
digits() {
	sleep 0.05
	simctl state digits segments
}

# dots MODEL [ROWS]: in hex, with nothing between the rows that the regex matches.
dots() {
	sleep 0.05
	through "/^dots\\.(${2:-.*}) / { printf \"%s\", \$2; rows++ } END { exit !rows }" simctl state "$1"
}

# dot MODEL X Y
dot() {
	local row

	row=$(simctl state "$1" "dots.$3") &&
		echo $((0x$(echo "$row" | cut -c $(($2 / 4 + 1))) >> (3 - $2 % 4) & 1))
}

is_dark() {
	local picture

	picture=$(dots "$1") && ! echo "$picture" | grep '[^0]'
}

is_lit() {
	local picture

	picture=$(dots "$1") && echo "$picture" | grep -q '[^0]'
}

# drawing STEP...: the dots that a display of 128x64 should show for it.
drawing() {
	panelctl glcd -o - --size 128x64 --format mono-h "$@" >/tmp/drawing &&
		hexdump -v -e '/1 "%02x"' /tmp/drawing
}

tap() {
	simctl touch "$1" "$2" && simctl lift
}

# start COMMAND...: runs it in the background, with its output in /tmp/out.
start() {
	"$@" >/tmp/out 2>&1 &
	started=$!
	sleep 0.5
}

# Waits for it, and has its exit status.
finish() {
	local status=0

	wait "$started" || status=$?
	cat /tmp/out
	return "$status"
}

stop() {
	kill "$started"
	finish
}

blank_all() {
	panelctl led all off && panelctl seg --clear && panelctl lcd --clear &&
		panelctl glcd clear
}

# walk KIND LOOK...: what LOOK prints at each pattern of the self-test, a line each.
walk() {
	local kind="$1" line
	shift

	rm -f /tmp/enter /tmp/walk-failed
	mkfifo /tmp/enter
	# shellcheck disable=SC2086,SC2094 # KIND may bring options, and the file is a pipe
	{ panelctl selftest --manual $kind </tmp/enter || : >/tmp/walk-failed; } | while read -r line; do
		case $line in
		*Enter*)
			line=$("$@") || : >/tmp/walk-failed
			printf '%s\n' "$line" && echo >&3 ;;
		esac
	done 3>/tmp/enter
	[ ! -e /tmp/walk-failed ]
}

# lcd_shows ROWS: soon.
lcd_shows() {
	eventually same "$1" lcd
}

# glass_shows MODEL TEXT: soon, from the top left of a display of 128x64.
glass_shows() {
	local picture

	picture=$(drawing text "$2") || return
	eventually same "$picture" dots "$1" >/dev/null || ! simctl show "$1"
}

# ends_with STATUS OUTPUT: of the command that was started
ends_with() {
	local status=0

	finish >/dev/null || status=$?
	same "$2" cat /tmp/out && same "$1" echo "$status"
}
