// SPDX-License-Identifier: GPL-2.0
/* The glass in front of the chips, and their character ROMs. */

#include <linux/bits.h>
#include <linux/seq_file.h>

#include "../../text/font.h"
#include "../../text/utf8.h"
#include "glass.h"

#define FIRST_ROM_CODE	0x10

/* Sixteen codes a line, by their high nibble. A line that is left out is blank. */
static const char *const rom_a00[16] = {
	[0x5] = "PQRSTUVWXYZ[¥]^_",
	[0x7] = "pqrstuvwxyz{|}→←",
	[0xa] = " ｡｢｣､·ｦｧｨｩｪｫｬｭｮｯ",
	[0xb] = "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
	[0xc] = "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
	[0xd] = "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
	[0xe] = "αäßεμσρg√¹jˣ¢£ñö",
	[0xf] = "pqθ∞ΩüΣπẍy千万円÷ █",
};

static const char *const rom_a02[16] = {
	[0x1] = "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
	[0x7] = "pqrstuvwxyz{|}~⌂",
	[0x8] = "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
	[0x9] = "α♪ΓπΣσ♬τ⍾θΩδ∞♥ε∩",
	[0xa] = "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
	[0xb] = "°±²³₧μ¶·ω¹º»¼½¾¿",
	[0xc] = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
	[0xd] = "ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
	[0xe] = "àáâãäåæçèéêëìíîï",
	[0xf] = "ðñòóôõö÷øùúûüýþÿ",
};

/* Winstar's English and Russian ROM, as far as Marlin's table for it goes */
static const char *const rom_cyrillic[16] = {
	[0x5] = "PQRSTUVWXYZ[¢]^_",
	[0x7] = "pqrstuvwxyz�����",
	[0xa] = "БГЁЖЗИЙЛПУФЧШЪЫЭ",
	[0xb] = "ЮЯбвгёжзийклмнпт",
	[0xc] = "чшъыьэюя«»“”№���",
	[0xd] = "���������↑↓�����",
	[0xe] = "ДЦЩдфцщ���������",
	[0xf] = "����������������",
};

/* Also the ST7032's, whose versions differ beyond that */
static const char *const rom_ascii[16] = {
	[0x5] = "PQRSTUVWXYZ[�]^_",
	[0x7] = "pqrstuvwxyz{|}��",
};

const struct glass_rom glass_roms[] = {
	{ "a00", rom_a00 },
	{ "a02", rom_a02 },
	{ "cyrillic", rom_cyrillic },
	{ "st7032", rom_ascii },
	{ }
};

/* By FT1 and FT0. Of the two Western European tables, the model has only ASCII. */
static const struct glass_rom ws0010_tables[] = {
	{ "a00", rom_a00 },
	{ "european-1", rom_ascii },
	{ "cyrillic", rom_cyrillic },
	{ "european-2", rom_ascii },
};

/* Stand for the glyphs in CGRAM. */
static const char slot_marks[] = "₀₁₂₃₄₅₆₇";

/**
 * struct spot - what is behind one cell of the glass
 * @chip: the chip that drives it
 * @index: its place in DDRAM, or -1 if the chip leaves it dark
 */
struct spot {
	const struct chip *chip;
	int index;
};

static struct spot spot_at(const struct glass *glass, unsigned int column, unsigned int row)
{
	const struct chip *chip = &glass->chips[row >= 2 ? glass->nr_chips - 1 : 0];
	const struct chip_core *core = &chip->core;
	unsigned int line = row & 1;

	if (glass->split && column >= glass->columns / 2) {
		line = 1;
		column -= glass->columns / 2;
	}
	if (row >= 2 && glass->nr_chips == 1)
		column += glass->lower_offset;
	column += core->shift;

	if (!core->display || core->dark || (line && !core->two_lines))
		return (struct spot){ chip, -1 };
	if (!core->two_lines)
		return (struct spot){ chip, column % chip_ddram_size(chip) };
	return (struct spot){ chip, line * chip_line_size(chip) + column % chip_line_size(chip) };
}

