/* SPDX-License-Identifier: GPL-2.0 */
/* What menus and questions share: a picture, an input, and so on until there is an answer. */
#ifndef FRONTPANEL_DIALOG_H
#define FRONTPANEL_DIALOG_H

#include "dialogs/controls.h"
#include "dialogs/text_screen.h"

/* fp_dialog.handle returns this, or else an answer from 0 up, or a negative errno. */
#define FP_NO_ANSWER_YET	INT_MAX

/**
 * struct fp_dialog - the first member of a menu's or a question's own struct
 * @screen: where it shows
 * @title: for the first row, if there is room; may be NULL
 * @draw: adds its rows to @frame
 * @handle: takes an input
 * @tick: counts the steps of long text since the last input
 * @frame: what it shows
 */
struct fp_dialog {
	struct fp_screen *screen;
	const char *title;
	void (*draw)(struct fp_dialog *dialog);
	int (*handle)(struct fp_dialog *dialog, const struct fp_control *control);
	unsigned int tick;
	struct fp_frame frame;
};

int fp_dialog_run(struct fp_dialog *dialog, unsigned int control_flags, int timeout_ms);
int fp_dialog_cancel(void);
/* The rows that the title takes: 0 or 1 */
unsigned int fp_dialog_top(const struct fp_dialog *dialog);
/* Adds a row whose text moves if it is too long. */
void fp_dialog_add_moving_row(struct fp_dialog *dialog, struct fp_row row);

#endif
