/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_ADC_STROKE_H
#define FP_ADC_STROKE_H

#include <linux/interrupt.h>

#include "adc.h"

int fp_adc_rest(struct fp_adc *adc, enum fp_adc_watch watch);
int fp_adc_read(struct fp_adc *adc, const struct iio_chan_spec *channel, int *value);

irqreturn_t fp_adc_pen_interrupt(int irq, void *data);
void fp_adc_arm_wakeup(struct fp_adc *adc);
void fp_adc_disarm_wakeup(struct fp_adc *adc);

int devm_fp_adc_init_scans(struct fp_adc *adc);
int fp_adc_start_scans(struct fp_adc *adc);
void fp_adc_stop_scans(struct fp_adc *adc, bool for_good);

#endif
