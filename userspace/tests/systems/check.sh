#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The models report 50 ms after the last driver has shut down.

# shellcheck source=userspace/tests/support/power-off.sh
. "$(dirname "$0")/../support/power-off.sh"

quiet='idle-ms ([4-9][0-9]|[0-9]{3,})'
expect keypad-bank "outputs 0x0 $quiet" 'the keypad stops, and lets go of its columns'
expect spi "$quiet" 'the ADS7846 stops'
expect register-bus "$quiet" 'the S3C2440 stops'
