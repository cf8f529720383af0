// SPDX-License-Identifier: GPL-2.0
/* From Unicode to what a display can show: a ROM code, a glyph or a look-alike. */

#include "../text/font.h"
#include "../text/unicode.h"
#include "charset.h"
#include "hd44780.h"
#include "rom.h"

/* There are only eight slots, and the look-alikes of these read as well. */
static bool is_worth_a_slot(u32 ch)
{
	if (fp_place_in(L"‘’“”„‹›´¦‖©®¹ƒẍ", ch) >= 0)
		return false;
	return fp_font_glyph(ch, NULL);
}

/* Goes from one look-alike to the next until the ROM has one, noting the first glyph. */
struct textlcd_cell textlcd_cell_of_char(unsigned int rom, u32 ch)
{
	struct textlcd_cell cell = { };
	int code;

	while ((code = textlcd_rom_code(rom, ch)) == TEXTLCD_NO_CODE) {
		u32 shape = fp_same_shape(ch);

		if (shape != ch) {
			code = textlcd_rom_code(rom, shape);
			if (code != TEXTLCD_NO_CODE)
				break;
		}
		if (!cell.glyph && is_worth_a_slot(shape)) {
			cell.ch = ch;
			cell.glyph = shape;
		}
		ch = fp_look_alike(ch);
	}

	if (!cell.glyph)
		cell.ch = ch;
	cell.code = code;

	return cell;
}

struct textlcd_cell textlcd_cell_of_code(unsigned int rom, u8 code)
{
	u16 ch = code < HD44780_FIRST_ROM_CODE ? code % HD44780_SLOTS : textlcd_rom_char(rom, code);

	return (struct textlcd_cell){ .ch = ch, .code = code };
}
