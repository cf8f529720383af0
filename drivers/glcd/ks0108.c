// SPDX-License-Identifier: GPL-2.0
/* Graphic LCD modules with two or three KS0108 column drivers side by side. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "glcd.h"
#include "ks0108.h"

#define KS0108_CHIP_WIDTH	64
#define KS0108_HEIGHT		64

#define KS0108_DISPLAY_OFF	0x3e
#define KS0108_DISPLAY_ON	0x3f
#define KS0108_SET_COLUMN	0x40
#define KS0108_SET_PAGE		0xb8
#define KS0108_SET_START_LINE	0xc0

#define KS0108_UNKNOWN		UINT_MAX

struct ks0108 {
	struct glcd glcd;
	struct ks0108_bus bus;
};

/* One chip's share of an update, and the address that the chip is at. */
struct ks0108_job {
	struct glcd_diff diff;
	struct glcd_run run;
	unsigned int page;
	unsigned int column;
};

static struct ks0108_bus *to_ks0108_bus(struct glcd *glcd)
{
	return &container_of(glcd, struct ks0108, glcd)->bus;
}

static bool ks0108_job_has_more(struct ks0108_job *job)
{
	return job->run.len || glcd_diff_next(&job->diff, &job->run);
}

/* Makes the one bus write that the current run needs next. */
static int ks0108_job_step(struct ks0108_bus *bus, unsigned int chip, struct ks0108_job *job)
{
	struct glcd_run *run = &job->run;
	unsigned int column = run->x % KS0108_CHIP_WIDTH;

	if (job->page != run->page) {
		job->page = run->page;
		return ks0108_bus_write(bus, chip, false, KS0108_SET_PAGE | run->page);
	}
	if (job->column != column) {
		job->column = column;
		return ks0108_bus_write(bus, chip, false, KS0108_SET_COLUMN | column);
	}

	/* This runs on to 64, which matches no column: we don't rely on a wrap. */
	job->column++;
	run->len--;
	return ks0108_bus_write(bus, chip, true, job->diff.wanted->bytes[run->page][run->x++]);
}

/* The chips get a byte each in turn, so that their busy times overlap. */
static int ks0108_update(struct glcd *glcd, const struct glcd_picture *wanted,
			 const struct glcd_picture *shown)
{
	struct ks0108_bus *bus = to_ks0108_bus(glcd);
	struct ks0108_job jobs[KS0108_MAX_CHIPS];
	unsigned int chip;
	bool wrote;
	int ret;

	fp_pacer_begin_update(&bus->pacer);
	for (chip = 0; chip < bus->nr_chips; chip++)
		jobs[chip] = (struct ks0108_job) {
			.diff = {
				.wanted = wanted,
				.shown = shown,
				.left = chip * KS0108_CHIP_WIDTH,
				.width = KS0108_CHIP_WIDTH,
				.pages = KS0108_HEIGHT / GLCD_PAGE_HEIGHT,
			},
			.page = KS0108_UNKNOWN,
			.column = KS0108_UNKNOWN,
		};

	do {
		wrote = false;
		for (chip = 0; chip < bus->nr_chips; chip++) {
			if (!ks0108_job_has_more(&jobs[chip]))
				continue;
			ret = ks0108_job_step(bus, chip, &jobs[chip]);
			if (ret)
				return ret;
			wrote = true;
		}
	} while (wrote);
	return 0;
}

/* One by one, because some modules forbid selecting two chips. */
static int ks0108_command_all(struct ks0108_bus *bus, u8 command)
{
	unsigned int chip;
	int ret = 0;

	for (chip = 0; chip < bus->nr_chips && !ret; chip++)
		ret = ks0108_bus_write(bus, chip, false, command);
	return ret;
}

static int ks0108_send_settings(struct glcd *glcd)
{
	struct ks0108_bus *bus = to_ks0108_bus(glcd);

	fp_pacer_begin_update(&bus->pacer);
	return ks0108_command_all(bus, KS0108_SET_START_LINE | 0);
}

static int ks0108_repair(struct glcd *glcd, const struct glcd_picture *wanted, bool routine)
{
	struct ks0108_bus *bus = to_ks0108_bus(glcd);
	int ret;

	/* Learning the chip's speed again would slow every animation down. */
	if (!routine)
		ks0108_bus_forget(bus);
	ret = ks0108_update(glcd, wanted, NULL);
	if (ret)
		return ret;
	ret = ks0108_send_settings(glcd);
	if (ret)
		return ret;
	return ks0108_command_all(bus, KS0108_DISPLAY_ON);
}

static void ks0108_stop(struct glcd *glcd)
{
	struct ks0108_bus *bus = to_ks0108_bus(glcd);

	fp_pacer_begin_update(&bus->pacer);
	ks0108_command_all(bus, KS0108_DISPLAY_OFF);
	ks0108_bus_park(bus);
}

DEFINE_DRM_GEM_FOPS(ks0108_fops);

static const struct glcd_chip ks0108_chip = {
	.drm_driver = GLCD_DRM_DRIVER("ks0108", "KS0108 graphic LCD", &ks0108_fops),
	.repair = ks0108_repair,
	.send_settings = ks0108_send_settings,
	.update = ks0108_update,
	.stop = ks0108_stop,
};

static int ks0108_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct ks0108 *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = devm_ks0108_bus_init(dev, &lcd->bus);
	if (ret)
		return ret;

	lcd->glcd.dev = dev;
	lcd->glcd.chip = &ks0108_chip;
	lcd->glcd.width = lcd->bus.nr_chips * KS0108_CHIP_WIDTH;
	lcd->glcd.height = KS0108_HEIGHT;
	lcd->glcd.connector_type = DRM_MODE_CONNECTOR_Unknown;
	return devm_glcd_register(&lcd->glcd);
}

static void ks0108_shutdown(struct platform_device *pdev)
{
	glcd_shutdown(&pdev->dev);
}

static const struct of_device_id ks0108_of_match[] = {
	{ .compatible = "frontpanel,ks0108" },
	{ }
};
MODULE_DEVICE_TABLE(of, ks0108_of_match);

static struct platform_driver ks0108_driver = {
	.probe = ks0108_probe,
	.shutdown = ks0108_shutdown,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = ks0108_of_match,
		.pm = pm_sleep_ptr(&glcd_pm_ops),
	},
};
module_platform_driver(ks0108_driver);

MODULE_DESCRIPTION("DRM driver for KS0108 graphic LCDs on GPIOs");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
