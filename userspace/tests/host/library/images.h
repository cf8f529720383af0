/* SPDX-License-Identifier: GPL-2.0 */
/* Reading and scaling images. */

#include <endian.h>
#include <zlib.h>

enum { GREY = 0, RGB = 2, PALETTE = 3, GREY_ALPHA = 4, RGBA = 6 };

struct png {
	uint32_t width, height;
	uint8_t depth, type;
	/* Each row starts with its filter's byte. */
	const char *rows;
	size_t rows_size;
	bool interlaced;
	/* Exif data, which may come before or after the pixels */
	const char *exif;
	size_t exif_size;
	bool exif_is_last;
};

static char png_bytes[1 << 20];

static char *put_chunk(char *out, const char *type, const void *data, size_t size)
{
	uint32_t word = htobe32(size);

	memcpy(out, &word, 4);
	memcpy(out + 4, type, 4);
	memcpy(out + 8, data, size);
	word = htobe32(crc32(0, (Bytef *)out + 4, size + 4));
	return mempcpy(out + 8 + size, &word, 4);
}

/* Fills png_bytes, and returns their number. The palette is transparent white, then white. */
static size_t write_png(const struct png *png)
{
	static Bytef deflated[sizeof(png_bytes) / 2];
	uint8_t header[13] = { [8] = png->depth, png->type, [12] = png->interlaced };
	char *out = mempcpy(png_bytes, "\x89PNG\r\n\x1a\n", 8);
	uLongf size = sizeof(deflated);

	memcpy(header, (uint32_t[]){ htobe32(png->width), htobe32(png->height) }, 8);
	compress(deflated, &size, (const Bytef *)png->rows, png->rows_size);
	out = put_chunk(out, "IHDR", header, sizeof(header));
	if (png->type == PALETTE) {
		out = put_chunk(out, "PLTE", BYTES("\xff\xff\xff\xff\xff\xff"));
		out = put_chunk(out, "tRNS", BYTES("\0"));
	}
	if (png->exif && !png->exif_is_last)
		out = put_chunk(out, "eXIf", png->exif, png->exif_size);
	out = put_chunk(out, "IDAT", deflated, size);
	if (png->exif && png->exif_is_last)
		out = put_chunk(out, "eXIf", png->exif, png->exif_size);
	return put_chunk(out, "IEND", "", 0) - png_bytes;
}

static struct fp_canvas *decode_png(const struct png *png)
{
	return fp_image_decode(png_bytes, write_png(png));
}

TEST(every_kind_of_png_gives_the_same_picture)
{
	static const struct png kinds[] = {
		{ 2, 2, 1, GREY, BYTES("\0\x80\0\xc0") },
		{ 2, 2, 8, GREY, BYTES("\0\xff\0\0\xff\xff") },
		{ 2, 2, 16, GREY, BYTES("\0\xff\xff\0\0\0\xff\xff\xff\xff") },
		{ 2, 2, 8, GREY, BYTES("\0\xff\0\0\0\xff\xff"), .interlaced = true },
		{ 2, 2, 8, GREY_ALPHA, BYTES("\0\xff\xff\xff\0\0\xff\xff\xff\xff") },
		{ 2, 2, 8, RGB, BYTES("\0\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\xff\xff") },
		{ 2, 2, 4, PALETTE, BYTES("\0\x10\0\x11") },
	};

	for (size_t i = 0; i < COUNT(kinds); i++) {
		struct fp_canvas *image = decode_png(&kinds[i]);

		ASSERT_NE(NULL, image)
			TH_LOG("%zu: %s", i, fp_error());
		EXPECT_PICTURE(image, "#. ##");
	}
}

TEST(png_colours_blend_by_their_alpha)
{
	const struct png png = { 3, 1, 8, RGBA, BYTES("\0\x10\x20\x30\xff\xff\0\0\x80\xff\0\0\0") };
	struct fp_canvas *canvas = fp_canvas_new(3, 1, FP_RGB888), *image = decode_png(&png);

	ASSERT_NE(NULL, image);
	fp_draw_clear(canvas, 0x0000ff);
	ASSERT_EQ(0, fp_draw_image(canvas, 0, 0, 3, 1, image, 0));
	EXPECT_EQ(0x102030, fp_canvas_pixel(canvas, 0, 0));
	EXPECT_EQ(0x80007f, fp_canvas_pixel(canvas, 1, 0));
	EXPECT_EQ(0x0000ff, fp_canvas_pixel(canvas, 2, 0));

	fp_draw_clear(canvas, FP_BLACK);
	ASSERT_EQ(0, fp_draw_image(canvas, 0, 0, 3, 1, image, FP_IMAGE_INVERT));
	EXPECT_EQ(0xefdfcf, fp_canvas_pixel(canvas, 0, 0));
	EXPECT_EQ(0x008080, fp_canvas_pixel(canvas, 1, 0));
	EXPECT_EQ(FP_BLACK, fp_canvas_pixel(canvas, 2, 0));
}

