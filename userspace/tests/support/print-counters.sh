# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Ends a guest's script under "make coverage": sends gcov's counters over the console.

cd "$(find /sys/kernel/debug/gcov -type d -name debug-coverage)" || exit
# In debugfs a file has no size, so tar needs copies.
find . -name '*.gcda' ! -path '*/sim/*' | while read -r file; do
	mkdir -p "/tmp/gcov/${file%/*}"
	cat "$file" >"/tmp/gcov/$file"
done
tar -cz -C /tmp/gcov . | base64 | sed 's/^/@gcov /'
