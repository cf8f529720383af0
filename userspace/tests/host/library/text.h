/* SPDX-License-Identifier: GPL-2.0 */
/* Text files. */

#include <iconv.h>

/* Converts with the C library, and decodes that. */
static char *decode_as(const char *encoding, const char *text)
{
	char saved[2048], *in = (char *)text, *out = saved;
	size_t in_left = strlen(text), out_left = sizeof(saved);

	if (iconv(iconv_open(encoding, "UTF-8"), &in, &in_left, &out, &out_left))
		return "iconv failed";
	return fp_text_decode(saved, out - saved) ?: (char *)fp_error();
}

TEST(every_encoding_and_line_end_gives_the_same_text)
{
	static const struct { const char *name, *mark; } encodings[] = {
		{ "UTF-8", "" }, { "UTF-8", "\ufeff" }, { "WINDOWS-1252", "" },
		{ "UTF-16LE", "" }, { "UTF-16LE", "\ufeff" }, { "UTF-16BE", "" },
		{ "UTF-16BE", "\ufeff" }, { "UTF-32LE", "\ufeff" }, { "UTF-32BE", "\ufeff" },
	};
	static const char *const ends[] = { "\n", "\r\n", "\r", "\r\r\n" };
	char text[128];

	for (size_t i = 0; i < COUNT(encodings) * COUNT(ends); i++) {
		const char *end = ends[i % COUNT(ends)];
		size_t encoding = i / COUNT(ends);

		sprintf(text, "%sGrüße – 5 €%s%s“21 °C”%s", encodings[encoding].mark,
			end, end, end);
		EXPECT_STREQ("Grüße – 5 €\n\n“21 °C”\n",
			     decode_as(encodings[encoding].name, text));
	}
}

TEST(all_of_windows_1252_is_known)
{
	const char *text =
		"€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ ¡ÿ";

	EXPECT_STREQ(text, decode_as("WINDOWS-1252", text));
}

TEST(other_scripts_and_odd_files_are_read)
{
	EXPECT_STREQ("Привет", decode_as("UTF-16LE", "Привет"));
	EXPECT_STREQ("A", decode_as("UTF-16BE", "A"));
	EXPECT_STREQ("千\U0001f600", decode_as("UTF-16BE", "\ufeff千\U0001f600"));
	EXPECT_STREQ("a\nb\nc", decode_as("UTF-8", "a\u2028b\302\205c\032"));
	EXPECT_STREQ("", decode_as("UTF-8", "\ufeff"));
	EXPECT_STREQ("", fp_text_decode("", 0));
}

TEST(a_line_of_utf8_stays_that_among_lines_of_windows_1252)
{
	EXPECT_STREQ("naïve\ncafé\n", fp_text_decode(BYTES("na\357ve\ncaf\303\251\n")));
	EXPECT_STREQ("é\n«CAFÉ»\nï", fp_text_decode(BYTES("\303\251\r\253CAF\311\273\r\357")));
}

TEST(damaged_or_binary_text_is_refused_by_line)
{
	EXPECT_REFUSED(fp_text_decode(BYTES("\xef\xbb\2771\r\n\xe9")), "line 2 is not valid UTF-8");
	EXPECT_REFUSED(fp_text_decode(BYTES("Grüße\n\n\xc3")), "line 3 is not valid UTF-8;");
	EXPECT_REFUSED(fp_text_decode(BYTES("\xef\xbb\xbf\xc0\x80")), "not valid UTF-8");
	EXPECT_REFUSED(fp_text_decode(BYTES("\xef\xbb\xbf\xed\xa0\x80")), "not valid UTF-8");
	EXPECT_REFUSED(fp_text_decode(BYTES("\xff\xfeH\0i")), "not valid UTF-16");
	EXPECT_REFUSED(fp_text_decode(BYTES("\xff\xfe\x3d\xd8H\0")), "not valid UTF-16");
	EXPECT_REFUSED(fp_text_decode(BYTES("Gr\x81\xe1")), "Windows-1252; save the file as UTF-8");
	EXPECT_REFUSED(fp_text_decode(BYTES("\177ELF\2\1\1")), "control code 0x02");
	EXPECT_REFUSED(fp_text_load("/dev/zero"), "limit of 1 MiB");
	EXPECT_REFUSED(fp_text_load("/"), "/: Is a directory");
}

TEST(random_bytes_give_text_that_decodes_to_itself)
{
	static const char alphabet[] = "\0\0\r\nA \xff\xfe\xef\xbb\xbf\xd8\xdc\xc3\xa9\x80\xf0\x9f";
	int accepted = 0;

	for (int run = 0; run < 20000; run++) {
		size_t size = random() % 10;
		char *data = malloc(size), *text, *again;

		for (size_t i = 0; i < size; i++)
			data[i] = alphabet[random() % (sizeof(alphabet) - 1)];
		text = fp_text_decode(data, size);
		if (!text)
			continue;
		again = fp_text_decode(text, strlen(text));
		ASSERT_NE(NULL, again);
		ASSERT_STREQ(text, again);
		accepted++;
	}
	EXPECT_GT(accepted, 5000);
}
