// SPDX-License-Identifier: GPL-2.0
/* /dev/dotmatrix, on any transport. */

#include <linux/cleanup.h>
#include <linux/fcntl.h>
#include <linux/mutex.h>
#include <linux/pm.h>

#include "../core/chardev.h"
#include "../core/repair.h"
#include "dotmatrix.h"
#include "layout.h"

static_assert(DOTMATRIX_MAX_BRIGHTNESS == FP_DIMMER_MAX);

struct dotmatrix_view {
	u8 picture[DOTMATRIX_MAX_FULL_FRAME_SIZE];
	u32 brightness;
};

/**
 * struct dotmatrix - a display
 * @dimmer: gets and sets the brightness in @view
 * @dev: its device
 * @transport: reaches the hardware
 * @layout: how that is mounted
 * @full: the picture's geometry
 * @part: that of its top left part which fits %DOTMATRIX_MAX_FRAME_SIZE
 * @lock: guards the transport, and all below
 * @view: what is shown
 * @repair: when to send everything
 * @halted: the display stays dark
 */
struct dotmatrix {
	struct fp_dimmer dimmer;
	struct device *dev;
	struct dotmatrix_transport *transport;
	struct dotmatrix_layout layout;
	struct dotmatrix_geometry full;
	struct dotmatrix_geometry part;
	struct mutex lock; /* see above */
	struct dotmatrix_view view;
	struct fp_repair repair;
	bool halted;
};

static_assert(!offsetof(struct dotmatrix, dimmer));

struct dotmatrix_file {
	bool reads_part;
};

static int dotmatrix_paint(struct dotmatrix *matrix, const struct dotmatrix_view *view)
{
	struct dotmatrix_frame frame = { .brightness = view->brightness };
	struct dotmatrix_transport *transport = matrix->transport;

	if (matrix->halted)
		return 0;

	dotmatrix_turn(&matrix->layout, view->picture, frame.dots);
	frame.repair = fp_repair_begin(&matrix->repair);
	return fp_repair_end(&matrix->repair, transport->ops->show(transport, &frame));
}

static int dotmatrix_commit(struct dotmatrix *matrix, const struct dotmatrix_view *view)
{
	int ret = dotmatrix_paint(matrix, view);

	/* After an error, some rows may show the new view. Try to take that back. */
	if (ret)
		dotmatrix_paint(matrix, &matrix->view);
	else
		matrix->view = *view;
	return ret;
}

static int dotmatrix_repair(struct dotmatrix *matrix)
{
	guard(mutex)(&matrix->lock);
	matrix->repair.wanted = true;
	return dotmatrix_paint(matrix, &matrix->view);
}

static void dotmatrix_repair_work(struct work_struct *work)
{
	struct dotmatrix *matrix = container_of(work, struct dotmatrix, repair.work.work);
	int ret = dotmatrix_repair(matrix);

	if (ret)
		dev_err_ratelimited(matrix->dev, "can't write the matrix: %pe\n", ERR_PTR(ret));
	fp_repair_schedule(&matrix->repair);
}

static int dotmatrix_fsync(struct fp_file *file)
{
	struct dotmatrix *matrix = file->priv;

	if (matrix->transport->ops->sync)
		matrix->transport->ops->sync(matrix->transport);
	return 0;
}

static int dotmatrix_write(struct fp_file *file, const u8 *data, size_t len, bool more)
{
	struct dotmatrix *matrix = file->priv;
	const struct dotmatrix_geometry *from = &matrix->full;
	struct dotmatrix_view view = { };
	int ret;

	if (len != from->stride * from->height)
		from = &matrix->part;
	if (len != from->stride * from->height)
		return -EINVAL;

	for (unsigned int y = 0; y < from->height; y++)
		memcpy(view.picture + y * matrix->full.stride, data + y * from->stride,
		       from->stride);
	dotmatrix_clear_padding(&matrix->layout, view.picture);

	mutex_lock(&matrix->lock);
	view.brightness = matrix->view.brightness;
	ret = dotmatrix_commit(matrix, &view);
	mutex_unlock(&matrix->lock);

	return ret || file->flags & O_NONBLOCK ? ret : dotmatrix_fsync(file);
}

static int dotmatrix_read(struct fp_file *file, u8 *page)
{
	const struct dotmatrix_file *state = file->state;
	struct dotmatrix *matrix = file->priv;
	const struct dotmatrix_geometry *to;

	guard(mutex)(&matrix->lock);
	to = state->reads_part ? &matrix->part : &matrix->full;
	for (unsigned int y = 0; y < to->height; y++)
		memcpy(page + y * to->stride, matrix->view.picture + y * matrix->full.stride,
		       to->stride);

	return to->stride * to->height;
}

