/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of piboard share. Every failure ends the program. */
#ifndef VBOARD_PIBOARD_H
#define VBOARD_PIBOARD_H

#include "overlay.h"

#define OUR_PREFIX	"frontpanel-"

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

/* stock.c: the pins of Raspberry Pi OS's own overlays, which are not applied. */
void stock_begin_overlay(const char *name);
void stock_set_parameter(const char *name, const char *value);
void stock_check_pins(const void *tree);

/* slips.c: notices for what a Pi reads otherwise than its writer meant. */
void slips_in_encoding(const char *path);
void slips_in_joined_line(const char *line);
/* @line is neither a section, an include, dtoverlay nor dtparam. @overlay may be NULL. */
void slips_in_other_line(const char *line, const void *overlay);

#endif
