#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Prints Documentation/wiring.rst. Its pins and parameters come from the overlays.

# shellcheck source=userspace/vboard/host/common.sh
. "$(dirname "$0")/../userspace/vboard/host/common.sh"

# cell OVERLAY LABEL PROPERTY OFFSET
cell() {
	fdtget -d '' "$1" "$(fdtget "$1" /__symbols__ "$2")" "$3" | sed 's/$/ /' | cut -d ' ' -f $(($4 / 4 + 1))
}

# parameters SOURCE: "NAME LABEL TARGET" for each. The label is 0 if it only adds a fragment,
# and the name ends in + if it adds one besides.
parameters() {
	grep -v dt-bindings "$1" | cat <(grep -v dt-bindings "${1%/*}/rpi.h") - | grep -v '#include' |
		cpp -P -undef -x assembler-with-cpp | tr -s '\n\t' ' ' |
		grep -oP '\w+ = (<0>, "[^"]*", )?<(&\w+|0)>, "[^"]*"' |
		sed -E 's/ = <0>, "[^"]*", /+ = /; s/ = <&?(\w+)>, "(.*)"/ \1 \2/'
}

# meaning OVERLAY NAME LABEL TARGET: "WHAT IT SETS | DEFAULT", or nothing for a wire of the diagram
meaning() {
	local property=${4%%[:;?!\{]*} offset=0 node

	[[ ! $4 =~ :([0-9]+) ]] || offset=${BASH_REMATCH[1]}
	case $2/$3/$4 in
	*+/*) echo "The GPIO of a wire that is optional |" ;;
	*/0/*)
		node=/fragment@${4#?}/__dormant__
		property=$(fdtget -p "$1" "$node")
		echo "\`\`$property\`\` to $(fdtget "$1" "$node" "$property") | off" ;;
	*\{off=*) echo "Other codes in \`\`$property\`\` | off" ;;
	*\{*) echo "One of $(sed -E 's/.*\{|=\w+|\}//g; s/,/, /g' <<<"$4") |" ;;
	*\?) echo "\`\`$property\`\` | off" ;;
	*!) echo "If off, \`\`$property\`\` | on" ;;
	*/linux,keymap\;* | */linux,code:*) echo "A key's code, from \`\`linux/input-event-codes.h\`\` |" ;;
	*gpios:*) ((offset % 12 == 4)) || echo "1 for active low | $(cell "$1" "$3" "$property" "$offset")" ;;
	addr/*) printf 'The address | %#x\n' "$(cell "$1" "$3" reg 0)" ;;
	cs/*) echo "The chip select; 1 is GPIO 7 | $(cell "$1" "$3" reg 0)" ;;
	*) echo "\`\`$property\`\` | $(cell "$1" "$3" "$property" "$offset")" ;;
	esac
}

# From "OVERLAY | NAME | MEANING | DEFAULT": one row for what is alike, under the overlays that have it.
draw_table() {
	awk -F ' *[|] *' '
	function add(list, word) { return index(list ", ", ", " word ", ") ? list : list ", " word }
	{ key = $2 "|" $3 "|" $4; if (!(key in overlays)) keys[n++] = key; overlays[key] = add(overlays[key], $1) }
	END {
		for (i = 0; i < n; i++) {
			split(keys[i], part, "|")
			group = overlays[keys[i]]
			row = group "|" part[2] "|" part[3]
			if (!(group in rows))
				groups[g++] = group
			if (!(row in names))
				rows[group] = rows[group] "\n" row
			names[row] = add(names[row], "``" part[1] "``")
		}
		for (i = 0; i < g; i++)
			for (j = 2; j <= split(rows[groups[i]], list, "\n"); j++) {
				split(list[j], part, "|")
				printf "   %s | %s | %s |%s\n", j == 2 ? substr(groups[i], 3) : "\\",
				       substr(names[list[j]], 3), part[2], part[3] == "" ? "" : " " part[3]
			}
	}'
}

# signals SOURCE OVERLAY: "GPIO NAME" for each wire
signals() {
	local name label target

	parameters "$1" | while read -r name label target; do
		[[ $name == *+ || $target != *gpios:* ]] || ((${target#*:} % 12 != 4)) ||
			echo "$(cell "$2" "$label" "${target%:*}" "${target#*:}") $name"
	done

	! grep -q '^&i2c1' "$1" || printf '%s\n' '2 SDA' '3 SCL'
	grep -q '^SPI_BUS_0' "$1" || return 0
	label=$(grep -oP 'speed = <&\K\w+' "$1")
	printf '%s\n' '10 DIN' '11 CLK' "$((8 - $(cell "$2" "$label" reg 0))) CS"
	! grep -q io-channel-cells "$1" || echo '9 DOUT'
}

draw_header() {
	awk '{ signal[$1] = $2 }
	function label(pin) { return header[pin] ~ /^[0-9]+$/ ? "GPIO " header[pin] : header[pin] }
	function wire(pin) { return header[pin] in signal ? "*" : "o" }
	END {
		split("3V3 5V 2 5V 3 GND 4 14 GND 15 17 18 27 GND 22 23 3V3 24 10 GND " \
		      "9 25 11 8 GND 7 0 1 5 GND 6 12 13 GND 19 16 26 20 GND 21", header)
		for (last = 40; wire(last) wire(last - 1) == "oo" && last > 6; last -= 2)
			;
		for (pin = 1; pin < last; pin += 2) {
			left = wire(pin) == "*" ? signal[header[pin]] " ---" : ""
			right = wire(pin + 1) == "*" ? "--- " signal[header[pin + 1]] : ""
			row = sprintf("  %12s %7s %2d |%s %s| %-2d %-7s %s", left, label(pin), pin,
				      wire(pin), wire(pin + 1), pin + 1, label(pin + 1), right)
			sub(/ *$/, "", row)
			print row
		}
	}'
}

"$TOP/make/overlays.sh" >&2
cat <<'END'
.. SPDX-License-Identifier: GPL-2.0
.. Made by "make/wiring.sh > Documentation/wiring.rst"; don't edit.

Wiring for a Raspberry Pi
=========================

Each diagram shows the header from above, from pin 1 to the last pin that is used.
Pin 1 is at the end by the SD card, in the inner row. A name in small letters is also
a parameter, which moves that wire to another GPIO: ``clk=5``. Names in capitals
belong to a bus, and stay where they are.

Every module also needs GND and a supply. Read "Voltages" in :doc:`boards` before you
connect 5V.
END

mapfile -t sources < <(printf '%s\n' "$TOP"/dts/overlays/*-rpi-*.dtso | grep -v -- '-mainline\.dtso$')
for source in "${sources[@]}"; do
	name=$(basename "$source" .dtso)
	printf '\n%s\n%s\n\n' "$name" "${name//?/-}"
	printf '%s\n\n::\n\n' "$(sed -n '2s|^/\* \(.*\) \*/$|\1|p' "$source")"
	signals "$source" "$BUILD/overlays/$name.dtbo" | draw_header
done

cat <<'END'

Other parameters
----------------

The devices' pages explain each property, and what holds where no default is given here.
A ``frontpanel,`` before a property's name is left out.

.. csv-table::
   :header: Overlays, Parameter, Sets, Default
   :widths: 20 30 40 10
   :delim: |

END
for source in "${sources[@]}"; do
	overlay=$(basename "$source" .dtso)
	parameters "$source" | while read -r name label target; do
		sets=$(meaning "$BUILD/overlays/$overlay.dtbo" "$name" "$label" "$target")
		[[ -z $sets ]] || echo "${overlay#*-rpi-} | ${name%+} | ${sets//frontpanel,/}"
	done
done | draw_table
