// SPDX-License-Identifier: GPL-2.0
/* LEDs, through the LED class. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "devices/devices.h"

#define ATTRIBUTE_SIZE	4096

struct led {
	struct fp_device device;
	char max_brightness[16];
	/* Opened by the first write, so that looking needs no right to write */
	int brightness_fd;
};

struct fp_leds {
	unsigned int count;
	struct led led[];
};

struct fp_leds *fp_leds_open(const char *which)
{
	struct fp_device *list;
	struct fp_leds *leds;
	int count = fp_locate_all(FP_LED, which, &list);

	if (count < 0)
		return NULL;

	leds = fp_allocate(sizeof(*leds) + count * sizeof(*leds->led));
	for (int i = 0; leds && i < count; i++) {
		struct led *led = &leds->led[leds->count++];

		led->device = list[i];
		led->brightness_fd = -1;
		if (!fp_read_attribute(led->max_brightness, sizeof(led->max_brightness),
				       "%s/max_brightness", list[i].path)) {
			fp_fail_wrong_kind(&list[i]);
			free(leds);
			leds = NULL;
		}
	}
	free(list);
	return leds;
}

void fp_leds_close(struct fp_leds *leds)
{
	for (unsigned int i = 0; leds && i < leds->count; i++) {
		if (leds->led[i].brightness_fd >= 0)
			close(leds->led[i].brightness_fd);
	}
	free(leds);
}

unsigned int fp_leds_count(const struct fp_leds *leds)
{
	return leds->count;
}

static int attribute_path(const struct fp_leds *leds, unsigned int index, const char *attribute,
			  char path[PATH_MAX])
{
	if (index >= leds->count)
		return fp_fail(EINVAL, "there is no LED with index %u; the last has %u", index,
			       leds->count - 1);
	snprintf(path, PATH_MAX, "%s/%s", leds->led[index].device.path, attribute);
	return 0;
}

int fp_leds_get(struct fp_leds *leds, unsigned int index)
{
	char path[PATH_MAX], text[16];
	int ret = attribute_path(leds, index, "brightness", path);

	if (ret)
		return ret;
	if (!fp_read_attribute(text, sizeof(text), "%s", path))
		return fp_fail_on_device(path);
	return text[0] != '0';
}

int fp_leds_get_trigger(struct fp_leds *leds, unsigned int index, char *name, size_t size)
{
	char path[PATH_MAX], choices[ATTRIBUTE_SIZE], *chosen;
	int ret = attribute_path(leds, index, "trigger", path);

	if (ret)
		return ret;

	/* A kernel without triggers has no such file. */
	fp_read_attribute(choices, sizeof(choices), "%s", path);
	chosen = strchr(choices, '[');
	if (chosen)
		*strchrnul(chosen++, ']') = '\0';
	snprintf(name, size, "%s", chosen ?: "none");
	return 0;
}

int fp_leds_set_trigger(struct fp_leds *leds, unsigned int index, const char *name)
{
	char path[PATH_MAX];
	int fd, ret = attribute_path(leds, index, "trigger", path);

	if (ret)
		return ret;

	fd = open(path, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return fp_fail_on_device(path);
	if (dprintf(fd, "%s\n", name) < 0)
		ret = fp_fail_on_device(path);
	close(fd);
	if (ret == -EINVAL)
		return fp_fail(EINVAL, "there is no trigger \"%s\"; %s lists them, %s", name, path,
			       "and modules named ledtrig-* add more");
	return ret;
}

int fp_leds_set(struct fp_leds *leds, unsigned int index, bool on)
{
	char path[PATH_MAX], trigger[8];
	int ret = attribute_path(leds, index, "brightness", path);
	const char *value;
	struct led *led;

	if (ret)
		return ret;

	led = &leds->led[index];
	if (led->brightness_fd < 0)
		led->brightness_fd = open(path, O_WRONLY | O_CLOEXEC);
	if (led->brightness_fd < 0)
		return fp_fail_on_device(path);

	/* Writing 0 ends a trigger, and any other value only sets how bright it flashes. */
	if (on && !fp_leds_get_trigger(leds, index, trigger, sizeof(trigger)) &&
	    strcmp(trigger, "none") && pwrite(led->brightness_fd, "0", 1, 0) < 0)
		return fp_fail_on_device(path);

	value = on ? led->max_brightness : "0";
	if (pwrite(led->brightness_fd, value, strlen(value), 0) < 0)
		return fp_fail_on_device(path);
	return 0;
}

int fp_leds_set_all(struct fp_leds *leds, uint64_t mask)
{
	int ret = 0;

	for (unsigned int i = 0; i < leds->count && !ret; i++, mask >>= 1)
		ret = fp_leds_set(leds, i, mask & 1);
	return ret;
}
