# SPDX-License-Identifier: GPL-2.0
# Follows the BCM2835's GPIOs 0 to 29. For the judge that comes after it, each
# store leaves level[] and was[]: 0 or 1 for an output, and "" for an input.

# The pins of a list as a number, the first lowest. A bit is set where the level is @active.
function word(list, active,    pin, count, value) {
	for (count = split(list, pin); count; count--)
		value = value * 2 + (level[pin[count]] == active "")
	return value + 0
}

function fell(pin) {
	return was[pin] == "1" && level[pin] == "0"
}

{
	register = number($2) % 256
	stored = number($3)
	for (n = 0; n < 30; n++) {
		if (register == 4 * int(n / 10))
			is_output[n] = int(stored / 8 ^ (n % 10)) % 8 == 1
		else if ((register == 28 || register == 40) && bit(stored, n))
			high[n] = register == 28
		was[n] = level[n]
		level[n] = is_output[n] ? (high[n] + 0) "" : ""
	}
}

# For a scanned display: notes what each line shows when it is on.
function scan(lines, lines_active, pattern, pattern_active,    on, dots, line) {
	on = word(lines, lines_active)
	dots = word(pattern, pattern_active)
	if (on && on == was_on && dots != were_dots)
		illegal("the pattern changes while a line is on")
	for (line = 0; on && 2 ^ line < on; line++)
		;
	if (on && on != 2 ^ line)
		illegal("two lines are on")
	if (on)
		shown[line] = dots
	was_on = on
	were_dots = dots
}

function scanned(count,    line, text) {
	for (line = 0; line < count; line++)
		text = text sprintf("%02x", shown[line])
	return text
}