TEST(a_broken_png_is_refused)
{
	size_t size = write_png(&(struct png){ 2, 2, 8, GREY, BYTES("\0\xff\0\0\xff\xff") });
	/* The picture is whole without the last chunk. */
	size_t needed = size - 12;

	for (size_t cut = 4; cut < needed; cut++)
		EXPECT_REFUSED(fp_image_decode(png_bytes, cut), "cut short");
	for (size_t i = 4; i < needed; i++) {
		png_bytes[i] ^= 0x10;
		EXPECT_REFUSED(fp_image_decode(png_bytes, size), "broken PNG");
		png_bytes[i] ^= 0x10;
	}
	EXPECT_REFUSED(decode_png(&(struct png){ 2, 9, 8, GREY, BYTES("\0\0\0") }), "broken PNG");
}

TEST(a_png_is_turned_as_its_exif_data_say)
{
	static const char *const upright[] = {
		"##. ...", ".## ...", "... .##", "... ##.", "#. #. ..", ".# .# ..", ".. .# .#",
		".. #. #.",
	};
	char exif[] = "II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0?\0\0\0\0\0\0\0";
	struct png png = { 3, 2, 1, GREY, BYTES("\0\xc0\0\0"), false, BYTES(exif) };
	char *orientation = memchr(exif, '?', sizeof(exif));

	for (size_t i = 0; i < 2 * COUNT(upright); i++) {
		*orientation = 1 + i / 2;
		png.exif_is_last = i % 2;
		EXPECT_PICTURE(decode_png(&png), upright[i / 2]);
	}
	/* Data that stop short of the orientation leave the picture as it is. */
	for (png.exif_size = 0; exif + png.exif_size <= orientation; png.exif_size++)
		EXPECT_PICTURE(decode_png(&png), upright[0]);
}

TEST(a_png_that_is_wider_than_a_canvas_is_averaged)
{
	static char row[1 + FP_MAX_SIDE + 1];
	struct fp_canvas *image;

	for (size_t i = 1; i < sizeof(row); i += 2)
		row[i] = 0x60;
	image = decode_png(&(struct png){ FP_MAX_SIDE, 1, 8, GREY, row, sizeof(row) - 1 });
	ASSERT_NE(NULL, image);
	EXPECT_EQ(FP_MAX_SIDE, fp_canvas_width(image));

	image = decode_png(&(struct png){ FP_MAX_SIDE + 1, 1, 8, GREY, row, sizeof(row) });
	ASSERT_NE(NULL, image);
	EXPECT_EQ(FP_MAX_SIDE / 2 + 1, fp_canvas_width(image));
	EXPECT_EQ(0x303030, fp_canvas_pixel(image, 0, 0));
	EXPECT_EQ(0x606060, fp_canvas_pixel(image, FP_MAX_SIDE / 2, 0));
}

TEST(an_image_past_the_limit_is_refused)
{
	EXPECT_REFUSED(decode_png(&(struct png){ 8000, 6400, 8, GREY, BYTES("") }),
		       "8000x6400 pixels is past the limit");
	EXPECT_REFUSED(decode_png(&(struct png){ 1, INT_MAX, 8, GREY, BYTES("") }), "the limit");
	EXPECT_REFUSED(fp_image_decode(BYTES("P4 4000000000 4000000000 ")), "the limit");
	EXPECT_REFUSED(fp_image_load("/dev/zero"), "/dev/zero: larger than the limit of 32 MiB");
}

TEST(data_behind_the_last_row_is_not_inflated_to_its_end)
{
	size_t size = 200000;
	char *rows = calloc(size, 1);

	for (size_t i = 2; i < size; i++)
		rows[i] = random();
	EXPECT_REFUSED(decode_png(&(struct png){ 1, 1, 8, GREY, rows, size }), "more data");
}

