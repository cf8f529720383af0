// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "rig.h"

/* Longer than any rig's lift-off and debounce together. */
#define AFTERMATH_MS	30

void rig_send(const char *model, const char *command)
{
	if (sim_command(model, "%s", command))
		errx(EXIT_FAILURE, "%s refused \"%s\"", model, command);
}

const char *rig_state(const char *rig, const char *model, const char *key)
{
	return sim_state(format_text("%s-%s", rig, model), "%s", key);
}

bool rig_is_s3c(const char *rig)
{
	return !strncmp(rig, "s3c", 3);
}

const char *rig_adc(const char *rig)
{
	return format_text("%s-adc@%s", rig, rig_is_s3c(rig) ? "58000000" : "0");
}

const char *rig_touch(const char *rig)
{
	return format_text("%s-touch", rig);
}

const char *rig_attribute(const char *rig, const char *name)
{
	return format_text("%s/%s", device_child(rig_adc(rig), "iio:device*"), name);
}

double rig_read(const char *rig, const char *name)
{
	int fd = open(rig_attribute(rig, name), O_RDONLY);
	char text[32] = "";
	ssize_t size;

	if (fd < 0)
		return NAN;

	size = read(fd, text, sizeof(text) - 1);
	close(fd);
	return size > 0 ? atof(text) : NAN;
}

bool rig_press(const char *rig, struct trace *trace, int x, int y)
{
	trace_clear(trace);
	rig_command(rig, "plate", "touch %d %d", x, y);
	if (!trace_until_pen(trace, true))
		warnx("%s: no press at %d,%d", rig, x, y);
	return trace->down;
}

bool rig_lift(const char *rig, struct trace *trace)
{
	rig_command(rig, "plate", "lift");
	if (!trace_until_pen(trace, false))
		warnx("%s: no release", rig);
	trace_for_ms(trace, AFTERMATH_MS);
	return !trace->down;
}

bool trace_is_one_touch(const struct trace *trace, int x, int y)
{
	double error = trace_worst_error(trace, x, y);

	if (trace->presses == 1 && trace->releases == 1 && error <= TOLERANCE &&
	    trace_error(trace, &trace->last, x, y) <= TOLERANCE && !trace->last.pressure)
		return true;

	warnx("at %d,%d: %d presses, %d releases, %.1f steps off, final pressure %d",
	      x, y, trace->presses, trace->releases, error, trace->last.pressure);
	return false;
}

bool rig_tap_works(const char *rig, struct trace *trace, int x, int y)
{
	return rig_press(rig, trace, x, y) && rig_lift(rig, trace) &&
	       trace_is_one_touch(trace, x, y);
}

int rig_finish(const char *rig)
{
	rig_command(rig, "plate", "lift");
	rig_command(rig, "pins", "lose-interrupt 0");
	rig_command(rig, "bus", "fail-transfer 0");
	rig_command(rig, "chip", "lose-power-in-suspend 0");
	if (rig_is_s3c(rig))
		rig_command(rig, "chip", "hang-conversion 0");
	sleep_ms(AFTERMATH_MS);
	return sim_take_violations();
}
