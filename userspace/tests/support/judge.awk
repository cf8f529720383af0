# SPDX-License-Identifier: GPL-2.0
#
# Turns a boot's log into lines of "pass NAME", "skip NAME", "FAIL NAME" and,
# indented, the reasons. Variables: boot (its name), ends_in_panic, and config
# (the file of its kernel's options, if it has a kernel).

function fail(name, reason) {
	print "FAIL " boot "/" name
	printf "%s", notes
	if (reason)
		print "    " reason
	notes = ""
	failures++
}

# A skip must name an option that the kernel really lacks, unless one of
# the variables that choose tests has left the test out.
function skip(name) {
	if (name ~ /# SKIP left out by (T|PART|KMEMLEAK)$/ && ENVIRON[$NF] != "")
		print "skip " boot "/" program ": " name
	else if (!match(name, /# SKIP.* CONFIG_[A-Z0-9_]+$/) || !config)
		fail(program ": " name, "a skip must name the kernel option that is missing")
	else if ($NF in options)
		fail(program ": " name, "this kernel has " $NF)
	else
		print "skip " boot "/" program ": " name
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

BEGIN {
	while (config && (getline option <config) > 0)
		options[substr(option, 1, index(option, "=") - 1)]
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
	else if (/# (SKIP|XFAIL)/)
		skip(name)
	else
		print "pass " boot "/" program ": " name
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
