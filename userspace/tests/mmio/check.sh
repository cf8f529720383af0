#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Judges the stores in QEMU's own trace, with none of our models involved.

# A line is "PID@SECONDS:memory_region_ops_write ... addr A value V size S name N".
sed -nE 's/^[0-9]+@([0-9.]+):.* addr (0x[0-9a-f]+) value (0x[0-9a-f]+) size ([0-9]) .*gpex_mmio.*/\1 \2 \3 \4/p' \
	trace | awk -f "$(dirname "$0")/judge-stores.awk"
rm trace
