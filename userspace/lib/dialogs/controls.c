// SPDX-License-Identifier: GPL-2.0
/* Keypads, buttons, rotary encoders and a touch plate, as one set of gestures. */

#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "dialogs/controls.h"
#include "devices/events.h"

#define MAX_SOURCES	16
/* A stroke that goes this far to the left goes back. */
#define SWIPE_STEPS	(FP_TAP_STEPS / 3)
/* A pen that moves less than this is being held. */
#define TREMOR_STEPS	(FP_TAP_STEPS / 10)
/* How often an input that has gone is looked for */
#define SEARCH_MS	1000

/* We repeat held keys ourselves: gpio-keys doesn't by default, and a touch plate can't. */
#define FIRST_REPEAT_MS	400
#define SLOW_REPEAT_MS	120
#define FAST_REPEAT_MS	60
#define FAST_AFTER_MS	1500
/* After this the stride doubles each second, so that any range can be crossed. */
#define STRIDE_AFTER_MS	2000
#define MAX_DOUBLINGS	24

struct source {
	struct fp_device device;
	struct fp_keys *keys;
};

struct hold {
	/* FP_NOTHING while nothing is held */
	enum fp_gesture gesture;
	/* BTN_TOUCH for the pen */
	unsigned int code;
	int64_t since, due;
};

struct fp_controls {
	unsigned int flags;
	int epoll_fd;
	/* The caller's signal mask. It applies while we wait; otherwise all are blocked. */
	sigset_t signals;
	int timeout_ms;
	int64_t deadline;
	struct source sources[MAX_SOURCES];
	unsigned int count;
	struct fp_touch *touch;
	/* The most inputs that have been open at once, and when to look for missing ones */
	unsigned int expected;
	int64_t search_at;
	struct hold hold;
	struct fp_pen pen_down;
	/* Whether lifting the pen is a tap: not after it has repeated, or was discarded */
	bool lift_is_tap;
};

/* The grab keeps a PIN from being typed into the console as well. */
static void watch(struct fp_controls *controls, int fd)
{
	ioctl(fd, EVIOCGRAB, 1);
	epoll_ctl(controls->epoll_fd, EPOLL_CTL_ADD, fd, &(struct epoll_event){ EPOLLIN });
}

static enum fp_gesture gesture_of(const struct fp_key *key)
{
	static const struct {
		const char *names;
		enum fp_gesture gesture;
	} meanings[] = {
		{ " UP A ", FP_UP },
		{ " DOWN B ", FP_DOWN },
		{ " ENTER KPENTER OK SELECT RIGHT # ", FP_ENTER },
		{ " ESC BACK CANCEL ", FP_BACK },
		{ " BACKSPACE DELETE LEFT * ", FP_ERASE },
	};
	char word[sizeof(key->name) + 2];

	snprintf(word, sizeof(word), " %s ", key->name);
	for (size_t i = 0; i < ARRAY_SIZE(meanings); i++)
		if (strstr(meanings[i].names, word))
			return meanings[i].gesture;
	return isdigit(key->ascii) ? FP_DIGIT : FP_NOTHING;
}

static bool has_a_useful_key(int fd)
{
	struct fp_input_bits keys = { };

	ioctl(fd, EVIOCGBIT(EV_KEY, sizeof(keys)), &keys);
	for (struct fp_key key = { }; key.code < KEY_CNT; key.code++) {
		if (!fp_input_bit(&keys, key.code))
			continue;
		fp_name_key(&key);
		if (gesture_of(&key))
			return true;
	}
	return false;
}

static bool is_open(const struct fp_controls *controls, const struct fp_device *device)
{
	for (unsigned int i = 0; i < controls->count; i++)
		if (!strcmp(controls->sources[i].device.path, device->path))
			return true;
	return false;
}

/* Takes what is wired to the board, and leaves a keyboard or a power button. */
static int add_source(struct fp_controls *controls, const struct fp_device *device)
{
	struct fp_keys *keys;

	if (controls->count == MAX_SOURCES || !fp_is_wired_input(device) ||
	    is_open(controls, device))
		return 0;

	keys = fp_keys_open_list(device, 1);
	if (!keys)
		return -errno;
	if (device->kind == FP_KEYS && !has_a_useful_key(fp_keys_event_fd(keys))) {
		fp_keys_close(keys);
		return 0;
	}

	watch(controls, fp_keys_event_fd(keys));
	controls->sources[controls->count++] = (struct source){ *device, keys };
	return 0;
}

