/* SPDX-License-Identifier: GPL-2.0 */
/* What the library's files share. The version script hides it. */
#ifndef FRONTPANEL_INTERNAL_H
#define FRONTPANEL_INTERNAL_H

#include <errno.h>
#include <sys/param.h>

#include "frontpanel.h"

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

/* node.c: an open device file */
struct fp_node {
	struct fp_device device;
	int fd;
};

int fp_node_open(struct fp_node *node, const struct fp_device *device, int flags);
/* Also makes the ioctl @request, which shows that the device is of its kind. */
int fp_node_probe(struct fp_node *node, enum fp_kind kind, const char *which, int flags,
		  unsigned long request, void *answer);
void fp_node_close(struct fp_node *node);
int fp_node_ioctl(struct fp_node *node, unsigned long request, void *argument);
int fp_node_write(struct fp_node *node, const void *data, size_t size);

/* utf8.c */
#define FP_UTF8_MAX	4

static inline bool fp_is_character(uint32_t ch)
{
	return ch < 0xd800 || (ch > 0xdfff && ch <= 0x10ffff);
}

/* Returns the length of the character, or 0 if it is malformed. */
size_t fp_utf8_decode(const uint8_t *data, size_t size, uint32_t *ch);
size_t fp_utf8_encode(uint32_t ch, char *out);
/* 0 for the bytes that it leaves undefined */
uint32_t fp_from_windows_1252(uint8_t byte);
/* Takes the next character that fills a cell, or '\n'; 0 at the end. */
uint32_t fp_next_cell(const char **text);

#endif
