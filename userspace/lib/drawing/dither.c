// SPDX-License-Identifier: GPL-2.0
/* Floyd-Steinberg dithering: each pixel hands its rounding error to those still to come. */

#include <stdlib.h>
#include <string.h>

#include "drawing/canvas.h"

/* @error and @below hold sixteenths, and have a spare entry at each end of the row. */
static unsigned int diffuse(int value, unsigned int bits, int *error, int *below)
{
	int top = (1 << bits) - 1, shown;

	value = MIN(MAX(value + *error / 16, 0), 255);
	shown = fp_widen((value * top + 127) / 255, bits);
	value -= shown;
	error[1] += 7 * value;
	below[-1] += 3 * value;
	below[0] += 5 * value;
	below[1] += value;
	return shown;
}

static void dither_row(enum fp_format format, unsigned int channel, uint32_t *pixels, int width,
		       int *error, int *below)
{
	unsigned int bits = fp_channel_bits(format, channel), shift = 8 * channel;

	for (int x = 0; x < width; x++) {
		int value = fp_is_mono(format) ? fp_luma(pixels[x]) : (uint8_t)(pixels[x] >> shift);
		unsigned int shown = diffuse(value, bits, error + x, below + x);

		if (fp_is_mono(format))
			pixels[x] = FP_OPAQUE | (shown ? FP_WHITE : FP_BLACK);
		else
			pixels[x] = (pixels[x] & ~(0xff << shift)) | shown << shift;
	}
}

int fp_dither(struct fp_canvas *canvas, int left, int top, int right, int bottom)
{
	unsigned int channels = fp_is_mono(canvas->format) ? 1 : 3;
	int width = right - left, span = width + 2;
	int *errors;

	if (canvas->format == FP_RGB888)
		return 0;
	errors = fp_allocate(2 * span * sizeof(*errors));
	if (!errors)
		return -ENOMEM;

	for (unsigned int channel = 0; channel < channels; channel++) {
		memset(errors, 0, 2 * span * sizeof(*errors));
		for (int y = top; y < bottom; y++) {
			int *error = errors + y % 2 * span, *below = errors + !(y % 2) * span;

			memset(below, 0, span * sizeof(*errors));
			dither_row(canvas->format, channel,
				   canvas->pixels + y * canvas->width + left, width, error + 1,
				   below + 1);
		}
	}
	free(errors);
	return 0;
}