static unsigned int count_inputs(const struct fp_controls *controls)
{
	return controls->count + !!controls->touch;
}

static int add_sources(struct fp_controls *controls, enum fp_kind kind)
{
	struct fp_device *list;
	int count = fp_find_all(kind, &list), ret = 0;

	if (count < 0)
		return count;

	for (int i = 0; i < count; i++)
		ret = add_source(controls, &list[i]) ?: ret;
	free(list);
	return ret;
}

static int add_plate(struct fp_controls *controls)
{
	struct fp_device plate;

	if (controls->touch || fp_find(FP_TOUCH, 0, &plate))
		return 0;

	controls->touch = fp_touch_open(plate.path, FP_TAP_STEPS, FP_TAP_STEPS);
	if (!controls->touch)
		return -errno;
	watch(controls, fp_touch_fd(controls->touch));
	return 0;
}

/* Opens all that it can. Returns the last error, if any input failed to open. */
static int open_inputs(struct fp_controls *controls)
{
	int ret = add_plate(controls);

	ret = add_sources(controls, FP_KNOB) ?: ret;
	ret = add_sources(controls, FP_KEYS) ?: ret;
	controls->expected = MAX(controls->expected, count_inputs(controls));
	controls->search_at = fp_deadline(SEARCH_MS);
	return ret;
}

struct fp_controls *fp_controls_open(unsigned int flags, int timeout_ms)
{
	struct fp_controls *controls = fp_allocate(sizeof(*controls));
	sigset_t all;
	int ret;

	if (!controls)
		return NULL;

	/* A signal that came between two waits would go unnoticed. */
	sigfillset(&all);
	pthread_sigmask(SIG_BLOCK, &all, &controls->signals);

	controls->flags = flags;
	controls->epoll_fd = epoll_create1(EPOLL_CLOEXEC);
	controls->timeout_ms = timeout_ms;
	controls->deadline = fp_deadline(timeout_ms);
	ret = open_inputs(controls);
	if (count_inputs(controls))
		return controls;

	fp_controls_close(controls);
	errno = -ret;
	if (!ret)
		fp_fail(ENODEV, "found no keypad, buttons, rotary encoder or touch plate");
	return NULL;
}

void fp_controls_close(struct fp_controls *controls)
{
	if (!controls)
		return;

	while (controls->count)
		fp_keys_close(controls->sources[--controls->count].keys);
	fp_touch_close(controls->touch);
	close(controls->epoll_fd);
	pthread_sigmask(SIG_SETMASK, &controls->signals, NULL);
	free(controls);
}

/* Only Up and Down repeat. An Enter that is still held would answer the next menu. */
static void begin_hold(struct fp_controls *controls, enum fp_gesture gesture, unsigned int code)
{
	bool repeats = gesture == FP_UP || gesture == FP_DOWN;

	controls->hold = (struct hold){ repeats ? gesture : FP_NOTHING, code, fp_now_ms(),
					fp_deadline(FIRST_REPEAT_MS) };
}

static void end_hold(struct fp_controls *controls, unsigned int code)
{
	if (controls->hold.code == code)
		controls->hold.gesture = FP_NOTHING;
}

static void take_repeat(struct fp_controls *controls, struct fp_control *control)
{
	struct hold *hold = &controls->hold;
	int64_t now = fp_now_ms(), held_ms = now - hold->since;

	if (!hold->gesture || now < hold->due)
		return;

	control->gesture = hold->gesture;
	control->repeated = true;
	control->stride = 1 << MIN(MAX(held_ms - STRIDE_AFTER_MS, 0) / 1000, MAX_DOUBLINGS);
	hold->due = now + (held_ms < FAST_AFTER_MS ? SLOW_REPEAT_MS : FAST_REPEAT_MS);
	if (hold->code == BTN_TOUCH)
		controls->lift_is_tap = false;
}

static void take_key(struct fp_controls *controls, const struct fp_key *key,
		     struct fp_control *control)
{
	static const enum fp_gesture buttons[10] = { [2] = FP_UP, [8] = FP_DOWN, [5] = FP_ENTER };

	if (key->action == FP_KEY_RELEASE) {
		end_hold(controls, key->code);
	} else if (key->action == FP_KEY_TURN) {
		control->gesture = key->code == KEY_RIGHT ? FP_DOWN : FP_UP;
		control->turned = true;
	} else if (key->action == FP_KEY_PRESS) {
		control->gesture = gesture_of(key);
		control->digit = key->ascii - '0';
		if (control->gesture == FP_DIGIT && (controls->flags & FP_DIGITS_AS_BUTTONS))
			control->gesture = buttons[control->digit] ?: FP_DIGIT;
		begin_hold(controls, control->gesture, key->code);
	}
}

