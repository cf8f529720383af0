// SPDX-License-Identifier: GPL-2.0
/* Reading event devices. */

#include <fcntl.h>
#include <poll.h>
#include <time.h>
#include <unistd.h>

#include "devices/events.h"

#define NO_DEADLINE	(-1)

int fp_events_open(struct fp_node *node, const struct fp_device *device)
{
	int ret = fp_node_open(node, device, O_RDONLY | O_NONBLOCK), version;

	if (!ret && ioctl(node->fd, EVIOCGVERSION, &version))
		return fp_fail_wrong_kind(device);
	return ret;
}

/* One at a time, so that the file stays readable while events are left. */
int fp_events_next(struct fp_node *node, struct input_event *event)
{
	if (read(node->fd, event, sizeof(*event)) == sizeof(*event))
		return 1;
	return errno == EAGAIN ? 0 : fp_fail_on_device(node->device.path);
}

int fp_events_drain(struct fp_node *node)
{
	struct input_event event;
	int ret;

	do {
		ret = fp_events_next(node, &event);
	} while (ret > 0);
	return ret;
}

int64_t fp_now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

int64_t fp_deadline(int timeout_ms)
{
	return timeout_ms < 0 ? NO_DEADLINE : fp_now_ms() + timeout_ms;
}

int fp_events_wait(int fd, int64_t deadline)
{
	int64_t left = deadline - fp_now_ms();
	int ret = poll(&(struct pollfd){ fd, POLLIN }, 1,
		       deadline == NO_DEADLINE ? -1 : MAX(left, 0));

	if (ret < 0)
		return errno == EINTR ? 0 : fp_fail(errno, "can't wait for input: %m");
	return ret;
}
