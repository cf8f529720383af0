# SPDX-License-Identifier: GPL-2.0
# RS is GPIO 17, and E 27.

{ nibble = word("22 23 24 18", 1) }

was[27] == "1" && (was[17] != level[17] || nibble != last_nibble) {
	illegal("RS or the data change while E is high")
}

fell(27) {
	if (!four_bits) {
		hd44780_latch(level[17] + 0, nibble * 16, $1)
		four_bits = nibble == 2
	} else if (++halves % 2) {
		if ($1 < ready)
			illegal("half a byte came while the chip was busy")
		upper = nibble
	} else {
		hd44780_latch(level[17] + 0, upper * 16 + nibble, $1)
	}
}

{ last_nibble = nibble }

END {
	result(bytes && !faults, "textlcd: the pins make a legal HD44780 sequence")
	result(function_set == 40 && display == 12 &&
	       hd44780_row(0, 16) hd44780_row(64, 16) == sprintf("%-16s%-16s", "Hello", "Pi 3"),
	       "textlcd: it shows both rows")
}
