# SPDX-License-Identifier: GPL-2.0
# Reads "SECONDS ADDRESS VALUE SIZE" for each store to the MPOS-II's registers.

function lcd_store(word, now) {
	if (bit(word, 9))
		illegal("R/W is high on a bus that can't be read")
	if (bit(word, 10) != bit(pins, 10) && bit(word, 8) != bit(pins, 8))
		illegal("RS changes together with E")
	if (bit(pins, 10) && word % 512 != pins % 512)
		illegal("RS or the data change while E is high, or as it falls")
	if (bit(pins, 10) && !bit(word, 10))
		hd44780_latch(bit(word, 8), word % 256, now)
	pins = word
}

$2 == "0x10600000" && $3 == "0x81" { exit }
{ last[$2] = $3; odd_sizes += $4 != 2 }
$2 == "0x10700000" { lcd_store(number($3), $1) }

END {
	result(last["0x10600000"] == "0x80", "LED 1 is 0x80 at 0x10600000")
	result(last["0x10400000"] == "0x65b", "the left digits are 0x065b at 0x10400000")
	result(last["0x10300000"] == "0x4f66", "the right digits are 0x4f66 at 0x10300000")
	result(NR && !odd_sizes, "every store has 16 bits")
	result(bytes && !faults, "the stores at 0x10700000 are a legal HD44780 sequence")
	result(function_set == 56 && display == 12 && entry == 6, "it leaves two lines on, with no cursor")
	result(hd44780_row(0, 20) hd44780_row(64, 20) == sprintf("%-40s", "HI"), "it shows HI and nothing else")
}
