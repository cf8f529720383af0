/* SPDX-License-Identifier: GPL-2.0 */
/* The lowest layer: errors, files and text. The version script hides all these names. */
#ifndef FRONTPANEL_BASE_H
#define FRONTPANEL_BASE_H

#include <errno.h>
#include <sys/param.h>

#include "frontpanel.h"
#include "utf8.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __format(string, first)	__attribute__((__format__(printf, string, first)))

/* error.c. These set errno and the message of fp_error(), and return the negative errno. */
__format(2, 3) int fp_fail(int error, const char *format, ...);
int fp_fail_on_device(const char *path);
int fp_fail_in_file(const char *path);
int fp_fail_too_large(size_t limit);
/* Returns zeroed memory, or NULL with a message. */
void *fp_allocate(size_t size);

/* file.c */
void *fp_read_whole_file(const char *path, size_t limit, size_t *size);
/* Reads a sysfs file without its last newline. On failure @text is empty, with no message. */
__format(3, 4) bool fp_read_attribute(char *text, size_t size, const char *path_format, ...);

/* cells.c. Takes the next character that fills a cell, or '\n'; 0 at the end. */
uint32_t fp_next_cell(const char **text);
/* Takes up to @room cells of a line, not its newline, and returns how many. @cells may be NULL. */
size_t fp_take_cells(const char **text, uint32_t *cells, size_t room);
/* Takes the end of a line, and any spaces before it, if that is what comes next. */
bool fp_take_line_end(const char **text);
/* Puts @cells from the order of reading into that on the display; the two differ in Hebrew. */
void fp_reorder(uint32_t *cells, size_t count);
/* Whether the first letter before @end, which is '\n' or 0, is read from the right */
bool fp_starts_right_to_left(const char *text, uint32_t end);
/* Fills just @width @cells with the first line of @text and spaces, in the order of reading. */
void fp_fit(const char *text, uint32_t *cells, size_t width, enum fp_align align);

#endif
