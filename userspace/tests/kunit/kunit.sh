#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Loads each KUnit module, and prints its cases as flat TAP.

for file in /lib/modules/*/fp_*_test.ko; do
	module=$(basename "$file" .ko)
	modprobe "$module"
	cat /sys/kernel/debug/kunit/*/results | awk -v module="$module" '
		/^    # Subtest: / { suite = $3 }
		/^    (not )?ok / { cases++; sub(/^ +/, ""); sub(/ok [0-9]+ (- )?/, "ok " suite "."); print; next }
		/^not ok / { print; next }
		!/^ *(ok |KTAP|1\.\.|# (Subtest|Totals|module))/ { print "# " $0 }
		END { if (!cases) print "not ok " module " ran no case" }'
	rmmod "$module"
done
