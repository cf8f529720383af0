# SPDX-License-Identifier: GPL-2.0
# D/I is GPIO 17, E 27, and reset 24.

fell(27) {
	chip = word("22 23", 0)
	byte = word("5 6 13 19 12 16 20 21", 1)
	if ((chip != 1 && chip != 2) || level[24] != "1")
		illegal("a write goes to both chips, to neither, or to one in reset")
	if (level[17] == "1")
		ram[page[chip], (chip - 1) * 64 + column[chip]++ % 64] = byte
	else if (byte >= 192)
		start_line[chip] = byte - 192
	else if (byte >= 184)
		page[chip] = byte - 184
	else if (byte >= 64)
		column[chip] = byte - 64
	else
		is_on[chip] = byte == 63
}

END {
	for (y = 0; y < 8; y++)
		for (x = 0; x < 128; x++)
			wrong += !((y, x) in ram) || ram[y, x] != (y == 1 ? 2 : y == 0 && x == 70)
	result(NR && !faults, "ks0108: each write goes to one running chip")
	result(is_on[1] && is_on[2] && !start_line[1] && !start_line[2] && !wrong,
	       "ks0108: it shows the picture")
}
