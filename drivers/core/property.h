/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_PROPERTY_H
#define FP_PROPERTY_H

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#define FP_MAX_REFRESH_MS	(24 * 60 * 60 * 1000)

/* Reads a number within bounds. If the property is absent, @value keeps its default. */
static inline int fp_read_property(struct device *dev, const char *name,
				   u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be a number from %u to %u\n",
				     name, min, max);
	return 0;
}

/* Returns the index of the word that a property holds, 0 if it is absent, or an error. */
static inline int fp_read_choice(struct device *dev, const char *name, const char *const *words,
				 unsigned int count)
{
	const char *word = "";
	char list[80];
	int index, len = 0;

	if (!device_property_present(dev, name))
		return 0;

	device_property_read_string(dev, name, &word);
	index = match_string(words, count, word);
	if (index >= 0)
		return index;

	for (index = 0; index < count; index++)
		len += scnprintf(list + len, sizeof(list) - len, " %s", words[index]);
	return dev_err_probe(dev, -EINVAL, "%s must be one of:%s\n", name, list);
}

/* Reads how often a chip is to be set up again. 0, the default, means never. */
static inline int fp_read_refresh_interval(struct device *dev, u32 min_ms, u32 *ms)
{
	int err;

	*ms = 0;
	err = fp_read_property(dev, "refresh-interval-ms", 0, FP_MAX_REFRESH_MS, ms);
	if (!err && *ms && *ms < min_ms)
		return dev_err_probe(dev, -EINVAL, "refresh-interval-ms must be 0 or at least %u\n",
				     min_ms);
	return err;
}

struct fp_number {
	const char *name;
	u32 *value;
	u32 min, max, otherwise;
};

static inline int fp_read_numbers(struct device *dev, const struct fp_number *number, size_t count)
{
	int ret = 0;

	for (; count && !ret; count--, number++) {
		*number->value = number->otherwise;
		ret = fp_read_property(dev, number->name, number->min, number->max, number->value);
	}
	return ret;
}

#endif
