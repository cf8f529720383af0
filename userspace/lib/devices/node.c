// SPDX-License-Identifier: GPL-2.0
/* Device files, with failures put into words. */

#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "devices/devices.h"

int fp_fail_on_plain_file(const char *path)
{
	const char *name = basename(path);
	struct stat file;

	if (name != path + strlen("/dev/") || strncmp(path, "/dev/", name - path) ||
	    stat(path, &file) || !S_ISREG(file.st_mode))
		return 0;

	return fp_fail(ENODEV, "%s is a plain file, %s; remove it and restart, and %s", path,
		       "left by a write while the device was missing",
		       "if it is still missing, \"dmesg\" says why");
}

int fp_node_open(struct fp_node *node, const struct fp_device *device, int flags)
{
	node->device = *device;
	node->fd = -1;
	if (fp_fail_on_plain_file(device->path))
		return -errno;

	node->fd = open(device->path, flags | O_CLOEXEC | O_NOCTTY);
	return node->fd < 0 ? fp_fail_on_device(device->path) : 0;
}

int fp_node_probe(struct fp_node *node, enum fp_kind kind, const char *which, int flags,
		  unsigned long request, void *answer)
{
	struct fp_device device;
	int ret;

	node->fd = -1;
	ret = fp_locate(kind, which, &device);
	if (!ret)
		ret = fp_node_open(node, &device, flags);
	if (!ret)
		ret = fp_node_ioctl(node, request, answer);
	if (ret)
		fp_node_close(node);
	return ret == -ENOTTY || ret == -EINVAL ? fp_fail_wrong_kind(&device) : ret;
}

void fp_node_close(struct fp_node *node)
{
	if (node->fd >= 0)
		close(node->fd);
	node->fd = -1;
}

int fp_node_ioctl(struct fp_node *node, unsigned long request, void *argument)
{
	if (TEMP_FAILURE_RETRY(ioctl(node->fd, request, argument)) < 0)
		return fp_fail_on_device(node->device.path);
	return 0;
}

int fp_node_write(struct fp_node *node, const void *data, size_t size)
{
	while (size) {
		ssize_t length = TEMP_FAILURE_RETRY(write(node->fd, data, size));

		if (length < 0)
			return fp_fail_on_device(node->device.path);
		data = (const char *)data + length;
		size -= length;
	}
	return 0;
}
