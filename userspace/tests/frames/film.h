/* SPDX-License-Identifier: GPL-2.0 */
/* Everything that a display's glass shows while panelctl runs, read as text. */
#ifndef TESTS_FILM_H
#define TESTS_FILM_H

#include <sys/types.h>
#include <wchar.h>

#include "support.h"

#define MAX_COLUMNS	21
#define MAX_ROWS	7
#define MAX_FRAMES	512

struct glass {
	const char *model, *device;
	int columns, rows;
	bool graphic;
};

struct frame {
	wchar_t cells[MAX_ROWS][MAX_COLUMNS];
	/* How long it stayed */
	int ms;
};

struct film {
	const struct glass *glass;
	pid_t panelctl;
	struct frame frames[MAX_FRAMES];
	int count;
	/* The next one to be checked */
	int next;
};

/* Runs panelctl with these words, as a shell splits them, until the glass shows something. */
void film_start(struct film *film, const struct glass *glass, const char *words);
void film_record(struct film *film, int ms);
/* Ends panelctl, and drops the frames that only show one picture turning into the next. */
void film_stop(struct film *film);

/*
 * Takes the next frame, and returns how long it stayed. If it is not @rows, which have "\n"
 * between them, this prints both and returns -1.
 */
int film_take(struct film *film, const wchar_t *rows);

/* These two last as long as the text of support.h. */
const char *utf8(const wchar_t *text);
const wchar_t *wide(const wchar_t *format, ...);

#endif
