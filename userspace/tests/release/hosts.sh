#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The README's two commands in a fresh root of Debian 12 and of 13, which share
# only the cache with this host. Then the way that other hosts take.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/../host/lib_tap.sh"

printf 'echo Hello >/dev/textlcd\nsimctl state lcd text.0\n' >"$WORK/hello"

says_hello() {
	"$@" SCRIPT="$WORK/hello" | tee /dev/stderr | grep '^Hello *$'
}

# fresh_host SUITE: with the security updates that Debian's installer sets up
fresh_host() {
	local security

	# shellcheck disable=SC2016 # apt fills it in
	security=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' \
		"Release: $RELEASE_HERE-security" | sed -n 1p)
	copy_tree "$WORK/tree-$1"
	bootstrap_root "$WORK/$1" "$1" &&
		echo "deb ${security:-$(debian_mirror | sed 's|/*$|-security|')} $1-security main" \
			>>"$WORK/$1/etc/apt/sources.list"
}

# make_on SUITE ARGUMENT...
make_on() (
	enter_root "$WORK/$1" make -s -C "$WORK/tree-$1" "${@:2}"
)

make_as_user() {
	local user=()

	((EUID)) || user=(setpriv --reuid=65534 --regid=65534 --clear-groups)
	(cd "$WORK/home/tree" && "${user[@]}" env -u FRONTPANEL_CACHE -u XDG_CACHE_HOME \
		-u FRONTPANEL_IN_ROOT HOME="$WORK/home" make -s OWN_ROOT=1 "$@")
}

install_packages debootstrap bubblewrap
for suite in "${HOST_RELEASES[@]}"; do
	[[ $suite =~ ${PART:-} ]] || continue
	check "a fresh root of $suite" fresh_host "$suite"
	check "make run works there" says_hello make_on "$suite" run
	check "make test passes there" make_on "$suite" test
	rm -rf "${WORK:?}/$suite"
done

[[ user =~ ${PART:-} ]] || exit 0
copy_tree "$WORK/home/tree"
chmod 755 "$WORK"
((EUID)) || chown -R 65534:65534 "$WORK/home"
check "a plain user with an empty cache runs the board in a root of ours" says_hello make_as_user run
check "and the newest kernel" says_hello make_as_user run KERNEL=latest
check "and tests, in the guest and on the host" make_as_user test T='^6.12/textlcd/text|host/webpanel'
