// SPDX-License-Identifier: GPL-2.0
/* Questions: a number, a PIN, and yes or no. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dialogs/dialog.h"

struct number {
	struct fp_dialog dialog;
	int min, max;
	long long value;
	/* A digit goes after the others, rather than replacing the value. */
	bool typing;
	bool refused;
};

static void draw_number(struct fp_dialog *dialog)
{
	struct number *number = (struct number *)dialog;
	char text[48];

	if (number->refused)
		snprintf(text, sizeof(text), "%d to %d!", number->min, number->max);
	else
		snprintf(text, sizeof(text), "%lld%s", number->value, number->typing ? "_" : "");
	fp_dialog_add_moving_row(dialog, (struct fp_row){ ">", text });
}

/* How a move changes a value: Up and a clockwise turn make it larger. */
static int step_of(const struct fp_control *control)
{
	if (control->gesture != FP_UP && control->gesture != FP_DOWN)
		return 0;
	return (control->gesture == FP_UP) != control->turned ? 1 : -1;
}

static int handle_number(struct fp_dialog *dialog, const struct fp_control *control)
{
	struct number *number = (struct number *)dialog;
	long long value = number->value;
	bool allowed = value >= number->min && value <= number->max;

	if (control->gesture == FP_ENTER && allowed)
		return 0;
	if (control->gesture == FP_BACK || (control->gesture == FP_ERASE && !number->typing))
		return fp_dialog_cancel();

	number->refused = control->gesture == FP_ENTER;
	if (control->gesture == FP_DIGIT) {
		/* A keypad has no minus, so the digits take the sign of the value before them. */
		int sign = value < 0 || number->max <= 0 ? -1 : 1;

		value = (number->typing ? value * 10 : 0) + sign * control->digit;
		number->value = llabs(value) <= UINT_MAX ? value : number->value;
		number->typing = true;
	} else if (control->gesture == FP_ERASE) {
		number->value /= 10;
		number->typing = number->value;
	} else if (step_of(control)) {
		value += step_of(control) * control->stride;
		number->value = MIN(MAX(value, number->min), number->max);
		number->typing = false;
	}
	return FP_NO_ANSWER_YET;
}

int fp_ask_number(struct fp_screen *screen, const char *question, int min, int max, int *value,
		  int timeout_ms)
{
	struct number number = {
		{ screen, question, draw_number, handle_number }, min, max, *value
	};
	int ret;

	if (*value < min || *value > max)
		return fp_fail(EINVAL, "the first value, %d, is not from %d to %d", *value, min,
			       max);

	ret = fp_dialog_run(&number.dialog, FP_PLATE_AS_BUTTONS, timeout_ms);
	if (!ret)
		*value = number.value;
	return ret;
}

/* Without digit keys, a dial goes round these and the digits 0 to 9. */
enum { DIAL_ERASE = 10, DIAL_DONE, DIAL_PLACES };

struct pin {
	struct fp_dialog dialog;
	char *digits;
	size_t length, size;
	int dial;
};

static void draw_pin(struct fp_dialog *dialog)
{
	struct pin *pin = (struct pin *)dialog;
	char stars[FP_FRAME_MAX_COLUMNS + 1] = "", dial[] = "[0]";
	struct fp_row row = { ">", stars, dial };

	memset(stars, '*', MIN(pin->length, dialog->screen->columns));
	dial[1] += pin->dial;
	if (pin->dial == DIAL_DONE)
		row.suffix = "[OK]";
	if (pin->dial == DIAL_ERASE)
		row.suffix = "[←]";
	fp_frame_add_row(&dialog->frame, &row);
}

static int handle_pin(struct fp_dialog *dialog, const struct fp_control *control)
{
	struct pin *pin = (struct pin *)dialog;
	enum fp_gesture gesture = control->gesture;
	int digit = control->digit;

	pin->dial = (pin->dial + DIAL_PLACES + step_of(control)) % DIAL_PLACES;
	if (gesture == FP_ENTER && pin->dial != DIAL_DONE) {
		gesture = pin->dial == DIAL_ERASE ? FP_ERASE : FP_DIGIT;
		digit = pin->dial;
	}

	if (gesture == FP_BACK || (gesture == FP_ERASE && !pin->length))
		return fp_dialog_cancel();
	if (gesture == FP_ENTER && pin->length)
		return 0;

	if (gesture == FP_ERASE)
		pin->digits[--pin->length] = '\0';
	if (gesture == FP_DIGIT && pin->length + 1 < pin->size)
		pin->digits[pin->length++] = '0' + digit;
	/* The dial must not give the last digit away. */
	if (gesture == FP_ERASE || gesture == FP_DIGIT)
		pin->dial = DIAL_DONE;
	return FP_NO_ANSWER_YET;
}

int fp_ask_pin(struct fp_screen *screen, const char *question, char *digits, size_t size,
	       int timeout_ms)
{
	struct pin pin = { { screen, question, draw_pin, handle_pin }, digits, 0, size, DIAL_DONE };
	int ret;

	if (size < 2)
		return fp_fail(EINVAL, "a PIN needs room for a digit");

	memset(digits, 0, size);
	ret = fp_dialog_run(&pin.dialog, FP_PLATE_AS_BUTTONS, timeout_ms);
	if (ret)
		explicit_bzero(digits, size);
	return ret;
}

struct yes_no {
	struct fp_dialog dialog;
	bool yes;
};

static void draw_yes_no(struct fp_dialog *dialog)
{
	bool yes = ((struct yes_no *)dialog)->yes;
	struct fp_row row = { yes ? ">" : " ", "Yes", yes ? " No" : ">No" };

	fp_frame_add_row(&dialog->frame, &row);
}

static int handle_yes_no(struct fp_dialog *dialog, const struct fp_control *control)
{
	struct yes_no *yes_no = (struct yes_no *)dialog;

	switch (control->gesture) {
	case FP_TAP:
		return control->x < FP_TAP_STEPS / 2;
	case FP_ENTER:
		return yes_no->yes;
	case FP_BACK:
	case FP_ERASE:
		return fp_dialog_cancel();
	default:
		if (!control->repeated)
			yes_no->yes = !yes_no->yes;
		return FP_NO_ANSWER_YET;
	}
}

int fp_ask_yes_no(struct fp_screen *screen, const char *question, bool preset, int timeout_ms)
{
	struct yes_no yes_no = { { screen, question, draw_yes_no, handle_yes_no }, preset };

	return fp_dialog_run(&yes_no.dialog, FP_DIGITS_AS_BUTTONS, timeout_ms);
}
