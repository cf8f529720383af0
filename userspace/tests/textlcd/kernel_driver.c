// SPDX-License-Identifier: GPL-2.0
/* The same streams through the kernel's hd44780 and through ours, on twin displays. */

#include "kselftest_harness.h"
#include "lcd.h"

#define RESET "\e[LN\e[Lf\e[LD\e[Lb\e[LC\e[L+\f"

FIXTURE(twins) {
	int ours, kernels;
};

FIXTURE_SETUP(twins)
{
	REQUIRE_OPTION("HD44780");
	self->kernels = open("/dev/lcd", O_WRONLY);
	ASSERT_LE(0, self->kernels);
	self->ours = lcd_open_fresh("ours");
}

FIXTURE_TEARDOWN(twins)
{
	EXPECT_EQ(0, sim_take_violations());
}

/* All that a person can see. */
static const char *appearance(const char *node)
{
	static const char *const keys[] = { "backlight", "display", "cursor", "blink" };
	int flags = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(keys); i++)
		flags = flags << 4 | count_of(node, keys[i]);

	return format_text("%s at %s, %04x", strdupa(seen_on(node)), strdupa(cursor_on(node)),
			   flags);
}

TEST_F(twins, every_escape_and_control_gives_the_same_glass)
{
	static const char *const streams[] = {
		"Hello\nworld",
		"a long first row\n2\nshort\n",
		"12345678901234567890\nnext",
		"12345678901234567890",
		"abcdef\rXY\tZ",
		"abc\b\bX\n\b\bY",
		"old\ntext\fnew",
		"old\ntext\e[2Jnew",
		"old\ntext\e[Hn",
		"a\e[Ld", "a\e[Ld\e[LD", "a\e[Lc", "a\e[Lc\e[LB", "a\e[LB\e[Lb", "a\e[L-",
		"abcdef\e[Ll\e[Ll\e[LlX\e[LrY\r\e[LlZ",
		"abcdef\nghi\e[LL\e[LLj",
		"abcdef\nghi\e[LR\e[Hx",
		"abcdef\e[LL\fx",
		"abcdef\e[Lx2;\e[Lk",
		"\e[Lx5y1;a\e[Ly0;b\e[Ly1x0;c\e[Lx1y0x9;d",
		"a\e[Lx;b\e[Lxy1;c\e[Lx3z;d",
		"a\e[Lx3\nb",
		"one\ntwo\e[H\e[Ln", "one\ntwo\e[Ln\e[LN", "one\e[LF", "one\e[Ln\e[LF",
		"\e[LG1110a040a11000000;\1\e[LG71F1f001F1f001f1f;\7\e[LG9;x",
		"\e[LG20102030405060708;\e[LG21f1f;\2",
		"\xdf \xe4 \xf4\xff\x7f\x1f.",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(streams); i++) {
		struct glass ours, kernels;
		char *expected;

		ASSERT_EQ(0, put(self->ours, format_text(RESET "%s", streams[i])));
		ASSERT_EQ(0, put(self->kernels, format_text(RESET "%s", streams[i])));
		expected = strdupa(appearance("kernels"));
		EXPECT_STREQ(expected, appearance("ours"));

		look_at("ours", &ours);
		look_at("kernels", &kernels);
		for (int column = 0; column < 2; column++) {
			unsigned int slot = ours.cells[0][column] - GLYPH_MARK;

			if (slot < 8)
				EXPECT_EQ(0, memcmp(kernels.cgram[slot], ours.cgram[slot], 8));
		}
	}
}

TEST_F(twins, raw_and_clipped_every_byte_gives_the_same_code)
{
	ASSERT_EQ(0, set_number(self->ours, TEXTLCD_SET_ENCODING, TEXTLCD_ENCODING_RAW));
	ASSERT_EQ(0, set_number(self->ours, TEXTLCD_SET_OVERFLOW, TEXTLCD_OVERFLOW_CLIP));
	for (int first = 0x10; first <= 0xe8; first += 18) {
		char row[25] = "";

		for (int i = 0; i < 24; i++)
			row[i] = first + i == '\e' ? ' ' : first + i;
		ASSERT_EQ(0, put(self->ours, format_text(RESET "%s\n\xc3\xbd\xc4", row)));
		ASSERT_EQ(0, put(self->kernels, format_text(RESET "%s\n\xc3\xbd\xc4", row)));
		EXPECT_STREQ(sim_state("kernels-glass", "codes.0"),
			     sim_state("ours-glass", "codes.0"));
		EXPECT_STREQ(sim_state("kernels-glass", "codes.1"),
			     sim_state("ours-glass", "codes.1"));
	}
}

TEST_F(twins, the_documented_differences_are_real)
{
	static const struct {
		const char *stream, *kernels, *ours;
	} cases[] = {
		{ "12345678901234567890ab", "12345678901234567890|", "12345678901234567890|ab" },
		{ "abc\r\nd", "|d", "abc|d" },
		{ "\\é", "¥ﾃｩ|", "\\é|" },
		{ "\e[1mbold", "|", "bold|" },
		{ "\e[Lztext", "|", "text|" },
		{ "\e[Lx30;far", "|", "|far" },
		{ "\e[Ly4;low", "low|", "|low" },
		{ "12345678901234567890\b", "123456789012345678 0|", "1234567890123456789|" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_EQ(0, put(self->ours, format_text("\n" RESET "%s", cases[i].stream)));
		ASSERT_EQ(0, put(self->kernels, format_text("\n" RESET "%s", cases[i].stream)));
		EXPECT_SEEN("kernels", cases[i].kernels);
		EXPECT_SEEN("ours", cases[i].ours);
	}

	ASSERT_EQ(0, put(self->ours, "\f\e[Lc\e[LIa"));
	ASSERT_EQ(0, put(self->kernels, "\f\e[Lc\e[LIa"));
	EXPECT_STREQ("a| at 1,0, 0111", appearance("kernels"));
	EXPECT_STREQ("a| at 1,0, 1111", appearance("ours"));
}

TEST_HARNESS_MAIN
