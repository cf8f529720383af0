#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# install-modules.sh install KDIR BUILT: puts the modules under $DESTDIR.
# install-modules.sh uninstall: removes them from there, for every kernel.
set -euo pipefail
shopt -s nullglob

OURS=updates/frontpanel

# A staged tree gets its index when it is deployed.
update_index() {
	[[ ${DESTDIR:-} ]] || PATH=$PATH:/sbin depmod "$1"
}

if [[ $1 == install ]]; then
	release=$(cut -d '"' -f 2 "$2/include/generated/utsrelease.h")
	dir=${DESTDIR:-}/lib/modules/$release/$OURS
	rm -rf "$dir"
	sed 's/\.o$/.ko/' "$3/modules.order" | xargs -r -d '\n' install -v -D -m 644 -t "$dir"
	update_index "$release"
else
	for dir in "${DESTDIR:-}"/lib/modules/*/"$OURS"; do
		rm -rv "$dir"
		update_index "$(basename "${dir%"/$OURS"}")"
	done
fi
