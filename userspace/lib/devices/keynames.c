// SPDX-License-Identifier: GPL-2.0
/* What is printed on a key. */

#include <stdio.h>
#include <string.h>

#include "devices/events.h"

/* The input layer numbers keys along the rows of a PC's keyboard. */
static const struct key_row {
	unsigned int first;
	const char *chars;
} key_rows[] = {
	{ KEY_1, "1234567890-=" },
	{ KEY_Q, "QWERTYUIOP[]" },
	{ KEY_A, "ASDFGHJKL;'`" },
	{ KEY_BACKSLASH, "\\ZXCVBNM,./" },
	{ KEY_KP7, "789-456+1230." },
	{ KEY_KPASTERISK, "*" },
	{ KEY_KPSLASH, "/" },
	{ KEY_KPEQUAL, "=" },
	{ KEY_NUMERIC_0, "0123456789*#ABCD" },
};

#define NAMED(key, ascii) { KEY_##key, #key, ascii }

static const struct name {
	unsigned int code;
	const char *name;
	char ascii;
} names[] = {
	NAMED(ENTER, '\n'), NAMED(KPENTER, '\n'), NAMED(ESC, '\033'), NAMED(BACKSPACE, '\b'),
	NAMED(TAB, '\t'), NAMED(SPACE, ' '), NAMED(DELETE, 0x7f),
	NAMED(UP, 0), NAMED(DOWN, 0), NAMED(LEFT, 0), NAMED(RIGHT, 0), NAMED(HOME, 0),
	NAMED(END, 0), NAMED(PAGEUP, 0), NAMED(PAGEDOWN, 0), NAMED(MENU, 0), NAMED(BACK, 0),
	NAMED(OK, 0), NAMED(SELECT, 0), NAMED(CANCEL, 0), NAMED(POWER, 0),
	NAMED(F1, 0), NAMED(F2, 0), NAMED(F3, 0), NAMED(F4, 0), NAMED(F5, 0), NAMED(F6, 0),
	NAMED(F7, 0), NAMED(F8, 0), NAMED(F9, 0), NAMED(F10, 0), NAMED(F11, 0), NAMED(F12, 0),
};

void fp_name_key(struct fp_key *key)
{
	key->ascii = 0;
	snprintf(key->name, sizeof(key->name), "KEY_%u", key->code);

	for (const struct key_row *row = key_rows; row < key_rows + ARRAY_SIZE(key_rows); row++) {
		if (key->code - row->first < strlen(row->chars)) {
			key->ascii = row->chars[key->code - row->first];
			snprintf(key->name, sizeof(key->name), "%c", key->ascii);
		}
	}
	for (const struct name *name = names; name < names + ARRAY_SIZE(names); name++) {
		if (key->code == name->code) {
			key->ascii = name->ascii;
			snprintf(key->name, sizeof(key->name), "%s", name->name);
		}
	}
}
