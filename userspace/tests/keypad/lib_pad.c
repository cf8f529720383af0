// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "pad.h"

/* The console holds keyboards open, and these would then poll through every test. */
static void __attribute__((__constructor__)) unbind_polled_wirings(void)
{
	static const char *const nodes[] = {
		"polled", "muxed", "decoded", "switches", "expander", "nested",
	};

	for (size_t i = 0; i < sizeof(nodes) / sizeof(*nodes); i++)
		if (device_is_bound(nodes[i]))
			device_unbind(nodes[i]);
}

int pad_open(struct pad *pad, const char *node)
{
	int err = device_is_bound(node) ? 0 : device_bind(node);

	if (err)
		return err;

	pad->node = node;
	if (!strcmp(node, "keypad")) {
		snprintf(pad->keys, sizeof(pad->keys), "keys");
		snprintf(pad->port, sizeof(pad->port), "keypad-bank");
	} else {
		snprintf(pad->keys, sizeof(pad->keys), "%s-keys", node);
		snprintf(pad->port, sizeof(pad->port), "%s-port", node);
	}

	pad->events = device_open_events(node);
	sleep_ms(10);
	return pad->events < 0 ? pad->events : 0;
}

int pad_close(struct pad *pad)
{
	char *down = strdup(sim_state(pad->keys, "down"));

	close(pad->events);
	device_unbind(pad->node);
	for (char *rest, *key = strtok_r(down, " ", &rest); key; key = strtok_r(NULL, " ", &rest))
		sim_command(pad->keys, "release %s 0", key);
	free(down);
	pad_do(pad, "bounce 5000");

	return sim_take_violations();
}

static __format(2, 0) void pad_run(struct pad *pad, const char *format, va_list args)
{
	char script[512], *rest;

	vsnprintf(script, sizeof(script), format, args);
	for (char *line = strtok_r(script, ";", &rest); line; line = strtok_r(NULL, ";", &rest))
		if (sim_command(pad->keys, "%s", line))
			errx(EXIT_FAILURE, "%s refuses \"%s\"", pad->keys, line);

	while (sim_number(pad->keys, "busy"))
		sleep_ms(20);
}

void pad_do(struct pad *pad, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	pad_run(pad, format, args);
	va_end(args);
}

const char *pad_play(struct pad *pad, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	pad_run(pad, format, args);
	va_end(args);
	return pad_events(pad);
}

const char *pad_events(struct pad *pad)
{
	static char text[1024];
	struct input_event event;
	size_t length = 0;
	int scan = -1;

	text[1] = '\0';
	while (length < sizeof(text) - 16 && read(pad->events, &event, sizeof(event)) > 0) {
		if (event.type == EV_MSC) {
			scan = event.value;
		} else if (event.type == EV_KEY) {
			length += sprintf(text + length, " %c%u", "-+="[event.value], event.code);
			scan = -1;
		} else if (scan >= 0) {
			length += sprintf(text + length, " ?%d", scan);
			scan = -1;
		}
	}

	return text + 1;
}

static long long pad_accesses(struct pad *pad)
{
	return sim_number(pad->port, "reads") + sim_number(pad->port, "writes");
}

long long pad_traffic(struct pad *pad)
{
	long long before = pad_accesses(pad);

	sleep_ms(60);
	return pad_accesses(pad) - before;
}
