// SPDX-License-Identifier: GPL-2.0
/* Loads an image with the decoder that its first bytes call for. */

#include <stdlib.h>
#include <string.h>

#include "drawing/canvas.h"

static const struct {
	const char *magic;
	struct fp_canvas *(*decode)(const uint8_t *data, size_t size);
} decoders[] = {
	{ "\x89PNG", fp_png_decode }, { "\xff\xd8\xff", fp_jpeg_decode },
	{ "GIF8", fp_gif_decode }, { "BM", fp_bmp_decode },
	{ "P4", fp_pbm_decode }, { "P5", fp_pbm_decode }, { "P6", fp_pbm_decode },
	{ "P1", fp_pbm_decode }, { "P2", fp_pbm_decode }, { "P3", fp_pbm_decode },
};

/* The command is for a person to paste, so the path must be a single word to a shell. */
static void refuse_kind(const char *path)
{
	char word[512], *end = stpcpy(word, *path == '-' ? "./" : "");

	for (; *path && end < word + sizeof(word) - sizeof("'\\''"); path++)
		end = *path == '\'' ? stpcpy(end, "'\\''") : mempcpy(end, path, 1);
	*end = '\0';
	fp_fail(EINVAL, "can't read this kind of image; ImageMagick can convert it: %s '%s' %s",
		"convert", word, "picture.png");
}

/* Some kinds are text, and may have been through an editor that changed their encoding. */
static struct fp_canvas *decode_text(const void *data, size_t size, const char *path)
{
	char *text = fp_text_decode(data, size);
	struct fp_canvas *image = NULL;

	if (text && text[0] == 'P' && text[1] >= '1' && text[1] <= '3')
		image = fp_pbm_decode((uint8_t *)text, strlen(text));
	else if (text && strstr(text, "#define") && strstr(text, "_width"))
		image = fp_xbm_decode(text);
	else if (size)
		refuse_kind(path);
	else
		fp_fail(EINVAL, "it is empty");
	free(text);
	return image;
}

static struct fp_canvas *decode(const void *data, size_t size, const char *path)
{
	if (size > FP_IMAGE_MAX_BYTES) {
		fp_fail_too_large(FP_IMAGE_MAX_BYTES);
		return NULL;
	}

	for (size_t i = 0; i < ARRAY_SIZE(decoders); i++) {
		size_t length = strlen(decoders[i].magic);
		struct fp_canvas *image;

		if (size < length || memcmp(data, decoders[i].magic, length))
			continue;

		image = decoders[i].decode(data, size);
		if (!image && errno == ENOTSUP)
			refuse_kind(path);
		return image;
	}
	return decode_text(data, size, path);
}

struct fp_canvas *fp_image_decode(const void *data, size_t size)
{
	return decode(data, size, "FILE");
}

struct fp_canvas *fp_image_load(const char *path)
{
	size_t size;
	void *data = fp_read_whole_file(path, FP_IMAGE_MAX_BYTES, &size);
	struct fp_canvas *image = data ? decode(data, size, strcmp(path, "-") ? path : "FILE") :
				  NULL;

	if (!image)
		fp_fail_in_file(path);
	free(data);
	return image;
}
