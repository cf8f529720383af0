#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What a config.txt may have in it, without a boot.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/lib_tap.sh"

KERNEL=6.12 CONFIG=$WORK/config.txt
lcd=dtoverlay=frontpanel-rpi-textlcd
keypad=dtoverlay=frontpanel-rpi-keypad

install_packages "${BOARD_PACKAGES[@]}"
kernel=$(kernel_directory "$KERNEL")
describe_machine

# tree_of_file [OVERLAY]: prints the tree that CONFIG gives.
tree_of_file() {
	(lock_build && compile_pi "${1:-}" "$kernel" "$WORK/tree.dtb") &&
		dtc -q -s -I dtb -O dts "$WORK/tree.dtb" | grep -v seed
}

# tree_of LINE...
tree_of() {
	printf '%s\n' "$@" >"$CONFIG"
	tree_of_file
}

saved_on_windows() {
	printf '\xef\xbb\xbf# Mine\r\n\r\n[ALL]\r\n %s , rows = 4  # tall\r\n%s' "$lcd" \
		dtparam=split >"$CONFIG"
	same "$plain" tree_of_file || return
	printf '%s\r\n' "$lcd,rows=4,split" | iconv -t UTF-16 >"$CONFIG"
	same "$plain" tree_of_file
}

own_overlay_alone() {
	printf '/dts-v1/;\r\n/plugin/;\r\n&i2c1 { status = "okay"; lcd@21 {
		compatible = "frontpanel,textlcd-pcf8574"; reg = <0x21>; }; };' >"$WORK/mine.dts"
	is_overlay "$WORK/mine.dts" && CONFIG='' tree_of_file "$WORK/mine.dts" >/dev/null &&
		same 33 fdtget "$WORK/tree.dtb" /models/lcd-backpack address
}

plain=$(tree_of "$lcd,rows=4,split=on")
echo "$lcd:rows=0x4" >"$WORK/more.txt"
check "a parameter reaches the model" same 4 fdtget "$WORK/tree.dtb" /models/lcd display-height-chars
check "files from Windows give the same tree" saved_on_windows
check "so does an include" same "$plain" tree_of 'include more.txt' dtparam=split,audio=on
check "[none] lasts until [all]" same "$plain" tree_of '[none]' '[pi4]' "$keypad" '[all]' "$lcd,rows=4,split"
PI=5 check "PI chooses the section" same "$plain" tree_of '[pi4]' "$keypad" '[pi5]' "$lcd,rows=4,split"
check "BOARD takes an overlay" own_overlay_alone

check "an unknown parameter" refuses 'config.txt:2: there is no parameter "colums"' \
	tree_of '' "$lcd,colums=20"
check "the same in a dtparam line" refuses 'config.txt:2: there is no parameter "colums"' \
	tree_of "$lcd" dtparam=colums=20
check "a parameter after its overlay has ended" refuses 'config.txt:3: the Pi has no' \
	tree_of "$lcd" dtoverlay= dtparam=rows=4
check "a value that is no number" refuses 'config.txt:1: rows=four' tree_of "$lcd,rows=four"
check "a value that is not in the table" refuses 'config.txt:1: map=x' tree_of "$lcd-i2c,map=x"
check "a misspelt overlay" refuses 'config.txt:1: there is no overlay' tree_of "${lcd}s"
check "two devices on one pin" refuses 'config.txt:3: GPIO 5 is wanted twice' \
	tree_of "$keypad" '' "$lcd,rs=5"
check "that names the other line too" refuses 'config.txt:1)' tree_of "$keypad" '' "$lcd,rs=5"
check "a pin of a bus that is on" refuses 'config.txt:2: GPIO 8 is' tree_of dtparam=spi=on "$lcd,e=8"
check "a pin that the header lacks" refuses 'config.txt:1: rs-gpios' tree_of "$lcd,rs=37"
check "a line that a Pi would cut" refuses 'config.txt:1: a Pi reads only 98' \
	tree_of "$lcd$(printf ',rows=4%.0s' {1..10})"
check "a file that includes itself" refuses 'include itself' tree_of 'include config.txt'

# notes TEXT LINE...: the file is taken, with a notice.
notes() {
	tree_of "${@:2}" >"$WORK/tree.dts" 2>"$WORK/notices" && grep -F -- "$1" "$WORK/notices"
}

# ignores TEXT LINE...: as a Pi would, with a notice.
ignores() {
	notes "$@" && ! grep textlcd "$WORK/tree.dts"
}

is_quiet() {
	tree_of "$@" >/dev/null 2>"$WORK/notices" && ! grep -v 'skipping the overlay' "$WORK/notices"
}

