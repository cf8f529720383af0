/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of piboard share. Every failure ends the program. */
#ifndef VBOARD_PIBOARD_H
#define VBOARD_PIBOARD_H

#include <libfdt.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>

#define OUR_PREFIX		"frontpanel-"
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __format(string, first)	__attribute__((__format__(printf, string, first)))

/* main.c. Messages start with @place, which names the line that is being obeyed. */
extern char place[PATH_MAX];
__format(1, 2) void notice(const char *format, ...);
__format(1, 2) _Noreturn void fail(const char *format, ...);

/* tree.c */
/* Passes on a result of libfdt, unless it is an error. */
int must(int result);
/* With room to grow; NULL if there is no such file */
void *tree_load(const char *path);
/* The path lasts until the next call. */
const char *tree_path(const void *tree, int node);
int tree_labelled(const void *tree, const char *label);
/* The next node that is neither disabled nor under one that is. Start at 0. */
int tree_next_enabled(const void *tree, int node);
uint32_t tree_cell(const void *tree, int node, const char *property, int index, uint32_t fallback);
int tree_count_cells(const void *tree, int node, const char *property);

/* overlay.c */
void overlay_rename_node(void *overlay, int node, const char *name);
/* This frees @overlay. */
void overlay_apply(void *tree, void *overlay);

/* parameters.c. Returns false if the tree or overlay has no such parameter. */
bool parameter_set(void *tree, const char *name, const char *value);
bool parameter_exists(const void *tree, const char *name);
const char *parameter_names(const void *tree);

/* config.c */
struct pi {
	void *tree;
	const char *model;
	const char *overlay_dir;
	/* The user's own overlay, until it has been applied, and its name */
	const char *own_path;
	const char *own_name;
};

void config_obey(struct pi *pi, const char *path);

/* pins.c: fails if two devices want one pin or address. Call it after each change. */
void pins_check(const void *tree);
/* The same for a pin that something outside the tree wants. */
void pins_check_outsider(const void *tree, uint32_t pin, const char *who);

/* addresses.c: fails if the chip of an I2C node can't have the node's address. */
void address_check(const void *tree, int node);

/* stock.c: the pins of Raspberry Pi OS's own overlays, which are not applied. */
void stock_begin_overlay(const char *name);
void stock_set_parameter(const char *name, const char *value);
void stock_check_pins(const void *tree);

/* slips.c: notices for what a Pi reads otherwise than its writer meant. */
void slips_in_encoding(const char *path);
void slips_in_joined_line(const char *line);
/* @line is neither a section, an include, dtoverlay nor dtparam. @overlay may be NULL. */
void slips_in_other_line(const char *line, const void *overlay);

/* models.c: prints the source of an overlay with a model for each device. */
void models_derive(const void *tree, FILE *out);

#endif
