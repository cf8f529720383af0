#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make kdir": prints the guest kernel's build directory.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "$0")/common.sh"

kernel=$(kernel_directory "${KERNEL:-6.12}")
with_kernel_tools "${KERNEL:-6.12}" true
realpath "$kernel/build"
