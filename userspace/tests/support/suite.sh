# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Suites of tests or benchmarks. A suite is a directory whose programs run in
# one boot for each kernel; suite.conf changes the settings below.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../vboard/host/common.sh"

# A boot's kernel may end in one +MODE or several, which change the machine for any suite.
# shellcheck disable=SC2034 # read by prepare_boot
apply_modes() {
	local mode

	for mode in ${MODE//+/ }; do
		case $mode in
		fast) FAST_CPU=1 ;;
		posted) POSTED_WRITES=1 ;;
		lowres) KERNEL_FLAGS+=' highres=off' ;;
		threadirqs) KERNEL_FLAGS+=' threadirqs' ICOUNT=0 CPUS=2 ;;
		*) die "+$mode is unknown; choose +fast, +posted, +lowres or +threadirqs" ;;
		esac
	done
}

# load_boot KERNEL[+MODE] DIRECTORY
load_boot() {
	IFS=+ read -r KERNEL MODE <<<"$1"
	load_suite "$2"
	apply_modes
}

# load_suite DIRECTORY
# shellcheck disable=SC2034 # read by the callers and by prepare_boot
load_suite() {
	BOARD=$1/board.dts
	KERNELS=6.12 ICOUNT=1 REFERENCE='' ENDS_IN_PANIC='' QEMU_FLAGS='' KERNEL_FLAGS=''
	CPUS=1 FAST_CPU=0 POSTED_WRITES=0 TIME_LIMIT=1500 PACKAGES='' CONFIG=''
	if [[ $1 == */bench/* ]]; then
		REFERENCE=1 TIME_LIMIT=3600
	fi
	# shellcheck source=/dev/null
	[[ ! -e $1/suite.conf ]] || . "$1/suite.conf"
	# The debug kernel is several times slower, so most suites meet it only here.
	if [[ ${STRESS:-}${COVERAGE:-} ]]; then
		TIME_LIMIT=0
		[[ $KERNELS =~ debug|arm64 || $BOARD == mmio || $PACKAGES ]] || KERNELS+=' debug'
	fi
	# The kernel's own drivers come from the 6.12 source.
	[[ ${KERNEL:-6.12} =~ ^(6\.12|debug) && $REFERENCE != 0 ]] || REFERENCE=''
}

# is_chosen KERNEL/SUITE/PROGRAM: by the user's T, and by the make target's ALL_OF and NONE_OF.
is_chosen() {
	[[ $1 =~ ${T:-} && $1 =~ ${ALL_OF:-} && ! $1 =~ ${NONE_OF:-^$} ]]
}

# suite_programs DIRECTORY KERNEL: the source files that are chosen.
suite_programs() {
	local file name

	for file in "$1"/*.c "$1"/*.sh; do
		name=${file##*/}
		[[ $name != lib_* && $name != check.sh && $name != host_* ]] || continue
		! is_chosen "${2##*/}/${1##*/}/${name%.*}" || echo "$file"
	done
}

# list_boots ROOT: "KERNEL DIRECTORY" for each boot that has something to run.
list_boots() {
	local dir kernel

	for dir in "$1"/*/; do
		dir=${dir%/}
		[[ -e $dir/board.dts || -e $dir/suite.conf ]] || continue
		load_suite "$dir"
		for kernel in ${ON:-$KERNELS}; do
			[[ -z $(suite_programs "$dir" "$kernel") ]] || echo "$kernel $dir"
		done
	done
}

program_of() {
	local name=${1#"$TOP"/userspace/}

	[[ $1 == *.c ]] && echo "$BUILD/guest/userspace/${name%.c}" || echo "$1"
}

# build_boots BOOT...
build_boots() {
	local boot kernel dir file source programs=()

	lock_build
	build_guest_tools
	for boot; do
		read -r kernel dir <<<"$boot"
		load_boot "$kernel" "$dir"
		build_modules "$KERNEL" ${REFERENCE:+reference}
		packages_archive >/dev/null
		for file in $(suite_programs "$dir" "$kernel"); do
			[[ $file != *.c ]] || programs+=("$(program_of "$file")")
		done
	done
	source=$(kernel_source)
	step "building the programs to run" guest_make \
		KSELFTEST="$source/tools/testing/selftests" tools "${programs[@]}"
	unlock_build
}

# boot_suite KERNEL DIRECTORY WORK: prints the guest's output. The suite's
# files are in the guest's /suite, and QEMU runs in WORK.
boot_suite() {
	local dir=$2 work=$3 file name

	load_boot "$1" "$dir"
	rm -rf "$work"
	mkdir -p "$work/root"
	cp -rL "$dir" "$work/root/suite"
	cat "$TOP"/userspace/tests/support/{tap,panel}.sh >"$work/root/suite/panel.sh"
	kernel_options "$KERNEL" ${REFERENCE:+reference} | tee "$work/kernel.config" \
		>"$work/root/suite/kernel.config"
	{
		echo 'cd /suite'
		for name in STRESS SEED ROUNDS PART MODE; do
			[[ -z ${!name:-} ]] || echo "export $name='${!name//\'/\'\\\'\'}'"
		done
		for file in $(suite_programs "$dir" "$1"); do
			file=$(program_of "$file")
			name=${file##*/}
			install "$file" "$work/root/suite/$name"
			echo "echo @begin ${name%.sh}; ./$name; status=\$?; echo; echo @end \$status"
		done
		[[ -z ${COVERAGE:-} ]] || cat "$TOP/userspace/tests/support/print-counters.sh"
	} >"$work/root/script"
	# QEMU makes the files that its flags name even when it only dumps its tree.
	pushd "$work" >/dev/null || return
	prepare_boot "$work"
	(run_unattended "$TIME_LIMIT") || echo "frontpanel: QEMU failed or ran out of time"
	popd >/dev/null || return
	rm -r "$work/root" "$work/root.cpio" "$work/initramfs"
}
