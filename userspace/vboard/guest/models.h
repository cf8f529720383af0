/* SPDX-License-Identifier: GPL-2.0 */
/* The virtual board's models, through their files in debugfs. */
#ifndef VBOARD_MODELS_H
#define VBOARD_MODELS_H

#include <stdbool.h>

#define MODELS_DIR "/sys/kernel/debug/frontpanel"

/* The models' names in order, ended by NULL. The list is made once. */
char *const *models_list(void);
bool model_exists(const char *model);

/* The whole of one of a model's files, for the caller to free, or NULL. */
char *model_read(const char *model, const char *file);
/* Returns 0 or a negative errno. */
int model_write(const char *model, const char *file, const char *line);

/* What follows @key in a text of "key value" lines, for the caller to free, or NULL. */
char *value_of(const char *text, const char *key);

/* Prints each broken rule after @prefix, and returns how often rules were broken. */
int models_report_violations(const char *prefix, bool clear);

#endif
