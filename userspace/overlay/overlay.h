/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Sets an overlay's parameters and applies it, as a Raspberry Pi's firmware does.
 * Each part calls only those above it here. Every failure ends the program.
 */
#ifndef OVERLAY_H
#define OVERLAY_H

#include <libfdt.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __format(string, first)	__attribute__((__format__(printf, string, first)))

/* message.c. Messages start with @place, which names the line that is being obeyed. */
extern char place[PATH_MAX];
__format(1, 2) void notice(const char *format, ...);
__format(1, 2) _Noreturn void fail(const char *format, ...);

/* tree.c */
/* Passes on a result of libfdt, unless it is an error. */
int must(int result);
/* With room to grow; NULL if there is no such file */
void *tree_load(const char *path);
void tree_save(void *tree, const char *path);
/* The path lasts until the next call. */
const char *tree_path(const void *tree, int node);
int tree_labelled(const void *tree, const char *label);
/* The next node that is neither disabled nor under one that is. Start at 0. */
int tree_next_enabled(const void *tree, int node);
uint32_t tree_cell(const void *tree, int node, const char *property, int index, uint32_t fallback);
/* Those of a node, each after a space */
const char *tree_property_names(const void *tree, const char *path);
int tree_count_cells(const void *tree, int node, const char *property);

/* apply.c */
void overlay_rename_node(void *overlay, int node, const char *name);
/* This frees @overlay. */
void overlay_apply(void *tree, void *overlay);

/* parameters.c. Returns false if the tree or overlay has no such parameter. */
bool parameter_set(void *tree, const char *name, const char *value);
bool parameter_exists(const void *tree, const char *name);

#endif
