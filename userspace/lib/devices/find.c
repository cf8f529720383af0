// SPDX-License-Identifier: GPL-2.0
/* Finding devices. It looks in sysfs only, so it needs no access and disturbs nobody. */

#include <fnmatch.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "devices/devices.h"

#define PANEL_INPUT_PREFIX	"frontpanel-"
#define LED_FUNCTION		"indicator-"

#define set_text(array, ...) (snprintf(array, sizeof(array), __VA_ARGS__) < (int)sizeof(array))

static bool inspect_led(const char *directory, struct fp_device *device)
{
	device->on_panel = !fnmatch("*" LED_FUNCTION "[0-9]*", device->name, 0);
	return set_text(device->path, "%s", directory);
}

static bool inspect_misc(const char *directory, struct fp_device *device)
{
	device->on_panel = true;
	return set_text(device->path, "/dev/%s", basename(directory));
}

/* The rest of the line of @text that has @key, which this cuts off there. */
static const char *line_after(char *text, const char *key)
{
	char *value = strstr(text, key);

	if (!value)
		return NULL;
	*strchrnul(value, '\n') = '\0';
	return value + strlen(key);
}

static void find_framebuffer(const char *directory, struct fp_device *device)
{
	char pattern[PATH_MAX];
	glob_t found;

	if (!set_text(pattern, "%s/device/graphics/fb*", directory) ||
	    glob(pattern, 0, NULL, &found))
		return;
	if (!set_text(device->framebuffer, "/dev/%s", basename(found.gl_pathv[0])))
		device->framebuffer[0] = '\0';
	globfree(&found);
}

static bool inspect_display(const char *directory, struct fp_device *device)
{
	char uevent[1024];
	const char *name;

	/* Connectors are listed beside their card, as "card0-SPI-1". */
	if (strchr(device->name, '-'))
		return false;

	fp_read_attribute(uevent, sizeof(uevent), "%s/device/uevent", directory);
	name = line_after(uevent, "OF_COMPATIBLE_0=frontpanel,");
	device->on_panel = name;
	name = name ?: line_after(uevent, "DRIVER=");
	find_framebuffer(directory, device);
	return set_text(device->path, "/dev/dri/%s", basename(directory)) &&
	       (!name || set_text(device->name, "%s", name));
}

static bool inspect_input(const char *directory, struct fp_device *device)
{
	fp_read_attribute(device->name, sizeof(device->name), "%s/device/name", directory);
	/* The kernel's driver names an encoder after its node, and it is always on the board. */
	device->on_panel = device->kind == FP_KNOB ||
			   !strncmp(device->name, PANEL_INPUT_PREFIX, strlen(PANEL_INPUT_PREFIX));
	return fp_input_is_of_kind(directory, device->kind) &&
	       set_text(device->path, "/dev/input/%s", basename(directory));
}

static const struct kind {
	const char *noun;
	const char *pattern;
	bool (*inspect)(const char *directory, struct fp_device *device);
} kinds[] = {
	[FP_LED] = { "LED", "/sys/class/leds/*", inspect_led },
	[FP_SEG] = { "seven-segment display", "/sys/class/misc/sevenseg*", inspect_misc },
	[FP_LCD] = { "character LCD", "/sys/class/misc/textlcd*", inspect_misc },
	[FP_MATRIX] = { "LED matrix", "/sys/class/misc/dotmatrix*", inspect_misc },
	[FP_DISPLAY] = { "graphic display", "/sys/class/drm/card*", inspect_display },
	[FP_KEYS] = { "keypad", "/sys/class/input/event*", inspect_input },
	[FP_TOUCH] = { "touch plate", "/sys/class/input/event*", inspect_input },
	[FP_KNOB] = { "rotary encoder", "/sys/class/input/event*", inspect_input },
};

/* Numbers of cards and event files change from boot to boot, and so come last. */
static int compare_devices(const void *first, const void *second)
{
	const struct fp_device *a = first, *b = second;
	int order = b->on_panel - a->on_panel;

	/* An LED's colour stands before its number. */
	if (!order && a->kind == FP_LED && a->on_panel)
		order = strverscmp(strstr(a->name, LED_FUNCTION), strstr(b->name, LED_FUNCTION));
	return order ?: strverscmp(a->name, b->name) ?: strverscmp(a->path, b->path);
}

