/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_TOUCH_SOURCE_H
#define FP_TOUCH_SOURCE_H

#include <linux/iio/iio.h>
#include <linux/iio/buffer_impl.h>

#include "filter.h"

/**
 * struct fp_touch_source - the IIO device that scans the plate
 * @deliver: gets each scan, one at a time, between start and stop
 * @range: the ADC's number of codes
 * @has_pressure: scans have Z1 and Z2
 */
struct fp_touch_source {
	void (*deliver)(struct fp_touch_source *source, const struct fp_touch_scan *scan);
	u32 range;
	bool has_pressure;
	/* private: the source's own */
	struct iio_dev *adc;
	struct iio_buffer buffer;
	unsigned int burst;
	unsigned int offsets[FP_TOUCH_AXES];
	unsigned int pen_offset;
};

int devm_fp_touch_source_init(struct device *dev, struct fp_touch_source *source);
int fp_touch_source_start(struct fp_touch_source *source);
void fp_touch_source_stop(struct fp_touch_source *source);

#endif
