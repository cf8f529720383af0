# SPDX-License-Identifier: GPL-2.0
# Reads "SECONDS ADDRESS VALUE SIZE" for each store to the MPOS-II's registers.

function number(hex,    i, n) {
	for (i = 3; i <= length(hex); i++)
		n = n * 16 + index("0123456789abcdef", substr(hex, i, 1)) - 1
	return n + 0
}

function bit(word, n) {
	return int(word / 2 ^ n) % 2
}

function result(good, name) {
	print (good ? "ok " : "not ok ") name
}

function illegal(why) {
	print "# " why " at store " NR
	faults++
}

# What an HD44780 at 190 kHz does when E falls.
function latch(rs, byte, now,    busy_us) {
	if (now < ready)
		illegal("a byte came while the chip was busy")
	busy_us = 53
	if (++bytes <= 3) {
		if (rs || int(byte / 16) != 3)
			illegal("the start-up doesn't begin with 3x three times")
		busy_us = bytes == 1 ? 4100 : bytes == 2 ? 100 : 53
	} else if (rs) {
		if (!in_cgram)
			ddram[address++] = byte
	} else if (byte >= 64) {
		in_cgram = byte < 128
		address = byte - 128
	} else if (byte >= 32) {
		function_set = byte
	} else if (byte >= 8 && byte < 16) {
		display = byte
	} else if (byte >= 4 && byte < 8) {
		entry = byte
	} else if (byte < 4) {
		for (address = 0; byte == 1 && address < 128; address++)
			ddram[address] = 32
		address = in_cgram = 0
		busy_us = 2160
	}
	# The trace's clock has whole microseconds.
	ready = now + (busy_us - 1) / 1e6
}

function lcd_store(word, now) {
	if (bit(word, 9))
		illegal("R/W is high on a bus that can't be read")
	if (bit(word, 10) != bit(pins, 10) && bit(word, 8) != bit(pins, 8))
		illegal("RS changes together with E")
	if (bit(pins, 10) && word % 512 != pins % 512)
		illegal("RS or the data change while E is high, or as it falls")
	if (bit(pins, 10) && !bit(word, 10))
		latch(bit(word, 8), word % 256, now)
	pins = word
}

$2 == "0x10600000" && $3 == "0x81" { exit }
{ last[$2] = $3; odd_sizes += $4 != 2 }
$2 == "0x10700000" { lcd_store(number($3), $1) }

END {
	for (i = 0; i < 20; i++) {
		top = top sprintf("%c", ddram[i])
		bottom = bottom sprintf("%c", ddram[64 + i])
	}
	result(last["0x10600000"] == "0x80", "LED 1 is 0x80 at 0x10600000")
	result(last["0x10400000"] == "0x65b", "the left digits are 0x065b at 0x10400000")
	result(last["0x10300000"] == "0x4f66", "the right digits are 0x4f66 at 0x10300000")
	result(NR && !odd_sizes, "every store has 16 bits")
	result(bytes && !faults, "the stores at 0x10700000 are a legal HD44780 sequence")
	result(function_set == 56 && display == 12 && entry == 6, "it leaves two lines on, with no cursor")
	result(top bottom == sprintf("%-40s", "HI"), "it shows HI and nothing else")
}
