#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make deb": builds the packages for this machine from a copy of the tree.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "$0")/../userspace/vboard/host/common.sh"

out=$BUILD/deb

install_packages build-essential debhelper dh-dkms pkgconf libdrm-dev libpixman-1-dev libpng-dev \
	libfribidi-dev libjpeg-dev libgif-dev device-tree-compiler
rm -rf "$out"
mkdir -p "$out/source"
tar -C "$TOP" --exclude=./build --exclude=./.git -c . | tar -C "$out/source" -x
cd "$out/source" || exit
# Kernel headers need not be installed: "make overlays" can fetch its own.
step "building the packages" dpkg-buildpackage --build=binary --no-sign --no-check-builddeps
cd "$TOP" || exit
ls "${out#"$TOP"/}"/*.deb
make/check-word-size.sh
