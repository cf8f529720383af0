#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Prints "SECONDS ADDRESS VALUE SIZE" for each store to the region $1 in QEMU's trace.

# A line is "PID@SECONDS:memory_region_ops_write ... addr A value V size S name N".
grep -F "$1" |
	sed -nE 's/^[0-9]+@([0-9.]+):.* addr (0x[0-9a-f]+) value (0x[0-9a-f]+) size ([0-9]) .*/\1 \2 \3 \4/p'
