/* SPDX-License-Identifier: GPL-2.0 */
/* Pixel formats and dithering. */

#include <pixman.h>

static const struct colour_format {
	enum fp_format format;
	pixman_format_code_t in_pixman;
	/* The colour 0xe55aa7 */
	uint32_t sample;
} colour_formats[] = {
	{ FP_RGB332, PIXMAN_r3g3b2, 0xea },
	{ FP_RGB555, PIXMAN_x1r5g5b5, 0x7174 },
	{ FP_RGB565, PIXMAN_r5g6b5, 0xe2d4 },
	{ FP_RGB666, PIXMAN_x14r6g6b6, 0x395a9 },
	{ FP_RGB888, PIXMAN_x8r8g8b8, 0xe55aa7 },
};

TEST(colours_keep_their_top_bits_with_red_highest)
{
	struct fp_canvas *canvas = fp_canvas_new(1, 1, FP_RGB888);

	fp_draw_clear(canvas, 0xe55aa7);
	for (size_t i = 0; i < COUNT(colour_formats); i++) {
		uint32_t word = 0;

		ASSERT_EQ(0, fp_canvas_pack(canvas, colour_formats[i].format, &word, sizeof(word)));
		EXPECT_EQ(colour_formats[i].sample, word);
	}
}

TEST(unpacking_agrees_with_pixman_and_packing_undoes_it)
{
	enum { SIDE = 64, PIXELS = SIDE * SIDE };
	static uint32_t packed[PIXELS], again[PIXELS], expected[PIXELS];
	struct fp_canvas *canvas = fp_canvas_new(SIDE, SIDE, FP_RGB888);

	for (size_t i = 0; i < COUNT(colour_formats); i++) {
		const struct colour_format *f = &colour_formats[i];
		size_t size = fp_canvas_packed_size(canvas, f->format);
		pixman_image_t *from, *to;

		for (int pixel = 0; pixel < PIXELS; pixel++)
			fp_draw_pixel(canvas, pixel % SIDE, pixel / SIDE, random());
		ASSERT_EQ(0, fp_canvas_pack(canvas, f->format, packed, size));
		ASSERT_EQ(0, fp_canvas_unpack(canvas, f->format, packed, size));
		ASSERT_EQ(0, fp_canvas_pack(canvas, f->format, again, size));
		EXPECT_EQ(0, memcmp(packed, again, size));

		from = pixman_image_create_bits(f->in_pixman, SIDE, SIDE, packed, size / SIDE);
		to = pixman_image_create_bits(PIXMAN_a8r8g8b8, SIDE, SIDE, expected, 4 * SIDE);
		pixman_image_composite32(PIXMAN_OP_SRC, from, NULL, to, 0, 0, 0, 0, 0, 0,
					 SIDE, SIDE);
		for (int pixel = 0; pixel < PIXELS; pixel++)
			ASSERT_EQ(expected[pixel] & FP_WHITE,
				  fp_canvas_pixel(canvas, pixel % SIDE, pixel / SIDE));
	}
}

