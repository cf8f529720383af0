/* SPDX-License-Identifier: GPL-2.0 */
/* What panelctl's commands share. A failure anywhere prints its cause and ends the program. */
#ifndef PANELCTL_H
#define PANELCTL_H

#include <err.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <frontpanel.h>

/* build.mk makes HELP_LED from help/led.txt, and so on. */
#include "help.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __format(string, first)	__attribute__((__format__(printf, string, first)))

#define EXIT_USAGE	2
#define FOREVER		(-1)

struct command {
	const char *name;
	const char *summary;
	const char *help;
	/* @words follow the command's name, and end with NULL. */
	void (*run)(char **words);
};

extern const struct command list_command, led_command, seg_command, lcd_command, matrix_command,
	glcd_command, keys_command, touch_command, menu_command, ask_command, status_command,
	selftest_command, report_command;

/* main.c */
extern const struct command *current_command;
/* The commands' names for the kinds of device */
extern const char *const kind_names[FP_KNOB + 1];

__format(1, 2) __attribute__((__noreturn__)) void usage_error(const char *format, ...);
/* These pass on what the library returned, unless that is a failure. */
int check(int ret);
void *need(void *object);
void sleep_ms(int ms);
/* The signals after which a command blanks what it shows, and ends */
sigset_t ending_signals(void);

/* arguments.c */
struct option_spec {
	const char *name;
	/* One of these is set: for an option with a value, or without. */
	const char **value;
	bool *flag;
	char letter;
};

#define DEVICE_OPTION(variable) { "device", &(variable), .letter = 'd' }

/* Takes the options out of @words, and returns how many words are left. */
int parse_options(char **words, const struct option_spec *options);
bool is_number(const char *word);
int parse_number(const char *what, const char *word, int min, int max);
int parse_seconds_as_ms(const char *what, const char *word);
/* @choices ends with NULL. */
int parse_choice(const char *what, const char *word, const char *const *choices);
/* A list such as "3f,06" or "0x3f 0x06". Returns its length. */
unsigned int parse_hex(const char *what, const char *word, uint64_t max, uint64_t *values,
		       unsigned int size);
unsigned int parse_bytes(const char *what, const char *word, uint8_t *bytes, unsigned int size);
/* A row of 0s and 1s, with the first as bit 0 */
bool is_bits(const char *word);
uint64_t parse_bits(const char *what, const char *word, unsigned int count);
/* Joins words as echo does, and expands \n, \\ and \0 to \7. Free it with free(). */
char *parse_text(char *const *words);

/* items.c */
struct items {
	/* Each item as UTF-8 for the display, and as its own bytes for the answer */
	const char **shown, **answers;
	int count;
};

/* The lines of standard input that aren't blank. They last until the program ends. */
struct items read_items(void);

/* list.c: a line for each device of the panel, or for @all. Returns whether there was any. */
bool print_devices(bool all);

/* drawing.c: runs a list of steps such as "line 0 0 9 9". */
void draw_steps(struct fp_canvas *canvas, char **words, unsigned int image_flags);
/* The flags for fp_draw_image() that make the dark parts of an image a display's dots */
unsigned int ink_flags(const struct fp_canvas *canvas, bool invert, bool stretch, bool no_dither);

#endif
