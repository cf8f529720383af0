// SPDX-License-Identifier: GPL-2.0
/* A list to choose from. */

#include "dialogs/dialog.h"

struct menu {
	struct fp_dialog dialog;
	const char *const *items;
	unsigned int count, selected, first_shown;
};

static unsigned int visible_rows(const struct menu *menu)
{
	return MIN(menu->dialog.screen->rows - fp_dialog_top(&menu->dialog), menu->count);
}

/* Where there is room, an item shows beyond the selected one, so that a tap can reach it. */
static void scroll_to_selected(struct menu *menu)
{
	int rows = visible_rows(menu), margin = rows > 2, first = menu->first_shown;

	first = MIN(first, (int)menu->selected - margin);
	first = MAX(first, (int)menu->selected + margin + 1 - rows);
	menu->first_shown = MAX(MIN(first, (int)menu->count - rows), 0);
}

static void draw(struct fp_dialog *dialog)
{
	static const char *const arrows[] = { "", "↑", "↓", "↕" };
	struct menu *menu = (struct menu *)dialog;
	unsigned int rows = visible_rows(menu);

	scroll_to_selected(menu);
	for (unsigned int row = 0; row < rows; row++) {
		unsigned int index = menu->first_shown + row;
		bool above = !row && index, below = row == rows - 1 && index + 1 < menu->count;
		struct fp_row item = { " ", menu->items[index], arrows[above + 2 * below] };

		if (index == menu->selected) {
			item.prefix = ">";
			fp_dialog_add_moving_row(dialog, item);
		} else {
			fp_frame_add_row(&dialog->frame, &item);
		}
	}
}

/* On a graphic display, one tap selects an item and a second chooses it. */
static int handle_tap(struct menu *menu, const struct fp_control *control)
{
	const struct fp_screen *screen = menu->dialog.screen;
	int y = control->y * screen->height / FP_TAP_STEPS;
	unsigned int row = y / (FP_LINE_HEIGHT * screen->scale) - fp_dialog_top(&menu->dialog);

	if (row >= visible_rows(menu))
		return FP_NO_ANSWER_YET;
	if (menu->first_shown + row == menu->selected)
		return menu->selected;

	menu->selected = menu->first_shown + row;
	return FP_NO_ANSWER_YET;
}

/* A press goes round the end, but a key that is held stops there. */
static void move(struct menu *menu, const struct fp_control *control)
{
	int64_t distance = control->gesture == FP_UP ? -control->stride : control->stride;
	int64_t target = menu->selected + distance;

	if (control->repeated)
		menu->selected = MIN(MAX(target, 0), menu->count - 1);
	else
		menu->selected = (target + menu->count) % menu->count;
}

static int handle(struct fp_dialog *dialog, const struct fp_control *control)
{
	struct menu *menu = (struct menu *)dialog;

	switch (control->gesture) {
	case FP_TAP:
		return handle_tap(menu, control);
	case FP_UP:
	case FP_DOWN:
		move(menu, control);
		return FP_NO_ANSWER_YET;
	case FP_ENTER:
		return menu->selected;
	case FP_BACK:
	case FP_ERASE:
		return fp_dialog_cancel();
	default:
		return FP_NO_ANSWER_YET;
	}
}

int fp_menu(struct fp_screen *screen, const char *title, const char *const *items,
	    unsigned int count, unsigned int selected, int timeout_ms)
{
	struct menu menu = { { screen, title, draw, handle }, items, count, selected };
	unsigned int flags = FP_DIGITS_AS_BUTTONS | (screen->scale ? 0 : FP_PLATE_AS_BUTTONS);

	if (selected >= count || count >= FP_NO_ANSWER_YET)
		return fp_fail(EINVAL, "a menu of %u items has no item %u", count, selected);
	return fp_dialog_run(&menu.dialog, flags, timeout_ms);
}
