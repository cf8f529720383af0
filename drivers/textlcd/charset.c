// SPDX-License-Identifier: GPL-2.0
/* From Unicode to what a display can show: a ROM code, a glyph or a look-alike. */

#include <uapi/frontpanel/textlcd.h>

#include "charset.h"
#include "font.h"
#include "hd44780.h"

#define NO_CODE		(-1)
#define UNKNOWN_CHAR	0xfffd

/* Consecutive codes. U+FFFD is one that has no character, or that differs between chips. */
struct rom_run {
	u8 first;
	const wide_char *chars;
};

static const struct rom_run rom_a00[] = {
	{ 0x5c, L"¥" },
	{ 0x7e, L"→←" },
	{ 0xa1, L"｡｢｣､·ｦｧｨｩｪｫｬｭｮｯ" },
	{ 0xb0, L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ" },
	{ 0xc0, L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ" },
	{ 0xd0, L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°" },
	{ 0xe0, L"αäßεμ�ρg√�j�¢�ñö" },
	{ 0xf0, L"pq�∞ΩüΣπ�y千万円÷ █" },
	/* Second readings of the same dots */
	{ 0xa5, L"･" },
	{ 0xdf, L"ﾟ" },
	{ 0xe2, L"β" },
	{ }
};

static const struct rom_run rom_a02[] = {
	{ 0x10, L"▶◀“”⏫⏬●↲↑↓→←≤≥▲▼" },
	{ 0x7f, L"⌂" },
	{ 0x80, L"БДЖЗИЙЛПУЦЧШЩЪЫЭ" },
	{ 0x90, L"α♪ΓπΣσ♬τ�θΩδ∞♥ε∩" },
	{ 0xa0, L"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘" },
	{ 0xb0, L"°±²³₧μ¶·ω¹º»¼½¾¿" },
	{ 0xc0, L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ" },
	{ 0xd0, L"ÐÑÒÓÔÕÖ×�ÙÚÛÜÝÞß" },
	{ 0xe0, L"àáâãäåæçèéêëìíîï" },
	{ 0xf0, L"ðñòóôõö÷øùúûüýþÿ" },
	{ }
};

/* Each character of @from goes with the one at the same place in @to. */
struct char_pairs {
	const wide_char *from;
	const wide_char *to;
};

/* Characters that are drawn alike, and so need no glyph of their own. */
static const struct char_pairs same_shapes[] = {
	{ L"АВЕКМНОРСТХаеорсухЅІЈѕіјЁёЇїГЀѐ",
	  L"ABEKMHOPCTXaeopcyxSIJsijËëÏïΓÈè" },
	{ L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοΠΦΪΫκόϊ",
	  L"ABEZHIKMNOPTYXoПФÏŸкóï" },
	{ L"ĐȘșȚțµ∑∆∙⋅►◄",
	  L"ÐŞşŢţμΣΔ··▶◀" },
	/* The ohm, kelvin and angstrom signs */
	{ L"\x2126\x212a\x212b",
	  L"ΩKÅ" },
	/* A cell is five dots wide, so eighths of it are rounded. */
	{ L"▎▋▉",
	  L"▍▌▊" },
	{ }
};

/* The next best thing, which may have one in turn. Letters also lose their accents. */
static const struct char_pairs look_alikes[] = {
	{ L"ÆæÐðØøÞþßđĦħıĿŀŁłŒœŊŋŦŧƒ",
	  L"AaDdOoPpsdHhiLlLlOoNnTtf" },
	{ L"бвгджзиклмнптфцчшщъыьэюяєґђљњћџ",
	  L"БBΓДЖЗИKЛMHПTФЦЧШЩЪЫЬЭЮЯЄΓhЛHhЦ" },
	{ L"БДЖЗИЛПУФЦЧШЩЪЫЬЭЯЄҐЂЉЊЋЏ",
	  L"6D*3NΛnYOU4WWbbb3REΓhЛHhЦ" },
	{ L"ΓΔΘΛΞΨβγδζηθιλνξρςστυφχψω",
	  L"rAOAEYßydznΘiΛvEpcotuФxyw" },
	{ L"‘’‚‛′´ʼ“”„‟″«»‹›",
	  L"'',''''\"\"\"\"\"<><>" },
	{ L"‐‑‒–—―−─│•…⁄×¦‖¡¿",
	  L"--------|·./x||!?" },
	{ L"€£©®ªº¹²³±≤≥≈≠↑↓↔↲▲▼▶◀●○■□♥✓✗\\~",
	  L"ELcRao123+<>~#^v-←^v><*o█O*vx/-" },
	{ L"▁▂▃▄▅▆▇▏▍▌▊▀░▒▓┌┐└┘├┤┬┴┼",
	  L"____███||██-:##+++++++++" },
	{ }
};

/* Unicode's canonical compositions for Latin, Greek and Cyrillic. */
static const struct accented_letters {
	u16 accent;
	const wide_char *plain;
	const wide_char *accented;
} accented_letters[] = {
#include "accents.h"
	{ }
};

static int place_in(const wide_char *chars, u32 ch)
{
	for (int i = 0; chars[i]; i++) {
		if ((u32)chars[i] == ch)
			return i;
	}
	return -1;
}

static u32 partner_of(const struct char_pairs *pairs, u32 ch)
{
	for (; pairs->from; pairs++) {
		int place = place_in(pairs->from, ch);

		if (place >= 0)
			return pairs->to[place];
	}
	return 0;
}

static const struct rom_run *runs_of(unsigned int rom)
{
	return rom == TEXTLCD_ROM_A02 ? rom_a02 : rom_a00;
}

static bool rom_has_ascii(unsigned int rom, u32 ch)
{
	if (ch == '\\' || ch == '~')
		return rom == TEXTLCD_ROM_A02;
	return ch >= ' ' && ch < '~';
}

static int rom_code(unsigned int rom, u32 ch)
{
	if (rom_has_ascii(rom, ch))
		return ch;
	if (ch == UNKNOWN_CHAR)
		return NO_CODE;

	for (const struct rom_run *run = runs_of(rom); run->chars; run++) {
		int place = place_in(run->chars, ch);

		if (place >= 0)
			return run->first + place;
	}
	return NO_CODE;
}

static u16 rom_char(unsigned int rom, u8 code)
{
	if (code < HD44780_FIRST_ROM_CODE)
		return code % HD44780_SLOTS;
	if (rom_has_ascii(rom, code))
		return code;

	for (const struct rom_run *run = runs_of(rom); run->chars; run++) {
		for (int i = 0; run->chars[i]; i++) {
			if (run->first + i == code)
				return run->chars[i];
		}
	}
	return ' ';
}

static bool is_wide_or_narrow_space(u32 ch)
{
	return ch == 0xa0 || (ch >= 0x2000 && ch <= 0x200a) ||
	       ch == 0x202f || ch == 0x205f || ch == 0x3000;
}

static u32 look_alike(u32 ch)
{
	if (is_wide_or_narrow_space(ch))
		return ' ';
	if (ch >= 0xff01 && ch <= 0xff5e)	/* full-width ASCII */
		return ch - 0xff01 + '!';

	for (const struct accented_letters *set = accented_letters; set->accent; set++) {
		int place = place_in(set->accented, ch);

		if (place >= 0)
			return set->plain[place];
	}
	return partner_of(look_alikes, ch);
}

/* Goes from one look-alike to the next until the ROM has one, noting the first glyph. */
struct textlcd_cell textlcd_cell_of_char(unsigned int rom, u32 ch)
{
	struct textlcd_cell cell = { };
	int code;

	while ((code = rom_code(rom, ch)) == NO_CODE) {
		u32 shape = partner_of(same_shapes, ch) ?: ch;

		if (shape != ch) {
			code = rom_code(rom, shape);
			if (code != NO_CODE)
				break;
		}
		if (!cell.glyph && shape <= 0xffff && textlcd_font_has(shape)) {
			cell.ch = ch;
			cell.glyph = shape;
		}
		ch = look_alike(ch) ?: look_alike(shape) ?: '?';
	}

	if (!cell.glyph)
		cell.ch = ch;
	cell.code = code;

	return cell;
}

struct textlcd_cell textlcd_cell_of_code(unsigned int rom, u8 code)
{
	return (struct textlcd_cell){ .ch = rom_char(rom, code), .code = code };
}

bool textlcd_is_accent(u32 ch)
{
	return ch >= 0x300 && ch <= 0x36f;
}

bool textlcd_is_invisible(u32 ch)
{
	return ch == 0xad ||				/* soft hyphen */
	       (ch >= 0x200b && ch <= 0x200f) ||	/* joiners, direction marks */
	       (ch >= 0x202a && ch <= 0x202e) ||
	       (ch >= 0x2060 && ch <= 0x2069) ||
	       (ch >= 0xfe00 && ch <= 0xfe0f) ||	/* variation selectors */
	       ch == 0xfeff;				/* byte-order mark */
}

/* Returns the accented letter, or @letter if Unicode has none. */
u32 textlcd_add_accent(u32 letter, u32 accent)
{
	for (const struct accented_letters *set = accented_letters; set->accent; set++) {
		int place = set->accent == accent ? place_in(set->plain, letter) : -1;

		if (place >= 0)
			return set->accented[place];
	}
	return letter;
}
