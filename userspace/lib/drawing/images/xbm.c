// SPDX-License-Identifier: GPL-2.0
/* X bitmaps, which are C source: two #defines, and bytes with the left dot in bit 0. */

#include <stdlib.h>
#include <string.h>

#include "drawing/canvas.h"

static void blank_comments(char *text)
{
	while ((text = strchr(text, '/'))) {
		char *end = text + 1;

		if (*end == '/') {
			end = strchrnul(end, '\n');
		} else if (*end == '*') {
			end = strstr(end + 1, "*/");
			end = end ? end + 2 : strchr(text, '\0');
		}
		if (end > text + 1)
			memset(text, ' ', end - text);
		text = end;
	}
}

/*
 * Finds "#define NAME@suffix NUMBER", and returns the end of its line, or NULL. NAME
 * is that of a file, so it may hold anything: spaces, numbers, or the suffix itself.
 */
static const char *find_define(const char *text, const char *suffix, long long *number)
{
	size_t length = strlen(suffix);

	while ((text = strstr(text, "#define"))) {
		const char *end = strchrnul(text, '\n'), *word = end, *name_end;

		while (strchr(" \t", word[-1]))
			word--;
		while (word > text && !strchr(" \t", word[-1]))
			word--;
		for (name_end = word; name_end > text && strchr(" \t", name_end[-1]); )
			name_end--;
		if (name_end >= text + length && !memcmp(name_end - length, suffix, length)) {
			*number = strtoll(word + strspn(word, "("), NULL, 0);
			return end;
		}
		text = end;
	}
	return NULL;
}

struct fp_canvas *fp_xbm_decode(char *text)
{
	const char *after_width, *after_height, *array, *next;
	long long width, height;
	unsigned int word_bits = 8;
	struct fp_canvas *image;
	unsigned long bits = 0;
	char *end;

	blank_comments(text);
	after_width = find_define(text, "_width", &width);
	after_height = find_define(text, "_height", &height);
	if (!after_width || !after_height)
		return fp_broken_image(NULL, "XBM", "it defines no NAME_width or no NAME_height");
	if (fp_check_size(width, height))
		return NULL;

	array = MAX(after_width, after_height);
	next = strchr(strchr(array, '=') ?: array, '{');
	if (!next)
		return fp_broken_image(NULL, "XBM", "it has no list of bytes");
	/* X10 had words of 16 bits. */
	if (memmem(array, next - array, "short ", 6) && !memmem(array, next - array, "char ", 5))
		word_bits = 16;

	image = fp_canvas_new(width, height, FP_RGB888);
	for (int i = 0; image && i < width * height; i++, bits >>= 1) {
		if (i % width % word_bits == 0) {
			next += strspn(next, "{, \t\n");
			bits = strtoul(next, &end, 0);
			if (end == next || bits >> word_bits)
				return fp_broken_image(image, "XBM",
						       "a byte is missing or too large");
			next = end;
		}
		image->pixels[i] = FP_OPAQUE | (bits & 1 ? FP_BLACK : FP_WHITE);
	}
	return image;
}
