// SPDX-License-Identifier: GPL-2.0
/* Pixels as displays want them. */

#include <string.h>

#include "drawing/canvas.h"

static const struct layout {
	unsigned int bytes;
	/* Blue, green and red, from the lowest bit */
	unsigned int bits[3];
} layouts[] = {
	[FP_MONO_HORIZONTAL] = { 0, { 1, 1, 1 } },
	[FP_MONO_VERTICAL] = { 0, { 1, 1, 1 } },
	[FP_RGB332] = { 1, { 2, 3, 3 } },
	[FP_RGB555] = { 2, { 5, 5, 5 } },
	[FP_RGB565] = { 2, { 5, 6, 5 } },
	[FP_RGB666] = { 4, { 6, 6, 6 } },
	[FP_RGB888] = { 4, { 8, 8, 8 } },
};

int fp_check_format(enum fp_format format)
{
	if ((unsigned int)format >= ARRAY_SIZE(layouts))
		return fp_fail(EINVAL, "%d is not a pixel format", format);
	return 0;
}

unsigned int fp_channel_bits(enum fp_format format, unsigned int channel)
{
	return layouts[format].bits[channel];
}

/* Repeating the bits takes the largest value to 255, and narrowing undoes it. */
unsigned int fp_widen(unsigned int value, unsigned int bits)
{
	for (value <<= 8 - bits; bits < 8; bits *= 2)
		value |= value >> bits;
	return value;
}

static uint32_t narrow_colour(const struct layout *layout, uint32_t colour)
{
	uint32_t word = 0;

	for (int channel = 2; channel >= 0; channel--) {
		unsigned int bits = layout->bits[channel];

		word = word << bits | (colour >> 8 * channel & 0xff) >> (8 - bits);
	}
	return word;
}

static uint32_t widen_colour(const struct layout *layout, uint32_t word)
{
	uint32_t colour = FP_OPAQUE;

	for (int channel = 0; channel < 3; channel++) {
		unsigned int bits = layout->bits[channel];

		colour |= fp_widen(word & ((1 << bits) - 1), bits) << 8 * channel;
		word >>= bits;
	}
	return colour;
}

/* The caller's buffer may have any alignment. */
static void store_word(uint8_t *data, unsigned int bytes, uint32_t word)
{
	if (bytes == 4)
		memcpy(data, &word, 4);
	else if (bytes == 2)
		memcpy(data, &(uint16_t){ word }, 2);
	else
		*data = word;
}

static uint32_t load_word(const uint8_t *data, unsigned int bytes)
{
	uint32_t word;
	uint16_t half;

	if (bytes == 1)
		return *data;
	if (bytes == 2) {
		memcpy(&half, data, 2);
		return half;
	}
	memcpy(&word, data, 4);
	return word;
}

/* Returns the byte that holds a monochrome pixel. */
static size_t locate_dot(const struct fp_canvas *canvas, enum fp_format format, int pixel,
			 uint8_t *mask)
{
	int x = pixel % canvas->width, y = pixel / canvas->width;

	if (format == FP_MONO_VERTICAL) {
		*mask = 1 << y % 8;
		return y / 8 * canvas->width + x;
	}
	*mask = 0x80 >> x % 8;
	return y * howmany(canvas->width, 8) + x / 8;
}

size_t fp_canvas_packed_size(const struct fp_canvas *canvas, enum fp_format format)
{
	if (fp_check_format(format))
		return 0;
	if (format == FP_MONO_HORIZONTAL)
		return howmany(canvas->width, 8) * canvas->height;
	if (format == FP_MONO_VERTICAL)
		return canvas->width * howmany(canvas->height, 8);
	return canvas->width * canvas->height * layouts[format].bytes;
}

static int check_buffer(const struct fp_canvas *canvas, enum fp_format format, size_t size)
{
	size_t needed = fp_canvas_packed_size(canvas, format);

	if (size < needed)
		return fp_fail(EINVAL, "the pixels take %zu bytes, and the buffer has %zu", needed,
			       size);
	return fp_check_format(format);
}

int fp_canvas_pack(const struct fp_canvas *canvas, enum fp_format format, void *data, size_t size)
{
	int ret = check_buffer(canvas, format, size);
	uint8_t *bytes = data, mask;

	if (ret)
		return ret;

	memset(data, 0, fp_canvas_packed_size(canvas, format));
	for (int i = 0; i < canvas->width * canvas->height; i++) {
		const struct layout *layout = &layouts[format];

		if (layout->bytes) {
			store_word(bytes + i * layout->bytes, layout->bytes,
				   narrow_colour(layout, canvas->pixels[i]));
		} else if (fp_luma(canvas->pixels[i]) >= 128) {
			size_t byte = locate_dot(canvas, format, i, &mask);

			bytes[byte] |= mask;
		}
	}
	return 0;
}

int fp_canvas_unpack(struct fp_canvas *canvas, enum fp_format format, const void *data, size_t size)
{
	int ret = check_buffer(canvas, format, size);
	const uint8_t *bytes = data;
	uint8_t mask;

	if (ret)
		return ret;

	for (int i = 0; i < canvas->width * canvas->height; i++) {
		const struct layout *layout = &layouts[format];

		if (layout->bytes) {
			uint32_t word = load_word(bytes + i * layout->bytes, layout->bytes);

			canvas->pixels[i] = widen_colour(layout, word);
		} else {
			size_t byte = locate_dot(canvas, format, i, &mask);

			canvas->pixels[i] = FP_OPAQUE | (bytes[byte] & mask ? FP_WHITE : FP_BLACK);
		}
	}
	return 0;
}
