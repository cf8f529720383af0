// SPDX-License-Identifier: GPL-2.0
/* The brightness of an LED display, through ioctls and in sysfs. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/kstrtox.h>

#include "dimmer.h"

static int fp_dimmer_set(struct fp_dimmer *dimmer, u32 brightness)
{
	return brightness > FP_DIMMER_MAX ? -EINVAL : dimmer->set(dimmer, brightness);
}

int fp_dimmer_get_ioctl(struct fp_file *file, void *arg)
{
	struct fp_dimmer *dimmer = file->priv;

	*(u32 *)arg = dimmer->get(dimmer);

	return 0;
}
EXPORT_SYMBOL_GPL(fp_dimmer_get_ioctl);

int fp_dimmer_set_ioctl(struct fp_file *file, void *arg)
{
	return fp_dimmer_set(file->priv, *(u32 *)arg);
}
EXPORT_SYMBOL_GPL(fp_dimmer_set_ioctl);

static ssize_t brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct fp_dimmer *dimmer = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", dimmer->get(dimmer));
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	u32 brightness;
	int ret;

	ret = kstrtou32(buf, 10, &brightness);
	if (ret)
		return ret;

	return fp_dimmer_set(dev_get_drvdata(dev), brightness) ?: count;
}
static DEVICE_ATTR_RW(brightness);

static struct attribute *fp_dimmer_attrs[] = {
	&dev_attr_brightness.attr,
	NULL
};

static const struct attribute_group fp_dimmer_group = {
	.attrs = fp_dimmer_attrs,
};

const struct attribute_group *fp_dimmer_groups[] = {
	&fp_dimmer_group,
	NULL
};
EXPORT_SYMBOL_GPL(fp_dimmer_groups);
