// SPDX-License-Identifier: GPL-2.0
/* Icons of 8x8 dots. */

#include <string.h>

#include "drawing/canvas.h"

#define ICONS_IN_STRIP	8

static const struct strip {
	const char *names[ICONS_IN_STRIP];
	const char *rows[FP_ICON_SIZE];
} strips[] = {
	{ { "up", "down", "left", "right", "check", "cross", "heart", "smile" },
	  { "...##... ........ ...#.... ....#... ........ ##....## .##..##. ..####..",
	    "..####.. ..####.. ..##.... ....##.. .......# ###..### ######## .#....#.",
	    ".######. ..####.. .######. .######. ......## .######. ######## #.#..#.#",
	    "######## ..####.. #######. .####### .....##. ..####.. ######## #......#",
	    "..####.. ######## #######. .####### #...##.. ..####.. .######. #.#..#.#",
	    "..####.. .######. .######. .######. ##.##... .######. ..####.. #..##..#",
	    "..####.. ..####.. ..##.... ....##.. .###.... ###..### ...##... .#....#.",
	    "........ ...##... ...#.... ....#... ..#..... ##....## ........ ..####.." } },
	{ { "home", "bell", "warning", "lock", "battery", "pencil", "eraser", "clock" },
	  { "...##... ...##... ...##... ..####.. ........ .....##. ....##.. ..####..",
	    "..####.. ..####.. ..####.. .#....#. #######. ....#### ...####. .#.#..#.",
	    ".######. ..####.. ..#..#.. .#....#. #.....#. ...##.## ..###### #..#...#",
	    "######## ..####.. .##..##. .######. #.###.## ..##.##. .#.##### #..#...#",
	    ".######. .######. .##..##. ######## #.###.## .##.##.. #...###. #..###.#",
	    ".##..##. ######## ######## ###..### #.....#. ##.##... #....#.. #......#",
	    ".##..##. ........ ###..### ###..### #######. #.##.... .#..#... .#....#.",
	    ".##..##. ...##... ######## ######## ........ ###..... ..###### ..####.." } },
};

const char *fp_icon_name(unsigned int index)
{
	if (index >= ARRAY_SIZE(strips) * ICONS_IN_STRIP)
		return NULL;
	return strips[index / ICONS_IN_STRIP].names[index % ICONS_IN_STRIP];
}

static int refuse_name(const char *name)
{
	fp_fail(ENOENT, "there is no icon \"%s\"; choose from", name);
	for (unsigned int i = 0; fp_icon_name(i); i++)
		fp_fail(ENOENT, "%s%s %s", fp_error(), i ? "," : "", fp_icon_name(i));
	return -ENOENT;
}

int fp_draw_icon(struct fp_canvas *canvas, int x, int y, const char *name, int scale,
		 uint32_t colour)
{
	unsigned int index = 0;

	while (fp_icon_name(index) && strcmp(fp_icon_name(index), name))
		index++;
	if (!fp_icon_name(index))
		return refuse_name(name);

	for (int64_t row = 0; row < FP_ICON_SIZE; row++) {
		const char *dots = strips[index / ICONS_IN_STRIP].rows[row] +
				   index % ICONS_IN_STRIP * (FP_ICON_SIZE + 1);

		for (int64_t column = 0; column < FP_ICON_SIZE; column++) {
			if (dots[column] == '#')
				fp_fill(canvas, x + column * scale, y + row * scale, scale, scale,
					colour);
		}
	}
	return 0;
}
