// SPDX-License-Identifier: GPL-2.0
/* The loop of a menu or a question. It ignores input that came while it was not visible. */

#include "dialogs/dialog.h"

#define STEP_MS		350
/* Long text rests for so many further steps at each end. */
#define REST_STEPS	3

unsigned int fp_dialog_top(const struct fp_dialog *dialog)
{
	return dialog->title && *dialog->title && dialog->screen->rows > 1;
}

void fp_dialog_add_moving_row(struct fp_dialog *dialog, struct fp_row row)
{
	size_t excess = fp_frame_excess(&dialog->frame, &row);
	size_t step = dialog->tick % (REST_STEPS + excess + 1 + REST_STEPS);

	row.skip = step > REST_STEPS ? MIN(step - REST_STEPS, excess) : 0;
	fp_frame_add_row(&dialog->frame, &row);
}

int fp_dialog_cancel(void)
{
	return fp_fail(ECANCELED, "cancelled");
}

static int show(struct fp_dialog *dialog)
{
	dialog->frame.columns = dialog->screen->columns;
	dialog->frame.rows = dialog->screen->rows;
	dialog->frame.used = 0;
	if (fp_dialog_top(dialog))
		fp_dialog_add_moving_row(dialog, (struct fp_row){ .text = dialog->title });
	dialog->draw(dialog);
	return fp_screen_keep_showing(dialog->screen, &dialog->frame);
}

/* Each step draws all again, which costs no bus traffic, and finds out if the display has gone. */
static int read_until_answered(struct fp_dialog *dialog, struct fp_controls *controls)
{
	struct fp_control control;
	bool was_visible, visible = true;
	int ret;

	for (;;) {
		ret = fp_controls_read(controls, &control, STEP_MS);
		if (ret)
			return ret;

		/* The display may have gone since the last step. */
		if (visible && control.gesture)
			visible = !fp_screen_keep_showing(dialog->screen, &dialog->frame);
		if (visible && control.gesture) {
			ret = dialog->handle(dialog, &control);
			if (ret != FP_NO_ANSWER_YET)
				return ret;
		}

		dialog->tick = control.gesture || !visible ? 0 : dialog->tick + 1;
		was_visible = visible;
		visible = !show(dialog);
		if (!was_visible)
			fp_controls_forget(controls);
	}
}

int fp_dialog_run(struct fp_dialog *dialog, unsigned int control_flags, int timeout_ms)
{
	struct fp_controls *controls = fp_controls_open(control_flags, timeout_ms);
	int ret;

	if (!controls)
		return -errno;

	/* A display that fails from the start is more likely miswired than disturbed. */
	ret = show(dialog);
	if (!ret)
		ret = read_until_answered(dialog, controls);

	fp_controls_close(controls);
	if (ret < 0)
		errno = -ret;
	return ret;
}
