// SPDX-License-Identifier: GPL-2.0
/*
 * Receives an ADC's scans through an IIO buffer of our own. The kernel's
 * callback buffer would do, but distributions leave IIO_BUFFER_CB out.
 */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/iio/consumer.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "source.h"

static const char *const axis_names[FP_TOUCH_AXES] = { "x", "y", "z1", "z2" };

static unsigned int nr_axes(const struct fp_touch_source *source)
{
	return source->has_pressure ? FP_TOUCH_AXES : FP_TOUCH_Z1;
}

static int source_store(struct iio_buffer *buffer, const void *data)
{
	struct fp_touch_source *source = container_of(buffer, struct fp_touch_source, buffer);
	struct fp_touch_scan scan = {
		.pen = *(const u16 *)(data + source->pen_offset),
		.count = source->burst,
	};
	unsigned int axis;

	for (axis = 0; axis < nr_axes(source); axis++)
		scan.bursts[axis] = data + source->offsets[axis];

	source->deliver(source, &scan);
	return 0;
}

/* There is no release(), since the buffer's first reference is never dropped. */
static const struct iio_buffer_access_funcs source_access = {
	.store_to = source_store,
	.modes = INDIO_BUFFER_SOFTWARE | INDIO_BUFFER_TRIGGERED,
};

int fp_touch_source_start(struct fp_touch_source *source)
{
	return iio_update_buffers(source->adc, &source->buffer, NULL);
}

void fp_touch_source_stop(struct fp_touch_source *source)
{
	/* Beside another buffer this allocates, and a failure leaves ours in use. */
	while (iio_update_buffers(source->adc, NULL, &source->buffer) == -ENOMEM)
		cond_resched();
}

static unsigned int readings_of(const struct iio_chan_spec *spec)
{
	return spec->scan_type.repeat ?: 1;
}

/* Where a channel lies in a scan of all channels: each is aligned to its own size. */
static unsigned int offset_in_scan(const struct iio_dev *adc, int scan_index)
{
	unsigned int offset = 0, size = 0;
	int index, i;

	for (index = 0; index <= scan_index; index++) {
		for (i = 0; i < adc->num_channels; i++) {
			const struct iio_chan_spec *spec = &adc->channels[i];

			if (spec->scan_index != index)
				continue;
			offset += size;
			size = spec->scan_type.storagebits / BITS_PER_BYTE * readings_of(spec);
			offset = roundup(offset, size);
		}
	}
	return offset;
}

static const struct iio_chan_spec *get_channel(struct device *dev, struct fp_touch_source *source,
					       const char *name, enum iio_chan_type type,
					       unsigned int *offset)
{
	const struct iio_chan_spec *spec;
	struct iio_channel *channel;

	channel = devm_iio_channel_get(dev, name);
	if (IS_ERR(channel))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(channel),
					     "can't get \"%s\" from io-channels\n", name));

	if (!source->adc)
		source->adc = channel->indio_dev;
	if (channel->indio_dev != source->adc)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "io-channels names two ADCs\n"));

	spec = channel->channel;
	if (spec->scan_index < 0 || spec->scan_type.storagebits != 16 || spec->scan_type.shift ||
	    spec->scan_type.sign != 'u' || spec->scan_type.endianness != IIO_CPU ||
	    readings_of(spec) > FP_TOUCH_MAX_BURST || spec->type != type)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "io-channels: that channel can't be \"%s\"\n", name));

	*offset = offset_in_scan(source->adc, spec->scan_index);
	return spec;
}

static bool names_channel(struct device *dev, const char *name)
{
	return device_property_match_string(dev, "io-channel-names", name) >= 0;
}

static int get_channels(struct device *dev, struct fp_touch_source *source)
{
	const struct iio_chan_spec *spec;
	unsigned int axis, other;

	source->has_pressure = names_channel(dev, "z1") || names_channel(dev, "z2");
	source->burst = FP_TOUCH_MAX_BURST;

	for (axis = 0; axis < nr_axes(source); axis++) {
		spec = get_channel(dev, source, axis_names[axis], IIO_VOLTAGE,
				   &source->offsets[axis]);
		if (IS_ERR(spec))
			return PTR_ERR(spec);

		for (other = 0; other < axis; other++)
			if (source->offsets[other] == source->offsets[axis])
				return dev_err_probe(dev, -EINVAL,
						     "io-channels names a channel twice\n");

		source->burst = min(source->burst, readings_of(spec));
		source->range = max_t(u32, source->range, BIT(spec->scan_type.realbits));
	}

	spec = get_channel(dev, source, "pen", IIO_PROXIMITY, &source->pen_offset);
	return PTR_ERR_OR_ZERO(spec);
}

/* With all channels selected, a scan reaches us as the ADC made it, with no copy. */
static int select_all_channels(struct device *dev, struct fp_touch_source *source)
{
	const struct iio_dev *adc = source->adc;
	int i, last = 0;

	for (i = 0; i < adc->num_channels; i++)
		last = max(last, adc->channels[i].scan_index);

	source->buffer.scan_mask = devm_bitmap_zalloc(dev, last + 1, GFP_KERNEL);
	if (!source->buffer.scan_mask)
		return -ENOMEM;

	for (i = 0; i < adc->num_channels; i++)
		if (adc->channels[i].scan_index >= 0 && adc->channels[i].type != IIO_TIMESTAMP)
			__set_bit(adc->channels[i].scan_index, source->buffer.scan_mask);
	return 0;
}

int devm_fp_touch_source_init(struct device *dev, struct fp_touch_source *source)
{
	int error;

	error = get_channels(dev, source);
	if (error)
		return error;

	/* We suspend and unbind before the ADC does, and come back after it. */
	if (!device_link_add(dev, source->adc->dev.parent, DL_FLAG_AUTOPROBE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "can't link to the ADC\n");

	iio_buffer_init(&source->buffer);
	source->buffer.access = &source_access;
	return select_all_channels(dev, source);
}

MODULE_IMPORT_NS("IIO_CONSUMER");
