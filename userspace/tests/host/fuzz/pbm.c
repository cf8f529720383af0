// SPDX-License-Identifier: GPL-2.0
/* The PBM reader: a file gives a picture that it had room for, or a reason. */

#include "drawing/canvas.h"
#include "fuzz.h"

int fuzz_one(const uint8_t *data, size_t size)
{
	struct fp_canvas *image = fp_pbm_decode(data, size);

	if (image)
		assert(image->width > 0 && image->height > 0 &&
		       (size_t)image->width * image->height <= 8 * size);
	else
		assert(*fp_error());
	fp_canvas_free(image);
	return 0;
}
