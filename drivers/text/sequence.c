// SPDX-License-Identifier: GPL-2.0
/* The grammar of ECMA-48's escape sequences, and of charlcd's. */

#include "sequence.h"

#define ASCII_BELL	0x07
#define ASCII_SHIFT_OUT	0x0e
#define ASCII_SHIFT_IN	0x0f
/* Past every edge of every screen. */
#define NUMBER_LIMIT	999

/* Takes the number at *@text, or returns -1 if there is none. */
int fp_sequence_number(const char **text)
{
	int number = -1;

	for (; **text >= '0' && **text <= '9'; ++*text) {
		number = (number < 0 ? 0 : number * 10) + **text - '0';
		if (number > NUMBER_LIMIT)
			number = NUMBER_LIMIT;
	}
	return number;
}
EXPORT_SYMBOL_GPL(fp_sequence_number);

/* Returns whether @c, which is printable ASCII, ends the sequence. */
static bool collect(struct fp_sequence *sequence, char c)
{
	bool first = !sequence->length;

	if (first && sequence->open == FP_SEQUENCE_SHORT && strchr("[]PX^_", c)) {
		sequence->open = c == '[' ? FP_SEQUENCE_ANSI : FP_SEQUENCE_IGNORED;
		return false;
	}
	if (first && sequence->open == FP_SEQUENCE_ANSI && c == 'L') {
		sequence->open = FP_SEQUENCE_CHARLCD;
		return false;
	}

	if (sequence->length < sizeof(sequence->text) - 1)
		sequence->text[sequence->length++] = c;
	else
		sequence->too_long = true;

	switch (sequence->open) {
	case FP_SEQUENCE_SHORT:
		return c >= '0';
	case FP_SEQUENCE_ANSI:
		return c >= '@';
	default:
		/* A forgotten semicolon must not swallow all that follows. */
		return c == ';' || !strchr("xyG", sequence->text[0]) || sequence->too_long;
	}
}

static enum fp_sequence_kind finish(struct fp_sequence *sequence, char last)
{
	enum fp_sequence_kind kind = sequence->open;

	sequence->open = FP_SEQUENCE_NONE;
	/* Colours; the choice of a character set; the end of a string */
	sequence->styled = (kind == FP_SEQUENCE_ANSI && last == 'm') ||
			   (kind == FP_SEQUENCE_SHORT && strchr("()\\", sequence->text[0]));

	return sequence->styled || sequence->too_long ? FP_SEQUENCE_IGNORED : kind;
}

/* A character that can't be part of an unfinished sequence drops it. */
enum fp_sequence_kind fp_sequence_take(struct fp_sequence *sequence, __u32 ch)
{
	bool styled = sequence->styled;

	sequence->styled = false;
	if (ch == FP_ESCAPE) {
		memset(sequence, 0, sizeof(*sequence));
		sequence->open = FP_SEQUENCE_SHORT;
		sequence->follows_style = styled;
		return FP_SEQUENCE_IGNORED;
	}

	/* For the Linux console and screen, tput ends each style with one of these. */
	if (styled && (ch == ASCII_SHIFT_IN || ch == ASCII_SHIFT_OUT))
		return FP_SEQUENCE_IGNORED;

	if (sequence->open == FP_SEQUENCE_IGNORED && ch != '\n') {
		if (ch == ASCII_BELL)
			sequence->open = FP_SEQUENCE_NONE;
		return FP_SEQUENCE_IGNORED;
	}

	if (ch < ' ' || ch > '~')
		sequence->open = FP_SEQUENCE_NONE;
	if (!sequence->open)
		return FP_SEQUENCE_NONE;

	return collect(sequence, ch) ? finish(sequence, ch) : FP_SEQUENCE_IGNORED;
}
EXPORT_SYMBOL_GPL(fp_sequence_take);
