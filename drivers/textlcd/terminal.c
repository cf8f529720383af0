// SPDX-License-Identifier: GPL-2.0
/* Sorts a stream of bytes into text, controls and escape sequences. */

#include "terminal.h"

#define ASCII_DELETE	0x7f

static bool run_control(struct textlcd_screen *screen, u32 ch)
{
	switch (ch) {
	case '\b':
		textlcd_screen_backspace(screen);
		return true;
	case '\t':
		textlcd_screen_print(screen, ' ');
		return true;
	case '\n':
		textlcd_screen_newline(screen);
		return true;
	case '\f':
		textlcd_screen_clear(screen);
		return true;
	case '\r':
		textlcd_screen_return(screen);
		return true;
	default:
		return false;
	}
}

static void take_value(struct textlcd_terminal *terminal, struct textlcd_screen *screen, u32 value)
{
	if (textlcd_is_invisible(value))
		return;

	if (textlcd_escape_take(&terminal->escape, screen, value) || run_control(screen, value)) {
		terminal->begun = true;
		return;
	}

	if (textlcd_is_accent(value)) {
		if (terminal->begun || !terminal->replaces)
			textlcd_screen_add_accent(screen, value);
		return;
	}

	if (!terminal->begun && terminal->replaces) {
		textlcd_screen_set_mode(screen, TEXTLCD_MODE_AUTOSCROLL, 0);
		textlcd_screen_clear(screen);
	}
	terminal->begun = true;

	if (value < ' ' || value == ASCII_DELETE || (value & FP_UTF8_INVALID))
		textlcd_screen_print_code(screen, value & 0xff);
	else
		textlcd_screen_print(screen, value);
}

void textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    const u8 *data, size_t len)
{
	u32 values[FP_UTF8_MAX_VALUES];

	while (len--) {
		unsigned int count = fp_utf8_decode(&terminal->utf8, *data++, values);

		for (unsigned int i = 0; i < count; i++)
			take_value(terminal, screen, values[i]);
	}
}

/* Shows an unfinished character as ROM codes. */
void textlcd_terminal_end(struct textlcd_terminal *terminal, struct textlcd_screen *screen)
{
	u32 values[FP_UTF8_MAX_VALUES];
	unsigned int count = fp_utf8_give_up(&terminal->utf8, values);

	for (unsigned int i = 0; i < count; i++)
		take_value(terminal, screen, values[i]);
}
