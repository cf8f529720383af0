// SPDX-License-Identifier: GPL-2.0
/* A character display module on the virtual board: wires, faults and properties. */

#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../sim.h"
#include "glass.h"

#define MIN_KHZ	10
#define MAX_KHZ	2000

#define CONTROL_ONE_BYTE	BIT(7)
#define CONTROL_DATA		BIT(6)

struct hd44780 {
	struct fp_sim_model model;
	struct fp_sim_pins data;
	struct fp_sim_pins rs;
	struct fp_sim_pins rw;
	struct fp_sim_pins enable;
	struct fp_sim_pins backlight;
	bool backlight_active_low;
	bool driving;
	/* On I2C: the last control byte, and whether another comes next */
	u8 control;
	bool control_due;
	struct glass glass;
};

static struct hd44780 *to_hd44780(struct fp_sim_model *model)
{
	return container_of(model, struct hd44780, model);
}

static struct chip *end_of_chips(struct hd44780 *lcd)
{
	return lcd->glass.chips + lcd->glass.nr_chips;
}

/* All but E. Data lines that aren't wired are pulled up inside the chip. */
static struct chip_pins read_shared_pins(struct hd44780 *lcd)
{
	u8 data = fp_sim_pins_levels(&lcd->data);
	bool rw = lcd->rw.count && fp_sim_pins_levels(&lcd->rw);

	if (lcd->backlight.count)
		lcd->glass.backlight = fp_sim_pins_levels(&lcd->backlight) !=
				       lcd->backlight_active_low;

	return (struct chip_pins){
		.rs = fp_sim_pins_levels(&lcd->rs),
		.rw = rw,
		.data = lcd->data.count == 4 ? data << 4 | 0x0f : data,
		.host_drives_data = rw && fp_sim_pins_host_drives(&lcd->data),
	};
}

static void release_data(struct hd44780 *lcd)
{
	if (lcd->driving)
		fp_sim_pins_drive(&lcd->data, 0, 0);
	lcd->driving = false;
}

static void tell_chips(struct hd44780 *lcd, u64 now,
		       void (*tell)(struct chip *chip, struct chip_pins pins, u64 now))
{
	u32 enables = fp_sim_pins_levels(&lcd->enable);
	struct chip_pins pins;

	release_data(lcd);
	pins = read_shared_pins(lcd);
	for (struct chip *chip = lcd->glass.chips; chip < end_of_chips(lcd); chip++) {
		pins.e = enables & BIT(chip - lcd->glass.chips);
		tell(chip, pins, now);
	}
}

static void hd44780_pins_changed(struct fp_sim_model *model, u64 now)
{
	tell_chips(to_hd44780(model), now, chip_set_pins);
}

static void hd44780_power_cycle(struct fp_sim_model *model, u64 now)
{
	tell_chips(to_hd44780(model), now, chip_power_on);
}

/* Levels matter only when the host looks, so the chip drives them only then. */
static void hd44780_before_read(struct fp_sim_model *model, u64 now)
{
	struct hd44780 *lcd = to_hd44780(model);

	for (struct chip *chip = lcd->glass.chips; chip < end_of_chips(lcd); chip++) {
		if (!chip_drives_data(chip))
			continue;
		fp_sim_pins_drive(&lcd->data, GENMASK(lcd->data.count - 1, 0),
				  chip_sample_data(chip, now) >> (8 - lcd->data.count));
		lcd->driving = true;
	}
}

static void hd44780_i2c_write(struct fp_sim_model *model, unsigned int index, u8 byte, u64 now)
{
	struct hd44780 *lcd = to_hd44780(model);

	if (!index || lcd->control_due) {
		fp_sim_require(&model->violations[RULE_CONTROL_BYTE],
			       !(byte & ~(CONTROL_ONE_BYTE | CONTROL_DATA)), byte);
		lcd->control = byte;
		lcd->control_due = false;
	} else {
		chip_serial_byte(lcd->glass.chips, lcd->control & CONTROL_DATA, byte, now);
		lcd->control_due = lcd->control & CONTROL_ONE_BYTE;
	}
}

static void hd44780_show(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	glass_show(&to_hd44780(model)->glass, out);
}

static void hd44780_state(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	glass_state(&to_hd44780(model)->glass, out);
}