int fp_find_all(enum fp_kind kind, struct fp_device **list)
{
	glob_t found = { };
	int count = 0;

	if ((unsigned int)kind >= ARRAY_SIZE(kinds))
		return fp_fail(EINVAL, "%d is not a kind of device", kind);

	glob(kinds[kind].pattern, GLOB_NOSORT, NULL, &found);
	*list = fp_allocate(found.gl_pathc * sizeof(**list));
	for (size_t i = 0; *list && i < found.gl_pathc; i++) {
		struct fp_device *device = *list + count;

		*device = (struct fp_device){ .kind = kind };
		count += set_text(device->name, "%s", basename(found.gl_pathv[i])) &&
			 kinds[kind].inspect(found.gl_pathv[i], device);
	}
	globfree(&found);
	if (!*list)
		return -ENOMEM;

	qsort(*list, count, sizeof(**list), compare_devices);
	return count;
}

int fp_fail_on_stray_file(enum fp_kind kind)
{
	char pattern[PATH_MAX];
	glob_t found = { };
	int ret = 0;

	if (kinds[kind].inspect != inspect_misc)
		return 0;

	snprintf(pattern, sizeof(pattern), "/dev/%s", basename(kinds[kind].pattern));
	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !ret; i++)
		ret = fp_fail_on_plain_file(found.gl_pathv[i]);
	globfree(&found);
	return ret;
}

static int fail_for_lack_of(enum fp_kind kind)
{
	if (fp_fail_on_stray_file(kind))
		return -ENODEV;
	return fp_fail(ENODEV, "found no %s%s; %s", kinds[kind].noun,
		       kind == FP_LED ? " with the function \"indicator\"" : "",
		       "the device tree needs a node for it, and \"dmesg\" says why a driver refused one");
}

int fp_find(enum fp_kind kind, unsigned int index, struct fp_device *device)
{
	struct fp_device *list;
	int count = fp_find_all(kind, &list);

	if (count < 0)
		return count;
	if (index < (unsigned int)count)
		*device = list[index];
	free(list);
	if (!count)
		return fail_for_lack_of(kind);
	if (index >= (unsigned int)count)
		return fp_fail(ENODEV, "found no further %s", kinds[kind].noun);
	return 0;
}

static bool is_meant(const struct fp_device *device, const char *which)
{
	/* A board with no graphic LCD may have a TFT. */
	if (!which)
		return device->on_panel || device->kind == FP_DISPLAY;
	return !strcmp(which, device->name) || !strcmp(which, device->path);
}

/* It may be a link, such as udev makes. Whoever opens it finds out what it is. */
static int take_path(enum fp_kind kind, const char *path, struct fp_device **list)
{
	*list = fp_allocate(sizeof(**list));
	if (!*list)
		return -ENOMEM;

	(*list)->kind = kind;
	if (set_text((*list)->path, "%s", path))
		return 1;
	free(*list);
	return fp_fail(ENAMETOOLONG, "the device's path is too long");
}

int fp_locate_all(enum fp_kind kind, const char *which, struct fp_device **list)
{
	int count = fp_find_all(kind, list), kept = 0;
	bool is_path = which && strchr(which, '/');
	char target[PATH_MAX];

	if (count < 0)
		return count;

	if (!is_path || !realpath(which, target))
		target[0] = '\0';
	for (int i = 0; i < count; i++) {
		if (is_meant(*list + i, which) || !strcmp((*list)[i].path, target))
			(*list)[kept++] = (*list)[i];
	}
	if (kept)
		return kept;

	free(*list);
	if (is_path)
		return take_path(kind, which, list);
	if (!which)
		return fail_for_lack_of(kind);
	if (set_text(target, "/dev/%s", which) && fp_fail_on_plain_file(target))
		return -ENODEV;
	return fp_fail(ENODEV, "no %s is named \"%s\"; \"panelctl list --all\" shows the devices",
		       kinds[kind].noun, which);
}

int fp_locate(enum fp_kind kind, const char *which, struct fp_device *device)
{
	struct fp_device *list;
	int count = fp_locate_all(kind, which, &list);

	if (count < 0)
		return count;
	*device = list[0];
	free(list);
	return 0;
}

int fp_fail_wrong_kind(const struct fp_device *device)
{
	return fp_fail(ENOTTY, "%s is no %s; \"panelctl list\" shows the devices", device->path,
		       kinds[device->kind].noun);
}
