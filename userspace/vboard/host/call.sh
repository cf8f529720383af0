#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0
# Usage: call.sh FUNCTION [ARGUMENT...]
# Calls one of the host's functions from make, or from outside a Debian root.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "$0")/common.sh"

"$@"
