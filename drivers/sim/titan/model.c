// SPDX-License-Identifier: GPL-2.0
/* What the TM1637 and the TM1638 share: commands, memory and digits. */

#include <linux/property.h>

#include "titan.h"

#define CLOCK_WIDTH_NS	400
#define DATA_SETUP_NS	100
#define MAX_RISE_US	100000

#define COMMAND_KIND	0xc0
#define COMMAND_MODE	0x40
#define COMMAND_CONTROL	0x80
#define COMMAND_ADDRESS	0xc0
#define MODE_FORBIDDEN	BIT(0)
#define MODE_READ	BIT(1)
#define MODE_FIXED	BIT(2)
#define MODE_TEST	BIT(3)

static const struct fp_sim_rule titan_rules[] = {
	[TITAN_CLOCK_WIDTH] = { "clock-width", "clk", "CLK kept a level for %t; it needs %t" },
	[TITAN_CLOCK_CYCLE] = {
		"clock-cycle", "clk",
		"CLK rose %t after it last rose; it needs %t"
	},
	[TITAN_DATA_SETUP] = {
		"data-setup", "clk dio",
		"DIO changed %t before CLK rose; it needs %t"
	},
	[TITAN_SLOW_RISE] = {
		"slow-rise", "clk dio",
		"a line had %t to rise; its capacitor needs %t"
	},
	[TITAN_SLOW_FALL] = {
		"slow-fall", "clk dio",
		"CLK had %t to fall; its capacitor needs %t"
	},
	[TITAN_STROBE_WIDTH] = { "strobe-width", "stb", "STB was high for %t; it needs %t" },
	[TITAN_STROBE_HOLD] = { "strobe-hold", "stb clk", "STB rose %t after CLK; it needs %t" },
	[TITAN_READ_TOO_SOON] = {
		"read-too-soon", "clk",
		"the first clock of a read came %t after its command; it needs %t"
	},
	[TITAN_CONTENTION] = {
		"contention", "dio",
		"the host drove DIO high while the chip pulled it low; it must let go"
	},
	[TITAN_FRAMING] = {
		"framing", "stb clk dio",
		"a transfer ended %u clocks into a byte; it needs whole bytes"
	},
	[TITAN_BAD_COMMAND] = {
		"bad-command", "dio",
		"%x came; the chip has no such command, or the command takes no data"
	},
	[TITAN_BAD_ADDRESS] = { "bad-address", "dio", "data went to address %u; the last is %u" },
	[TITAN_NOT_WRITING] = {
		"not-writing", "dio",
		"data came in the mode %x; they need the command 0x40 or 0x44 first"
	},
	{ }
};

static struct titan *to_titan(struct fp_sim_model *model)
{
	return container_of(model, struct titan, model);
}

bool titan_lasted(struct titan *chip, enum titan_rule rule, u64 ns, u32 rated_ns)
{
	return fp_sim_at_least(&chip->model.violations[rule], ns, rated_ns * chip->slowdown);
}

/* A rising edge shifts a bit in, from the lowest. One that breaks a rule is read wrongly. */
void titan_clock_edge(struct titan *chip, bool high, u64 now)
{
	struct titan_line *clk = &chip->clk;
	bool good = titan_lasted(chip, TITAN_CLOCK_WIDTH, now - clk->changed_at, CLOCK_WIDTH_NS);

	if (high && chip->bits < BITS_PER_BYTE) {
		good &= titan_lasted(chip, TITAN_CLOCK_CYCLE, now - clk->rose_at,
				     chip->kind->cycle_ns);
		good &= titan_lasted(chip, TITAN_DATA_SETUP, now - chip->dio.changed_at,
				     DATA_SETUP_NS);
		chip->shift = chip->shift >> 1 | (chip->dio.high == good) << 7;
	}
	chip->bits += high;
}

static void titan_take_data(struct titan *chip, u8 byte)
{
	struct fp_sim_violation *violations = chip->model.violations;

	if (!fp_sim_require(&violations[TITAN_BAD_COMMAND], chip->command >= COMMAND_ADDRESS,
			    chip->command) ||
	    !fp_sim_require(&violations[TITAN_NOT_WRITING],
			    chip->mode && !(chip->mode & MODE_READ), chip->mode) ||
	    !fp_sim_at_most(&violations[TITAN_BAD_ADDRESS], chip->address,
			    chip->kind->ram_size - 1))
		return;

	chip->ram[chip->address] = byte;
	chip->written |= BIT(chip->address);
	chip->address += !(chip->mode & MODE_FIXED);
}

void titan_take_byte(struct titan *chip)
{
	u8 byte = chip->shift;

	chip->bus_bytes++;
	if (chip->bytes++) {
		titan_take_data(chip, byte);
		return;
	}

	chip->command = byte;
	if ((byte & COMMAND_KIND) == COMMAND_ADDRESS) {
		chip->address = byte & 0x0f;
	} else if ((byte & COMMAND_KIND) == COMMAND_CONTROL) {
		chip->control = byte;
		chip->junk_shown += titan_is_on(chip) &&
				    chip->written != GENMASK(chip->kind->ram_size - 1, 0);
	} else if (fp_sim_require(&chip->model.violations[TITAN_BAD_COMMAND],
				  byte & COMMAND_MODE && !(byte & (MODE_TEST | MODE_FORBIDDEN)),
				  byte)) {
		chip->mode = byte;
	}
}

