// SPDX-License-Identifier: GPL-2.0
/* /dev/dotmatrix: an LED matrix scanned on GPIOs. */

#include <linux/cleanup.h>
#include <linux/fcntl.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <uapi/frontpanel/dotmatrix.h>

#include "../core/chardev.h"
#include "../core/dimmer.h"
#include "../core/scan.h"
#include "layout.h"

#define DOTMATRIX_MAX_COLUMNS	32
#define DOTMATRIX_MAX_ROWS	16

static_assert(DOTMATRIX_MAX_COLUMNS * DOTMATRIX_MAX_ROWS / 8 == DOTMATRIX_MAX_FRAME_SIZE);
static_assert(DOTMATRIX_MAX_BRIGHTNESS == FP_SCAN_MAX_BRIGHTNESS);
static_assert(DOTMATRIX_MAX_BRIGHTNESS == FP_DIMMER_MAX);

struct dotmatrix {
	struct fp_dimmer dimmer;
	struct fp_scan *scan;
	struct dotmatrix_layout layout;
	size_t frame_size;
	u32 refresh_hz;
	struct mutex lock; /* keeps what follows in step with the scan */
	u8 picture[DOTMATRIX_MAX_FRAME_SIZE];
	u32 brightness;
};

static_assert(!offsetof(struct dotmatrix, dimmer));

static void dotmatrix_paint(struct dotmatrix *matrix)
{
	struct fp_scan_frame frame = { .brightness = matrix->brightness };

	lockdep_assert_held(&matrix->lock);
	dotmatrix_to_patterns(&matrix->layout, matrix->picture, frame.patterns);
	fp_scan_show(matrix->scan, &frame);
}

static int dotmatrix_fsync(struct fp_file *file)
{
	struct dotmatrix *matrix = file->priv;

	fp_scan_sync(matrix->scan);

	return 0;
}

static int dotmatrix_write(struct fp_file *file, const u8 *data, size_t len, bool more)
{
	struct dotmatrix *matrix = file->priv;

	if (len != matrix->frame_size)
		return -EINVAL;

	scoped_guard(mutex, &matrix->lock) {
		memcpy(matrix->picture, data, len);
		dotmatrix_clear_padding(&matrix->layout, matrix->picture);
		dotmatrix_paint(matrix);
	}

	return file->flags & O_NONBLOCK ? 0 : dotmatrix_fsync(file);
}

static int dotmatrix_read(struct fp_file *file, u8 *page)
{
	struct dotmatrix *matrix = file->priv;

	guard(mutex)(&matrix->lock);
	memcpy(page, matrix->picture, matrix->frame_size);

	return matrix->frame_size;
}

static int dotmatrix_get_geometry(struct fp_file *file, void *arg)
{
	struct dotmatrix_geometry *geometry = arg;
	struct dotmatrix *matrix = file->priv;

	geometry->width = dotmatrix_width(&matrix->layout);
	geometry->height = dotmatrix_height(&matrix->layout);
	geometry->stride = dotmatrix_stride(&matrix->layout);
	geometry->refresh_hz = matrix->refresh_hz;

	return 0;
}

static u32 dotmatrix_brightness(struct fp_dimmer *dimmer)
{
	struct dotmatrix *matrix = container_of(dimmer, struct dotmatrix, dimmer);

	guard(mutex)(&matrix->lock);

	return matrix->brightness;
}

static int dotmatrix_dim(struct fp_dimmer *dimmer, u32 brightness)
{
	struct dotmatrix *matrix = container_of(dimmer, struct dotmatrix, dimmer);

	guard(mutex)(&matrix->lock);
	matrix->brightness = brightness;
	dotmatrix_paint(matrix);

	return 0;
}

static const struct fp_ioctl dotmatrix_ioctls[] = {
	{ DOTMATRIX_GET_GEOMETRY, dotmatrix_get_geometry },
	{ DOTMATRIX_GET_BRIGHTNESS, fp_dimmer_get_ioctl },
	{ DOTMATRIX_SET_BRIGHTNESS, fp_dimmer_set_ioctl },
};

