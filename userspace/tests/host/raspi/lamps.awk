# SPDX-License-Identifier: GPL-2.0

END {
	result(word("5 6 13 19", 1) == 9 && word("5 6 13 19", 0) == 6, "lamps: 1 and 4 are lit")
}