static enum fp_gesture gesture_at(const struct fp_controls *controls, const struct fp_pen *pen)
{
	static const enum fp_gesture thirds[] = { FP_UP, FP_ENTER, FP_DOWN };

	return controls->flags & FP_PLATE_AS_BUTTONS ? thirds[pen->y * 3 / FP_TAP_STEPS] : FP_TAP;
}

static void take_pen(struct fp_controls *controls, const struct fp_pen *pen,
		     struct fp_control *control)
{
	const struct fp_pen *pen_down = &controls->pen_down;

	if (pen->action == FP_PEN_DOWN) {
		controls->pen_down = *pen;
		controls->lift_is_tap = true;
		begin_hold(controls, gesture_at(controls, pen), BTN_TOUCH);
	} else if (pen->action == FP_PEN_UP) {
		end_hold(controls, BTN_TOUCH);
		if (pen_down->x - pen->x > SWIPE_STEPS)
			control->gesture = FP_BACK;
		else if (controls->lift_is_tap)
			control->gesture = gesture_at(controls, pen);
		control->x = pen->x;
		control->y = pen->y;
	} else if (MAX(abs(pen->x - pen_down->x), abs(pen->y - pen_down->y)) > TREMOR_STEPS) {
		end_hold(controls, BTN_TOUCH);
	}
}

/* An input that fails is closed, and later looked for again. */
static void take_waiting(struct fp_controls *controls, struct fp_control *control)
{
	struct fp_key key;
	struct fp_pen pen;
	int ret;

	*control = (struct fp_control){ .stride = 1 };
	for (unsigned int i = controls->count; i-- && !control->gesture;) {
		struct source *source = &controls->sources[i];

		while ((ret = fp_keys_read(source->keys, &key, 0)) > 0) {
			take_key(controls, &key, control);
			if (control->gesture)
				return;
		}
		if (ret < 0) {
			fp_keys_close(source->keys);
			*source = controls->sources[--controls->count];
			controls->hold.gesture = FP_NOTHING;
		}
	}

	while (controls->touch && !control->gesture &&
	       (ret = fp_touch_read(controls->touch, &pen, 0))) {
		if (ret > 0) {
			take_pen(controls, &pen, control);
		} else {
			fp_touch_close(controls->touch);
			controls->touch = NULL;
			end_hold(controls, BTN_TOUCH);
		}
	}
}

void fp_controls_forget(struct fp_controls *controls)
{
	struct fp_control control;

	do {
		take_waiting(controls, &control);
	} while (control.gesture);
	controls->hold.gesture = FP_NOTHING;
	controls->lift_is_tap = false;
}

static int wait_for_input(struct fp_controls *controls, int64_t until)
{
	int64_t ms = MAX(until - fp_now_ms(), 0);
	struct pollfd inputs = { controls->epoll_fd, POLLIN };
	struct timespec time = { ms / 1000, ms % 1000 * 1000000 };

	if (ppoll(&inputs, 1, &time, &controls->signals) >= 0)
		return 0;
	if (errno == EINTR)
		return fp_fail(EINTR, "a signal came");
	return fp_fail(errno, "can't wait for input: %m");
}

int fp_controls_read(struct fp_controls *controls, struct fp_control *control, int tick_ms)
{
	int64_t tick_at = fp_deadline(tick_ms), until;
	int ret;

	if (count_inputs(controls) < controls->expected && fp_now_ms() >= controls->search_at)
		open_inputs(controls);

	for (;;) {
		take_waiting(controls, control);
		if (!control->gesture)
			take_repeat(controls, control);
		if (control->gesture) {
			controls->deadline = fp_deadline(controls->timeout_ms);
			return 0;
		}

		if (controls->deadline >= 0 && fp_now_ms() >= controls->deadline)
			return fp_fail(ETIMEDOUT, "no answer came in time");
		if (fp_now_ms() >= tick_at)
			return 0;

		until = controls->deadline >= 0 ? MIN(tick_at, controls->deadline) : tick_at;
		if (controls->hold.gesture)
			until = MIN(until, controls->hold.due);
		ret = wait_for_input(controls, until);
		if (ret)
			return ret;
	}
}
