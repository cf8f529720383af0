// SPDX-License-Identifier: GPL-2.0
/* The I2C addresses that each chip can have, and the usual ways to miswrite one. */

#include <stdlib.h>

#include "piboard.h"

struct chip {
	const char *compatible;
	const char *name;
	/* The first and last address of one range, or of two */
	uint32_t ranges[2][2];
};

/* The ST7036, which takes the same instructions as the last two, has two address pins. */
static const struct chip chips[] = {
	{ "frontpanel,textlcd-pcf8574", "a PCF8574", { { 0x20, 0x27 }, { 0x38, 0x3f } } },
	{ "frontpanel,textlcd-mcp23008", "an MCP23008", { { 0x20, 0x27 } } },
	{ "frontpanel,textlcd-st7032", "an ST7032", { { 0x3c, 0x3f } } },
	{ "frontpanel,textlcd-aip31068", "an AiP31068", { { 0x3c, 0x3f } } },
};

static bool can_have(const struct chip *chip, uint32_t address)
{
	for (size_t i = 0; i < ARRAY_SIZE(chip->ranges); i++)
		if (address && address >= chip->ranges[i][0] && address <= chip->ranges[i][1])
			return true;
	return false;
}

static void refuse(const struct chip *chip, uint32_t address)
{
	uint32_t as_hex = address / 10 * 16 + address % 10;
	char ranges[48];
	int length;

	length = sprintf(ranges, "%#x to %#x", chip->ranges[0][0], chip->ranges[0][1]);
	if (chip->ranges[1][0])
		sprintf(ranges + length, ", or %#x to %#x", chip->ranges[1][0], chip->ranges[1][1]);

	if (can_have(chip, as_hex))
		fail("%s can't be at address %u. i2cdetect prints hex: try %#x", chip->name,
		     address, as_hex);
	if (can_have(chip, address >> 1))
		fail("%s can't be at address %#x. Linux leaves out the R/W bit: try %#x",
		     chip->name, address, address >> 1);
	fail("%s can't be at address %#x, only at %s", chip->name, address, ranges);
}

void address_check(const void *tree, int node)
{
	uint32_t address = tree_cell(tree, node, "reg", 0, 0);

	for (const struct chip *chip = chips; chip < chips + ARRAY_SIZE(chips); chip++)
		if (!fdt_node_check_compatible(tree, node, chip->compatible) &&
		    !can_have(chip, address))
			refuse(chip, address);
}
