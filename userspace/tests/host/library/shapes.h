/* SPDX-License-Identifier: GPL-2.0 */
/* Shapes, text and icons. */

#include <wchar.h>

#include "font.h"
#include "unicode.h"

TEST(lines_include_both_ends)
{
	struct fp_canvas *canvas = fp_canvas_new(6, 3, FP_RGB888);

	fp_draw_line(canvas, 0, 0, 5, 2, FP_WHITE);
	EXPECT_PICTURE(canvas, "##.... ..##.. ....##");
	fp_draw_clear(canvas, FP_BLACK);
	fp_draw_line(canvas, 1, 2, 1, 0, FP_WHITE);
	fp_draw_line(canvas, 4, 1, 4, 1, FP_WHITE);
	EXPECT_PICTURE(canvas, ".#.... .#..#. .#....");
}

TEST(a_line_drawn_backwards_erases_itself)
{
	struct fp_canvas *canvas = fp_canvas_new(9, 9, FP_RGB888);

	for (int end = 0; end < 81; end++) {
		fp_draw_line(canvas, 2, 3, end % 9, end / 9, FP_WHITE);
		ASSERT_EQ(FP_WHITE, fp_canvas_pixel(canvas, end % 9, end / 9));
		fp_draw_line(canvas, end % 9, end / 9, 2, 3, FP_BLACK);
		ASSERT_EQ(NULL, strchr(picture_of(canvas), '#'));
	}
}

TEST(rectangles_have_their_size)
{
	struct fp_canvas *canvas = fp_canvas_new(8, 4, FP_RGB888);

	fp_draw_rect(canvas, 0, 1, 4, 3, FP_WHITE);
	fp_fill_rect(canvas, 6, -1, 5, 3, FP_WHITE);
	fp_draw_rect(canvas, 5, 3, 0, 1, FP_WHITE);
	fp_fill_rect(canvas, 7, 3, -2, 1, FP_WHITE);
	EXPECT_PICTURE(canvas, "......## ####..## #..#.... ####....");
}

TEST(circles_are_round_and_closed)
{
	struct fp_canvas *canvas = fp_canvas_new(7, 7, FP_RGB888);

	fp_draw_circle(canvas, 3, 3, 3, FP_WHITE);
	fp_draw_circle(canvas, 3, 3, 0, FP_WHITE);
	fp_draw_circle(canvas, 3, 3, -1, FP_WHITE);
	EXPECT_PICTURE(canvas, "..###.. .#...#. #.....# #..#..# #.....# .#...#. ..###..");
	fp_fill_circle(canvas, 3, 3, 3, FP_WHITE);
	EXPECT_PICTURE(canvas, "..###.. .#####. ####### ####### ####### .#####. ..###..");
}

TEST(far_coordinates_are_cut_off)
{
	struct fp_canvas *canvas = fp_canvas_new(3, 3, FP_RGB888);

	fp_draw_line(canvas, INT_MIN, INT_MIN, INT_MAX, INT_MAX, FP_WHITE);
	fp_draw_rect(canvas, INT_MAX, INT_MAX, INT_MAX, INT_MAX, FP_WHITE);
	fp_draw_circle(canvas, 1, 1, INT_MAX, FP_WHITE);
	fp_draw_pixel(canvas, 3, 0, FP_WHITE);
	fp_draw_text(canvas, INT_MAX, INT_MIN, "far\naway", INT_MAX, FP_WHITE);
	EXPECT_EQ(0, fp_draw_icon(canvas, INT_MAX, INT_MIN, "heart", INT_MAX, FP_WHITE));
	EXPECT_EQ(0, fp_draw_image(canvas, INT_MAX, INT_MIN, 9, 9, canvas, 0));
	EXPECT_PICTURE(canvas, "#.. .#. ..#");
	fp_fill_circle(canvas, 1, 1, INT_MAX, FP_WHITE);
	EXPECT_PICTURE(canvas, "### ### ###");
}

TEST(text_has_cells_lines_and_a_scale)
{
	struct fp_canvas *canvas = fp_canvas_new(12, 3, FP_RGB888);

	fp_draw_text(canvas, 1, -5, "TL", 1, FP_WHITE);
	EXPECT_PICTURE(canvas, "...#...#.... ...#...##### ............");
	fp_draw_clear(canvas, FP_BLACK);
	fp_draw_text(canvas, 0, -2 * FP_LINE_HEIGHT, "\nT", 2, FP_WHITE);
	EXPECT_PICTURE(canvas, "##########.. ##########.. ....##......");
	EXPECT_EQ(17, fp_text_width("é\nαβγ\n"));
	EXPECT_EQ(0, fp_text_width(""));
}

static char *lettering_of(const char *text)
{
	struct fp_canvas *canvas = fp_canvas_new(24, 18, FP_RGB888);

	fp_draw_text(canvas, 0, 0, text, 1, FP_WHITE);
	return strdup(picture_of(canvas));
}

