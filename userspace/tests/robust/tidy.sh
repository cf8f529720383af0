#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The last program of the boot: all that went before has leaked no memory.

leaks=/sys/kernel/debug/kmemleak

if ! grep -q kmemleak=on /proc/cmdline; then
	echo "ok kmemleak finds nothing # SKIP left out by KMEMLEAK"
	exit
fi

# An object is reported once it is 5 seconds old and two scans have missed it.
echo scan >$leaks && sleep 5 && echo scan >$leaks || exit 1
if grep -q unreferenced $leaks; then
	head -n 100 $leaks | sed 's/^/# /'
	echo "not ok kmemleak finds nothing"
else
	echo "ok kmemleak finds nothing"
fi
