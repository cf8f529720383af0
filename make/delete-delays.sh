#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# "make test-delays": deletes each delay of the drivers in turn, in a copy of the
# tree, and expects a test to fail. T=regex picks delays by FILE:LINE.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "$0")/../userspace/vboard/host/common.sh"

# A call that waits, that makes a deadline, or that waits for a posted write
DELAY='\b(fp_wait_\w+|fp_after|fp_pins?_flush\w*|sleep_until|wait_out_bounce|scanner_pause|[nmu]delay|[fmu]sleep\w*)\('
# No test notices these; Documentation/timing.rst says why.
UNPROVEN='fp_wait_us\(REPLAY_US|fp_wait_exactly_until|fp_pin_flush\(bus->selects'
UNPROVEN+='|fp_wait_ns\(taken_ns|st7032.c:.*stray_op'
KERNEL=6.12-arm64
copy=$BUILD/delays

# Prints FILE:LINE:OFFSET:NAME( for each call in a function's body.
list_delays() {
	(cd "$TOP" && grep -rnboP --include='*.[ch]' --exclude-dir={sim,quirks} "^\t.*?\K$DELAY" drivers) |
		sort -t : -k 1,1 -k 2,2n | grep -E -- "${T:-}"
}

# suites_for FILE: the boots that may notice, the likeliest first.
suites_for() {
	case $1 in
	*/sevenseg/* | */titan/*) echo +fast:systems +fast+posted:systems :chips ;;
	*/st7032.c) echo :chips ;;
	*/textlcd/* | */pacer.c) echo :textlcd +fast:systems :glcd :chips ;;
	*/glcd/*) echo +fast:systems :glcd ;;
	*/keypad/*) echo :keypad ;;
	*/adc/*) echo :touch +fast:systems ;;
	*) echo +fast:systems +posted:systems +posted:leds :textlcd +fast+posted:systems ;;
	esac
}

# run_suite MODE:SUITE
run_suite() {
	make -s -C "$copy" test ON="$KERNEL${1%:*}" T="/${1#*:}/" >"$copy/log" 2>&1
}

# Prints the first test that fails. A copy that doesn't compile is an error.
first_failure() {
	local boot

	for boot in $(suites_for "$1"); do
		run_suite "$boot" && continue
		grep -m 1 '^FAIL' "$copy/log" || die "the tests did not run: $(tail "$copy/log")"
		return
	done
}

mapfile -t delays < <(list_delays)
((${#delays[@]})) || die "no delay matches T=${T:-}"
mkdir -p "$copy"
tar -C "$TOP" --exclude=./build --exclude=./.git -c . | tar -C "$copy" -x -m

for boot in $(for delay in "${delays[@]}"; do suites_for "${delay%%:*}"; done | xargs -n 1 | sort -u); do
	run_suite "$boot" || die "with nothing deleted, a test fails: $(grep ^FAIL "$copy/log")"
done

missed=0 skipped=0
for delay in "${delays[@]}"; do
	IFS=: read -r file line offset name <<<"$delay"
	if grep -qE "$UNPROVEN" <<<"$file:$(sed -n "${line}p" "$TOP/$file")"; then
		printf '%-52s %s\n' "${file#drivers/}:$line ${name%(}" 'NOT SHOWN to be needed'
		skipped=$((skipped + 1))
		continue
	fi
	{
		echo '#define deleted(...) ({ (void)(__VA_ARGS__); 0LL; })'
		echo '#pragma GCC diagnostic ignored "-Wunused"'
		head -c "$offset" "$TOP/$file"
		printf 'deleted('
		tail -c +$((offset + ${#name} + 1)) "$TOP/$file"
	} >"$copy/$file"
	failure=$(first_failure "$file")
	cp "$TOP/$file" "$copy/$file"

	[[ $failure ]] || missed=$((missed + 1))
	printf '%-52s %s\n' "${file#drivers/}:$line ${name%(}" "${failure:-NOT NOTICED}"
done
echo "$skipped skipped"
echo "$((${#delays[@]} - missed - skipped)) passed, $missed failed"
((!missed))