notes_encoding() {
	echo "$lcd" | iconv -t "$2" | cat <(printf %b "${3:-}") - >"$CONFIG"
	tree_of_file 2>&1 >/dev/null | grep "config.txt:1: .*$1"
}

# The README's own command, on a file whose last line has no end
readme_appends_safely() {
	printf '[pi5]\n[all]' >"$CONFIG"
	sed -n '/tee -a/ { s/sudo //; s|/boot/firmware/||; p; }' "$TOP/README.md" >"$WORK/step"
	(cd "$WORK" && sh step) && tree_of_file | grep textlcd-pcf8574
}

check "the README's line is safe without a final newline" readme_appends_safely
for before in '[all]' arm_boost=1 dtoverlay=vc4-kms-v3d; do
	check "a line joined to $before" refuses 'config.txt:2: two lines have been joined' \
		tree_of '' "$before$lcd"
done
check "a line joined to a comment" ignores 'config.txt:1: two lines have been joined' "# Mine$lcd"
check "lines that are commented out" is_quiet "#$lcd" "# $lcd" "## $lcd" "# try $lcd"

check "an address as i2cdetect prints it" refuses 'config.txt:1: a PCF8574' tree_of "$lcd-i2c,addr=27"
for mistake in i2c,addr=27:0x27 i2c,addr=0x4e:0x27 i2c,addr=0x7e:0x3f i2c,addr=3f:0x3f \
	mcp23008,addr=20:0x20 st7032,addr=0x7c:0x3e aip31068,addr=0x7c:0x3e; do
	check "${mistake%:*} suggests ${mistake#*:}" refuses "try ${mistake#*:}" tree_of "$lcd-${mistake%:*}"
done
check "an address that suggests none" refuses '0x20 to 0x27, or 0x38 to 0x3f' tree_of "$lcd-i2c,addr=0x50"

check "a parameter on a line of its own" notes 'config.txt:2: a Pi ignores this line; write "dtparam=columns=20"' \
	"$lcd" columns=20
check "a misspelt dtparam" notes 'config.txt:2: a Pi ignores' "$lcd" dtparm=columns=20
check "a misspelt dtoverlay" ignores 'config.txt:1: a Pi ignores' "dtoveraly=${lcd#*=}"
check "the overlay's name alone" ignores 'config.txt:1: a Pi ignores' "${lcd#*=}"
check "capitals" ignores 'config.txt:1: a Pi ignores' "DTOVERLAY=${lcd#*=}"
check "a space before =" ignores 'config.txt:1: a Pi ignores' "dtoverlay =${lcd#*=}"
check "a space after =" ignores 'config.txt:1: a Pi ignores' "dtoverlay= ${lcd#*=}"
check "spaces among the parameters" notes 'config.txt:1: a Pi may not' "$lcd, rows = 4"
check "a section in capitals" notes 'config.txt:1: a Pi may not' '[ALL]' "$lcd"
check "UTF-16" notes_encoding UTF-16 UTF-16
check "a byte-order mark" notes_encoding byte-order UTF-8 '\xef\xbb\xbf'
check "a usual file gets no notice" is_quiet dtparam=audio=on camera_auto_detect=1 \
	dtoverlay=vc4-kms-v3d '[cm4]' otg_mode=1 '[all]' "$lcd,rows=4" disable_overscan=1 gpio=4=op

tm1637=dtoverlay=frontpanel-rpi-tm1637
check "i2c-gpio on our pins" refuses 'GPIO 23 is wanted twice' tree_of dtoverlay=i2c-gpio "$tm1637"
check "that names its line" refuses 'i2c_gpio_sda of i2c-gpio (' tree_of "$tm1637" dtoverlay=i2c-gpio
check "i2c-gpio moved away" is_quiet "$tm1637" dtoverlay=i2c-gpio,i2c_gpio_sda=5 dtparam=i2c_gpio_scl=6
check "w1-gpio moved onto them" refuses 'GPIO 24 is wanted twice' \
	tree_of "$tm1637" dtoverlay=w1-gpio,gpiopin=24
check "a clash with a bus is only noted" notes 'GPIO 3 is wanted twice' \
	dtparam=i2c_arm=on dtoverlay=gpio-shutdown

# on_a_32_bit_pi COMMAND...
on_a_32_bit_pi() {
	mkdir -p "$WORK/bin"
	printf '#!/bin/sh\necho aarch64\n' >"$WORK/bin/uname"
	printf '#!/bin/sh\necho 32\n' >"$WORK/bin/getconf"
	chmod +x "$WORK"/bin/*
	PATH=$WORK/bin:$PATH "$@"
}

check "a 32-bit system with a 64-bit kernel is told the cure" refuses arm_64bit=0 \
	on_a_32_bit_pi make -C "$TOP" modules