static int set_oscillator(struct fp_sim_model *model, char **args, u64 now)
{
	struct hd44780 *lcd = to_hd44780(model);
	u32 khz;

	if (fp_sim_parse_setting(args[0], MIN_KHZ, MAX_KHZ, lcd->glass.chips->setup.khz, &khz))
		return -EINVAL;

	for (struct chip *chip = lcd->glass.chips; chip < end_of_chips(lcd); chip++)
		chip->setup.khz = khz;
	return 0;
}

static int stray_strobe(struct fp_sim_model *model, char **args, u64 now)
{
	struct hd44780 *lcd = to_hd44780(model);
	u32 data = 0;

	if (fp_sim_parse(args[0], 0, 0, U8_MAX, &data))
		return -EINVAL;

	for (struct chip *chip = lcd->glass.chips; chip < end_of_chips(lcd); chip++)
		chip_stray_strobe(chip, data, now);
	return 0;
}

static int corrupt_register(struct fp_sim_model *model, char **args, u64 now)
{
	struct hd44780 *lcd = to_hd44780(model);
	u32 instruction;

	if (fp_sim_parse(args[0], 0, 0, U8_MAX, &instruction))
		return -EINVAL;

	for (struct chip *chip = lcd->glass.chips; chip < end_of_chips(lcd); chip++)
		chip_force_instruction(chip, instruction);
	return 0;
}

static int corrupt_cgram(struct fp_sim_model *model, char **args, u64 now)
{
	struct hd44780 *lcd = to_hd44780(model);
	u32 address, value;

	if (fp_sim_parse(args[0], 0, 0, CHIP_CGRAM_SIZE - 1, &address) ||
	    fp_sim_parse(args[1], 0, 0, U8_MAX, &value))
		return -EINVAL;

	for (struct chip *chip = lcd->glass.chips; chip < end_of_chips(lcd); chip++)
		chip->core.cgram[address] = value;
	return 0;
}

static int corrupt_ddram(struct fp_sim_model *model, char **args, u64 now)
{
	struct hd44780 *lcd = to_hd44780(model);
	u32 cell, value;

	if (fp_sim_parse(args[0], 0, 0, chip_ddram_size(lcd->glass.chips) - 1, &cell) ||
	    fp_sim_parse(args[1], 0, 0, U8_MAX, &value))
		return -EINVAL;

	for (struct chip *chip = lcd->glass.chips; chip < end_of_chips(lcd); chip++)
		chip->core.ddram[cell] = value;
	return 0;
}

static int stick_busy_flag(struct fp_sim_model *model, char **args, u64 now)
{
	static const char *const names[] = {
		[FLAG_WORKS] = "off",
		[FLAG_STUCK_HIGH] = "high",
		[FLAG_STUCK_LOW] = "low",
	};
	int fault = match_string(names, ARRAY_SIZE(names), args[0] ?: "high");
	struct hd44780 *lcd = to_hd44780(model);

	if (fault < 0)
		return -EINVAL;

	for (struct chip *chip = lcd->glass.chips; chip < end_of_chips(lcd); chip++)
		chip->setup.flag_fault = fault;
	return 0;
}

static const struct fp_sim_command hd44780_commands[] = {
	{ "oscillator", "KHZ", true, set_oscillator },
	{ "stray-strobe", "[BYTE]", true, stray_strobe },
	{ "corrupt-register", "INSTRUCTION", true, corrupt_register },
	{ "corrupt-cgram", "ADDRESS BYTE", true, corrupt_cgram },
	{ "corrupt-ddram", "CELL BYTE", true, corrupt_ddram },
	{ "stuck-busy", "[high|low|off]", true, stick_busy_flag },
	{ }
};

static const struct fp_sim_ops hd44780_ops = {
	.kind = "textlcd",
	.rules = chip_rules,
	.commands = hd44780_commands,
	.show = hd44780_show,
	.state = hd44780_state,
	.power_cycle = hd44780_power_cycle,
	.pins_changed = hd44780_pins_changed,
	.before_read = hd44780_before_read,
	.i2c_write = hd44780_i2c_write,
};

