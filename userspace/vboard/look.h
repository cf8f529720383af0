/* SPDX-License-Identifier: GPL-2.0 */
/* How the displays look, in screenshots and on the web page, which gets this as look.json. */
#ifndef VBOARD_LOOK_H
#define VBOARD_LOOK_H

enum {
	TEXT_GLASS, TEXT_INK, GRAPHIC_GLASS, GRAPHIC_INK, LED_GROUND, LED_UNLIT, LED_LIT,
	/* In percent: the ink in a dot that is off, and how dark a glass is with no backlight */
	UNLIT_INK, BACKLIGHT_OFF,
	/* In percent: the dimmest LED; the ink at contrast 0, and what each step adds */
	LEAST_GLOW, LEAST_CONTRAST, CONTRAST_STEP,
	LOOK_COUNT
};

#define LOOK(name, value)	{ #name, value }

/* In the order of the names above */
static const struct {
	const char *name;
	unsigned int value;
} look[LOOK_COUNT] = {
	LOOK(TEXT_GLASS, 0xaad040), LOOK(TEXT_INK, 0x16240c),
	LOOK(GRAPHIC_GLASS, 0x254fd3), LOOK(GRAPHIC_INK, 0xebf5ff),
	LOOK(LED_GROUND, 0x120b0b), LOOK(LED_UNLIT, 0x2c1412), LOOK(LED_LIT, 0xff4a36),
	LOOK(UNLIT_INK, 8), LOOK(BACKLIGHT_OFF, 45),
	LOOK(LEAST_GLOW, 35), LOOK(LEAST_CONTRAST, 20), LOOK(CONTRAST_STEP, 3),
};

/* The ends of segments a to g, in a digit 1 wide and 2 high: x, y, x, y */
static const unsigned char segment_ends[7][4] = {
	{ 0, 0, 1, 0 }, { 1, 0, 1, 1 }, { 1, 1, 1, 2 }, { 0, 2, 1, 2 },
	{ 0, 1, 0, 2 }, { 0, 0, 0, 1 }, { 0, 1, 1, 1 },
};

/* For a character of the ROM that our font lacks */
static const unsigned char no_shape[8] = { 31, 17, 17, 17, 17, 17, 31 };

#endif
