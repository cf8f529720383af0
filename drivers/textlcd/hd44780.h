/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780's instructions and memories. */
#ifndef TEXTLCD_HD44780_H
#define TEXTLCD_HD44780_H

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02
#define HD44780_ENTRY			0x04
#define HD44780_ENTRY_INCREMENT		0x02
#define HD44780_CONTROL			0x08
#define HD44780_CONTROL_DISPLAY		0x04
#define HD44780_CONTROL_CURSOR		0x02
#define HD44780_CONTROL_BLINK		0x01
#define HD44780_SHIFT_DISPLAY_LEFT	0x18
#define HD44780_SHIFT_DISPLAY_RIGHT	0x1c
#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8_BIT		0x10
#define HD44780_FUNCTION_2_LINES	0x08
#define HD44780_FUNCTION_5X10		0x04
#define HD44780_SET_CGRAM		0x40
#define HD44780_SET_DDRAM		0x80

/* The WS0010 OLED controller. Documentation/models/hd44780.rst has the sources. */
#define WS0010_SYNC_NIBBLES		5
#define WS0010_FUNCTION_CYRILLIC	0x02
#define WS0010_CHARACTERS_POWER_ON	0x17

#define HD44780_STATUS_BUSY		0x80

/* DDRAM is one line of 80 cells or two of 40. We number the cells 0 to 79 either way. */
#define HD44780_CELLS			80
#define HD44780_LINE_CELLS		40
#define HD44780_SECOND_LINE_ADDRESS	0x40

#define HD44780_CGRAM_SIZE		64
#define HD44780_SLOTS			8
/* Character codes below this show CGRAM. */
#define HD44780_FIRST_ROM_CODE		0x10

#endif
