// SPDX-License-Identifier: GPL-2.0
/*
 * A calculator on the keypad and the character LCD. A, B, C and D add, subtract,
 * multiply and divide, from left to right. # is "equals", and * clears.
 */

#include <err.h>
#include <math.h>
#include <stdio.h>

#include <frontpanel.h>

/* An entry takes nine digits. */
#define FULL_ENTRY 1e8

struct calculator {
	double total, entry;
	/* The key of the operation that waits for its second number, or 0 */
	char operation;
	bool typing;
};

static void finish_operation(struct calculator *c)
{
	if (!c->typing)
		return;

	if (c->operation == 'A')
		c->total += c->entry;
	else if (c->operation == 'B')
		c->total -= c->entry;
	else if (c->operation == 'C')
		c->total *= c->entry;
	else if (c->operation == 'D')
		c->total /= c->entry;
	else
		c->total = c->entry;
	c->entry = 0;
	c->typing = false;
}

static void press(struct calculator *c, char key)
{
	if (key >= '0' && key <= '9' && c->entry < FULL_ENTRY) {
		c->entry = c->entry * 10 + (key - '0');
		c->typing = true;
	} else if ((key >= 'A' && key <= 'D') || key == '#') {
		finish_operation(c);
		c->operation = key == '#' ? 0 : key;
	} else if (key == '*') {
		*c = (struct calculator){ };
	}
}

static int show(struct fp_lcd *lcd, const struct calculator *c)
{
	static const char *const signs[] = { "+", "-", "×", "÷" };
	int columns = fp_lcd_columns(lcd);
	char above[64] = "A+ B- C× D÷ #=", number[64], text[128];

	if (c->operation)
		snprintf(above, sizeof(above), "%.9g %s", c->total, signs[c->operation - 'A']);

	/* Adding 0 turns -0 into 0. */
	if (c->typing || isfinite(c->total))
		snprintf(number, sizeof(number), "%*.9g", columns,
			 c->typing ? c->entry : c->total + 0.0);
	else
		snprintf(number, sizeof(number), "%*s", columns, "Error");

	snprintf(text, sizeof(text), "%s\n%s", above, number);
	return fp_lcd_show(lcd, fp_lcd_rows(lcd) > 1 ? text : number);
}

int main(void)
{
	struct fp_keys *keys = fp_keys_open(NULL);
	struct fp_lcd *lcd = fp_lcd_open(NULL);
	struct calculator calculator = { };
	struct fp_key key;

	while (keys && lcd && show(lcd, &calculator) >= 0 && fp_keys_read(keys, &key, -1) > 0) {
		if (key.action == FP_KEY_PRESS)
			press(&calculator, key.ascii);
	}
	errx(1, "%s", fp_error());
}
