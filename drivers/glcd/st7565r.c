// SPDX-License-Identifier: GPL-2.0
/* The ST7565R graphic LCD controller, on any of its buses. */

#include <linux/module.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "../core/property.h"
#include "../core/wait.h"
#include "st7565r.h"

#define ST7565R_LINES		64
/* Eight pages of picture, then the row of icons. */
#define ST7565R_PAGES		9
#define ST7565R_MIN_SIZE	8

#define ST7565R_COLUMN_LOW	0x00
#define ST7565R_COLUMN_HIGH	0x10
#define ST7565R_REGULATOR_RATIO	0x20
#define ST7565R_POWER		0x28
#define   ST7565R_BOOSTER	BIT(2)
#define   ST7565R_REGULATOR	BIT(1)
#define   ST7565R_FOLLOWER	BIT(0)
#define ST7565R_START_LINE	0x40
#define ST7565R_CONTRAST	0x81
#define ST7565R_COLUMNS_FORWARD	0xa0
#define ST7565R_COLUMNS_REVERSE	0xa1
#define ST7565R_BIAS_NINTH	0xa2
#define ST7565R_BIAS_SEVENTH	0xa3
#define ST7565R_ALL_ON_END	0xa4
#define ST7565R_ALL_ON		0xa5
#define ST7565R_NOT_INVERSE	0xa6
#define ST7565R_DISPLAY_OFF	0xae
#define ST7565R_DISPLAY_ON	0xaf
#define ST7565R_PAGE		0xb0
#define ST7565R_ROWS_FORWARD	0xc0
#define ST7565R_ROWS_REVERSE	0xc8
#define ST7565R_BOOSTER_RATIO	0xf8
/* Harmless as a command, and as the argument of one that was cut short. */
#define ST7565R_RESYNC		ST7565R_COLUMN_LOW

#define ST7565R_MAX_CONTRAST	63
#define ST7565R_MAX_RATIO	7
#define ST7565R_MAX_STEP_MS	1000
/* A repair leaves the glass undriven for two steps. It is too slow to follow these. */
#define ST7565R_UNSEEN_STEP_MS	5
/* Setting the column takes two bytes. */
#define ST7565R_MAX_GAP		2

struct st7565r {
	struct glcd glcd;
	struct st7565r_transport *transport;
	u32 column_offset;
	u32 start_line;
	u32 bias;
	u32 regulator_ratio;
	u32 booster_ratio;
	u32 power_step_ms;
	u32 contrast;
	bool flip_horizontal;
	bool flip_vertical;
};

static struct st7565r *to_st7565r(struct glcd *glcd)
{
	return container_of(glcd, struct st7565r, glcd);
}

static int st7565r_commands(struct st7565r *lcd, const u8 *commands, size_t len)
{
	return lcd->transport->write(lcd->transport, false, commands, len);
}

static int st7565r_write_ram(struct st7565r *lcd, unsigned int page, bool page_is_set,
			     unsigned int column, const u8 *bytes, size_t len)
{
	const u8 address[] = {
		ST7565R_PAGE | page,
		ST7565R_COLUMN_HIGH | column >> 4,
		ST7565R_COLUMN_LOW | (column & 0xf),
	};
	size_t skip = page_is_set ? 1 : 0;
	int ret;

	ret = st7565r_commands(lcd, address + skip, sizeof(address) - skip);
	if (ret)
		return ret;
	return lcd->transport->write(lcd->transport, true, bytes, len);
}

static int st7565r_update(struct glcd *glcd, const struct glcd_picture *wanted,
			  const struct glcd_picture *shown)
{
	struct st7565r *lcd = to_st7565r(glcd);
	struct glcd_diff diff = {
		.wanted = wanted,
		.shown = shown,
		.width = glcd->width,
		.pages = DIV_ROUND_UP(glcd->height, GLCD_PAGE_HEIGHT),
		.max_gap = ST7565R_MAX_GAP,
	};
	unsigned int page = UINT_MAX;
	struct glcd_run run;
	int ret;

	while (glcd_diff_next(&diff, &run)) {
		ret = st7565r_write_ram(lcd, run.page, run.page == page, lcd->column_offset + run.x,
					&wanted->bytes[run.page][run.x], run.len);
		if (ret)
			return ret;
		page = run.page;
	}
	return 0;
}

