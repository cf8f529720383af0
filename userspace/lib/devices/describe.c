// SPDX-License-Identifier: GPL-2.0
/* A few words on a device. Nothing is opened for writing. */

#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>

#include <frontpanel/dotmatrix.h>
#include <frontpanel/sevenseg.h>
#include <frontpanel/textlcd.h>
#include <linux/input.h>

#include "devices/devices.h"

static int query(const struct fp_device *device, unsigned long request, void *answer)
{
	struct fp_node node;
	int ret = fp_node_open(&node, device, O_RDONLY);

	if (!ret)
		ret = fp_node_ioctl(&node, request, answer);
	fp_node_close(&node);
	return ret;
}

static int describe_led(const struct fp_device *device, char *text, size_t size)
{
	struct fp_leds *led = fp_leds_open(device->path);
	char trigger[64];
	int ret;

	if (!led)
		return -errno;

	ret = fp_leds_get_trigger(led, 0, trigger, sizeof(trigger));
	if (!ret)
		ret = fp_leds_get(led, 0);
	if (ret >= 0)
		snprintf(text, size, "%s", strcmp(trigger, "none") ? trigger : ret ? "on" : "off");
	fp_leds_close(led);
	return MIN(ret, 0);
}

static int describe_seg(const struct fp_device *device, char *text, size_t size)
{
	struct sevenseg_geometry geometry;
	int ret = query(device, SEVENSEG_GET_GEOMETRY, &geometry);

	if (!ret)
		snprintf(text, size, "%u digit%s%s%s", geometry.digits,
			 geometry.digits == 1 ? "" : "s",
			 geometry.flags & SEVENSEG_COLON ? " and a colon" : "",
			 geometry.flags & SEVENSEG_DIMMABLE ? ", dimmable" : "");
	return ret;
}

static int describe_lcd(const struct fp_device *device, char *text, size_t size)
{
	static const char *const roms[] = {
		[TEXTLCD_ROM_A00] = "A00", [TEXTLCD_ROM_A02] = "A02",
		[TEXTLCD_ROM_CYRILLIC] = "Cyrillic", [TEXTLCD_ROM_ST7032] = "ST7032",
	};
	struct textlcd_info info;
	int ret = query(device, TEXTLCD_GET_INFO, &info);

	if (!ret)
		snprintf(text, size, "%ux%u characters, ROM %s%s%s", info.columns, info.rows,
			 info.rom < ARRAY_SIZE(roms) ? roms[info.rom] : "unknown",
			 info.features & TEXTLCD_HAS_BACKLIGHT ? ", backlight" : "",
			 info.features & TEXTLCD_HAS_CONTRAST ? ", contrast" : "");
	return ret;
}

static int describe_matrix(const struct fp_device *device, char *text, size_t size)
{
	struct dotmatrix_geometry geometry;
	int ret = query(device, DOTMATRIX_GET_FULL_GEOMETRY, &geometry);

	if (ret == -ENOTTY)
		ret = query(device, DOTMATRIX_GET_GEOMETRY, &geometry);
	if (!ret)
		snprintf(text, size, "%ux%u dots", geometry.width, geometry.height);
	return ret;
}

/* Whoever opens a card first becomes its master, so this asks sysfs. */
static int describe_display(const struct fp_device *device, char *text, size_t size)
{
	char pattern[PATH_MAX], modes[32] = "";
	glob_t found = { };

	snprintf(pattern, sizeof(pattern), "/sys/class/drm/%s-*/modes", basename(device->path));
	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !modes[0]; i++)
		fp_read_attribute(modes, sizeof(modes), "%s", found.gl_pathv[i]);
	globfree(&found);

	*strchrnul(modes, '\n') = '\0';
	snprintf(text, size, "%s%s%s%s", modes, modes[0] ? " pixels" : "no mode yet",
		 device->framebuffer[0] ? ", also " : "", device->framebuffer);
	return 0;
}

static int describe_keys(const struct fp_device *device, char *text, size_t size)
{
	uint8_t bits[KEY_CNT / 8] = { };
	int ret = query(device, EVIOCGBIT(EV_KEY, sizeof(bits)), bits), count = 0;

	for (size_t i = 0; i < sizeof(bits); i++)
		count += __builtin_popcount(bits[i]);
	if (!ret)
		snprintf(text, size, "%d key%s", count, count == 1 ? "" : "s");
	return ret;
}

static int describe_touch(const struct fp_device *device, char *text, size_t size)
{
	struct input_absinfo x, y;
	int ret = query(device, EVIOCGABS(ABS_X), &x);

	if (!ret)
		ret = query(device, EVIOCGABS(ABS_Y), &y);
	if (!ret)
		snprintf(text, size, "x %d to %d, y %d to %d", x.minimum, x.maximum, y.minimum,
			 y.maximum);
	return ret;
}

int fp_describe(const struct fp_device *device, char *text, size_t size)
{
	switch (device->kind) {
	case FP_LED:
		return describe_led(device, text, size);
	case FP_SEG:
		return describe_seg(device, text, size);
	case FP_LCD:
		return describe_lcd(device, text, size);
	case FP_MATRIX:
		return describe_matrix(device, text, size);
	case FP_DISPLAY:
		return describe_display(device, text, size);
	case FP_KEYS:
		return describe_keys(device, text, size);
	case FP_TOUCH:
		return describe_touch(device, text, size);
	case FP_KNOB:
		snprintf(text, size, "rotary encoder");
		return 0;
	}
	return fp_fail(EINVAL, "%d is not a kind of device", device->kind);
}
