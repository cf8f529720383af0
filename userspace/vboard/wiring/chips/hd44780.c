// SPDX-License-Identifier: GPL-2.0

#include "../wiring.h"

static void text_glass(void)
{
	const char *controller = fdt_getprop(tree, device, "frontpanel,controller", NULL);

	copy("display-width-chars");
	copy("display-height-chars");
	copy("internal-buffer-width");
	copy("frontpanel,split-row");
	copy("frontpanel,rom");
	flag("ws0010", controller && !strcmp(controller, "ws0010"));
}

static void text_lcd_on_gpios(void)
{
	begin("lcd", "hd44780");
	wire_to("rs", "rs-gpios");
	wire_to("rw", "rw-gpios");
	wire_to("enable", "enable-gpios");
	wire_to("data", "data-gpios");
	wire_to("backlight", "backlight-gpios");
	flag("backlight-active-low", is_active_low("backlight-gpios"));
	text_glass();
}

/* Without a map of its own, a backpack has the @count lines from @usual on. */
static void expander_wires(uint32_t port, const char *name, const char *lines, int usual, int count)
{
	if (has("frontpanel,data-lines"))
		count = count_cells(lines);
	for (int i = 0; i < count; i++)
		wire(name, port, cell(lines, i, usual + i));
}

static void text_lcd_on_backpack(void)
{
	bool adafruit = is("frontpanel,textlcd-mcp23008");
	uint32_t port = begin_part("lcd-backpack", "port", adafruit ? "mcp23008" : "pcf8574");

	on_bus();

	begin("lcd", "hd44780");
	expander_wires(port, "rs", "frontpanel,rs-line", adafruit, 1);
	expander_wires(port, "rw", "frontpanel,rw-line", 1, !adafruit);
	expander_wires(port, "enable", "frontpanel,enable-lines", 2, 1);
	expander_wires(port, "data", "frontpanel,data-lines", adafruit ? 3 : 4, 4);
	expander_wires(port, "backlight", "frontpanel,backlight-line", adafruit ? 7 : 3, 1);
	copy("frontpanel,backlight-active-low");
	text_glass();
}

static void text_lcd_on_i2c(void)
{
	begin("lcd", is("frontpanel,textlcd-st7032") ? "st7032" : "aip31068");
	on_bus();
	wire_to("backlight", "backlight-gpios");
	flag("backlight-active-low", is_active_low("backlight-gpios"));
	flag("five-volts", has("frontpanel,no-booster"));
	text_glass();
}

CHIPS = {
	{ "frontpanel,textlcd-gpio", text_lcd_on_gpios },
	{ "hit,hd44780", text_lcd_on_gpios },
	{ "frontpanel,textlcd-pcf8574", text_lcd_on_backpack, "a PCF8574",
	  { { 0x20, 0x27 }, { 0x38, 0x3f } } },
	{ "frontpanel,textlcd-mcp23008", text_lcd_on_backpack, "an MCP23008", { { 0x20, 0x27 } } },
	/* Their relatives with address pins take the same instructions. */
	{ "frontpanel,textlcd-st7032", text_lcd_on_i2c, "an ST7032", { { 0x3c, 0x3f } } },
	{ "frontpanel,textlcd-aip31068", text_lcd_on_i2c, "an AiP31068", { { 0x3c, 0x3f } } },
};
