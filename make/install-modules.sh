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
	[[ ${DESTDIR:-} ]] || PATH=$PATH:/sbin:/usr/sbin depmod "$1"
}

# Runs however the installation ends. $work is out of depmod's sight.
finish() {
	if [[ ! $installed ]]; then
		[[ -e $work/new ]] || rm -rf "$dir"
		[[ ! -e $work/old ]] || mv "$work/old" "$dir"
		echo "frontpanel: the installation failed; the modules are as they were" >&2
	fi
	rm -rf "$work"
}

if [[ $1 == install ]]; then
	release=$(cut -d '"' -f 2 "$2/include/generated/utsrelease.h")
	dir=${DESTDIR:-}/lib/modules/$release/$OURS
	installed=
	mkdir -p "${dir%/*}"
	work=$(mktemp -d "${DESTDIR:-}/lib/modules/.frontpanel-XXXXXX")
	install -d "$work/new"
	trap finish EXIT

	"$(dirname "$0")/built-modules.sh" "$3" | xargs -d '\n' install -m 644 -t "$work/new"
	[[ ! -e $dir ]] || mv "$dir" "$work/old"
	mv "$work/new" "$dir"
	update_index "$release"
	installed=yes
	echo "frontpanel: the modules are in $dir"
else
	for dir in "${DESTDIR:-}"/lib/modules/*/"$OURS"; do
		rm -rv "$dir"
		update_index "$(basename "${dir%"/$OURS"}")"
	done
fi
