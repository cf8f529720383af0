#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Our parsers under libFuzzer: a seeded moment each, or with STRESS two minutes.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/lib_tap.sh"

install_packages clang libclang-rt-dev
source=$(kernel_source)
cd "$TOP" || exit
in_kernel=(-I userspace/tests/host/fuzz -I "$source/tools/include" -I drivers/include
	-include userspace/tests/host/fuzz/kernel.h drivers/text/{unicode,font,sequence}.c)

# fuzz NAME 'SEED WORDS' COMPILER-ARGUMENT...
fuzz() {
	local name=$1 budget=(-runs=20000) found=$BUILD/fuzz/$1 word

	[[ -z ${STRESS:-} ]] || budget=(-max_total_time=120)
	mkdir -p "$WORK/$name" "$found"
	for word in $2; do
		printf %b "$word" >"$(mktemp -p "$WORK/$name")"
	done
	clang -g -O1 -D_GNU_SOURCE -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		-o "$found/fuzzer" "userspace/tests/host/fuzz/$name.c" "${@:3}" &&
		"$found/fuzzer" -seed="${SEED:-1}" -max_len=600 "${budget[@]}" \
			-artifact_prefix="$found/" "$WORK/$name" 2>&1 | tee "$found/log"
}

set -f
check "the LCD's terminal" fuzz terminal \
	'02Grüße\r\nПривет\b\t\f 51\e[2;3H\e[K\e[2J\e[1A 62\e[Lx3y1;\e[LG01f1f1f1f1f1f1f1f;\e[LR\e[Ln\e[LF
	\x10\xc0ラジオ\e[40b\e[3P\e[9@\e[m\x0f\n\e%G \x00\x80a\nb\nc\n\e[?7l\e[2K' \
	"${in_kernel[@]}" -I drivers/textlcd \
	drivers/textlcd/{terminal,escape,screen,marquee,charset,rom,frame,plan}.c
check "the digits' text" fuzz digits '12.34\n .5,6\r\n 21°C \xef\xbb\xbf-1 12:39\e[1;4H40\e[K\e[3b' \
	"${in_kernel[@]}" -I drivers/sevenseg drivers/sevenseg/{parser,text}.c
check "the web panel's messages" fuzz webpanel \
	'keys\x20press\x207 localhost:80\nhttp://localhost:80 127.0.0.1 [::1]:1' \
	-I userspace/vboard/web userspace/vboard/web/request.c
check "the PBM reader" fuzz pbm 'P1\n#c\n2\x202\n0110 P4\x209\x201\r\n\xff\x80' \
	-I userspace/lib -I drivers/text -I drivers/include/uapi \
	userspace/lib/{drawing/{images/pbm,canvas,shapes,format},base/error}.c -lm
