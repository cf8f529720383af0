# SPDX-License-Identifier: GPL-2.0
# For judging the stores in QEMU's own trace, with none of our models involved.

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
function hd44780_latch(rs, byte, now,    busy_us) {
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

function hd44780_row(start, width,    i, text) {
	for (i = 0; i < width; i++)
		text = text sprintf("%c", ddram[start + i])
	return text
}
