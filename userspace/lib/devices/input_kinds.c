// SPDX-License-Identifier: GPL-2.0
/* Tells keys, rotary encoders and touch plates apart, by what sysfs says of them. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "devices/events.h"

/* The file has words in hex, the highest first. The bitmap of the keys is the longest. */
static struct fp_input_bits read_bits(const char *directory, const char *file)
{
	struct fp_input_bits bits = { };
	char text[3 * sizeof(bits)];

	fp_read_attribute(text, sizeof(text), "%s/device/%s", directory, file);
	for (size_t i = 0; i < ARRAY_SIZE(bits.words); i++) {
		char *space = strrchr(text, ' ');

		bits.words[i] = strtoul(space ?: text, NULL, 16);
		*(space ?: text) = '\0';
	}
	return bits;
}

static bool has_bit(const char *directory, const char *file, unsigned int bit)
{
	struct fp_input_bits bits = read_bits(directory, file);

	return fp_input_bit(&bits, bit);
}

static unsigned int count_axes(const char *directory)
{
	struct fp_input_bits relative = read_bits(directory, "capabilities/rel");
	struct fp_input_bits absolute = read_bits(directory, "capabilities/abs");
	unsigned int count = 0;

	for (unsigned int axis = 0; axis < ABS_CNT; axis++)
		count += fp_input_bit(&relative, axis) + fp_input_bit(&absolute, axis);
	return count;
}

static unsigned long bus_of(const char *directory)
{
	return read_bits(directory, "id/bustype").words[0];
}

/* A gamepad has axes but no touch, and a touchpad or a tablet moves a pointer. */
static bool is_plate(const char *directory)
{
	return has_bit(directory, "capabilities/abs", ABS_X) &&
	       has_bit(directory, "capabilities/key", BTN_TOUCH) &&
	       !has_bit(directory, "properties", INPUT_PROP_POINTER);
}

bool fp_input_is_of_kind(const char *directory, enum fp_kind kind)
{
	bool has_keys = has_bit(directory, "capabilities/ev", EV_KEY);

	if (kind == FP_TOUCH)
		return is_plate(directory);
	/* A joystick or an accelerometer has several axes. */
	if (kind == FP_KNOB)
		return !has_keys && bus_of(directory) == BUS_HOST && count_axes(directory) == 1;
	return has_keys && !is_plate(directory);
}

bool fp_is_wired_input(const struct fp_device *device)
{
	char directory[PATH_MAX];
	unsigned long bus;

	snprintf(directory, sizeof(directory), "/sys/class/input/%s", basename(device->path));
	bus = bus_of(directory);
	return device->kind == FP_KNOB ||
	       ((bus == BUS_HOST || bus == BUS_I2C) && !count_axes(directory));
}