TEST(monochrome_bytes_run_across_or_down)
{
	static const uint8_t across[18] = { [0] = 0x80, [2] = 0x20, [17] = 0x40 };
	static const uint8_t down[20] = { [0] = 0x01, [2] = 0x02, [19] = 0x01 };
	struct fp_canvas *canvas = fp_canvas_new(10, 9, FP_RGB888);
	uint8_t bytes[20];

	fp_draw_pixel(canvas, 0, 0, FP_WHITE);
	fp_draw_pixel(canvas, 2, 1, 0x808080);
	fp_draw_pixel(canvas, 3, 1, 0x7f7f7f);
	fp_draw_pixel(canvas, 9, 8, 0x00ff00);
	fp_draw_pixel(canvas, 8, 8, 0x0000ff);
	ASSERT_EQ(0, fp_canvas_pack(canvas, FP_MONO_HORIZONTAL, bytes, sizeof(across)));
	EXPECT_EQ(0, memcmp(across, bytes, sizeof(across)));

	fp_draw_clear(canvas, FP_WHITE);
	ASSERT_EQ(0, fp_canvas_unpack(canvas, FP_MONO_HORIZONTAL, across, sizeof(across)));
	ASSERT_EQ(0, fp_canvas_pack(canvas, FP_MONO_VERTICAL, bytes, sizeof(down)));
	EXPECT_EQ(0, memcmp(down, bytes, sizeof(down)));

	fp_draw_clear(canvas, FP_WHITE);
	ASSERT_EQ(0, fp_canvas_unpack(canvas, FP_MONO_VERTICAL, down, sizeof(down)));
	ASSERT_EQ(0, fp_canvas_pack(canvas, FP_MONO_HORIZONTAL, bytes, sizeof(across)));
	EXPECT_EQ(0, memcmp(across, bytes, sizeof(across)));
}

TEST(wrong_sizes_and_formats_are_refused)
{
	struct fp_canvas *canvas = fp_canvas_new(2, 2, FP_RGB888);
	uint8_t bytes[7] = { };

	EXPECT_REFUSED(!fp_canvas_pack(canvas, FP_RGB565, bytes, sizeof(bytes)), "take 8 bytes");
	EXPECT_REFUSED(!fp_canvas_unpack(canvas, FP_RGB888, bytes, sizeof(bytes)), "take 16 bytes");
	EXPECT_REFUSED(!fp_canvas_pack(canvas, 99, bytes, sizeof(bytes)), "not a pixel format");
	EXPECT_REFUSED(fp_canvas_new(0, 1, FP_RGB888), "empty");
	EXPECT_REFUSED(fp_canvas_new(1, FP_MAX_SIDE + 1, FP_RGB888), "limit of 4096x4096");
	EXPECT_EQ(EFBIG, errno);
}

/* The mean of one channel, as a display of the canvas's format shows it */
static int shown_mean(struct fp_canvas *canvas, int shift)
{
	int width = fp_canvas_width(canvas), pixels = width * fp_canvas_height(canvas), sum = 0;
	uint32_t packed[pixels];

	fp_canvas_pack(canvas, fp_canvas_format(canvas), packed, sizeof(packed));
	fp_canvas_unpack(canvas, fp_canvas_format(canvas), packed, sizeof(packed));
	for (int i = 0; i < pixels; i++)
		sum += fp_canvas_pixel(canvas, i % width, i / width) >> shift & 0xff;
	return (sum + pixels / 2) / pixels;
}

TEST(dithering_keeps_the_mean_of_each_channel)
{
	struct fp_canvas *grey = fp_canvas_new(1, 1, FP_RGB888);

	for (enum fp_format format = FP_MONO_HORIZONTAL; format <= FP_RGB888; format++) {
		struct fp_canvas *canvas = fp_canvas_new(48, 48, format);
		int tolerance = format <= FP_RGB332 ? 4 : 1;

		for (int level = 0; level <= 255; level += 51) {
			fp_draw_clear(grey, level * 0x010101);
			ASSERT_EQ(0, fp_draw_image(canvas, 0, 0, 48, 48, grey, 0));
			for (int shift = 0; shift < 24; shift += 8) {
				EXPECT_LE(abs(shown_mean(canvas, shift) - level), tolerance)
					TH_LOG("format %d, level %d", format, level);
			}
		}
	}
}

TEST(dithering_can_be_left_out)
{
	struct fp_canvas *canvas = fp_canvas_new(8, 8, FP_MONO_VERTICAL);
	struct fp_canvas *grey = fp_canvas_new(1, 1, FP_RGB888);

	fp_draw_clear(grey, 0x707070);
	ASSERT_EQ(0, fp_draw_image(canvas, 0, 0, 8, 8, grey, FP_IMAGE_NO_DITHER));
	EXPECT_EQ(0, shown_mean(canvas, 0));
}
