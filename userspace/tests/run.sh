#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make test": runs the suites whose KERNEL/SUITE/PROGRAM matches the regex T.

# shellcheck source=userspace/tests/support/suite.sh
. "$(dirname "$0")/support/suite.sh"

TESTS=$TOP/userspace/tests
LOGS=$BUILD/test${TAG:+-$TAG}

# judge NAME LOG [KERNEL-CONFIG]: writes LOG.results and prints all but the passes,
# unless LIST_PASSES is set.
judge() {
	awk -v boot="$1" -v ends_in_panic="${ENDS_IN_PANIC:-}" -v config="${3:-}" \
		-f "$TESTS/support/judge.awk" "$2" >"$2.results"
	local finished=("$LOGS"/*.results)

	[[ -z ${LIST_PASSES:-} ]] || sed -n 's/^pass [^ ]*/ok/p' "$2.results"
	grep -v '^pass ' "$2.results" | tail -n 300 || true
	printf '[%2d/%d] %-28s %4d passed, %d failed in %d s\n' "${#finished[@]}" "$SUITE_COUNT" "$1" \
		"$(grep -c '^pass ' "$2.results")" "$(grep -c '^FAIL ' "$2.results")" "$SECONDS"
}

# on_host NAME COMMAND...: runs a program that prints TAP.
on_host() {
	local status=0

	echo "@begin $1"
	"${@:2}" 2>&1 </dev/null || status=$?
	printf '\n@end %d\n' "$status"
}

# run_one KERNEL PATH: a suite in the guest or, for the kernel "host", a script.
run_one() {
	local suite=${2##*/} name log

	if [[ $1 == host ]]; then
		name=${2#"$TESTS"/}
		log=$LOGS/host-${suite%.sh}.log
		on_host "${suite%.sh}" env -u T setpriv --pdeathsig TERM "$2" >"$log"
		judge "${name%.sh}" "$log"
		return
	fi

	name=${1##*/}
	log=$LOGS/$name-$suite.log
	boot_suite "$1" "$2" "${log%.log}" >"$log" 2>&1
	printf '\n@host\n' >>"$log"
	if [[ -e $2/check.sh ]]; then
		(cd "${log%.log}" && on_host check bash "$2/check.sh" "$log") >"$log.check"
		cat "$log.check" >>"$log"
	fi
	judge "$name/$suite" "$log" "${log%.log}/kernel.config"
}

list_host_tests() {
	local script name

	for script in "$TESTS"/host/*.sh ${RELEASE:+"$TESTS"/release/*.sh}; do
		name=${script#"$TESTS"/}
		[[ ${ON:-} || $name == */lib_* ]] || ! is_chosen "${name%.sh}" || echo "host $script"
	done
}

[[ ${TAG:-} =~ ^[[:alnum:]_-]*$ ]] || die "TAG=$TAG: use letters, digits, - and _"
[[ ${SEED:-}${ROUNDS:-} =~ ^[0-9]*$ ]] || die "SEED and ROUNDS must be numbers"

if (($#)); then
	run_one "$@"
	exit
fi

mapfile -t boots < <(list_boots "$TESTS")
mapfile -t scripts < <(list_host_tests)
((${#boots[@]} + ${#scripts[@]})) || die "no test matches T=${T:-}"

((!${#boots[@]})) || build_boots "${boots[@]}"
export SUITE_COUNT=$((${#boots[@]} + ${#scripts[@]}))
rm -rf "$LOGS"
mkdir -p "$LOGS"
# The debug kernel's boots take longest, so they start first.
printf '%s\n' "${scripts[@]}" "${boots[@]}" | awk '{ print !/^debug/, $0 }' | sort -s -k 1,1 |
	sed 's/^. //; s/ /\n/' |
	setpriv --pdeathsig TERM xargs -d '\n' -n 2 -P "$JOBS" setpriv --pdeathsig TERM "$0" || true

results=("$LOGS"/*.results)
unfinished=$((SUITE_COUNT - ${#results[@]}))
((!unfinished)) || tail -n 20 /dev/null "$LOGS"/*.log | grep -B20 '^frontpanel: ' || true
((!unfinished)) || say "$unfinished suites could not be started"
say "the logs are in ${LOGS#"$TOP"/}"
awk -v failed="$unfinished" '{ count[$1]++ } END {
	failed += count["FAIL"]
	if (count["skip"])
		print count["skip"] " skipped"
	printf "%d passed, %d failed\n", count["pass"], failed
	exit failed || !count["pass"]
}' /dev/null "${results[@]}"
