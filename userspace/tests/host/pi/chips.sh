# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash

# node_of DEVICE: its file in /dev
node_of() {
	basename /sys/bus/*/devices/"$1"/misc/*
}

# digits_show DEVICE MODEL SEGMENTS
digits_show() {
	panelctl seg -d "$(node_of "$1")" 12345 && same "$3" simctl state "$2" segments
}

# lcd_takes_text DEVICE MODEL
lcd_takes_text() {
	panelctl lcd -d "$(node_of "$1")" --backlight on Björk && simctl wait "$2" reading.0 Björk
}

enters() {
	start panelctl keys --count 1
	simctl key 8 && finish | grep ENTER
}

chain_is_lit() {
	panelctl list | grep '64x16 dots' && panelctl matrix --repair --icon heart &&
		is_lit matrix && simctl screenshot matrix /tmp/matrix.png
}

selftest_walks() {
	same '01 01 01 01 01 01' eval "walk 'seg -d $(node_of tm1637)' digits | head -n 1"
}

traces() {
	simctl trace start && panelctl seg -d "$(node_of spi0.1)" --repair &&
		simctl trace save max7219.vcd digits3
}

check "six digits on a TM1637" digits_show tm1637 digits '00 06 5b 4f 66 6d'
check "a TM1638's digits" digits_show tm1638 digits2 '00 00 00 06 5b 4f 66 6d'
check "its LEDs" eval 'panelctl led 3 on && simctl wait leds lit 00100000'
check "its keys" enters
check "a MAX7219's digits" digits_show spi0.1 digits3 '00 00 00 06 5b 4f 66 6d'
check "their traffic is saved" traces
check "sixteen blocks" chain_is_lit
check "the ST7032" lcd_takes_text 1-003e lcd
check "its contrast" eval "same 30 simctl state lcd contrast &&
	panelctl lcd -d $(node_of 1-003e) --contrast 50 && same 50 simctl state lcd contrast"
check "its dimmed backlight" same 100 cat /sys/class/backlight/frontpanel-backlight/brightness
check "the MCP23008" lcd_takes_text 1-0020 lcd2
check "the AiP31068" lcd_takes_text 1-003f lcd3
check "it has no contrast" refuses potentiometer panelctl lcd -d "$(node_of 1-003f)" --contrast 9
check "the self-test" selftest_walks
check "no rule is broken" simctl violations
