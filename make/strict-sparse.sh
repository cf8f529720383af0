#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Stands in for sparse in Kbuild, and fails if it has anything to say.

# Kbuild first checks that sparse works at all, and reads its answer.
[[ ${*: -1} == *.c ]] || exec sparse "$@"

findings=$(sparse "$@" 2>&1) && [[ -z $findings ]] && exit 0
echo "$findings" >&2
# Without its object, the file is checked again in the next run.
source=${*: -1}
rm -f "${source%.c}.o"
exit 1