TEST(text_looks_the_same_however_it_was_typed)
{
	static const char *const forms[] = {
		"e\u0301 ü\nx", "\ufeffé\tü\r\nx", "\xe9\xa0\xfc\rx",
		"\033[1;31mé\u200b ü\033[m\nx",
	};
	const char *clean = lettering_of("é ü\nx");

	EXPECT_STRNE(clean, lettering_of("e u\nx"));
	for (size_t i = 0; i < COUNT(forms); i++)
		EXPECT_STREQ(clean, lettering_of(forms[i]));
	EXPECT_STREQ(lettering_of("?"), lettering_of("\U0001f600"));
}

TEST(the_font_has_latin_1_and_both_roms)
{
	static const wchar_t ranges[][2] = {
		{ ' ', '~' }, { 0xa1, 0xac }, { 0xae, 0xff }, { 0x5d0, 0x5ea }, { 0xff61, 0xff9f },
	};
	static const wchar_t *const others[] = {
		L"→←αβεμσρ√ˣθ∞ΩΣπẍ千万円█",
		L"▶◀“”⏫⏬●↲↑↓≤≥▲▼⌂",
		L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		L"♪Γ♬τ⍾δ♥∩‖ƒЮЯ‘₧ωΦ€",
	};
	uint8_t rows[8];

	for (size_t i = 0; i < COUNT(ranges); i++) {
		for (wchar_t ch = ranges[i][0]; ch <= ranges[i][1]; ch++) {
			EXPECT_TRUE(fp_font_glyph(ch, rows))
				TH_LOG("U+%04X", ch);
		}
	}
	for (size_t i = 0; i < COUNT(others); i++) {
		for (const wchar_t *ch = others[i]; *ch; ch++) {
			EXPECT_TRUE(fp_font_glyph(*ch, rows))
				TH_LOG("U+%04X", *ch);
		}
	}
	EXPECT_FALSE(fp_font_glyph(0, rows));
}

static const char *picture_of_text(const char *text)
{
	struct fp_canvas *canvas = fp_canvas_new(60, 18, FP_RGB888);

	fp_draw_text(canvas, 0, 0, text, 1, FP_WHITE);
	return strdup(picture_of(canvas));
}

TEST(text_is_drawn_as_it_reads)
{
	static const char *const cases[][2] = {
		{ "ラジオ\nぱ", "ﾗｼﾞｵ\nﾊﾟ" },
		{ "\e]0;title\a\e[1ma\e(B\e[m\017\u2013\u2009\uff21", "a- A" },
	};

	for (size_t i = 0; i < COUNT(cases); i++)
		EXPECT_STREQ(picture_of_text(cases[i][1]), picture_of_text(cases[i][0]));
	EXPECT_EQ(fp_text_width("abcd"), fp_text_width("ラジオ"));
}

TEST(hebrew_runs_from_the_right_and_its_numbers_from_the_left)
{
	struct fp_canvas *canvas = fp_canvas_new(60, 18, FP_RGB888);

	fp_draw_text(canvas, 0, 0, "(12)", 1, FP_WHITE);
	fp_draw_text(canvas, 5 * FP_CHAR_WIDTH, 0, "\u05d1", 1, FP_WHITE);
	fp_draw_text(canvas, 6 * FP_CHAR_WIDTH, 0, "\u05d0", 1, FP_WHITE);
	EXPECT_STREQ(picture_of_text("\u05d0\u05d1 (12)"), picture_of(canvas));
}

TEST(every_character_ends_at_a_glyph)
{
	for (uint32_t first = 1; first <= 0xffff; first = first == 0x3100 ? 0xfb00 : first + 1) {
		uint32_t ch = first;

		for (int steps = 0; ch > '~' || ch < ' '; ch = fp_look_alike(ch))
			ASSERT_LT(steps++, 8);
		ASSERT_TRUE(fp_font_glyph(ch, NULL));
	}
}

TEST(no_two_ascii_characters_look_alike)
{
	uint8_t rows[128][8];

	for (int ch = ' '; ch <= '~'; ch++) {
		ASSERT_TRUE(fp_font_glyph(ch, rows[ch]));
		for (int other = ' '; other < ch; other++) {
			EXPECT_NE(0, memcmp(rows[ch], rows[other], 8))
				TH_LOG("%c and %c", ch, other);
		}
	}
}

TEST(icons_are_drawn_by_name)
{
	struct fp_canvas *canvas = fp_canvas_new(8, 3, FP_RGB888);

	EXPECT_EQ(0, fp_draw_icon(canvas, 0, 0, "heart", 1, FP_WHITE));
	EXPECT_PICTURE(canvas, ".##..##. ######## ########");
	for (unsigned int i = 0; fp_icon_name(i); i++)
		EXPECT_EQ(0, fp_draw_icon(canvas, 0, 0, fp_icon_name(i), 1, FP_WHITE));
	EXPECT_REFUSED(fp_draw_icon(canvas, 0, 0, "hart", 1, FP_WHITE) != -ENOENT, "heart, smile");
}
