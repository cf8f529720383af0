#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Prints the path of each module that Kbuild has made under the directory $1.

# Since Linux 6.2 the list names objects, and since 6.13 its paths are relative.
dir=$1 awk '{ sub(/\.o$/, ".ko"); print (/^\// ? "" : ENVIRON["dir"] "/") $0 }' "$1/modules.order"
