#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Judges what the models reported after every driver had shut down.

# shellcheck source=userspace/tests/support/power-off.sh
. "$(dirname "$0")/../support/power-off.sh"

for bus in quick slow; do
	expect "${bus}lamps-retained-glass" 'lit 1 seen 1 edges 0' \
		"a retained LED on a $bus bus sees no edge"
	expect "${bus}lamps-glass" 'lit 1 seen 1' "its neighbours go dark"
done
expect digits 'lit 0 seen 0' 'latched digits go dark'
expect cathode-glass 'lit 0 seen 0' 'multiplexed digits go dark'
expect by-row-glass 'lit 0 seen 0' 'the matrix goes dark'
