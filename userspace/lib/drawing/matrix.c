// SPDX-License-Identifier: GPL-2.0
/* LED matrices. */

#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include <frontpanel/dotmatrix.h>

#include "devices/devices.h"

struct fp_matrix {
	struct fp_node node;
	struct fp_canvas *canvas;
};

struct fp_matrix *fp_matrix_open(const char *which)
{
	struct fp_matrix *matrix = fp_allocate(sizeof(*matrix));
	struct dotmatrix_geometry geometry;

	if (!matrix)
		return NULL;
	if (!fp_node_probe(&matrix->node, FP_MATRIX, which, O_RDWR, DOTMATRIX_GET_GEOMETRY,
			   &geometry)) {
		/* An old driver lacks this ioctl, and then the first answer is the whole size. */
		ioctl(matrix->node.fd, DOTMATRIX_GET_FULL_GEOMETRY, &geometry);
		matrix->canvas = fp_canvas_new(geometry.width, geometry.height, FP_MONO_HORIZONTAL);
	}
	if (matrix->canvas)
		return matrix;
	fp_matrix_close(matrix);
	return NULL;
}

void fp_matrix_close(struct fp_matrix *matrix)
{
	if (!matrix)
		return;
	fp_node_close(&matrix->node);
	fp_canvas_free(matrix->canvas);
	free(matrix);
}

struct fp_canvas *fp_matrix_canvas(struct fp_matrix *matrix)
{
	return matrix->canvas;
}

int fp_matrix_show(struct fp_matrix *matrix)
{
	size_t size = fp_canvas_packed_size(matrix->canvas, FP_MONO_HORIZONTAL);
	uint8_t dots[DOTMATRIX_MAX_FULL_FRAME_SIZE];

	if (fp_canvas_pack(matrix->canvas, FP_MONO_HORIZONTAL, dots, sizeof(dots)))
		return -EINVAL;
	return fp_node_write(&matrix->node, dots, size);
}

int fp_matrix_set_brightness(struct fp_matrix *matrix, unsigned int percent)
{
	if (percent > DOTMATRIX_MAX_BRIGHTNESS)
		return fp_fail(EINVAL, "a brightness is 0 to 100 percent, not %u", percent);
	return fp_node_ioctl(&matrix->node, DOTMATRIX_SET_BRIGHTNESS, &percent);
}

int fp_matrix_repair(struct fp_matrix *matrix)
{
	return fp_node_ioctl(&matrix->node, DOTMATRIX_REPAIR, NULL);
}
