/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the escape sequences in a stream of characters. */
#ifndef FP_SEQUENCE_H
#define FP_SEQUENCE_H

#include "portable.h"

#define FP_ESCAPE	0x1b

/* What a character was. From FP_SEQUENCE_SHORT on, it ended a command. */
enum fp_sequence_kind {
	FP_SEQUENCE_NONE,	/* no part of a sequence */
	FP_SEQUENCE_IGNORED,	/* part of one that is unfinished, or only sets a style */
	FP_SEQUENCE_SHORT,	/* ESC 7, ESC % G and the like */
	FP_SEQUENCE_ANSI,	/* ESC [ */
	FP_SEQUENCE_CHARLCD,	/* ESC [ L, of the kernel's charlcd */
};

/**
 * struct fp_sequence - the latest sequence; starts zeroed
 * @open: its kind while it is unfinished. FP_SEQUENCE_IGNORED is a string, such as a title.
 * @length: bytes in @text
 * @too_long: @text lacks some, so the sequence will be dropped
 * @styled: it set a style, and nothing has come since
 * @follows_style: it came right after one that did
 * @text: what followed the bytes that gave the kind, ended by a zero
 */
struct fp_sequence {
	enum fp_sequence_kind open;
	unsigned int length;
	bool too_long;
	bool styled;
	bool follows_style;
	char text[32];
};

enum fp_sequence_kind fp_sequence_take(struct fp_sequence *sequence, __u32 ch);
int fp_sequence_number(const char **text);

/* Whether fp_sequence_take() has nothing to do for any character but ESC */
static inline bool fp_sequence_is_idle(const struct fp_sequence *sequence)
{
	return !sequence->open && !sequence->styled;
}

/* An ANSI command. A number that was left out is -1. */
struct fp_command {
	int first;
	int second;
	/* @first as a distance or a place, which is 1 at least */
	int count;
	/* A private or longer sequence has something else here. */
	char letter;
};

static inline struct fp_command fp_sequence_command(const struct fp_sequence *sequence)
{
	struct fp_command command = { .second = -1 };
	const char *text = sequence->text;

	command.first = fp_sequence_number(&text);
	command.count = command.first > 0 ? command.first : 1;
	if (*text == ';') {
		text++;
		command.second = fp_sequence_number(&text);
	}
	command.letter = *text;
	return command;
}

#endif
