// SPDX-License-Identifier: GPL-2.0
/* JPEG, through libjpeg. */

#include <setjmp.h>
#include <stdio.h>
#include <string.h>

#include <jpeglib.h>
#include <jerror.h>

#include "drawing/images/photo.h"

/* Each scan of a progressive file goes over the whole picture. Encoders make about ten. */
#define MAX_SCANS		64
#define EXIF_MARKER		(JPEG_APP0 + 1)
#define EXIF_PREFIX_SIZE	sizeof("Exif\0")

struct decoder {
	struct jpeg_decompress_struct jpeg;
	struct jpeg_error_mgr errors;
	struct jpeg_progress_mgr progress;
	jmp_buf escape;
	struct fp_photo photo;
};

static void give_up(j_common_ptr jpeg, const char *fault)
{
	struct decoder *decoder = jpeg->client_data;

	fp_broken_image(NULL, "JPEG", fault);
	longjmp(decoder->escape, 1);
}

static void on_error(j_common_ptr jpeg)
{
	struct decoder *decoder = jpeg->client_data;
	char fault[JMSG_LENGTH_MAX];

	switch (jpeg->err->msg_code) {
	case JERR_BAD_PRECISION:
	case JERR_CONVERSION_NOTIMPL:
	case JERR_SOF_UNSUPPORTED:
		fp_unknown_image();
		break;
	case JERR_OUT_OF_MEMORY:
		fp_fail(ENOMEM, "out of memory");
		break;
	default:
		jpeg->err->format_message(jpeg, fault);
		fp_broken_image(NULL, "JPEG", fault);
	}
	longjmp(decoder->escape, 1);
}

static void on_message(j_common_ptr jpeg, int level)
{
	if (jpeg->err->msg_code == JWRN_JPEG_EOF)
		give_up(jpeg, "it is cut short");
}

static void on_progress(j_common_ptr jpeg)
{
	if (((j_decompress_ptr)jpeg)->input_scan_number > MAX_SCANS)
		give_up(jpeg, "it has too many scans");
}

static unsigned int orientation_of(const struct jpeg_marker_struct *marker)
{
	for (; marker; marker = marker->next)
		if (marker->data_length >= EXIF_PREFIX_SIZE && !memcmp(marker->data, "Exif", 4))
			return fp_exif_orientation(marker->data + EXIF_PREFIX_SIZE,
						   marker->data_length - EXIF_PREFIX_SIZE);
	return 1;
}

static uint32_t pixel_of(const struct jpeg_decompress_struct *jpeg, const uint8_t *samples)
{
	uint8_t inversion = jpeg->saw_Adobe_marker ? 0 : 0xff;
	uint32_t pixel = 0;

	if (jpeg->out_color_space == JCS_RGB)
		return FP_OPAQUE | samples[0] << 16 | samples[1] << 8 | samples[2];

	/* Adobe's CMYK files hold the light that each ink leaves, and others the ink. */
	for (int ink = 0; ink < 3; ink++)
		pixel = pixel << 8 | (samples[ink] ^ inversion) * (samples[3] ^ inversion) / 255;
	return FP_OPAQUE | pixel;
}

static bool decode(struct decoder *decoder, const uint8_t *data, size_t size)
{
	struct jpeg_decompress_struct *jpeg = &decoder->jpeg;
	uint8_t row[4 * FP_MAX_SIDE], *rows = row;

	jpeg_create_decompress(jpeg);
	jpeg->progress = &decoder->progress;
	jpeg_mem_src(jpeg, data, size);
	jpeg_save_markers(jpeg, EXIF_MARKER, UINT16_MAX);
	jpeg_read_header(jpeg, TRUE);
	if (fp_photo_check_size(jpeg->image_width, jpeg->image_height))
		return false;

	/* libjpeg's own shrinking saves most of the work. */
	while (MAX(jpeg->image_width, jpeg->image_height) * jpeg->scale_num >
	       FP_MAX_SIDE * jpeg->scale_denom)
		jpeg->scale_denom *= 2;
	if (jpeg->out_color_space != JCS_CMYK)
		jpeg->out_color_space = JCS_RGB;
	jpeg_start_decompress(jpeg);
	if (fp_photo_begin(&decoder->photo, jpeg->output_width, jpeg->output_height,
			   orientation_of(jpeg->marker_list)))
		return false;

	for (unsigned int y = 0; y < jpeg->output_height; y++) {
		jpeg_read_scanlines(jpeg, &rows, 1);
		for (unsigned int x = 0; x < jpeg->output_width; x++)
			fp_photo_put(&decoder->photo, x, y,
				     pixel_of(jpeg, row + x * jpeg->output_components));
	}
	return true;
}

static bool decode_or_escape(struct decoder *decoder, const uint8_t *data, size_t size)
{
	if (setjmp(decoder->escape))
		return false;
	return decode(decoder, data, size);
}

struct fp_canvas *fp_jpeg_decode(const uint8_t *data, size_t size)
{
	struct decoder decoder = { .progress.progress_monitor = on_progress };
	bool whole;

	decoder.jpeg.err = jpeg_std_error(&decoder.errors);
	decoder.jpeg.client_data = &decoder;
	decoder.errors.error_exit = on_error;
	decoder.errors.emit_message = on_message;
	whole = decode_or_escape(&decoder, data, size);
	jpeg_destroy_decompress(&decoder.jpeg);
	return fp_photo_end(&decoder.photo, whole);
}
