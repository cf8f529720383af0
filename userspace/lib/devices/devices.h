/* SPDX-License-Identifier: GPL-2.0 */
/* The layer above base/: finding devices, and using those that need no canvas. */
#ifndef FRONTPANEL_DEVICES_H
#define FRONTPANEL_DEVICES_H

#include "base/base.h"

/* find.c */
int fp_locate(enum fp_kind kind, const char *which, struct fp_device *device);
/* Returns how many there are. Free the list with free(). */
int fp_find_all(enum fp_kind kind, struct fp_device **list);
/* The same for the devices that @which names, or all of the panel's for NULL. None is an error. */
int fp_locate_all(enum fp_kind kind, const char *which, struct fp_device **list);
int fp_fail_wrong_kind(const struct fp_device *device);
/* Fails only if a plain file has the name of a device file of that kind. */
int fp_fail_on_stray_file(enum fp_kind kind);

/* input_kinds.c. @directory is that of an event device in sysfs. */
bool fp_input_is_of_kind(const char *directory, enum fp_kind kind);
/* Whether it is keys or an encoder on the board's own GPIOs or I2C, and not on USB, say */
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

/* lcd.c: fills @field in @rows rows, from @cells in the display's order, @stride to a row. */
int fp_lcd_put(struct fp_lcd *lcd, bool clear_first, const struct fp_field *field,
	       unsigned int rows, const uint32_t *cells, size_t stride);

#endif
