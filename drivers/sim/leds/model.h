/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FP_SIM_LEDS_MODEL_H
#define FP_SIM_LEDS_MODEL_H

#include "../sim.h"
#include "field.h"
#include "multiplex.h"

#define LED_MODEL_MAX_GROUPS	8

/* Pins, and the mask of those that let current flow when they are low. */
struct led_wires {
	struct fp_sim_pins pins;
	u32 active_low;
};

/**
 * struct led_model - single LEDs, digits or a matrix
 * @model: for the board
 * @dev: its device
 * @field: the LEDs; a digit is a row of eight
 * @rows: if scanned, a pin for each row
 * @columns: if scanned, a pin for each column; otherwise each row's own pins
 * @scan_columns: the columns take turns, not the rows
 * @mux: the rules, if scanned
 * @burn_timer: notices a line that is never switched off
 * @watching: @burn_timer is in use
 * @lit_at_suspend: LEDs that the last suspend left on; -1 if there was none
 * @now: the time of the picture that is being drawn
 */
struct led_model {
	struct fp_sim_model model;
	struct device *dev;
	struct led_field field;
	struct led_wires rows;
	struct led_wires columns[LED_MODEL_MAX_GROUPS];
	bool scan_columns;
	struct multiplex mux;
	struct fp_sim_timer burn_timer;
	bool watching;
	int lit_at_suspend;
	u64 now;
};

/**
 * struct led_model_kind - what sets one compatible apart
 * @ops: for the board
 * @get_wires: gets the pins, and sets the field's size and scan lines
 */
struct led_model_kind {
	struct fp_sim_ops ops;
	int (*get_wires)(struct led_model *leds);
};

extern const struct led_model_kind led_model_lamps, led_model_digits, led_model_matrix;
extern const struct fp_sim_command led_model_commands[];

static inline struct led_model *to_led_model(struct fp_sim_model *model)
{
	return container_of(model, struct led_model, model);
}

int led_model_get_wires(struct led_model *leds, const char *property, const char *polarity,
			unsigned int min, unsigned int max, struct led_wires *wires);
void led_model_pins_changed(struct fp_sim_model *model, u64 now);
void led_model_report(struct fp_sim_model *model, const char *event, u64 now);
void led_model_state(struct led_model *leds, struct seq_file *out, u64 now);
void led_model_show_brightness(struct led_model *leds, struct seq_file *out, u64 now);

#endif
