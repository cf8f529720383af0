// SPDX-License-Identifier: GPL-2.0
/* Keypads, buttons and rotary encoders, merged into one stream. */

#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "devices/events.h"

#define MAX_DEVICES	32

struct source {
	struct fp_node node;
	/* The keys last reported as down, and those really down after the queue overflowed */
	struct fp_input_bits reported, actual;
	bool catching_up;
	int scan_code;
	/* The range and last position of an encoder with an absolute axis */
	struct input_absinfo axis;
	/* An encoder's clicks that are not yet reported; clockwise is positive. */
	int clicks;
};

struct fp_keys {
	int epoll_fd;
	unsigned int count;
	struct source sources[];
};

static int add_source(struct fp_keys *keys, const struct fp_device *device)
{
	struct source *source = &keys->sources[keys->count++];
	struct epoll_event interest = { .events = EPOLLIN };
	int ret = fp_events_open(&source->node, device);

	source->scan_code = -1;
	if (ret)
		return ret;
	if (epoll_ctl(keys->epoll_fd, EPOLL_CTL_ADD, source->node.fd, &interest))
		return fp_fail_on_device(device->path);
	if (device->kind != FP_KNOB)
		return 0;

	for (int axis = 0; axis < ABS_CNT && !source->axis.maximum; axis++)
		ioctl(source->node.fd, EVIOCGABS(axis), &source->axis);
	return 0;
}

struct fp_keys *fp_keys_open_list(const struct fp_device *list, unsigned int count)
{
	struct fp_keys *keys = fp_allocate(sizeof(*keys) + count * sizeof(*keys->sources));
	int ret;

	if (!keys)
		return NULL;

	keys->epoll_fd = epoll_create1(EPOLL_CLOEXEC);
	ret = keys->epoll_fd < 0 ? fp_fail(errno, "can't wait for keys: %m") : 0;
	for (unsigned int i = 0; i < count && !ret; i++)
		ret = add_source(keys, &list[i]);
	if (!ret)
		return keys;
	fp_keys_close(keys);
	return NULL;
}

struct fp_keys *fp_keys_open(const char *which)
{
	struct fp_device *list, knob;
	struct fp_keys *keys;
	int count;

	/* A path that isn't an encoder's comes back without a name. */
	if (which && !fp_locate(FP_KNOB, which, &knob) && *knob.name)
		return fp_keys_open_list(&knob, 1);

	count = fp_locate_all(FP_KEYS, which, &list);
	if (count < 0)
		return NULL;

	keys = fp_keys_open_list(list, count);
	free(list);
	return keys;
}

struct fp_keys *fp_keys_open_with_knobs(void)
{
	struct fp_device list[MAX_DEVICES];
	unsigned int count = 0, key_count;

	while (count < MAX_DEVICES && !fp_find(FP_KEYS, count, &list[count]) &&
	       list[count].on_panel)
		count++;

	/* Encoders need another Unix group. Skip an unreadable one, so that the keys still work. */
	key_count = count;
	for (unsigned int i = 0; count < MAX_DEVICES && !fp_find(FP_KNOB, i, &list[count]); i++)
		count += !key_count || !access(list[count].path, R_OK);

	return count ? fp_keys_open_list(list, count) : fp_keys_open(NULL);
}

void fp_keys_close(struct fp_keys *keys)
{
	if (!keys)
		return;
	for (unsigned int i = 0; i < keys->count; i++)
		fp_node_close(&keys->sources[i].node);
	if (keys->epoll_fd >= 0)
		close(keys->epoll_fd);
	free(keys);
}

int fp_keys_fd(const struct fp_keys *keys)
{
	return keys->epoll_fd;
}

int fp_keys_event_fd(const struct fp_keys *keys)
{
	return keys->sources[0].node.fd;
}

static int report(struct source *source, unsigned int code, enum fp_key_action action,
		  struct fp_key *key)
{
	bool down = action != FP_KEY_RELEASE;

	if (fp_input_bit(&source->reported, code) != down)
		source->reported.words[code / FP_LONG_BITS] ^= 1UL << code % FP_LONG_BITS;

	*key = (struct fp_key){ .action = action, .code = code, .scan_code = source->scan_code };
	source->scan_code = -1;
	fp_name_key(key);
	return 1;
}

/* The kernel's queue overflowed. Taps are lost, but no key may seem to stay down. */
static int start_catching_up(struct source *source)
{
	int ret = fp_events_drain(&source->node);

	source->catching_up = true;
	source->scan_code = -1;
	if (ret)
		return ret;
	return fp_node_ioctl(&source->node, EVIOCGKEY(sizeof(source->actual)), &source->actual);
}

static int catch_up(struct source *source, struct fp_key *key)
{
	for (unsigned int code = 0; code < KEY_CNT; code++) {
		bool down = fp_input_bit(&source->actual, code);

		if (down != fp_input_bit(&source->reported, code))
			return report(source, code, down ? FP_KEY_PRESS : FP_KEY_RELEASE, key);
	}
	source->catching_up = false;
	return 0;
}

/* The kernel takes any other value than 0 and 2 for a press, and passes it on as it is. */
static enum fp_key_action action_of(const struct input_event *event)
{
	if (event->value == 2)
		return FP_KEY_REPEAT;
	return event->value ? FP_KEY_PRESS : FP_KEY_RELEASE;
}

static int clicks_of(struct source *source, const struct input_event *event)
{
	int range = source->axis.maximum - source->axis.minimum;
	int distance = event->value - source->axis.value;

	if (event->type != EV_ABS)
		return event->type == EV_REL ? event->value : 0;

	source->axis.value = event->value;
	if (abs(distance) <= range / 2)
		return distance;
	/* It has passed the end of its range, and goes on at the other end. */
	return distance < 0 ? 1 : -1;
}

static int report_click(struct source *source, struct fp_key *key)
{
	bool right = source->clicks > 0;

	source->clicks -= right ? 1 : -1;
	*key = (struct fp_key){ FP_KEY_TURN, right ? KEY_RIGHT : KEY_LEFT, .scan_code = -1 };
	strcpy(key->name, right ? "right" : "left");
	return 1;
}

static int next_key(struct source *source, struct fp_key *key)
{
	struct input_event event;
	int ret;

	do {
		if (source->catching_up && catch_up(source, key))
			return 1;
		if (source->clicks)
			return report_click(source, key);
		ret = fp_events_next(&source->node, &event);
		if (ret <= 0)
			return ret;

		if (event.type == EV_KEY && event.code < KEY_CNT)
			return report(source, event.code, action_of(&event), key);
		if (source->node.device.kind == FP_KNOB)
			source->clicks = clicks_of(source, &event);
		if (event.type == EV_MSC && event.code == MSC_SCAN)
			source->scan_code = event.value;
		if (event.type == EV_SYN && event.code == SYN_DROPPED)
			ret = start_catching_up(source);
	} while (ret >= 0);
	return ret;
}

int fp_keys_read(struct fp_keys *keys, struct fp_key *key, int timeout_ms)
{
	int64_t deadline = fp_deadline(timeout_ms);
	int ret;

	do {
		for (unsigned int i = 0; i < keys->count; i++) {
			ret = next_key(&keys->sources[i], key);
			if (ret)
				return ret;
		}
		ret = fp_events_wait(keys->epoll_fd, deadline);
	} while (ret > 0);
	return ret;
}
