/* SPDX-License-Identifier: GPL-2.0 */
/* What the library's files share. The version script hides it. */
#ifndef FRONTPANEL_BASE_H
#define FRONTPANEL_BASE_H

#include <errno.h>
#include <sys/param.h>

#include "frontpanel.h"
#include "utf8.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __format(string, first)	__attribute__((__format__(printf, string, first)))

/* error.c. All but the last return -@error, or -errno. */
__format(2, 3) int fp_fail(int error, const char *format, ...);
int fp_fail_on_device(const char *path);
int fp_fail_in_file(const char *path);
int fp_fail_too_large(size_t limit);
void *fp_allocate(size_t size);

/* file.c */
void *fp_read_whole_file(const char *path, size_t limit, size_t *size);
/* Without its last newline. It gives false and an empty text on failure, and no message. */
__format(3, 4) bool fp_read_attribute(char *text, size_t size, const char *path_format, ...);

/* find.c */
int fp_locate(enum fp_kind kind, const char *which, struct fp_device *device);
/* Returns how many there are. Free the list with free(). */
int fp_find_all(enum fp_kind kind, struct fp_device **list);
/* Those that @which stands for, which is all of the panel's for NULL; at least one. */
int fp_locate_all(enum fp_kind kind, const char *which, struct fp_device **list);
int fp_fail_wrong_kind(const struct fp_device *device);
/* Fails only if a plain file has the name of a device file of that kind. */
int fp_fail_on_stray_file(enum fp_kind kind);

/* inputs.c. @directory is that of an event device in sysfs. */
bool fp_input_is_of_kind(const char *directory, enum fp_kind kind);
/* Keys or an encoder on the board's own GPIOs or I2C */
bool fp_is_wired_input(const struct fp_device *device);

/* node.c: an open device file */
struct fp_node {
	struct fp_device device;
	int fd;
};

/* Fails only if @path is a plain file in /dev. */
int fp_fail_on_plain_file(const char *path);
int fp_node_open(struct fp_node *node, const struct fp_device *device, int flags);
/* Also makes the ioctl @request, which shows that the device is of its kind. */
int fp_node_probe(struct fp_node *node, enum fp_kind kind, const char *which, int flags,
		  unsigned long request, void *answer);
void fp_node_close(struct fp_node *node);
int fp_node_ioctl(struct fp_node *node, unsigned long request, void *argument);
int fp_node_write(struct fp_node *node, const void *data, size_t size);

/* cells.c. Takes the next character that fills a cell, or '\n'; 0 at the end. */
uint32_t fp_next_cell(const char **text);
/* Takes as much of a line as fits, but not its end, and returns the count. @cells may be NULL. */
size_t fp_take_cells(const char **text, uint32_t *cells, size_t room);
/* Takes the end of a line, and any spaces before it, if that is what comes next. */
bool fp_take_line_end(const char **text);
/* From the order of reading to that on the display, which differ in Hebrew */
void fp_reorder(uint32_t *cells, size_t count);
/* Fills just @width @cells with the first line of @text and spaces, in the order of reading. */
void fp_fit(const char *text, uint32_t *cells, size_t width, enum fp_align align);
/* Returns the new end of the text, which needs FP_UTF8_MAX_BYTES a cell and one more. */
char *fp_put_cells(char *end, const uint32_t *cells, size_t count);

/* lettering.c: cells that are in their order on the display already */
void fp_draw_cells(struct fp_canvas *canvas, int64_t x, int64_t y, const uint32_t *cells,
		   size_t count, int scale, uint32_t colour);

/* lcd.c: fills a field in each of @count rows, with a text each. */
int fp_lcd_put(struct fp_lcd *lcd, const struct fp_field *field, const char *const *texts,
	       unsigned int count);

#endif