TEST(every_kind_of_pbm_gives_the_same_picture)
{
	static const struct { const char *data; size_t size; } kinds[] = {
		{ BYTES("P1\n3 2\n1 0 0\n0 1 1\n") },
		{ BYTES("P1 3 2 100011") },
		{ BYTES("P1\r\n# a comment\r\n3\t2# 9 9\r\n100\r\n# 111\r\n011\r\n") },
		{ BYTES("\xef\xbb\xbfP1\n3 2\n100\n011\n") },
		{ BYTES("\xff\xfeP\0001\0 \0003\0 \0002\0 \0001\0000\0000\0000\0001\0001\0") },
		{ BYTES("P4\n3 2\n\x80\x60") },
		{ BYTES("P4\n# padding is ignored\n3 2\n\x9f\x7f") },
		{ BYTES("P4\r\n3 2\r\n\x80\x60") },
	};

	for (size_t i = 0; i < COUNT(kinds); i++) {
		struct fp_canvas *image = fp_image_decode(kinds[i].data, kinds[i].size);

		ASSERT_NE(NULL, image)
			TH_LOG("%zu: %s", i, fp_error());
		EXPECT_PICTURE(image, ".## #..");
	}
	/* Raw pixels may look like a space or a comment. */
	EXPECT_PICTURE(fp_image_decode(BYTES("P4 8 2\n\n#")), "####.#.# ##.###..");
}

TEST(a_broken_pbm_or_another_format_is_refused)
{
	static const char *const cases[][2] = {
		{ "", "empty" },
		{ "P1", "lacks a width" },
		{ "P1 -1 1 0", "lacks a width" },
		{ "P1 0 1 ", "empty" },
		{ "P1 99999999999999999999999 1 ", "too many digits" },
		{ "P1 2 2 1 0 1 ", "cut short" },
		{ "P1 2 1 1 2", "neither 0 nor 1" },
		{ "P4 9 2 abc", "cut short" },
		{ "P6 1 1 255 ab", "cut short" },
		{ "\xff\xd8\xff\xe0", "broken JPEG" },
		{ "Hello", "can convert it" },
	};

	for (size_t i = 0; i < COUNT(cases); i++)
		EXPECT_REFUSED(fp_image_decode(cases[i][0], strlen(cases[i][0])), cases[i][1]);
}

TEST(every_kind_of_xbm_gives_the_same_picture)
{
	static const char *const kinds[] = {
		"#define a_width 3\n#define a_height 2\nchar a_bits[] = { 0x01, 0x06 };",
		"#define a_width 3\n#define a_height 2\nchar a[] = { 1, /* 2, */ // 3,\n 6 };",
		"/* {a_width 9} */\n#define a_height 2 // 4\n#define a_width (3)\nchar a[] = {1,6};",
		"#define a_width_width 3\n#define a_width_height 2\nchar a_width_bits[] = {1,6};",
		"#define a_width 3\n#define a_height 2\nstatic short a_bits[] = { 0xff01, 0x0006 };",
		"#define short_width 3\n#define short_height 2\nchar short_bits[] = { 1, 6 };",
	};

	for (size_t i = 0; i < COUNT(kinds); i++) {
		struct fp_canvas *image = fp_image_decode(kinds[i], strlen(kinds[i]));

		ASSERT_NE(NULL, image)
			TH_LOG("%zu: %s", i, fp_error());
		EXPECT_PICTURE(image, ".## #..");
	}
	EXPECT_REFUSED(fp_image_decode(BYTES("#define a_width 3\nchar a[] = {1};")), "_height");
	EXPECT_REFUSED(fp_image_decode(BYTES("#define a_width 3\n#define a_height 2\n={1, /* 6")),
		       "a byte is missing");
}

/* A BMP of 5x3 pixels, whose palette is black and white */
static struct fp_canvas *decode_bmp(int bits, int compression, int height, const char *pixels,
				    size_t size)
{
	const uint32_t words[] = { 0, 0, 62, 40, 5, height, bits << 16 | 1, compression, 0, 0, 0,
				   2, 0, FP_BLACK, FP_WHITE };
	char file[128] = "BM", *end = file + 2;

	for (size_t i = 0; i < COUNT(words); i++)
		end = mempcpy(end, &(uint32_t){ htole32(words[i]) }, 4);
	end = mempcpy(end, pixels, size);
	return fp_image_decode(file, end - file);
}