/* Clears what lies outside the picture too, since glass may have icons there. */
static int st7565r_write_all_ram(struct st7565r *lcd, const struct glcd_picture *picture)
{
	u8 bytes[ST7565R_COLUMNS];
	unsigned int page;
	int ret = 0;

	for (page = 0; page < ST7565R_PAGES && !ret; page++) {
		memset(bytes, 0, sizeof(bytes));
		if (page < GLCD_MAX_PAGES)
			memcpy(bytes + lcd->column_offset, picture->bytes[page], lcd->glcd.width);
		ret = st7565r_write_ram(lcd, page, false, 0, bytes, sizeof(bytes));
	}
	return ret;
}

static u8 st7565r_booster_code(u32 ratio)
{
	if (ratio == 6)
		return 3;
	return ratio == 5 ? 1 : 0;
}

static int st7565r_send_settings(struct glcd *glcd)
{
	struct st7565r *lcd = to_st7565r(glcd);
	const u8 commands[] = {
		ST7565R_RESYNC,
		lcd->bias == 7 ? ST7565R_BIAS_SEVENTH : ST7565R_BIAS_NINTH,
		lcd->flip_horizontal ? ST7565R_COLUMNS_REVERSE : ST7565R_COLUMNS_FORWARD,
		lcd->flip_vertical ? ST7565R_ROWS_REVERSE : ST7565R_ROWS_FORWARD,
		ST7565R_START_LINE | lcd->start_line,
		ST7565R_NOT_INVERSE,
		ST7565R_ALL_ON_END,
		ST7565R_BOOSTER_RATIO, st7565r_booster_code(lcd->booster_ratio),
		ST7565R_REGULATOR_RATIO | lcd->regulator_ratio,
		ST7565R_CONTRAST, READ_ONCE(lcd->contrast),
	};

	return st7565r_commands(lcd, commands, sizeof(commands));
}

/* Each stage of the glass's supply must settle before the next one loads it. */
static int st7565r_start_supply(struct st7565r *lcd)
{
	static const u8 steps[] = {
		ST7565R_POWER | ST7565R_BOOSTER,
		ST7565R_POWER | ST7565R_BOOSTER | ST7565R_REGULATOR,
		ST7565R_POWER | ST7565R_BOOSTER | ST7565R_REGULATOR | ST7565R_FOLLOWER,
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		ret = st7565r_commands(lcd, &steps[i], 1);
		if (ret)
			return ret;
		fp_wait_us(lcd->power_step_ms * USEC_PER_MSEC);
	}
	return 0;
}

static int st7565r_repair(struct glcd *glcd, const struct glcd_picture *wanted, bool routine)
{
	static const u8 display_on = ST7565R_DISPLAY_ON;
	struct st7565r *lcd = to_st7565r(glcd);
	int ret;

	ret = st7565r_send_settings(glcd);
	if (ret)
		return ret;
	ret = st7565r_start_supply(lcd);
	if (ret)
		return ret;
	ret = st7565r_write_all_ram(lcd, wanted);
	if (ret)
		return ret;
	return st7565r_commands(lcd, &display_on, 1);
}

static void st7565r_stop(struct glcd *glcd)
{
	static const u8 power_save[] = { ST7565R_RESYNC, ST7565R_DISPLAY_OFF, ST7565R_ALL_ON };

	st7565r_commands(to_st7565r(glcd), power_save, sizeof(power_save));
}

DEFINE_DRM_GEM_FOPS(st7565r_fops);

static const struct glcd_chip st7565r_chip = {
	.drm_driver = GLCD_DRM_DRIVER("st7565", "ST7565R graphic LCD", &st7565r_fops),
	.repair = st7565r_repair,
	.send_settings = st7565r_send_settings,
	.update = st7565r_update,
	.stop = st7565r_stop,
};