void titan_end_transfer(struct titan *chip, unsigned int spare_bits)
{
	fp_sim_require(&chip->model.violations[TITAN_FRAMING],
		       !chip->selected || chip->bits <= spare_bits, chip->bits);
	chip->selected = false;
	chip->pulls_dio = false;
	chip->bits = 0;
	chip->bytes = 0;
}

static void titan_update(struct fp_sim_model *model, u64 now)
{
	struct titan *chip = to_titan(model);

	chip->kind->update(chip, now);
}

static void titan_forget(struct titan *chip)
{
	chip->selected = false;
	titan_end_transfer(chip, 0);
	for (unsigned int i = 0; i < TITAN_MAX_RAM; i++)
		chip->ram[i] = i * 73 + 41;
	chip->written = 0;
	chip->mode = 0;
	chip->control = 0;
}

static void titan_power_cycle(struct fp_sim_model *model, u64 now)
{
	titan_forget(to_titan(model));
	titan_update(model, now);
}

static void titan_look(struct titan *chip, u8 *segments, u64 now)
{
	titan_update(&chip->model, now);
	for (unsigned int i = 0; i < chip->digits; i++)
		segments[i] = titan_is_on(chip) ? chip->ram[chip->addresses[i]] : 0;
}

static void titan_show(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	u8 segments[TITAN_MAX_DIGITS];

	titan_look(to_titan(model), segments, now);
	fp_sim_show_digits(out, segments, to_titan(model)->digits);
}

static void titan_state(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	static const u8 sixteenths[] = { 1, 2, 4, 10, 11, 12, 13, 14 };
	struct titan *chip = to_titan(model);
	u8 segments[TITAN_MAX_DIGITS];

	titan_look(chip, segments, now);
	seq_printf(out, "segments %*ph\n", chip->digits, segments);
	seq_printf(out, "display %d\nbrightness %u\n", titan_is_on(chip),
		   titan_is_on(chip) * sixteenths[chip->control & 7] * 100 / 14);
	seq_printf(out, "bus-bytes %u\njunk-shown %u\n", chip->bus_bytes, chip->junk_shown);
}

static void titan_report(struct fp_sim_model *model, const char *event, u64 now)
{
	dev_emerg(model->dev, "at %s: display %d\n", event, titan_is_on(to_titan(model)));
}

static int titan_corrupt(struct fp_sim_model *model, char **args, u64 now)
{
	struct titan *chip = to_titan(model);

	chip->ram[chip->addresses[0]] ^= 0x5a;
	chip->control ^= 5;
	chip->mode |= MODE_FIXED;
	return 0;
}

static int titan_unplug(struct fp_sim_model *model, char **args, u64 now)
{
	int ret = kstrtobool(args[0] ?: "1", &to_titan(model)->unplugged);

	if (!ret)
		titan_power_cycle(model, now);
	return ret;
}

static int titan_set_rise_time(struct fp_sim_model *model, char **args, u64 now)
{
	u32 us;

	if (to_titan(model)->kind != &titan_tm1637)
		return -EOPNOTSUPP;
	if (fp_sim_parse_setting(args[0], 0, MAX_RISE_US,
				 to_titan(model)->rise_ns / NSEC_PER_USEC, &us))
		return -EINVAL;

	to_titan(model)->rise_ns = us * NSEC_PER_USEC;
	return 0;
}

static const struct fp_sim_command titan_commands[] = {
	{ "corrupt", "", true, titan_corrupt },
	{ "unplug", "[0|1]", true, titan_unplug },
	{ "rise-time", "US", true, titan_set_rise_time },
	{ }
};

static const struct fp_sim_ops titan_ops = {
	.kind = "sevenseg",
	.rules = titan_rules,
	.commands = titan_commands,
	.show = titan_show,
	.state = titan_state,
	.report = titan_report,
	.power_cycle = titan_power_cycle,
	.pins_changed = titan_update,
	.before_read = titan_update,
};

static int titan_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct titan *chip;
	int ret;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->kind = device_get_match_data(dev);
	chip->slowdown = 1;
	titan_forget(chip);
	ret = fp_sim_read_slowdown(dev, &chip->slowdown) ?: chip->kind->probe(dev, chip) ?:
	      devm_fp_sim_pins_get(dev, &chip->model, "clk-wires", 1, 1, &chip->clk.pin) ?:
	      devm_fp_sim_pins_get(dev, &chip->model, "dio-wires", 1, 1, &chip->dio.pin) ?:
	      devm_fp_sim_register(dev, &chip->model, &titan_ops);
	if (ret)
		return ret;

	raw_spin_lock_irq(&fp_sim_lock);
	titan_update(&chip->model, fp_sim_now());
	raw_spin_unlock_irq(&fp_sim_lock);
	return 0;
}

static const struct of_device_id titan_of_match[] = {
	{ .compatible = "frontpanel,sim-tm1637", .data = &titan_tm1637 },
	{ .compatible = "frontpanel,sim-tm1638", .data = &titan_tm1638 },
	{ }
};
MODULE_DEVICE_TABLE(of, titan_of_match);
module_fp_sim_model(titan);

MODULE_DESCRIPTION("Models of the TM1637 and TM1638 modules");
MODULE_LICENSE("GPL");