static const struct fp_chardev_ops dotmatrix_chardev_ops = {
	.name = "dotmatrix",
	.write = dotmatrix_write,
	.read = dotmatrix_read,
	.fsync = dotmatrix_fsync,
	.ioctls = dotmatrix_ioctls,
	.nr_ioctls = ARRAY_SIZE(dotmatrix_ioctls),
};

static int dotmatrix_read_mounting(struct device *dev, struct dotmatrix_layout *layout)
{
	layout->scan_columns = device_property_read_bool(dev, "frontpanel,scan-columns");
	layout->mirror_x = device_property_read_bool(dev, "frontpanel,mirror-x");
	layout->mirror_y = device_property_read_bool(dev, "frontpanel,mirror-y");

	if (device_property_present(dev, "rotation") &&
	    (device_property_read_u32(dev, "rotation", &layout->rotation) ||
	     layout->rotation % 90 || layout->rotation > 270))
		return dev_err_probe(dev, -EINVAL, "rotation must be 0, 90, 180 or 270\n");

	return 0;
}

static int dotmatrix_probe(struct platform_device *pdev)
{
	static const struct fp_scan_pins columns = { "col", 1, DOTMATRIX_MAX_COLUMNS };
	static const struct fp_scan_pins rows = { "row", 1, DOTMATRIX_MAX_ROWS };
	struct device *dev = &pdev->dev;
	struct dotmatrix_layout *layout;
	struct dotmatrix *matrix;
	struct fp_scan_info info;
	int ret;

	matrix = devm_kzalloc(dev, sizeof(*matrix), GFP_KERNEL);
	if (!matrix)
		return -ENOMEM;

	platform_set_drvdata(pdev, matrix);
	ret = devm_mutex_init(dev, &matrix->lock);
	if (ret)
		return ret;

	layout = &matrix->layout;
	ret = dotmatrix_read_mounting(dev, layout);
	if (ret)
		return ret;

	if (layout->scan_columns)
		matrix->scan = devm_fp_scan_create(dev, &columns, &rows, &info);
	else
		matrix->scan = devm_fp_scan_create(dev, &rows, &columns, &info);
	if (IS_ERR(matrix->scan))
		return PTR_ERR(matrix->scan);

	layout->rows = layout->scan_columns ? info.pattern_bits : info.nr_lines;
	layout->columns = layout->scan_columns ? info.nr_lines : info.pattern_bits;
	matrix->frame_size = dotmatrix_stride(layout) * dotmatrix_height(layout);
	matrix->refresh_hz = info.refresh_hz;
	matrix->brightness = info.brightness;
	matrix->dimmer.get = dotmatrix_brightness;
	matrix->dimmer.set = dotmatrix_dim;

	return devm_fp_chardev_register(dev, &dotmatrix_chardev_ops, matrix);
}

static int dotmatrix_suspend(struct device *dev)
{
	struct dotmatrix *matrix = dev_get_drvdata(dev);

	fp_scan_halt(matrix->scan);

	return 0;
}

static int dotmatrix_resume(struct device *dev)
{
	struct dotmatrix *matrix = dev_get_drvdata(dev);

	fp_scan_resume(matrix->scan);

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(dotmatrix_pm_ops, dotmatrix_suspend, dotmatrix_resume);

static void dotmatrix_shutdown(struct platform_device *pdev)
{
	dotmatrix_suspend(&pdev->dev);
}

static const struct of_device_id dotmatrix_of_match[] = {
	{ .compatible = "frontpanel,dotmatrix-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, dotmatrix_of_match);

static struct platform_driver dotmatrix_driver = {
	.probe = dotmatrix_probe,
	.shutdown = dotmatrix_shutdown,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = dotmatrix_of_match,
		.dev_groups = fp_dimmer_groups,
		.pm = pm_sleep_ptr(&dotmatrix_pm_ops),
	},
};
module_platform_driver(dotmatrix_driver);

MODULE_DESCRIPTION("LED matrix scanned on GPIOs");
MODULE_LICENSE("GPL");
