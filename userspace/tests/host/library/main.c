// SPDX-License-Identifier: GPL-2.0
/* The harness finds the tests of one translation unit only, so this includes them all. */

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include <frontpanel.h>

#include "kselftest_harness.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))
/* Two arguments: a literal that may hold NULs, and its size */
#define WITH_SIZE(...)	__VA_ARGS__
#define BYTES(literal)	WITH_SIZE(literal, sizeof(literal) - 1)

/* Rows of '#' for white, '.' for black and '?' for the rest, with spaces between them */
static const char *picture_of(const struct fp_canvas *canvas)
{
	static char text[4096];
	char *end = text;

	for (int y = 0; y < fp_canvas_height(canvas); y++) {
		for (int x = 0; x < fp_canvas_width(canvas); x++) {
			uint32_t colour = fp_canvas_pixel(canvas, x, y);

			*end++ = colour == FP_WHITE ? '#' : colour == FP_BLACK ? '.' : '?';
		}
		*end++ = ' ';
	}
	end[-1] = '\0';
	return text;
}

#define EXPECT_PICTURE(canvas, expected) EXPECT_STREQ(expected, picture_of(canvas))

/* Gives @cause if all is as it should be, and else what happened. */
static const char *refusal(bool succeeded, const char *cause)
{
	return succeeded ? "success" : strstr(fp_error(), cause) ? cause : fp_error();
}

#define EXPECT_REFUSED(call, cause) do {		\
	const char *cause_ = (cause);			\
							\
	EXPECT_STREQ(cause_, refusal(call, cause_));	\
} while (0)

#include "shapes.h"
#include "formats.h"
#include "images.h"
#include "text.h"
#include "status.h"
#include "dialogs.h"

TEST_HARNESS_MAIN