static int st7565r_send_contrast(struct glcd *glcd)
{
	struct st7565r *lcd = to_st7565r(glcd);
	const u8 commands[] = { ST7565R_CONTRAST, READ_ONCE(lcd->contrast) };

	return st7565r_commands(lcd, commands, sizeof(commands));
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_st7565r(dev_get_drvdata(dev))->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct glcd *glcd = dev_get_drvdata(dev);
	unsigned int contrast;

	if (kstrtouint(buf, 10, &contrast) || contrast > ST7565R_MAX_CONTRAST)
		return -EINVAL;

	WRITE_ONCE(to_st7565r(glcd)->contrast, contrast);
	return glcd_send_setting(glcd, st7565r_send_contrast) ?: count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", ST7565R_MAX_CONTRAST);
}
static DEVICE_ATTR_RO(max_contrast);

static struct attribute *st7565r_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	NULL
};

static const struct attribute_group st7565r_group = {
	.attrs = st7565r_attrs,
};

const struct attribute_group *st7565r_groups[] = { &st7565r_group, NULL };
EXPORT_SYMBOL_GPL(st7565r_groups);

static int st7565r_read_properties(struct device *dev, struct st7565r *lcd)
{
	const struct {
		const char *name;
		u32 *value;
		u32 min, max, otherwise;
	} numbers[] = {
		{ "width", &lcd->glcd.width, ST7565R_MIN_SIZE, ST7565R_COLUMNS, 128 },
		{ "height", &lcd->glcd.height, ST7565R_MIN_SIZE, ST7565R_LINES, 64 },
		{ "frontpanel,column-offset", &lcd->column_offset, 0, ST7565R_COLUMNS - 1, 0 },
		{ "frontpanel,start-line", &lcd->start_line, 0, ST7565R_LINES - 1, 0 },
		{ "frontpanel,bias", &lcd->bias, 7, 9, 9 },
		{ "frontpanel,regulator-ratio", &lcd->regulator_ratio, 0, ST7565R_MAX_RATIO, 4 },
		{ "frontpanel,booster-ratio", &lcd->booster_ratio, 2, 6, 4 },
		{ "frontpanel,contrast", &lcd->contrast, 0, ST7565R_MAX_CONTRAST, 32 },
		{ "frontpanel,power-step-ms", &lcd->power_step_ms, 1, ST7565R_MAX_STEP_MS, 2 },
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(numbers); i++) {
		*numbers[i].value = numbers[i].otherwise;
		ret = fp_read_property(dev, numbers[i].name, numbers[i].min, numbers[i].max,
				       numbers[i].value);
		if (ret)
			return ret;
	}

	if (lcd->bias != 7 && lcd->bias != 9)
		return dev_err_probe(dev, -EINVAL, "frontpanel,bias must be 7 or 9\n");
	if (lcd->column_offset + lcd->glcd.width > ST7565R_COLUMNS)
		return dev_err_probe(dev, -EINVAL,
				     "frontpanel,column-offset plus width must be %u at most\n",
				     ST7565R_COLUMNS);

	lcd->flip_horizontal = device_property_read_bool(dev, "flip-horizontal");
	lcd->flip_vertical = device_property_read_bool(dev, "flip-vertical");
	return 0;
}

int devm_st7565r_register(struct device *dev, struct st7565r_transport *transport)
{
	struct st7565r *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = st7565r_read_properties(dev, lcd);
	if (ret)
		return ret;

	lcd->transport = transport;
	lcd->glcd.dev = dev;
	lcd->glcd.chip = &st7565r_chip;
	lcd->glcd.connector_type = transport->connector_type;
	lcd->glcd.repair_blinks = lcd->power_step_ms > ST7565R_UNSEEN_STEP_MS;
	return devm_glcd_register(&lcd->glcd);
}
EXPORT_SYMBOL_GPL(devm_st7565r_register);

MODULE_DESCRIPTION("DRM driver for ST7565R graphic LCDs");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
