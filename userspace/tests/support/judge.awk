# SPDX-License-Identifier: GPL-2.0
#
# Turns a boot's log into lines of "pass NAME", "skip NAME", "FAIL NAME" and,
# indented, the reasons. Variables: boot (its name), ends_in_panic.

function fail(name, reason) {
	print "FAIL " boot "/" name
	printf "%s", notes
	if (reason)
		print "    " reason
	notes = ""
	failures++
}

function end_program(status) {
	if (!results)
		fail(program, "it ran no test; exit status " status)
	else if (planned != "" && planned != results)
		fail(program, "it planned " planned " tests and ran " results)
	else if (status != 0 && !failures)
		fail(program, "exit status " status)
	program = ""
}

{ sub(/\r$/, "") }

/^@gcov / { next }
/^@begin / { program = $2; results = failures = 0; planned = notes = ""; next }
/^@end / { end_program($2); next }
/^1\.\.[0-9]+/ { planned = substr($1, 4) + 0; next }

program && /^(not )?ok( |$)/ {
	name = $0
	sub(/^(not )?ok *[0-9]* *(- )?/, "", name)
	results++
	if (/^not/)
		fail(program ": " name)
	else
		print (/# SKIP/ ? "skip " : "pass ") boot "/" program ": " name
	notes = ""
	next
}

/frontpanel-exit-status / {
	ended = 1
	if ($NF != 0)
		fail("kernel")
	next
}

/Kernel panic - not syncing/ && ends_in_panic {
	ended = 1
	if (results)
		end_program(0)
	program = ""
}

/^@host$/ {
	if (!ended)
		fail(program ? program : "boot", "the guest hung or crashed")
	notes = ""
}

NF && !/^(TAP version|# +(RUN|OK|Starting|PASSED|Totals))/ { notes = notes "    " $0 "\n" }
