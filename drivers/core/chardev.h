/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_CHARDEV_H
#define FP_CHARDEV_H

#include <linux/types.h>

struct device;

/* The largest ioctl argument. */
#define FP_IOCTL_MAX_SIZE	128

/**
 * struct fp_file - an open file, as a driver sees it
 * @priv: what the driver gave to devm_fp_chardev_register()
 * @flags: O_NONBLOCK as it is now, and O_TRUNC as it was at open()
 * @state: &fp_chardev_ops.state_size bytes for the driver, zero at open()
 */
struct fp_file {
	void *priv;
	unsigned int flags;
	void *state;
};

/**
 * struct fp_ioctl - one ioctl
 * @cmd: its number, whose size and direction say what is copied
 * @handler: gets a kernel copy of the argument, zeroed for an _IOR().
 *	Anything but an _IOR() needs a file that is open for writing.
 */
struct fp_ioctl {
	unsigned int cmd;
	int (*handler)(struct fp_file *file, void *arg);
};

/**
 * struct fp_chardev_ops - a kind of character device
 * @name: the node is /dev/NAME or /dev/NAMEn, numbered by the alias NAMEn
 * @state_size: see &fp_file.state
 * @write: takes a page at most, all of it or none. @more tells that the same
 *	write() has further data. Returns 0 or an error.
 * @read: fills a page at most with what is shown, and returns the length
 * @fsync: optional; waits until the display shows all that was written
 * @release: optional; the file is closed for the last time
 * @ioctls: the ioctls
 * @nr_ioctls: their number
 *
 * All run in process context, possibly at the same time, and never after the
 * device is unbound. Unbinding waits for those that are running.
 */
struct fp_chardev_ops {
	const char *name;
	size_t state_size;
	int (*write)(struct fp_file *file, const u8 *data, size_t len, bool more);
	int (*read)(struct fp_file *file, u8 *page);
	int (*fsync)(struct fp_file *file);
	void (*release)(struct fp_file *file);
	const struct fp_ioctl *ioctls;
	unsigned int nr_ioctls;
};

int devm_fp_chardev_register(struct device *dev, const struct fp_chardev_ops *ops,
			     void *priv);

#endif