static int get_wires(struct device *dev, struct hd44780 *lcd, bool parallel)
{
	const struct {
		const char *name;
		unsigned int min, max;
		struct fp_sim_pins *pins;
	} wires[] = {
		{ "data-wires", 4 * parallel, 8 * parallel, &lcd->data },
		{ "rs-wires", parallel, parallel, &lcd->rs },
		{ "rw-wires", 0, parallel, &lcd->rw },
		{ "enable-wires", parallel, GLASS_MAX_CHIPS * parallel, &lcd->enable },
		{ "backlight-wires", 0, 1, &lcd->backlight },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(wires); i++) {
		int err = devm_fp_sim_pins_get(dev, &lcd->model, wires[i].name, wires[i].min,
					       wires[i].max, wires[i].pins);
		if (err)
			return err;
	}

	if (lcd->data.count % 4)
		return dev_err_probe(dev, -EINVAL, "data-wires must have 4 or 8 lines\n");
	return 0;
}

static int read_glass(struct device *dev, struct glass *glass, const char *rom)
{
	device_property_read_u32(dev, "display-width-chars", &glass->columns);
	if (glass->columns < 1 || glass->columns > CHIP_LINE_SIZE)
		return dev_err_probe(dev, -EINVAL, "display-width-chars must be 1 to 40\n");
	device_property_read_u32(dev, "display-height-chars", &glass->rows);
	if (glass->rows < 1 || glass->rows > 4)
		return dev_err_probe(dev, -EINVAL, "display-height-chars must be 1 to 4\n");

	device_property_read_string(dev, "rom", &rom);
	for (glass->rom = glass_roms; glass->rom->name; glass->rom++) {
		if (!strcmp(rom, glass->rom->name))
			break;
	}
	if (!glass->rom->name)
		return dev_err_probe(dev, -EINVAL, "rom: there is no \"%s\"\n", rom);

	glass->lower_offset = glass->columns;
	device_property_read_u32(dev, "internal-buffer-width", &glass->lower_offset);
	glass->split = device_property_read_bool(dev, "split-row");
	glass->backlight = true;

	return 0;
}

static int hd44780_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct chip_setup setup = *(const struct chip_setup *)device_get_match_data(dev);
	struct hd44780 *lcd;
	int err;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	err = get_wires(dev, lcd, !setup.serial);
	if (err)
		return err;
	err = read_glass(dev, &lcd->glass, setup.st7032 ? "st7032" : "a00");
	if (err)
		return err;

	err = fp_sim_read_number(dev, "oscillator-khz", MIN_KHZ, MAX_KHZ, &setup.khz) ?:
	      fp_sim_read_slowdown(dev, &setup.bus_slowdown);
	if (err)
		return err;
	setup.ws0010 = device_property_read_bool(dev, "ws0010");
	setup.four_lines = lcd->data.count == 4;
	setup.five_volts = device_property_read_bool(dev, "five-volts");
	setup.clear_keeps_address = device_property_read_bool(dev, "clear-keeps-address");
	setup.violations = lcd->model.violations;

	lcd->backlight_active_low = device_property_read_bool(dev, "backlight-active-low");
	lcd->glass.nr_chips = lcd->enable.count ?: 1;
	for (struct chip *chip = lcd->glass.chips; chip < end_of_chips(lcd); chip++)
		chip->setup = setup;

	raw_spin_lock_irq(&fp_sim_lock);
	hd44780_power_cycle(&lcd->model, fp_sim_now());
	raw_spin_unlock_irq(&fp_sim_lock);

	return devm_fp_sim_register(dev, &lcd->model, &hd44780_ops);
}

/* The clocks give each chip its time for an instruction: 37, 26.3 and 43 us. */
static const struct chip_setup hd44780 = { .khz = CHIP_TYPICAL_KHZ };
static const struct chip_setup st7032 = { .khz = 380, .serial = true, .st7032 = true };
static const struct chip_setup aip31068 = { .khz = 232, .serial = true };

static const struct of_device_id hd44780_of_match[] = {
	{ .compatible = "frontpanel,sim-hd44780", .data = &hd44780 },
	{ .compatible = "frontpanel,sim-st7032", .data = &st7032 },
	{ .compatible = "frontpanel,sim-aip31068", .data = &aip31068 },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_of_match);
module_fp_sim_model(hd44780);

MODULE_DESCRIPTION("Virtual HD44780 character display");
MODULE_LICENSE("GPL");
