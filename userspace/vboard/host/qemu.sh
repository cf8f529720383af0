# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2153
# One boot of the guest, as the variables of "make run" say.

# The guest's init prints this and a number when its script has ended.
EXIT_MARK='frontpanel-exit-status '

board_file() {
	if [[ $1 != */* && -f $TOP/dts/boards/$1.dts ]]; then
		echo "$TOP/dts/boards/$1.dts"
	elif [[ -f $1 ]]; then
		echo "$1"
	else
		die "BOARD=$1 is neither mpos2, gpio, mmio nor a file"
	fi
}

# Sets the array QEMU to the command for the bare machine.
describe_machine() {
	local flags

	QEMU=(qemu-system-arm -cpu cortex-a15)
	[[ $(kernel_arch "$KERNEL") == armhf ]] || QEMU=(qemu-system-aarch64 -cpu cortex-a53)
	QEMU+=(-M 'virt,highmem=off' -m 512 -nodefaults -display none -no-reboot)
	[[ ${POSTED_WRITES:-0} == [01] ]] || die "POSTED_WRITES=$POSTED_WRITES: must be 0 or 1"
	case ${FAST_CPU:-0} in
	0) ;;
	1)
		[[ ${QEMU[0]} == *aarch64 ]] || die "FAST_CPU=1 needs an arm64 kernel, such as KERNEL=6.12-arm64"
		ICOUNT=1 ;;
	*) die "FAST_CPU=$FAST_CPU: must be 0 or 1" ;;
	esac
	case ${ICOUNT:-0} in
	# A second CPU makes the boot three times as long, so it comes only on request.
	0) QEMU+=(-smp "${CPUS:-1}") ;;
	1) QEMU+=(-smp 1 -icount 'shift=0,sleep=off' -rtc clock=vm -seed 1) ;;
	*) die "ICOUNT=$ICOUNT: must be 0 or 1" ;;
	esac
	# xargs splits words as a shell does, quotes included, and expands nothing.
	flags=$(xargs -r printf '%s\n' <<<"${QEMU_FLAGS:-}") || die "QEMU_FLAGS has an open quote"
	[[ -z $flags ]] || mapfile -t -O "${#QEMU[@]}" QEMU <<<"$flags"
}

# preprocess_tree FILE INCLUDE-DIRECTORY...
preprocess_tree() {
	local includes=("${@:2}")

	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -DPOSTED_WRITES="${POSTED_WRITES:-0}" \
		"${includes[@]/#/-I}" "$1"
}

# compile_board FILE KERNEL-DIRECTORY DTB [DTC-FLAG]: appends the fragment to QEMU's own tree.
compile_board() {
	"${QEMU[@]}" -machine dumpdtb="${3//,/,,}" >"$3.log" 2>&1 </dev/null ||
		die "QEMU won't start: $(<"$3.log")"
	dtc -q -I dtb -O dts -o "$3.dts" "$3"
	# The timer counts at 62.5 MHz. A kernel that is told 4 GHz sees 64 instructions
	# pass in a nanosecond, so that nothing takes time but a driver's own waits.
	[[ ${FAST_CPU:-0} == 0 ]] || echo '/ { timer { clock-frequency = <4000000000>; }; };' >>"$3.dts"
	if ! preprocess_tree "$1" "$TOP/dts" "$2/include" >>"$3.dts" ||
		! dtc -q "${@:4}" -I dts -O dtb -o "$3" "$3.dts"; then
		die "the board $1 doesn't compile; it must be an overlay, or a fragment with no /dts-v1/ line"
	fi
}

# load_guest WORK CONSOLE: adds the kernel, WORK/board.dtb and the initramfs to
# the array QEMU. What is in WORK/root goes into the guest.
load_guest() {
	local work=$1 kernel userland packages

	kernel=$(kernel_directory "$KERNEL")
	userland=$(userland_directory)
	mkdir -p "$work/root"
	pack "$work/root" "$work/root.cpio"
	packages=$(packages_archive)
	# The archive and its files are in RAM together. QEMU takes the last size that it is given.
	[[ -z $packages ]] || QEMU+=(-m $((512 + 2 * ($(stat -c %s "$packages") >> 20))))
	cat "$userland/userland.cpio" ${packages:+"$packages"} \
		"$BUILD/guest/${KERNEL##*/}${REFERENCE:+-reference}.cpio" \
		"$BUILD/guest/tools.cpio" "$work/root.cpio" >"$work/initramfs"

	# At fixed addresses, QEMU need not translate a program anew for each process.
	# On a busy host, the kernel would tire of waiting for a GPIO bank, and forget who needs it.
	QEMU+=(-kernel "$kernel/image" -dtb "$work/board.dtb" -initrd "$work/initramfs" -append
		"console=$2 loglevel=2 panic=-1 log_buf_len=2M \
cryptomgr.notests pty.legacy_count=0 norandmaps suspend.pm_test_delay=0 \
deferred_probe_timeout=-1 ${KERNEL_FLAGS:-}")
}

# prepare_boot WORK: sets the array QEMU to the whole command.
prepare_boot() {
	local kernel board=''

	kernel=$(kernel_directory "$KERNEL")
	[[ -z $BOARD ]] || board=$(board_file "$BOARD")
	describe_machine
	if [[ -z $board ]] || is_overlay "$board"; then
		compile_pi "$board" "$kernel" "$1/board.dtb"
	else
		compile_board "$board" "$kernel" "$1/board.dtb"
		! grep -q model-of "$1/board.dtb" || piboard "$1/board.dtb" || exit
	fi
	load_guest "$1" ttyAMA0
}

# run_unattended SECONDS: prints all that the guest prints. 0 means no limit.
run_unattended() {
	exec setpriv --pdeathsig TERM timeout --foreground -k 5 "$1" \
		setpriv --pdeathsig KILL "${QEMU[@]}" -serial stdio </dev/null
}

# Passes on the script's output alone, and fails if the script did.
script_result() {
	local line

	while IFS= read -r line; do
		if [[ $line == *"$EXIT_MARK"* ]]; then
			printf %s "${line%"$EXIT_MARK"*}"
			cat >/dev/null
			return "${line##*"$EXIT_MARK"}"
		fi
		printf '%s\n' "$line"
	done
	say "the guest stopped before the script ended"
	return 1
}
