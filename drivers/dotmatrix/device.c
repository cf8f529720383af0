// SPDX-License-Identifier: GPL-2.0
/* /dev/dotmatrix, on any transport. */

#include <linux/cleanup.h>
#include <linux/fcntl.h>

#include "dotmatrix.h"
#include "layout.h"

/**
 * struct dotmatrix - a display
 * @leds: keeps the hardware equal to @picture
 * @layout: how the hardware is mounted
 * @full: the picture's geometry
 * @part: that of its top left part which fits %DOTMATRIX_MAX_FRAME_SIZE
 * @picture: what is shown
 */
struct dotmatrix {
	struct fp_led_display leds;
	struct dotmatrix_layout layout;
	struct dotmatrix_geometry full;
	struct dotmatrix_geometry part;
	u8 picture[DOTMATRIX_MAX_FULL_FRAME_SIZE];
};

static_assert(!offsetof(struct dotmatrix, leds));
static_assert(DOTMATRIX_MAX_BRIGHTNESS == FP_LED_MAX_BRIGHTNESS);
static_assert(DOTMATRIX_MAX_FULL_FRAME_SIZE == FP_LED_MAX_FRAME_SIZE);

struct dotmatrix_file {
	bool reads_part;
};

static u32 dotmatrix_render(struct fp_led_display *leds, const void *picture,
			    struct fp_led_frame *frame)
{
	dotmatrix_turn(&container_of(leds, struct dotmatrix, leds)->layout, picture, frame->bytes);
	return 0;
}

static int dotmatrix_write(struct fp_file *file, const u8 *data, size_t len, bool more)
{
	struct dotmatrix *matrix = file->priv;
	const struct dotmatrix_geometry *from = &matrix->full;
	u8 picture[DOTMATRIX_MAX_FULL_FRAME_SIZE] = { };
	int ret;

	if (len != from->stride * from->height)
		from = &matrix->part;
	if (len != from->stride * from->height)
		return -EINVAL;

	for (unsigned int y = 0; y < from->height; y++)
		memcpy(picture + y * matrix->full.stride, data + y * from->stride, from->stride);
	dotmatrix_clear_padding(&matrix->layout, picture);

	scoped_guard(mutex, &matrix->leds.lock)
		ret = fp_led_commit(&matrix->leds, picture);

	return ret || file->flags & O_NONBLOCK ? ret : fp_led_fsync(file);
}

static int dotmatrix_read(struct fp_file *file, u8 *page)
{
	const struct dotmatrix_file *state = file->state;
	struct dotmatrix *matrix = file->priv;
	const struct dotmatrix_geometry *to;

	guard(mutex)(&matrix->leds.lock);
	to = state->reads_part ? &matrix->part : &matrix->full;
	for (unsigned int y = 0; y < to->height; y++)
		memcpy(page + y * to->stride, matrix->picture + y * matrix->full.stride,
		       to->stride);

	return to->stride * to->height;
}

static int dotmatrix_tell_geometry(struct fp_file *file, struct dotmatrix_geometry *geometry,
				   bool part)
{
	struct dotmatrix_file *state = file->state;
	struct dotmatrix *matrix = file->priv;

	guard(mutex)(&matrix->leds.lock);
	state->reads_part = part;
	*geometry = part ? matrix->part : matrix->full;
	return 0;
}

static int dotmatrix_get_geometry(struct fp_file *file, void *arg)
{
	return dotmatrix_tell_geometry(file, arg, true);
}

static int dotmatrix_get_full_geometry(struct fp_file *file, void *arg)
{
	return dotmatrix_tell_geometry(file, arg, false);
}

static const struct fp_ioctl dotmatrix_ioctls[] = {
	{ DOTMATRIX_GET_GEOMETRY, dotmatrix_get_geometry },
	{ DOTMATRIX_GET_BRIGHTNESS, fp_led_get_brightness },
	{ DOTMATRIX_SET_BRIGHTNESS, fp_led_set_brightness },
	{ DOTMATRIX_GET_FULL_GEOMETRY, dotmatrix_get_full_geometry },
	{ DOTMATRIX_REPAIR, fp_led_repair },
};

static const struct fp_chardev_ops dotmatrix_chardev_ops = {
	.name = "dotmatrix",
	.state_size = sizeof(struct dotmatrix_file),
	.write = dotmatrix_write,
	.read = dotmatrix_read,
	.fsync = fp_led_fsync,
	.ioctls = dotmatrix_ioctls,
	.nr_ioctls = ARRAY_SIZE(dotmatrix_ioctls),
};

static int dotmatrix_read_mounting(struct device *dev, struct dotmatrix_layout *layout)
{
	layout->mirror_x = device_property_read_bool(dev, "frontpanel,mirror-x");
	layout->mirror_y = device_property_read_bool(dev, "frontpanel,mirror-y");

	if (device_property_present(dev, "rotation") &&
	    (device_property_read_u32(dev, "rotation", &layout->rotation) ||
	     layout->rotation % 90 || layout->rotation > 270))
		return dev_err_probe(dev, -EINVAL, "rotation must be 0, 90, 180 or 270\n");

	return 0;
}

static void dotmatrix_measure(struct dotmatrix *matrix, const struct dotmatrix_transport *transport)
{
	struct dotmatrix_geometry *part = &matrix->part;

	matrix->layout.rows = transport->rows;
	matrix->layout.columns = transport->columns;
	matrix->full = (struct dotmatrix_geometry){
		.width = dotmatrix_width(&matrix->layout),
		.height = dotmatrix_height(&matrix->layout),
		.stride = dotmatrix_stride(&matrix->layout),
		.refresh_hz = transport->refresh_hz,
	};

	/* The part keeps at least eight rows, which a line of text needs. */
	*part = matrix->full;
	part->stride = min(part->stride, DOTMATRIX_MAX_FRAME_SIZE / 8U);
	part->width = min(part->width, part->stride * 8);
	part->height = min(part->height, DOTMATRIX_MAX_FRAME_SIZE / part->stride);
}

int devm_fp_dotmatrix_register(struct device *dev, struct dotmatrix_transport *transport)
{
	struct dotmatrix *matrix;
	int ret;

	matrix = devm_kzalloc(dev, sizeof(*matrix), GFP_KERNEL);
	if (!matrix)
		return -ENOMEM;

	ret = dotmatrix_read_mounting(dev, &matrix->layout);
	if (ret)
		return ret;

	dotmatrix_measure(matrix, transport);
	matrix->leds.dev = dev;
	matrix->leds.name = "matrix";
	matrix->leds.transport = &transport->leds;
	matrix->leds.render = dotmatrix_render;
	matrix->leds.view = matrix->picture;
	matrix->leds.view_size = sizeof(matrix->picture);
	return devm_fp_led_register(&matrix->leds, true, &dotmatrix_chardev_ops);
}
