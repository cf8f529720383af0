#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The parts of libfrontpanel that need no device, under the sanitizers.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "$0")/../../vboard/host/common.sh"

install_packages gcc pkgconf libdrm-dev libpixman-1-dev libpng-dev libfribidi-dev \
	libjpeg-dev libgif-dev
out=$BUILD/library-test
make -s -C "$TOP/userspace" -f Makefile -f tests/host/library/rules.mk O="$out" \
	KSELFTEST="$(kernel_source)/tools/testing/selftests" "$out/library-test" \
	CFLAGS='-g -fsanitize=address,undefined -fno-sanitize-recover=all' \
	LDFLAGS=-fsanitize=address,undefined
"$out/library-test"
