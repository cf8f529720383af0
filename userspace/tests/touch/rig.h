/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of a rig in rigs.dtsi. */
#ifndef TOUCH_RIG_H
#define TOUCH_RIG_H

#include "trace.h"

/* Of the plate's 1000 steps. The noise in one reading is about one. */
#define TOLERANCE	4

/* Gives a command to one of the rig's models, and ends the test if that fails. */
#define rig_command(rig, model, ...) \
	rig_send(format_text("%s-%s", rig, model), format_text(__VA_ARGS__))

void rig_send(const char *model, const char *command);
const char *rig_state(const char *rig, const char *model, const char *key);
bool rig_is_s3c(const char *rig);
const char *rig_adc(const char *rig);
const char *rig_touch(const char *rig);
const char *rig_attribute(const char *rig, const char *name);
/* The attribute's value; NAN with errno set if it can't be read. */
double rig_read(const char *rig, const char *name);

/* These say what went wrong, if anything did. */
bool rig_press(const char *rig, struct trace *trace, int x, int y);
bool rig_lift(const char *rig, struct trace *trace);
bool trace_is_one_touch(const struct trace *trace, int x, int y);
bool rig_tap_works(const char *rig, struct trace *trace, int x, int y);

/* Lifts the pen, ends the faults, and returns the number of violations. */
int rig_finish(const char *rig);

#endif
