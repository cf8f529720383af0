#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# panelctl glcd, under the sanitizers, on images that ImageMagick has written.

# shellcheck source=userspace/tests/host/lib_tap.sh
. "$(dirname "$0")/lib_tap.sh"

install_packages gcc pkgconf libdrm-dev libpixman-1-dev libpng-dev libfribidi-dev \
	libjpeg-dev libgif-dev imagemagick
make -s -C "$TOP/userspace" O="$BUILD/images-test" DESTDIR="$WORK" PREFIX=/usr install \
	CFLAGS='-fsanitize=address,undefined -fno-sanitize-recover=all' \
	LDFLAGS=-fsanitize=address,undefined
export ASAN_OPTIONS=detect_leaks=0:exitcode=99 UBSAN_OPTIONS=exitcode=99 LD_LIBRARY_PATH=$WORK/usr/lib
cd "$WORK" || exit

# draw FILE [FORMAT]: at the size of the pictures below
draw() {
	usr/bin/panelctl glcd -o - --size 32x16 --format "${2:-mono-h}" --no-dither image "$1" |
		od -An -v -tx1
}

# is_read FILE OPTION...: gives the same dots as the PNG, and a message if it is cut short.
is_read() {
	local file=${1#*:} size

	convert picture.png "${@:2}" "$1" && same "$(draw picture.png)" draw "$file" || return
	size=$(stat -c %s "$file")
	for length in 10 $((size / 4)) $((size / 2)); do
		head -c "$length" "$file" >short
		refuses 'panelctl: short: ' draw short || return
	done
}

keeps_colours() {
	convert colours.png -depth 8 "${@:2}" "$1" &&
		same "$(draw colours.png rgb332)" draw "$1" rgb332
}

# as_photo JPEG ORIENTATION: a camera stores what its sensor saw, and notes how it was held.
as_photo() {
	printf '\xff\xd8\xff\xe1\0\x22Exif\0\0MM\0\x2a\0\0\0\x08'
	printf '\0\x01\x01\x12\0\x03\0\0\0\x01\0%b\0\0\0\0\0\0' "\\0$(printf %o "$2")"
	tail -c +3 "$1"
}

turns_a_photo_upright() {
	local orientation

	for orientation in {1..8}; do
		as_photo a.jpg "$orientation" >photo.jpg
		convert photo.jpg -auto-orient -strip upright.png
		same "$(draw upright.png)" draw photo.jpg || return
	done
	convert picture.png -rotate -90 sideways.jpg
	as_photo sideways.jpg 6 >photo.jpg
	same "$(draw picture.png)" draw photo.jpg
}

# is_scaled FILE SIZE OPTION...
is_scaled() {
	convert picture.png -sample "$2" "${@:3}" "$1" && same "$(draw picture.png)" draw "$1"
}

# grey_photo WIDTH HEIGHT: too large for what ImageMagick may do by Debian's policy. Each
# of its two Huffman tables has one code, so that two zero bits are a block of plain grey.
grey_photo() {
	printf '\xff\xd8\xff\xdb\0\x43\0'
	printf '\x01%.0s' {1..64}
	printf '\xff\xc0\0\x0b\x08%b\x01\x01\x11\0' \
		"$(printf '\\x%02x' $(($2 >> 8)) $(($2 & 255)) $(($1 >> 8)) $(($1 & 255)))"
	printf '\xff\xc4\0\x14%b\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0' '\0' '\x10'
	printf '\xff\xda\0\x08\x01\x01\0\0\x3f\0'
	head -c $((($1 + 7) * ($2 + 7) / 256 + 1)) /dev/zero
	printf '\xff\xd9'
}

# What is sold as 50 megapixels is a little more.
takes_50_megapixels() {
	grey_photo 8160 6144 >phone.jpg
	grey_photo 85 64 >small.jpg
	same "$(draw small.jpg rgb332)" draw phone.jpg rgb332
}

refuses_a_larger_photo() {
	grey_photo 9248 6944 >huge.jpg
	grey_photo 32769 8 >long.jpg
	refuses '9248x6944 pixels is past the limit of 50 megapixels' draw huge.jpg &&
		refuses '32769x8 pixels is past the limit' draw long.jpg
}

# is_exact FILE OPTION...: a photo has just the colours that ImageMagick reads in it.
is_exact() {
	local file=${1#*:} tool=(usr/bin/panelctl glcd -o - --size 70x46 --format rgb888 image)

	convert rose: "${@:2}" "$1" && convert "$file" -depth 8 exact.ppm &&
		"${tool[@]}" exact.ppm >exact.bin && "${tool[@]}" "$file" | cmp - exact.bin
}

# Its frame header says 12 bits a sample, which few builds of libjpeg read.
a_rare_jpeg_is_not_called_broken() {
	grey_photo 8 8 | LC_ALL=C sed 's/\xc0\x00\x0b\x08/\xc1\x00\x0b\x0c/' >deep.jpg
	refuses 'can convert it' draw deep.jpg
}

is_too_wide() {
	convert -size 4097x1 xc:white "$1" && refuses '4097x1 pixels is past the limit' draw "$1"
}

# Changes a byte, in the header or anywhere. Whatever comes of it, the sanitizers must
# stay silent. RANDOM is read outside the pipe, since a subshell has a seed of its own.
survives_damage() {
	local size round place byte status

	RANDOM=${SEED:-1}
	size=$(stat -c %s "$1")
	for round in {1..30}; do
		place=$((RANDOM % (round % 2 && size > 200 ? 200 : size)))
		printf -v byte '\\x%x' $((RANDOM % 256))
		cp "$1" damaged
		printf %b "$byte" | dd of=damaged bs=1 seek="$place" conv=notrunc status=none
		status=0
		draw damaged >/dev/null || status=$?
		((status <= 1)) || return
	done
}

the_advice_works() {
	local name="it's \$(a) picture.tiff" message

	convert picture.png "$name"
	message=$(draw "$name" 2>&1) && return 1
	mv picture.png expected.png
	sh -c "${message##*: }" && same "$(draw expected.png)" draw picture.png
}

convert -size 32x16 xc:white +antialias -draw 'rectangle 0,0 7,15 rectangle 8,8 23,15' picture.png
convert -size 16x16 xc:'#f01010' xc:'#1090e0' +append colours.png

check "JPEG" is_read a.jpg
check "JPEG, progressive and in colour" is_read b.jpg -type TrueColor -interlace JPEG
check "JPEG in CMYK" is_read c.jpg -colorspace CMYK
check "JPEG in CMYK keeps its colours" keeps_colours d.jpg -colorspace CMYK -quality 100
check "a rare kind of JPEG is not called broken" a_rare_jpeg_is_not_called_broken
check "a Pi camera's JPEG" is_scaled camera.jpg 4608x2304
check "a PNG of that size" is_scaled camera.png 4608x2304
check "a PNG of an odd size, interlaced" is_scaled odd.png 4098x2049 -interlace PNG
check "a photo of 50 megapixels" takes_50_megapixels
check "a larger photo is refused" refuses_a_larger_photo
check "BMP of one bit" is_read BMP3:a.bmp -monochrome
check "BMP with a palette" is_read BMP3:b.bmp -type Palette -compress None
check "BMP in colour" is_read c.bmp -type TrueColor
check "BMP with alpha" is_read d.bmp -type TrueColorAlpha
check "BMP in runs" is_read BMP3:runs.bmp -type Palette -compress RLE
check "BMP of OS/2, of one bit" is_read BMP2:os2.bmp -monochrome
check "BMP of a photo, in runs" is_exact e.bmp -colors 200
check "BMP of a photo, in 16 colours" is_exact BMP3:f.bmp -colors 16 -compress None
check "BMP of a photo, in 16 bits" is_exact g.bmp -define bmp:subtype=RGB565
check "BMP of a photo, in 24 bits" is_exact h.bmp
check "BMP of a photo for OS/2, with a palette" is_exact BMP2:i.bmp -colors 200
check "BMP of a photo for OS/2, in 24 bits" is_exact BMP2:j.bmp
check "GIF" is_read a.gif
check "GIF, interlaced" is_read b.gif -interlace GIF
check "PGM" is_read a.pgm -depth 8
check "PGM of 16 bits" is_read b.pgm -depth 16
check "PGM as text" is_read c.pgm -compress None
check "PPM" is_read a.ppm -depth 8
check "PPM as text" is_read b.ppm -compress None
check "XBM" is_read a.xbm
for name in full_width 'half_height 2' '{1}'; do
	check "XBM that is called $name" is_read "$name.xbm"
done
sed 's/$/\r/' a.xbm | iconv -t UTF-16 >notepad.xbm
check "XBM, as Notepad saves it" same "$(draw a.xbm)" draw notepad.xbm
convert picture.png colours.png animated.gif
check "an animation shows its first picture" same "$(draw a.gif)" draw animated.gif
check "a photo is turned upright" turns_a_photo_upright
for kind in jpg bmp gif ppm; do
	check "$kind keeps its colours" keeps_colours "colours.$kind"
done
for kind in bmp gif pgm xbm; do
	check "$kind past the limit is refused" is_too_wide "wide.$kind"
done
for file in a.jpg a.bmp d.bmp runs.bmp a.gif a.pgm a.xbm; do
	check "damage to $file does no harm" survives_damage "$file"
done
check "the command for another kind converts it" the_advice_works
