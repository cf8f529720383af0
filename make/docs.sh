#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make docs": builds the manual. A warning is an error.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "$0")/../userspace/vboard/host/common.sh"

install_packages python3-sphinx
/usr/bin/sphinx-build -q -E -W --keep-going -d "$BUILD/docs/trees" "$TOP/Documentation" \
	"$BUILD/docs/html"
say "the manual is build/docs/html/index.html"
