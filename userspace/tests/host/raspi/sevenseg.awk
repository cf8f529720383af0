# SPDX-License-Identifier: GPL-2.0

{ scan("12 16 20 21", 0, "4 17 27 22 18 23 24 25", 1) }

END {
	result(NR && !faults, "sevenseg: one digit is on at a time, with steady segments")
	result(scanned(4) == "06db4f66", "sevenseg: it shows 12.34")
}
