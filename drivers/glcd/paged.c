// SPDX-License-Identifier: GPL-2.0
/* What all page-addressed controllers share: their RAM, contrast and mounting. */

#include <linux/module.h>
#include <linux/sysfs.h>

#include "paged.h"

#define PAGED_COLUMN_LOW	0x00
#define PAGED_COLUMN_HIGH	0x10
#define PAGED_CONTRAST		0x81
#define PAGED_DISPLAY_ON	0xaf
#define PAGED_PAGE		0xb0

#define PAGED_MIN_SIZE		8
/* Setting the column takes two bytes. */
#define PAGED_MAX_GAP		2

int paged_commands(struct paged *lcd, const u8 *commands, size_t len)
{
	return lcd->transport->write(lcd->transport, false, commands, len);
}

static int paged_write_ram(struct paged *lcd, unsigned int page, bool page_is_set,
			   unsigned int column, const u8 *bytes, size_t len)
{
	const u8 address[] = {
		PAGED_PAGE | page,
		PAGED_COLUMN_HIGH | column >> 4,
		PAGED_COLUMN_LOW | (column & 0xf),
	};
	size_t skip = page_is_set ? 1 : 0;
	int ret;

	ret = paged_commands(lcd, address + skip, sizeof(address) - skip);
	if (ret)
		return ret;
	return lcd->transport->write(lcd->transport, true, bytes, len);
}

int paged_update(struct glcd *glcd, const struct glcd_picture *wanted,
		 const struct glcd_picture *shown)
{
	struct paged *lcd = to_paged(glcd);
	struct glcd_diff diff = {
		.wanted = wanted,
		.shown = shown,
		.width = glcd->width,
		.pages = DIV_ROUND_UP(glcd->height, GLCD_PAGE_HEIGHT),
		.max_gap = PAGED_MAX_GAP,
	};
	unsigned int page = UINT_MAX;
	struct glcd_run run;
	int ret;

	while (glcd_diff_next(&diff, &run)) {
		ret = paged_write_ram(lcd, run.page, run.page == page, lcd->column_offset + run.x,
				      &wanted->bytes[run.page][run.x], run.len);
		if (ret)
			return ret;
		page = run.page;
	}
	return 0;
}

/* Clears what lies outside the picture too, since glass may have icons there. */
static int paged_write_all_ram(struct paged *lcd, const struct glcd_picture *picture)
{
	u8 bytes[PAGED_MAX_COLUMNS];
	unsigned int page;
	int ret = 0;

	for (page = 0; page < lcd->variant->pages && !ret; page++) {
		memset(bytes, 0, sizeof(bytes));
		if (page < GLCD_MAX_PAGES)
			memcpy(bytes + lcd->column_offset, picture->bytes[page], lcd->glcd.width);
		ret = paged_write_ram(lcd, page, false, 0, bytes, lcd->variant->columns);
	}
	return ret;
}

int paged_repair(struct glcd *glcd, const struct glcd_picture *wanted, bool routine)
{
	static const u8 display_on = PAGED_DISPLAY_ON;
	struct paged *lcd = to_paged(glcd);
	int ret;

	ret = glcd->chip->send_settings(glcd);
	if (ret)
		return ret;
	ret = lcd->variant->start_supply(lcd);
	if (ret)
		return ret;
	ret = paged_write_all_ram(lcd, wanted);
	if (ret)
		return ret;
	return paged_commands(lcd, &display_on, 1);
}

static int paged_send_contrast(struct glcd *glcd)
{
	struct paged *lcd = to_paged(glcd);
	const u8 commands[] = { PAGED_CONTRAST, READ_ONCE(lcd->contrast) };

	return paged_commands(lcd, commands, sizeof(commands));
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_paged(dev_get_drvdata(dev))->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct glcd *glcd = dev_get_drvdata(dev);
	unsigned int contrast;
	int ret;

	if (kstrtouint(buf, 10, &contrast) || contrast > to_paged(glcd)->variant->max_contrast)
		return -EINVAL;

	WRITE_ONCE(to_paged(glcd)->contrast, contrast);
	ret = glcd_send_setting(glcd, paged_send_contrast);
	return ret ? ret : count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_paged(dev_get_drvdata(dev))->variant->max_contrast);
}
static DEVICE_ATTR_RO(max_contrast);

static struct attribute *paged_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	NULL
};

static const struct attribute_group paged_group = {
	.attrs = paged_attrs,
};

const struct attribute_group *paged_groups[] = { &paged_group, NULL };
EXPORT_SYMBOL_GPL(paged_groups);

static int paged_read_properties(struct device *dev, struct paged *lcd)
{
	const struct paged_variant *chip = lcd->variant;
	const struct fp_number numbers[] = {
		{ "width", &lcd->glcd.width, PAGED_MIN_SIZE, chip->columns, 128 },
		{ "height", &lcd->glcd.height, PAGED_MIN_SIZE, PAGED_LINES, 64 },
		{ "frontpanel,column-offset", &lcd->column_offset, 0, chip->columns - 1, 0 },
		{ "frontpanel,start-line", &lcd->start_line, 0, PAGED_LINES - 1, 0 },
		{ "frontpanel,contrast", &lcd->contrast, 0, chip->max_contrast, chip->contrast },
	};
	int ret = fp_read_numbers(dev, numbers, ARRAY_SIZE(numbers));

	if (ret)
		return ret;
	if (lcd->column_offset + lcd->glcd.width > chip->columns)
		return dev_err_probe(dev, -EINVAL,
				     "frontpanel,column-offset plus width must be %u at most\n",
				     chip->columns);

	lcd->flip_horizontal = device_property_read_bool(dev, "flip-horizontal");
	lcd->flip_vertical = device_property_read_bool(dev, "flip-vertical");
	return chip->read_properties(lcd);
}

int devm_paged_register(struct device *dev, const struct paged_variant *variant,
			struct paged_transport *transport)
{
	struct paged *lcd;
	int ret;

	lcd = devm_kzalloc(dev, variant->size, GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->variant = variant;
	lcd->transport = transport;
	lcd->glcd.dev = dev;
	lcd->glcd.chip = &variant->chip;
	lcd->glcd.connector_type = transport->connector_type;

	ret = paged_read_properties(dev, lcd);
	return ret ? ret : devm_glcd_register(&lcd->glcd);
}
EXPORT_SYMBOL_GPL(devm_paged_register);

MODULE_DESCRIPTION("DRM driver for page-addressed graphic LCDs, such as the ST7565R");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