static u8 code_at(struct spot spot)
{
	return spot.index < 0 ? ' ' : spot.chip->core.ddram[spot.index];
}

static const struct glass_rom *rom_of(const struct glass *glass, const struct chip *chip)
{
	return chip->setup.ws0010 ? &ws0010_tables[chip->core.font_table] : glass->rom;
}

static unsigned int glyph_height(const struct chip *chip)
{
	return chip_is_tall(chip) ? 11 : 8;
}

static u8 glyph_row(const struct chip *chip, u8 code, unsigned int y)
{
	return chip->core.cgram[(code & (chip_is_tall(chip) ? 6 : 7)) * 8 + y] & 0x1f;
}

static const char *next_char(const char *utf8)
{
	do
		utf8++;
	while ((*utf8 & 0xc0) == 0x80);

	return utf8;
}

static void put_nth_char(struct seq_file *out, const char *utf8, unsigned int n)
{
	while (n--)
		utf8 = next_char(utf8);
	seq_write(out, utf8, next_char(utf8) - utf8);
}

/* Returns false if the glyph is blank, or is no character that we know. */
static bool put_reading(const struct chip *chip, u8 code, struct seq_file *out)
{
	u8 rows[FP_FONT_ROWS], bytes[FP_UTF8_MAX_BYTES];
	u32 ch;

	for (unsigned int y = 0; y < FP_FONT_ROWS; y++)
		rows[y] = glyph_row(chip, code, y);
	ch = fp_font_recognise(rows);
	if (ch <= ' ')
		return false;

	seq_write(out, bytes, fp_utf8_encode(ch, bytes));
	return true;
}

static void put_row(const struct glass *glass, struct seq_file *out, unsigned int row,
		    bool read_glyphs)
{
	for (unsigned int column = 0; column < glass->columns; column++) {
		struct spot spot = spot_at(glass, column, row);
		u8 code = code_at(spot);
		const char *line = rom_of(glass, spot.chip)->lines[code >> 4];

		if (code < FIRST_ROM_CODE && read_glyphs && put_reading(spot.chip, code, out))
			continue;
		if (code < FIRST_ROM_CODE)
			put_nth_char(out, slot_marks, code & 7);
		else if (line)
			put_nth_char(out, line, code & 0x0f);
		else
			seq_putc(out, code >= ' ' && code < 0x80 ? code : ' ');
	}
}

/* Returns the chip that shows a cursor, and else NULL. */
static const struct chip *find_cursor(const struct glass *glass, int *column, int *row)
{
	for (*row = 0; *row < glass->rows; ++*row) {
		for (*column = 0; *column < glass->columns; ++*column) {
			struct spot spot = spot_at(glass, *column, *row);
			const struct chip_core *core = &spot.chip->core;

			if ((core->cursor || core->blink) && !core->in_cgram && spot.index >= 0 &&
			    spot.index == chip_ddram_index(spot.chip, core->address))
				return spot.chip;
		}
	}
	*column = -1;
	*row = -1;
	return NULL;
}

static unsigned int slots_on_glass(const struct glass *glass, const struct chip *chip)
{
	unsigned int slots = 0;

	for (unsigned int i = 0; i < glass->rows * glass->columns; i++) {
		struct spot spot = spot_at(glass, i % glass->columns, i / glass->columns);

		if (spot.chip == chip && code_at(spot) < FIRST_ROM_CODE)
			slots |= BIT(code_at(spot) & 7);
	}
	return slots;
}

static void show_glyphs(const struct glass *glass, const struct chip *chip, struct seq_file *out)
{
	unsigned int slots = slots_on_glass(glass, chip);

	for (unsigned int y = 0; slots && y < glyph_height(chip); y++) {
		for (unsigned int slot = 0; slot < 8; slot++) {
			if (!(slots & BIT(slot)))
				continue;
			seq_putc(out, ' ');
			put_nth_char(out, y ? " " : slot_marks, y ? 0 : slot);
			seq_putc(out, ' ');
			for (int x = 4; x >= 0; x--)
				seq_putc(out, glyph_row(chip, slot, y) & BIT(x) ? '#' : '.');
		}
		seq_putc(out, '\n');
	}
}

