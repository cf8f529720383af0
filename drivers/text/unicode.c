// SPDX-License-Identifier: GPL-2.0
/* Unicode's rules, as far as a display of cells needs them. */

#include "unicode.h"

#define HIRAGANA_TO_KATAKANA	0x60
#define VOICED_MARK		0xff9e
#define HALF_VOICED_MARK	0xff9f

/* Characters that are drawn alike, and so need no glyph of their own. */
static const struct fp_char_pairs same_shapes[] = {
	{ L"АВЕКМНОРСТХаеорсухЅІЈѕіјЁёЇїГЀѐ",
	  L"ABEKMHOPCTXaeopcyxSIJsijËëÏïΓÈè" },
	{ L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοΠΦΪΫκόϊ",
	  L"ABEZHIKMNOPTYXoПФÏŸкóï" },
	{ L"ĐȘșȚțµ∑∆∙⋅･►◄⁻",
	  L"ÐŞşŢţμΣΔ···▶◀¯" },
	/* The ohm, kelvin and angstrom signs */
	{ L"\x2126\x212a\x212b",
	  L"ΩKÅ" },
	/* A cell is five dots wide, so eighths of it are rounded. */
	{ L"▎▋▉",
	  L"▍▌▊" },
	{ }
};

/* The next best thing, which may have one in turn. Letters also lose their accents. */
static const struct fp_char_pairs look_alikes[] = {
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
	{ L"αεμπΣΩ·←→█{|}÷ˆ˜℃℉№",
	  L"aeunEO.<>#(!)/^~CFN" },
	/* Hebrew's hyphen and quotes; the wave dash and the full-width yen */
	{ L"\x5be\x5f3\x5f4〜￥",
	  L"-'\"~¥" },
	{ }
};

/* Unicode's canonical compositions for Latin, Greek and Cyrillic. */
static const struct accented_letters {
	__u16 accent;
	const wide_char_t *plain;
	const wide_char_t *accented;
} accented_letters[] = {
#include "accents.h"
	{ }
};

/* Displays have only half-width katakana, where a sound mark takes a cell of its own. */
static const struct fp_char_pairs plain_kana[] = {
	{ L"ァアィイゥウェエォオカキクケコサシスセソタチッツテ",
	  L"ｧｱｨｲｩｳｪｴｫｵｶｷｸｹｺｻｼｽｾｿﾀﾁｯﾂﾃ" },
	{ L"トナニヌネノハヒフヘホマミムメモャヤュユョヨラリル",
	  L"ﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓｬﾔｭﾕｮﾖﾗﾘﾙ" },
	{ L"レロヮワヰヱヲンヵヶ・ー。「」、゛゜",
	  L"ﾚﾛﾜﾜｲｴｦﾝｶｹ･ｰ｡｢｣､ﾞﾟ" },
	/* The marks, where a system sends them apart from their kana */
	{ L"\x3099\x309a",
	  L"ﾞﾟ" },
	{ }
};

static const struct fp_char_pairs voiced_kana[] = {
	{ L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヸヹヺ",
	  L"ｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎｳﾜｲｴｦ" },
	{ }
};

static const struct fp_char_pairs half_voiced_kana[] = {
	{ L"パピプペポ",
	  L"ﾊﾋﾌﾍﾎ" },
	{ }
};

/* It takes no cell. ASCII's controls are left to each display. */
bool fp_is_invisible(__u32 ch)
{
	switch (ch) {
	case 0x80 ... 0x9f:		/* controls */
	case 0xad:			/* soft hyphen */
	case 0x61c:			/* joiners, and marks of direction */
	case 0x200b ... 0x200f:
	case 0x202a ... 0x202e:
	case 0x2060 ... 0x206f:
	case 0xfe00 ... 0xfe0f:		/* variation selectors and tags */
	case 0xe0000 ... 0xe01ef:
	case 0xfeff:			/* byte-order mark */
	case 0x1f3fb ... 0x1f3ff:	/* an emoji's skin tone */
		return true;
	default:
		return false;
	}
}
EXPORT_SYMBOL_GPL(fp_is_invisible);

