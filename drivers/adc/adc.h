/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What ADCs with a resistive touch plate share. Any channel can be read at any
 * time. While an IIO buffer is enabled, it gets scans of the plate for as long
 * as the pen is down, and then one scan whose pen channel is 0.
 */
#ifndef FP_ADC_H
#define FP_ADC_H

#include <linux/iio/iio.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/wait.h>

#include "../core/thread.h"

/* Readings of each axis in a scan. IIO aligns them well only as a power of two. */
#define FP_ADC_BURST	8

enum fp_adc_axis { FP_ADC_X, FP_ADC_Y, FP_ADC_Z1, FP_ADC_Z2, FP_ADC_MAX_AXES };

/* What the pen detector of a resting chip signals. */
enum fp_adc_watch { FP_ADC_WATCH_NOTHING, FP_ADC_WATCH_LANDING, FP_ADC_WATCH_LIFT };

struct fp_adc;

/**
 * struct fp_adc_chip - a kind of ADC
 * @name: of the IIO device
 * @channels: in the order that "io-channels" counts them
 * @nr_channels: their number
 * @nr_axes: how many of &enum fp_adc_axis it measures
 * @signals_lift: the pen interrupt can also tell of a lift
 * @convert: reads one channel other than the pen
 * @scale: gives millivolts for each count, as read_raw() of &struct iio_info
 * @scan: reads a burst of each axis, and leaves the chip at rest, watching for a lift
 * @feels_contact: optional; whether a scan shows that the layers touch
 * @rest: stops driving the plate, saves power and starts the pen detector. It
 *	follows every @convert, and must work from any state.
 * @pen_is_down: asks a resting chip; 1, 0 or an error
 *
 * All but @scale and @feels_contact run under &fp_adc.lock, and may sleep.
 */
struct fp_adc_chip {
	const char *name;
	const struct iio_chan_spec *channels;
	unsigned int nr_channels;
	unsigned int nr_axes;
	bool signals_lift;
	int (*convert)(struct fp_adc *adc, const struct iio_chan_spec *channel, int *value);
	int (*scale)(struct fp_adc *adc, const struct iio_chan_spec *channel, int *val, int *val2);
	int (*scan)(struct fp_adc *adc, u16 bursts[][FP_ADC_BURST]);
	bool (*feels_contact)(u16 bursts[][FP_ADC_BURST]);
	int (*rest)(struct fp_adc *adc, enum fp_adc_watch watch);
	int (*pen_is_down)(struct fp_adc *adc);
};

/**
 * struct fp_adc - the first member of a chip driver's state
 * @dev: the chip
 * @reference_mv: the voltage of "vref-supply", or 0 if there is none
 * @settling_us: how long the plate takes to follow a change of its drive
 */
struct fp_adc {
	struct device *dev;
	u32 reference_mv;
	u32 settling_us;
	/* private: the core's own */
	const struct fp_adc_chip *chip;
	struct iio_dev *iio;
	unsigned long scan_masks[2];
	u32 debounce_us;
	u32 scan_rate_hz;
	u32 refresh_ms;

	struct mutex lock;	/* the chip, and the next three fields */
	enum fp_adc_watch watch;
	bool resting;
	bool doubts_pen_line;	/* in this stroke, it was active with nothing on the plate */

	struct mutex run_lock;	/* starting and stopping the thread, and the next field */
	bool retired;		/* by an unbind or a shutdown */
	struct fp_thread thread;
	wait_queue_head_t wait;
	bool look_again;
	bool in_stroke;
	int pen_irq;
	atomic_t pen_irq_fired;
	bool wakes_system;
};

#define FP_ADC_INPUT(number, label) {						\
	.type = IIO_VOLTAGE,							\
	.indexed = 1,								\
	.channel = (number),							\
	.datasheet_name = (label),						\
	.info_mask_separate = BIT(IIO_CHAN_INFO_RAW) | BIT(IIO_CHAN_INFO_SCALE),\
	.scan_index = -1,							\
}

#define FP_ADC_SCAN_TYPE(bits) \
	{ .sign = 'u', .realbits = (bits), .storagebits = 16, .repeat = FP_ADC_BURST }

/* An axis is a ratio to the plate's supply, so it has no scale. */
#define FP_ADC_AXIS(number, label, axis, bits) {				\
	.type = IIO_VOLTAGE,							\
	.indexed = 1,								\
	.channel = (number),							\
	.datasheet_name = (label),						\
	.info_mask_separate = BIT(IIO_CHAN_INFO_RAW),				\
	.scan_index = (axis),							\
	.scan_type = FP_ADC_SCAN_TYPE(bits),					\
}

/*
 * The pen fills a burst too. Given elements of mixed size, the IIO core reads
 * past the end of its copy of a scan when a buffer selects only some of them.
 */
#define FP_ADC_PEN(nr_axes) {							\
	.type = IIO_PROXIMITY,							\
	.datasheet_name = "pen",						\
	.info_mask_separate = BIT(IIO_CHAN_INFO_RAW),				\
	.info_mask_shared_by_all = BIT(IIO_CHAN_INFO_SAMP_FREQ),		\
	.scan_index = (nr_axes),						\
	.scan_type = FP_ADC_SCAN_TYPE(1),					\
}

struct fp_adc *devm_fp_adc_alloc(struct device *dev, const struct fp_adc_chip *chip, size_t size);
int devm_fp_adc_register(struct fp_adc *adc, int pen_irq, unsigned long irq_flags);

void fp_adc_shutdown(struct device *dev);
extern const struct dev_pm_ops fp_adc_pm_ops;

#endif
