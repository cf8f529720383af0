// SPDX-License-Identifier: GPL-2.0
/* Keypads and buttons, merged into one stream. */

#include <stdlib.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "events.h"

struct source {
	struct fp_node node;
	/* The keys that the caller believes are down, and after an overflow those that are */
	struct fp_key_bits reported, actual;
	bool catching_up;
	int scan_code;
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
	if (!ret && epoll_ctl(keys->epoll_fd, EPOLL_CTL_ADD, source->node.fd, &interest))
		return fp_fail_on_device(device->path);
	return ret;
}

struct fp_keys *fp_keys_open(const char *which)
{
	struct fp_device *list;
	int count = fp_locate_all(FP_KEYS, which, &list), ret = -ENOMEM;
	struct fp_keys *keys;

	if (count < 0)
		return NULL;

	keys = fp_allocate(sizeof(*keys) + count * sizeof(*keys->sources));
	if (keys) {
		keys->epoll_fd = epoll_create1(EPOLL_CLOEXEC);
		ret = keys->epoll_fd < 0 ? fp_fail(errno, "can't wait for keys: %m") : 0;
	}
	for (int i = 0; i < count && !ret; i++)
		ret = add_source(keys, &list[i]);
	free(list);
	if (!ret)
		return keys;
	fp_keys_close(keys);
	return NULL;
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

static int report(struct source *source, unsigned int code, enum fp_key_action action,
		  struct fp_key *key)
{
	bool down = action != FP_KEY_RELEASE;

	if (fp_key_bit(&source->reported, code) != down)
		source->reported.words[code / FP_LONG_BITS] ^= 1UL << code % FP_LONG_BITS;

	*key = (struct fp_key){ .action = action, .code = code, .scan_code = source->scan_code };
	source->scan_code = -1;
	fp_name_key(key);
	return 1;
}

/* The kernel's queue overflowed. Taps are lost, but no key may seem to stay down. */
static int start_catching_up(struct source *source)
{
	source->catching_up = true;
	source->scan_code = -1;
	return fp_events_drain(&source->node) ?:
	       fp_node_ioctl(&source->node, EVIOCGKEY(sizeof(source->actual)), &source->actual);
}

static int catch_up(struct source *source, struct fp_key *key)
{
	for (unsigned int code = 0; code < KEY_CNT; code++) {
		bool down = fp_key_bit(&source->actual, code);

		if (down != fp_key_bit(&source->reported, code))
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

static int next_key(struct source *source, struct fp_key *key)
{
	struct input_event event;
	int ret;

	do {
		if (source->catching_up && catch_up(source, key))
			return 1;
		ret = fp_events_next(&source->node, &event);
		if (ret <= 0)
			return ret;

		if (event.type == EV_KEY && event.code < KEY_CNT)
			return report(source, event.code, action_of(&event), key);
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
