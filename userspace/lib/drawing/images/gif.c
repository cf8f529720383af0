// SPDX-License-Identifier: GPL-2.0
/* The first picture of a GIF, through giflib. */

#include <gif_lib.h>
#include <string.h>

#include "drawing/canvas.h"

struct source {
	const uint8_t *next, *end;
};

static int on_read(GifFileType *gif, GifByteType *data, int size)
{
	struct source *source = gif->UserData;
	int length = MIN(size, source->end - source->next);

	memcpy(data, source->next, length);
	source->next += length;
	return length;
}

/* Reads up to the first picture, and notes which of its colours is transparent. */
static bool find_picture(GifFileType *gif, GraphicsControlBlock *control)
{
	GifRecordType record;
	GifByteType *block;
	int code;

	while (DGifGetRecordType(gif, &record) && record == EXTENSION_RECORD_TYPE) {
		if (!DGifGetExtension(gif, &code, &block))
			return false;
		if (block && code == GRAPHICS_EXT_FUNC_CODE)
			DGifExtensionToGCB(block[0], block + 1, control);
		while (block)
			if (!DGifGetExtensionNext(gif, &block))
				return false;
	}
	return !gif->Error && record == IMAGE_DESC_RECORD_TYPE && DGifGetImageDesc(gif);
}

static bool read_row(GifFileType *gif, int transparent, uint32_t *pixels)
{
	const ColorMapObject *map = gif->Image.ColorMap ?: gif->SColorMap;
	GifPixelType row[FP_MAX_SIDE];

	if (!map || !DGifGetLine(gif, row, gif->Image.Width))
		return false;

	for (int x = 0; x < gif->Image.Width; x++) {
		const GifColorType *colour = &map->Colors[row[x] < map->ColorCount ? row[x] : 0];

		if (row[x] != transparent)
			pixels[x] = FP_OPAQUE | colour->Red << 16 | colour->Green << 8 |
				    colour->Blue;
	}
	return true;
}

static struct fp_canvas *read_picture(GifFileType *gif, int transparent)
{
	/* The first row and the step of each pass: a plain picture has one, an interlaced four. */
	static const int passes[][2] = { { 0, 1 }, { 0, 8 }, { 4, 8 }, { 2, 4 }, { 1, 2 } };
	const GifImageDesc *box = &gif->Image;
	struct fp_canvas *image;

	image = fp_canvas_new(MAX(gif->SWidth, box->Left + box->Width),
			      MAX(gif->SHeight, box->Top + box->Height), FP_RGB888);
	if (!image)
		return NULL;

	memset(image->pixels, 0, sizeof(*image->pixels) * image->width * image->height);
	for (int pass = box->Interlace; pass <= 4 * box->Interlace; pass++)
		for (int y = passes[pass][0]; box->Width && y < box->Height; y += passes[pass][1])
			if (!read_row(gif, transparent,
				      image->pixels + (box->Top + y) * image->width + box->Left))
				return fp_broken_image(image, "GIF", "it is damaged or cut short");
	return image;
}

struct fp_canvas *fp_gif_decode(const uint8_t *data, size_t size)
{
	GraphicsControlBlock control = { .TransparentColor = NO_TRANSPARENT_COLOR };
	struct source source = { data, data + size };
	struct fp_canvas *image;
	GifFileType *gif;
	int error;

	gif = DGifOpen(&source, on_read, &error);
	if (gif && find_picture(gif, &control))
		image = read_picture(gif, control.TransparentColor);
	else
		image = fp_broken_image(NULL, "GIF", "it has no whole picture");

	error = errno;
	DGifCloseFile(gif, NULL);
	errno = error;
	return image;
}
