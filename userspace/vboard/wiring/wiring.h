/* SPDX-License-Identifier: GPL-2.0 */
/* What a file in chips/ uses to write a model's node from the node of its device. */
#ifndef VBOARD_WIRING_H
#define VBOARD_WIRING_H

#include "overlay.h"

#define ACTIVE_LOW	1

/**
 * struct chip - a kind of device
 * @compatible: of its node
 * @wire: writes its models
 * @name: on I2C, what messages call it
 * @addresses: on I2C, the first and last address of one range, or of two
 */
struct chip {
	const char *compatible;
	void (*wire)(void);
	const char *name;
	uint32_t addresses[2][2];
};

/* The linker gathers these into one array. */
#define CHIPS	static const __attribute__((__used__, __section__("chips"), __aligned__(8))) \
		struct chip chips_in_this_file[]
extern const struct chip __start_chips[], __stop_chips[];

/* The device that is read, and the tree that its models go into */
extern const void *tree;
extern int device;
extern void *new_tree;
/* The name of the device's main model, or NULL for the virtual Pi's own names */
extern const char *asked_name;

/* These read the device's node. */
bool has(const char *property);
bool is(const char *compatible);
uint32_t cell(const char *property, int index, uint32_t fallback);
int count_cells(const char *property);
int count_gpios(const char *property);
bool is_active_low(const char *gpios);
/* Its children, in the order of an overlay's source. Start with 0; gives 0 at the end. */
int next_child(int child);

/*
 * Begins a model of "frontpanel,sim-@chip", and returns its phandle. On a Pi it is called
 * @name. For a main model "NAME-glass" that was asked for, a part is called "NAME-@role".
 */
uint32_t begin(const char *name, const char *chip);
uint32_t begin_part(const char *name, const char *role, const char *chip);

/* These write to the model that was begun last. What was written by hand stays. */
void flag(const char *name, bool set);
void number(const char *name, uint32_t value);
void string(const char *name, const char *value);
void copy(const char *property);
void on_bus(void);
/* Adds a line of @port, or each of a property's GPIOs, to "@name-wires". */
void wire(const char *name, uint32_t port, uint32_t line);
void wire_to(const char *name, const char *gpios);
/* For a device with a GPIO in each child. Returns a mask of those that are active low. */
uint32_t wire_to_children(const char *name);

#endif
