#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Explains why a Raspberry Pi's running kernel has no headers, if its word size is the cause.

[ "$(uname -m) $(getconf LONG_BIT)" = 'aarch64 32' ] || exit 0
[ ! -e "/lib/modules/$(uname -r)/build" ] || exit 0
cat >&2 <<END
frontpanel: this is a 32-bit system with a 64-bit kernel, for which apt has no headers.
Install the 64-bit system. Or, on a Pi 4, choose the 32-bit kernel: add the line
arm_64bit=0 to /boot/firmware/config.txt, and restart. A Pi 5 has no such kernel.
END
