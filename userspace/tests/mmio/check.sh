#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Judges the stores in QEMU's own trace, with none of our models involved.

support=$(dirname "$0")/../support
"$support/traced-stores.sh" gpex_mmio <trace |
	awk -f "$support/trace.awk" -f "$(dirname "$0")/judge-stores.awk"
rm trace