static void show_border(const struct glass *glass, struct seq_file *out)
{
	seq_putc(out, '+');
	for (unsigned int column = 0; column < glass->columns; column++)
		seq_putc(out, '-');
	seq_puts(out, "+\n");
}

void glass_show(const struct glass *glass, struct seq_file *out)
{
	int column, row;

	show_border(glass, out);
	for (row = 0; row < glass->rows; row++) {
		seq_putc(out, '|');
		put_row(glass, out, row, false);
		seq_puts(out, "|\n");
	}
	show_border(glass, out);

	if (!glass->chips[0].core.display)
		seq_puts(out, "display off\n");
	if (!glass->backlight)
		seq_puts(out, "backlight off\n");
	if (find_cursor(glass, &column, &row))
		seq_printf(out, "cursor at column %d, row %d\n", column, row);
	for (unsigned int i = 0; i < glass->nr_chips; i++)
		show_glyphs(glass, &glass->chips[i], out);
}

static void list_cgram(const struct glass *glass, struct seq_file *out)
{
	for (unsigned int i = 0; i < glass->nr_chips * 8; i++) {
		const struct chip *chip = &glass->chips[i / 8];

		seq_printf(out, "cgram.%u", i);
		for (unsigned int y = 0; y < glyph_height(chip); y++)
			seq_printf(out, " %02x", glyph_row(chip, i, y));
		seq_putc(out, '\n');
	}
}

static void list_counts(const struct glass *glass, struct seq_file *out)
{
	/* A chip that isn't fitted has counted nothing. */
	const struct chip_counts *a = &glass->chips[0].counts, *b = &glass->chips[1].counts;

	seq_printf(out, "strobes %u\n", a->strobes + b->strobes);
	seq_printf(out, "instructions %u\n", a->instructions + b->instructions);
	seq_printf(out, "clears %u\n", a->clears + b->clears);
	seq_printf(out, "ddram-writes %u\n", a->ddram_writes + b->ddram_writes);
	seq_printf(out, "cgram-writes %u\n", a->cgram_writes + b->cgram_writes);
	seq_printf(out, "shown-cgram-writes %u\n", a->shown_cgram_writes + b->shown_cgram_writes);
	seq_printf(out, "status-reads %u\n", a->status_reads + b->status_reads);
	seq_printf(out, "changes %u\n", a->changes + b->changes);
}

void glass_state(const struct glass *glass, struct seq_file *out)
{
	const struct chip *first = &glass->chips[0], *cursor;
	int column, row;

	seq_printf(out, "columns %u\nrows %u\n", glass->columns, glass->rows);
	seq_printf(out, "chips %u\nrom %s\n", glass->nr_chips, rom_of(glass, first)->name);
	seq_printf(out, "display %d\nbacklight %d\n", first->core.display, glass->backlight);

	for (row = 0; row < glass->rows; row++) {
		seq_printf(out, "text.%d ", row);
		put_row(glass, out, row, false);
		seq_printf(out, "\nreading.%d ", row);
		put_row(glass, out, row, true);
		seq_printf(out, "\ncodes.%d", row);
		for (column = 0; column < glass->columns; column++)
			seq_printf(out, " %02x", code_at(spot_at(glass, column, row)));
		seq_putc(out, '\n');
	}
	list_cgram(glass, out);

	cursor = find_cursor(glass, &column, &row);
	seq_printf(out, "cursor-column %d\ncursor-row %d\n", column, row);
	seq_printf(out, "cursor %d\n", cursor && cursor->core.cursor);
	seq_printf(out, "blink %d\n", cursor && cursor->core.blink);

	seq_printf(out, "bus-width %d\n", first->core.eight_bit ? 8 : 4);
	seq_printf(out, "lines %d\n", first->core.two_lines ? 2 : 1);
	seq_printf(out, "font %s\n", chip_is_tall(first) ? "5x10" : "5x8");
	seq_printf(out, "oscillator-khz %u\n", first->setup.khz);
	if (first->setup.st7032)
		seq_printf(out, "contrast %u\n", first->core.contrast);
	list_counts(glass, out);
}
