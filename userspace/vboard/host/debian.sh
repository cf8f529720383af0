# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian packages: installed on the host, or fetched for the guest.

# The host's Debian release, or nothing.
RELEASE_HERE=$(
	# shellcheck source=/dev/null
	[[ ! -e /etc/os-release ]] || . /etc/os-release
	[[ ${ID:-} != debian ]] || echo "${VERSION_CODENAME:-}"
)

# Prints the address of the archive in the host's own sources, if it has Debian's.
debian_mirror() {
	[[ $RELEASE_HERE ]] || return 0
	# shellcheck disable=SC2016 # apt fills it in
	apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' 'Component: main' |
		awk -v want="^($RELEASE_HERE|stable|oldstable|testing|sid|unstable)$" \
			'$1 ~ want && $2 ~ /debian\/?$/ && !found++ { print $2 }'
}

# install_packages NAME...
install_packages() {
	local installed name output missing=() as_root=()

	installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
	for name; do
		grep -qxF "installed $name" <<<"$installed" || missing+=("$name")
	done
	((${#missing[@]})) || return 0

	command -v apt-get >/dev/null || die "install what Debian calls: ${missing[*]}"
	say "installing ${missing[*]}"
	if [[ ${FRONTPANEL_IN_ROOT:-} ]]; then
		as_root=(flock /.apt-lock fakeroot)
	elif ((EUID)); then
		command -v sudo >/dev/null ||
			die "there is no sudo; as root, run: apt-get install ${missing[*]}"
		as_root=(sudo)
	fi
	# A source of other software may be broken without harm to us.
	"${as_root[@]}" apt-get -qq update >&2 </dev/null || true
	output=$("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -q -y -o Dpkg::Use-Pty=0 \
		-o DPkg::Lock::Timeout=300 install --no-install-recommends "${missing[@]}" \
		2>&1 </dev/null) || die "could not install ${missing[*]}:"$'\n'"$(tail <<<"$output")"
}

# Below, an ARCH means the host's sources for that architecture, and ARCH@SUITE
# that one suite of the host's mirror.
apt_state() {
	echo "$CACHE/apt/$RELEASE_HERE-$1"
}

# private_apt ARCH TOOL ARGUMENT...: apt with a state of its own.
private_apt() {
	local arch=${1%@*} tool=$2 state mirror sources=()

	state=$(apt_state "$1")
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	touch "$state/status"
	if [[ $1 == *@* ]]; then
		mirror=$(debian_mirror)
		[[ $mirror ]] || die "apt's sources have no mirror of Debian's main archive"
		echo "deb $mirror ${1#*@} main" >"$state/sources.$BASHPID"
		mv "$state/sources.$BASHPID" "$state/sources.list"
		sources=(-o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=-
			-o APT::Default-Release=)
	fi
	(cd "$state" && LC_ALL=C "$tool" -o APT::Architecture="$arch" \
		-o APT::Architectures="$arch" -o Dir::State="$state" \
		-o Dir::State::status="$state/status" -o Dir::Cache="$state/cache" \
		-o APT::Sandbox::User="$(id -un)" -o Debug::NoLocking=1 "${sources[@]}" "${@:3}")
}

# Exact versions leave the archive, so a download starts from a list of today.
refresh_package_list() {
	local arch=$1 stamp

	stamp=$(apt_state "$arch")/updated
	[[ -z $(find "$stamp" -mmin -180 2>/dev/null) ]] || return 0
	say "reading Debian's list of packages for ${arch/@/ in }"
	if private_apt "$arch" apt-get -qq --error-on=any update >&2; then
		touch "$stamp"
	fi
}

die_not_found() {
	die "apt finds no $2 for $1. Check the network, and that apt's sources" \
		"include $RELEASE_HERE and $RELEASE_HERE-security."
}

# package_names ARCH PREFIX
package_names() {
	refresh_package_list "$1"
	private_apt "$1" apt-cache pkgnames "$2"
}

# package_dependency ARCH PACKAGE REGEX: the first of its dependencies that matches.
package_dependency() {
	refresh_package_list "$1"
	private_apt "$1" apt-cache depends "$2" 2>/dev/null |
		awk -v want="$3" '$1 ~ /Depends:/ && $2 ~ want && !found++ { print $2 }
			END { exit !found }' || die_not_found "$1" "$2"
}

# with_dependencies ARCH PACKAGE...
with_dependencies() {
	local arch=$1
	shift

	refresh_package_list "$arch"
	private_apt "$arch" apt-get -s --no-install-recommends install "$@" |
		awk '$1 == "Inst" { print $2 }'
}

# download_packages ARCH PACKAGE...: prints their files. A file gets its name
# only once its checksum is right, and a partial one is continued.
download_packages() {
	local arch=$1 list uri name size sum file try
	shift

	refresh_package_list "$arch"
	list=$(private_apt "$arch" apt-get download --print-uris "$@") ||
		die "apt can't find all of: $*"
	mkdir -p "$CACHE/debs"
	while read -r uri name size sum; do
		file=$CACHE/debs/$name
		for try in 1 2 3; do
			[[ ! -e $file ]] || break
			((size < 5000000)) || say "downloading $name, $((size >> 20)) MB"
			if /usr/lib/apt/apt-helper -qq -o APT::Sandbox::User="$(id -un)" \
				download-file "${uri//\'/}" "$file.part" "$sum" >&2 </dev/null; then
				mv "$file.part" "$file"
			elif ((try > 1)); then
				rm -f "$file.part" "$file.part.FAILED"
			fi
		done
		[[ -e $file ]] || die "could not download $name; check the network and try again"
		echo "$file"
	done <<<"$list"
}

unpack_debs() {
	local dir=$1 deb

	while read -r deb; do
		dpkg-deb --fsys-tarfile "$deb" |
			tar -x -C "$dir" --keep-directory-symlink --no-same-owner
	done <<<"$2"
}

# unpack_packages DIRECTORY ARCH PACKAGE...
unpack_packages() {
	local dir=$1 debs
	shift

	debs=$(download_packages "$@")
	mkdir -p "$dir"
	step "unpacking $2" unpack_debs "$dir" "$debs"
}
