#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make coverage": runs the tests on the debug kernel, and counts the drivers' lines.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "$0")/../userspace/vboard/host/common.sh"

objects=$BUILD/guest/debug-coverage

# Prints "FILE LINE COUNT" for each line that one boot's counters cover.
lines_of() {
	local data

	find "$objects" -name '*.gcda' -delete
	sed -n 's/^@gcov //p' "$1" | base64 -d | tar -xz -C "$objects"
	find "$objects" -name '*.gcda' | while read -r data; do
		"${GUEST_CROSS}gcov" --json-format --stdout "$data" 2>/dev/null
	done | jq -r '.files[] | .file as $file | .lines[] | "\($file) \(.line_number) \(.count)"' |
		sed -n "s|^$objects/\(kunit/\.\./\)\?||p"
}

install_packages jq
status=0
COVERAGE=1 TAG=coverage T=${T:-^debug/} "$TOP/userspace/tests/run.sh" || status=$?

for log in "$BUILD"/test-coverage/debug-*.log; do
	! grep -q '^@gcov ' "$log" || lines_of "$log"
done | sed 's|[^/]*/\.\./||' | awk -v missed="$BUILD/uncovered" '
	$1 ~ /^drivers\// && $1 !~ /^drivers\/sim\// { hits[$1 ":" $2] += $3 }
	END {
		for (line in hits) {
			split(line, path, "/")
			lines[path[2]]++; lines["~all"]++
			if (hits[line]) {
				run[path[2]]++; run["~all"]++
			} else {
				print line | "sort -V >\"" missed "\""
			}
		}
		for (dir in lines)
			printf "%-12s %5d of %5d lines  %5.1f%%\n", dir, run[dir], lines[dir],
				100 * run[dir] / lines[dir]
	}' | LC_ALL=C sort | sed 's/^~all/all /'
say "the lines that never ran are listed in build/uncovered"
exit "$status"
