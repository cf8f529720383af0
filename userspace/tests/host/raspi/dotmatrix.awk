# SPDX-License-Identifier: GPL-2.0
# The columns are listed from the right, since a row's highest bit is its left dot.

{ scan("4 17 27 22 18 23 24 25", 1, "21 20 16 12 19 13 6 5", 0) }

END {
	result(NR && !faults, "dotmatrix: one row is on at a time, with steady columns")
	result(scanned(8) == "80c0e0f001020408", "dotmatrix: it shows the frame")
}