/* It belongs to the character before it. */
bool fp_is_accent(__u32 ch)
{
	switch (ch) {
	case 0x300 ... 0x36f:
	case 0x591 ... 0x5bd:		/* Hebrew's points */
	case 0x5bf:
	case 0x5c1 ... 0x5c2:
	case 0x5c4 ... 0x5c5:
	case 0x5c7:
	case 0x20d0 ... 0x20f0:		/* on symbols, such as an emoji's key cap */
		return true;
	default:
		return false;
	}
}
EXPORT_SYMBOL_GPL(fp_is_accent);

/* Returns the accented letter, or @letter if Unicode has none. */
__u32 fp_add_accent(__u32 letter, __u32 accent)
{
	for (const struct accented_letters *set = accented_letters; set->accent; set++) {
		int place = set->accent == accent ? fp_place_in(set->plain, letter) : -1;

		if (place >= 0)
			return set->accented[place];
	}
	return letter;
}
EXPORT_SYMBOL_GPL(fp_add_accent);

/* Gives the characters of the cells that @ch fills, and returns their number. */
unsigned int fp_spell(__u32 ch, __u32 *cells)
{
	cells[0] = ch;
	/* From the ideographic comma to the end of the katakana */
	if (ch < 0x3001 || ch > 0x30ff)
		return 1;

	if (ch >= 0x3041 && ch <= 0x3096)
		ch += HIRAGANA_TO_KATAKANA;

	cells[0] = fp_partner_of(voiced_kana, ch);
	cells[1] = cells[0] ? VOICED_MARK : HALF_VOICED_MARK;
	cells[0] = cells[0] ?: fp_partner_of(half_voiced_kana, ch);
	if (cells[0])
		return 2;

	cells[0] = fp_partner_of(plain_kana, ch) ?: ch;
	return 1;
}
EXPORT_SYMBOL_GPL(fp_spell);

/* Returns the character whose glyph serves for @ch, which is mostly @ch. */
__u32 fp_same_shape(__u32 ch)
{
	return fp_partner_of(same_shapes, ch) ?: ch;
}
EXPORT_SYMBOL_GPL(fp_same_shape);

static __u32 without_accent(__u32 ch)
{
	for (const struct accented_letters *set = accented_letters; set->accent; set++) {
		int place = fp_place_in(set->accented, ch);

		if (place >= 0)
			return set->plain[place];
	}
	return 0;
}

static __u32 own_look_alike(__u32 ch)
{
	switch (ch) {
	case 0xa0:			/* spaces of other widths, and separators */
	case 0x2000 ... 0x200a:
	case 0x2028 ... 0x2029:
	case 0x202f:
	case 0x205f:
	case 0x3000:
		return ' ';
	case 0xff01 ... 0xff5e:		/* full-width ASCII */
		return ch - 0xff01 + '!';
	}

	return fp_partner_of(look_alikes, ch) ?: without_accent(ch);
}

/* Returns the next best thing to show. Asking again and again ends at '?'. */
__u32 fp_look_alike(__u32 ch)
{
	__u32 shape = fp_same_shape(ch);

	if (shape != ch && shape <= '~')
		return shape;
	return own_look_alike(ch) ?: own_look_alike(shape) ?: '?';
}
EXPORT_SYMBOL_GPL(fp_look_alike);

/* Latin-1 as people really send it. Returns 0 for the bytes that it leaves undefined. */
__u32 fp_from_windows_1252(__u8 byte)
{
	static const wide_char_t *const from_80[] = {
		L"€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0",
		L"\0‘’“”•–—˜™š›œ\0žŸ",
	};

	return byte >= 0x80 && byte < 0xa0 ? (__u32)from_80[byte / 16 - 8][byte % 16] : byte;
}
EXPORT_SYMBOL_GPL(fp_from_windows_1252);
