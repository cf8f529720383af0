# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Debian roots of our own, in the cache: for a host that isn't Debian 12 or 13,
# and for the compiler of the newest kernel. They need no privileges. Inside one
# we appear as root, all files are ours, and fakeroot lets dpkg think otherwise.

# The releases on which the scripts run as they are. Any other host gets a root of the last.
HOST_RELEASES=(bookworm trixie)

host_is_supported() {
	[[ " ${HOST_RELEASES[*]} " == *" $RELEASE_HERE "* ]]
}

# enter_root DIRECTORY COMMAND...: replaces this shell. The user's files keep their paths.
enter_root() {
	local root=$1 path options=(--bind "$1" / --dev /dev --bind /proc /proc --die-with-parent)
	shift

	for path in /* "$TOP" "$CACHE" "$PWD" "$HOME" "${TMPDIR:-/tmp}" /var/tmp; do
		[[ $path =~ ^/(|usr|s?bin|lib.*|etc|var|dev|proc|run|boot|lost\+found)$ ]] ||
			[[ ! -d $path || ! -x $path ]] || options+=(--bind-try "$path" "$path")
	done
	for path in /etc/{resolv.conf,hosts}; do
		options+=(--ro-bind-try "$path" "$path")
	done
	# With its capabilities, a root can enter another.
	((!EUID)) || options+=(--unshare-user --uid 0 --gid 0 --cap-add ALL)

	exec env -u LD_PRELOAD -u LD_LIBRARY_PATH -u LANGUAGE -u LC_ALL -u CC LANG=C.UTF-8 \
		FRONTPANEL_IN_ROOT=1 FRONTPANEL_CACHE="$CACHE" FAKEROOTDONTTRYCHOWN=1 \
		TAR_OPTIONS=--no-same-owner bwrap "${options[@]}" --chdir "$PWD" \
		--setenv PATH /usr/bin:/usr/sbin "$@"
}

# bootstrap_root DIRECTORY SUITE
bootstrap_root() {
	local root=$1 mirror deb

	mirror=$(debian_mirror)
	rm -rf "$root"
	# It insists on being root, and in a container it makes no device nodes.
	container=lxc TAR_OPTIONS=--no-same-owner unshare --map-root-user \
		debootstrap --foreign --variant=minbase --include=make,fakeroot,ca-certificates \
		"$2" "$root" ${mirror:+"$mirror"}

	# The host's apt may need a proxy, say. Its hooks would find nothing to call.
	if [[ $RELEASE_HERE ]]; then
		apt-config dump Acquire | grep -v '^Acquire::IndexTargets' \
			>"$root/etc/apt/apt.conf.d/90host"
	fi
	echo 'APT::Sandbox::User "root";' >"$root/etc/apt/apt.conf.d/90one-user"
	echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/quick"
	printf '#!/bin/sh\nexit 101\n' | install -D /dev/stdin "$root/usr/sbin/policy-rc.d"

	for deb in "$root"/var/cache/apt/archives/*fakeroot_*.deb; do
		(enter_root "$root" dpkg-deb -x "${deb#"$root"}" /)
	done
	(enter_root "$root" env container=lxc fakeroot-sysv /debootstrap/debootstrap --second-stage)
	rm -f "$root"/var/cache/apt/archives/*.deb
}

make_root() {
	! host_is_supported || install_packages debootstrap bubblewrap
	require debootstrap debootstrap
	require bwrap bubblewrap
	require unshare util-linux
	unshare --map-root-user bwrap --dev-bind / / true ||
		die "a Debian root needs user namespaces, which this host or container forbids;" \
			"see Documentation/troubleshooting.rst"
	step "making a root of Debian $2, once" bootstrap_root "$1/root" "$2"
}

# in_debian_root SUITE COMMAND...: replaces this shell.
in_debian_root() {
	local dir

	require flock util-linux
	dir=$(cached "root-$1" make_root "$1")
	[[ -z ${FRONTPANEL_IN_ROOT:-} ]] || install_packages bubblewrap
	enter_root "$dir/root" "${@:2}"
}

# on_debian COMMAND...: runs it here if this is Debian 12 or 13, and else in a root.
on_debian() {
	if [[ ${FRONTPANEL_IN_ROOT:-} ]] || { [[ ${OWN_ROOT:-0} == 0 ]] && host_is_supported; }; then
		exec "$@"
	fi
	in_debian_root "${HOST_RELEASES[-1]}" "$@"
}