TEST(every_kind_of_bmp_gives_the_same_picture)
{
	static const struct { int bits, compression, height; const char *data; size_t size; }
	kinds[] = {
		{ 1, 0, 3, BYTES("\xa8\0\0\0\0\0\0\0\x38\0\0\0") },
		{ 1, 0, -3, BYTES("\x38\0\0\0\0\0\0\0\xa8\0\0\0") },
		{ 2, 0, 3, BYTES("\x44\x40\0\0\0\0\0\0\x05\x40\0\0") },
		/* Five single pixels and the row's end, a jump, and a run */
		{ 8, 1, 3, BYTES("\0\5\1\0\1\0\1\0\0\0\0\2\2\1\3\1\0\1") },
		{ 4, 2, 3, BYTES("\0\5\x10\x10\x10\0\0\0\0\2\2\1\3\x11\0\1") },
		/* A run of two colours in turn, and runs that go on into the padding */
		{ 4, 2, 3, BYTES("\x08\x10\0\0\0\0\2\0\6\x11\0\0\0\1") },
	};

	for (size_t i = 0; i < COUNT(kinds); i++) {
		struct fp_canvas *image = decode_bmp(kinds[i].bits, kinds[i].compression,
						     kinds[i].height, kinds[i].data, kinds[i].size);

		ASSERT_NE(NULL, image)
			TH_LOG("%zu: %s", i, fp_error());
		EXPECT_PICTURE(image, "..### ..... #.#.#");
	}
	EXPECT_REFUSED(decode_bmp(8, 1, 3, BYTES("\5\1\0\0\0\5\1")), "cut short");
	EXPECT_REFUSED(decode_bmp(0, 5, 3, BYTES("\x89PNG")), "can convert it");
}

TEST(the_fourth_byte_of_a_bmp_is_alpha_unless_it_is_always_zero)
{
	struct fp_canvas *image;
	char pixels[20];

	memset(pixels, 0xff, sizeof(pixels));
	for (size_t i = 3; i < sizeof(pixels); i += 4)
		pixels[i] = 0;
	image = decode_bmp(32, 0, 1, pixels, sizeof(pixels));
	EXPECT_PICTURE(image, "#####");
	pixels[7] = 0xff;
	image = decode_bmp(32, 0, 1, pixels, sizeof(pixels));
	EXPECT_PICTURE(image, ".#...");
}

TEST(an_image_keeps_its_shape_and_is_centred)
{
	struct fp_canvas *image = fp_image_decode(BYTES("P1 2 2 01 00"));
	struct fp_canvas *canvas = fp_canvas_new(8, 4, FP_RGB888);

	ASSERT_EQ(0, fp_draw_image(canvas, 0, 0, 8, 4, image, 0));
	EXPECT_PICTURE(canvas, "..##.... ..##.... ..####.. ..####..");
	ASSERT_EQ(0, fp_draw_image(canvas, 0, 0, 8, 4, image, FP_IMAGE_STRETCH));
	EXPECT_PICTURE(canvas, "####.... ####.... ######## ########");
	ASSERT_EQ(0, fp_draw_image(canvas, -1, -1, 4, 4, image, FP_IMAGE_INVERT));
	EXPECT_PICTURE(canvas, ".###.... ...#.... ...##### ########");
}

TEST(shrinking_averages_every_pixel)
{
	struct fp_canvas *image = fp_canvas_new(1000, 1000, FP_RGB888);
	struct fp_canvas *canvas = fp_canvas_new(5, 5, FP_RGB888);

	for (int x = 0; x < 1000; x += 4)
		fp_fill_rect(image, x, 0, 1, 1000, FP_WHITE);
	ASSERT_EQ(0, fp_draw_image(canvas, 0, 0, 5, 5, image, 0));
	for (int i = 0; i < 25; i++)
		EXPECT_LE(abs((int)(fp_canvas_pixel(canvas, i % 5, i / 5) & 0xff) - 64), 3);

	fp_draw_clear(image, FP_WHITE);
	ASSERT_EQ(0, fp_draw_image(canvas, 0, 0, 5, 5, image, 0));
	EXPECT_PICTURE(canvas, "##### ##### ##### ##### #####");
}

TEST(a_shape_that_would_vanish_is_inverted_on_request)
{
	static const struct png logo = { 2, 2, 1, PALETTE, BYTES("\0\x80\0\xc0") };
	static const struct png white = { 2, 2, 1, GREY, BYTES("\0\xc0\0\xc0") };
	struct fp_canvas *canvas = fp_canvas_new(2, 2, FP_MONO_HORIZONTAL);
	unsigned int flags = FP_IMAGE_INVERT | FP_IMAGE_KEEP_VISIBLE;

	ASSERT_EQ(0, fp_draw_image(canvas, 0, 0, 2, 2, decode_png(&white), flags));
	ASSERT_EQ(0, fp_draw_image(canvas, 0, 0, 2, 2, decode_png(&logo), FP_IMAGE_INVERT));
	EXPECT_PICTURE(canvas, ".. ..");
	ASSERT_EQ(0, fp_draw_image(canvas, 0, 0, 2, 2, decode_png(&logo), flags));
	EXPECT_PICTURE(canvas, "#. ##");

	fp_draw_clear(canvas, FP_WHITE);
	ASSERT_EQ(0, fp_draw_image(canvas, 0, 0, 2, 2, decode_png(&logo), flags));
	EXPECT_PICTURE(canvas, ".# ..");
}
