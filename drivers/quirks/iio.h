/* SPDX-License-Identifier: GPL-2.0 */
/* Works round a race in the IIO core. */
#ifndef FP_QUIRKS_IIO_H
#define FP_QUIRKS_IIO_H

#include <linux/delay.h>
#include <linux/iio/buffer_impl.h>
#include <linux/iio/iio.h>

#define FP_IIO_GRACE_MS	20

/*
 * From 6.1, and still in 7.3: a read() that wants more than an enabled buffer
 * holds goes through ->info with no lock, and unregistering sets that to NULL.
 * So the buffer is disabled first. No lock can wait for a reader that is already
 * past its check, so that one gets some time. The caller keeps the buffer from
 * being enabled again.
 */
static inline void fp_iio_quiesce_readers(struct iio_dev *iio)
{
	iio_update_buffers(iio, NULL, iio->buffer);
	msleep(FP_IIO_GRACE_MS);
}

#endif