static int dotmatrix_tell_geometry(struct fp_file *file, struct dotmatrix_geometry *geometry,
				   bool part)
{
	struct dotmatrix_file *state = file->state;
	struct dotmatrix *matrix = file->priv;

	guard(mutex)(&matrix->lock);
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

static int dotmatrix_repair_ioctl(struct fp_file *file, void *arg)
{
	return dotmatrix_repair(file->priv);
}

static u32 dotmatrix_brightness(struct fp_dimmer *dimmer)
{
	struct dotmatrix *matrix = container_of(dimmer, struct dotmatrix, dimmer);

	guard(mutex)(&matrix->lock);
	return matrix->view.brightness;
}

static int dotmatrix_dim(struct fp_dimmer *dimmer, u32 brightness)
{
	struct dotmatrix *matrix = container_of(dimmer, struct dotmatrix, dimmer);
	struct dotmatrix_view view;

	guard(mutex)(&matrix->lock);
	view = matrix->view;
	view.brightness = brightness;
	return dotmatrix_commit(matrix, &view);
}

static const struct fp_ioctl dotmatrix_ioctls[] = {
	{ DOTMATRIX_GET_GEOMETRY, dotmatrix_get_geometry },
	{ DOTMATRIX_GET_BRIGHTNESS, fp_dimmer_get_ioctl },
	{ DOTMATRIX_SET_BRIGHTNESS, fp_dimmer_set_ioctl },
	{ DOTMATRIX_GET_FULL_GEOMETRY, dotmatrix_get_full_geometry },
	{ DOTMATRIX_REPAIR, dotmatrix_repair_ioctl },
};

static const struct fp_chardev_ops dotmatrix_chardev_ops = {
	.name = "dotmatrix",
	.state_size = sizeof(struct dotmatrix_file),
	.write = dotmatrix_write,
	.read = dotmatrix_read,
	.fsync = dotmatrix_fsync,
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

static void dotmatrix_measure(struct dotmatrix *matrix)
{
	struct dotmatrix_geometry *part = &matrix->part;

	matrix->layout.rows = matrix->transport->rows;
	matrix->layout.columns = matrix->transport->columns;
	matrix->full = (struct dotmatrix_geometry){
		.width = dotmatrix_width(&matrix->layout),
		.height = dotmatrix_height(&matrix->layout),
		.stride = dotmatrix_stride(&matrix->layout),
		.refresh_hz = matrix->transport->refresh_hz,
	};

	/* The part keeps at least eight rows, which a line of text needs. */
	*part = matrix->full;
	part->stride = min(part->stride, DOTMATRIX_MAX_FRAME_SIZE / 8U);
	part->width = min(part->width, part->stride * 8);
	part->height = min(part->height, DOTMATRIX_MAX_FRAME_SIZE / part->stride);
}

static void dotmatrix_halt(void *data)
{
	struct dotmatrix *matrix = data;
	struct dotmatrix_transport *transport = matrix->transport;

	cancel_delayed_work_sync(&matrix->repair.work);

	guard(mutex)(&matrix->lock);
	matrix->halted = true;
	if (transport->ops->halt)
		transport->ops->halt(transport);
	transport->ops->show(transport, &(struct dotmatrix_frame){ .repair = true });
}

int devm_fp_dotmatrix_register(struct device *dev, struct dotmatrix_transport *transport)
{
	struct dotmatrix *matrix;
	int ret;

	matrix = devm_kzalloc(dev, sizeof(*matrix), GFP_KERNEL);
	if (!matrix)
		return -ENOMEM;

	dev_set_drvdata(dev, matrix);
	matrix->dev = dev;
	matrix->transport = transport;
	matrix->dimmer.get = dotmatrix_brightness;
	matrix->dimmer.set = dotmatrix_dim;
	matrix->view.brightness = DOTMATRIX_MAX_BRIGHTNESS;

	ret = devm_mutex_init(dev, &matrix->lock) ?:
	      dotmatrix_read_mounting(dev, &matrix->layout) ?:
	      fp_repair_init(dev, &matrix->repair, dotmatrix_repair_work) ?:
	      fp_read_property(dev, "default-brightness", 0, DOTMATRIX_MAX_BRIGHTNESS,
			       &matrix->view.brightness);
	if (ret)
		return ret;

	dotmatrix_measure(matrix);
	ret = dotmatrix_repair(matrix);
	if (ret)
		return dev_err_probe(dev, ret, "can't write the matrix\n");

	fp_repair_schedule(&matrix->repair);
	return devm_add_action_or_reset(dev, dotmatrix_halt, matrix) ?:
	       devm_fp_chardev_register(dev, &dotmatrix_chardev_ops, matrix);
}

int fp_dotmatrix_suspend(struct device *dev)
{
	dotmatrix_halt(dev_get_drvdata(dev));
	return 0;
}

static int dotmatrix_resume(struct device *dev)
{
	struct dotmatrix *matrix = dev_get_drvdata(dev);

	scoped_guard(mutex, &matrix->lock) {
		matrix->halted = false;
		if (matrix->transport->ops->resume)
			matrix->transport->ops->resume(matrix->transport);
	}

	fp_repair_schedule(&matrix->repair);
	return dotmatrix_repair(matrix);
}

const struct dev_pm_ops fp_dotmatrix_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(fp_dotmatrix_suspend, dotmatrix_resume)
};
