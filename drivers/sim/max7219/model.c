// SPDX-License-Identifier: GPL-2.0
/*
 * A chain of MAX7219s, with eight digits on one chip or an 8x8 block on each.
 * Documentation/models/max7219.rst has the sources.
 */

#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../sim.h"

#define MAX_CHIPS	16
#define MAX_HZ		10000000
#define SIDE		8

enum { REG_NO_OP, REG_DIGIT_0, REG_DECODE = 9, REG_INTENSITY, REG_SCAN_LIMIT, REG_RUN,
	REG_TEST = 15, REGS };

enum { MAX_SPI_MODE, MAX_SPI_CLOCK, MAX_FRAME_LENGTH, MAX_BAD_REGISTER };

static const struct fp_sim_rule max_rules[] = {
	[MAX_SPI_MODE] = {
		"spi-mode", "bus",
		"the mode was %x; it needs 0 or 3, and the top bit first"
	},
	[MAX_SPI_CLOCK] = { "spi-clock", "bus", "the clock was %f; the most is %f" },
	[MAX_FRAME_LENGTH] = {
		"frame-length", "bus",
		"%u bytes came before LOAD rose; the chain needs %u, two for each chip"
	},
	[MAX_BAD_REGISTER] = {
		"bad-register", "bus",
		"register %x was written; the chip has no such register"
	},
	{ }
};

/* Where a block is, counted in blocks, and how far it is turned counter-clockwise */
struct max_block {
	u32 x, y, rotation;
};

struct max_chain {
	struct fp_sim_model model;
	unsigned int chips;
	struct max_block blocks[MAX_CHIPS];
	unsigned int across, down;
	bool starts_in_test;

	/* The newest byte is first. */
	u8 shifted[2 * MAX_CHIPS];
	unsigned int frame_bytes;
	u8 regs[MAX_CHIPS][REGS];
	u8 written[MAX_CHIPS];
	u32 bus_bytes, junk_shown;
};

static struct max_chain *to_chain(struct fp_sim_model *model)
{
	return container_of(model, struct max_chain, model);
}

static void max_power_cycle(struct fp_sim_model *model, u64 now)
{
	struct max_chain *chain = to_chain(model);

	memset(chain->regs, 0, sizeof(chain->regs));
	memset(chain->written, 0, sizeof(chain->written));
	memset(chain->shifted, 0xff, sizeof(chain->shifted));
	for (unsigned int chip = 0; chip < chain->chips; chip++) {
		for (unsigned int digit = 0; digit < SIDE; digit++)
			chain->regs[chip][REG_DIGIT_0 + digit] = (chip * 29 + digit * 73) | 1;
		chain->regs[chip][REG_TEST] = chain->starts_in_test;
	}
}

static void max_load(struct max_chain *chain, unsigned int chip)
{
	u8 address = chain->shifted[2 * chip + 1] & 0x0f, *regs = chain->regs[chip];

	if (!fp_sim_require(&chain->model.violations[MAX_BAD_REGISTER],
			    address <= REG_RUN || address == REG_TEST, address))
		return;

	regs[address] = chain->shifted[2 * chip];
	if (address >= REG_DIGIT_0 && address < REG_DECODE)
		chain->written[chip] |= BIT(address - REG_DIGIT_0);
	chain->junk_shown += address == REG_RUN && regs[REG_RUN] & 1 &&
			     chain->written[chip] != U8_MAX;
}

/* However many bytes came, every chip takes what is then in its shift register. */
static void max_select(struct fp_sim_model *model, bool selected, u64 now)
{
	struct max_chain *chain = to_chain(model);

	if (!selected && chain->frame_bytes) {
		if (chain->frame_bytes != 2 * chain->chips)
			fp_sim_violate(&model->violations[MAX_FRAME_LENGTH], chain->frame_bytes,
				       2 * chain->chips);
		for (unsigned int chip = 0; chip < chain->chips; chip++)
			max_load(chain, chip);
	}
	chain->frame_bytes = 0;
}

static u8 max_exchange(struct fp_sim_model *model, const struct fp_sim_spi_cycle *cycle, u64 now)
{
	u32 mode = cycle->mode & (SPI_MODE_X_MASK | SPI_LSB_FIRST);
	struct max_chain *chain = to_chain(model);
	bool good = fp_sim_require(&model->violations[MAX_SPI_MODE],
				   mode == SPI_MODE_0 || mode == SPI_MODE_3, mode) &&
		    fp_sim_at_most(&model->violations[MAX_SPI_CLOCK], cycle->hz, MAX_HZ);

	memmove(chain->shifted + 1, chain->shifted, 2 * chain->chips - 1);
	chain->shifted[0] = good ? cycle->out : cycle->out >> 1;
	chain->frame_bytes++;
	chain->bus_bytes++;
	return U8_MAX;
}

/* What a digit's eight lines show. Test mode overrides all else. */
static u8 max_lit(const struct max_chain *chain, unsigned int chip, unsigned int digit)
{
	/* Code B: 0 to 9, -, E, H, L, P and a blank */
	static const u8 code_b[] = {
		0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70,
		0x7f, 0x7b, 0x01, 0x4f, 0x37, 0x0e, 0x67, 0x00,
	};
	const u8 *regs = chain->regs[chip];
	u8 value = regs[REG_DIGIT_0 + digit];

	if (regs[REG_TEST] & 1)
		return U8_MAX;
	if (!(regs[REG_RUN] & 1) || digit > (regs[REG_SCAN_LIMIT] & 7))
		return 0;
	return regs[REG_DECODE] & BIT(digit) ? (value & 0x80) | code_b[value & 0x0f] : value;
}

static void max_common_state(const struct max_chain *chain, struct seq_file *out)
{
	const u8 *regs = chain->regs[0];

	seq_printf(out, "display %d\ntest %d\n", regs[REG_RUN] & 1, regs[REG_TEST] & 1);
	seq_printf(out, "brightness %u\n", regs[REG_TEST] & 1 ? 100 :
		   (regs[REG_RUN] & 1) * (2 * (regs[REG_INTENSITY] & 0x0f) + 1) * 100 / 31);
	seq_printf(out, "bus-bytes %u\njunk-shown %u\n", chain->bus_bytes, chain->junk_shown);
}

/* Digit 0 is on the right. The dot is bit 7, and a to g are bits 6 to 0. */
static void max_look_at_digits(const struct max_chain *chain, u8 *segments)
{
	for (unsigned int i = 0; i < SIDE; i++) {
		u8 lit = max_lit(chain, 0, SIDE - 1 - i);

		segments[i] = lit & 0x80;
		for (unsigned int bit = 0; bit < 7; bit++)
			segments[i] |= (lit >> (6 - bit) & 1) << bit;
	}
}

static void max_show_digits(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	u8 segments[SIDE];

	max_look_at_digits(to_chain(model), segments);
	fp_sim_show_digits(out, segments, SIDE);
}

static void max_digits_state(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	u8 segments[SIDE];

	max_look_at_digits(to_chain(model), segments);
	seq_printf(out, "segments %8ph\n", segments);
	max_common_state(to_chain(model), out);
}

/* Upright, a block has digit 0 at the top and bit 0 on the right. */
static bool max_dot(struct fp_sim_model *model, unsigned int x, unsigned int y)
{
	const struct max_chain *chain = to_chain(model);
	const unsigned int digits[] = { y % SIDE, x % SIDE, ~y % SIDE, ~x % SIDE };
	const unsigned int bits[] = { ~x % SIDE, y % SIDE, x % SIDE, ~y % SIDE };

	for (unsigned int chip = 0; chip < chain->chips; chip++) {
		const struct max_block *block = &chain->blocks[chip];
		unsigned int turns = block->rotation / 90;

		if (block->x == x / SIDE && block->y == y / SIDE)
			return max_lit(chain, chip, digits[turns]) & BIT(bits[turns]);
	}
	return false;
}

static void max_show_matrix(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	struct max_chain *chain = to_chain(model);

	fp_sim_show_dots(model, out, chain->across * SIDE, chain->down * SIDE, max_dot);
}

static void max_matrix_state(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	struct max_chain *chain = to_chain(model);

	fp_sim_state_dots(model, out, chain->across * SIDE, chain->down * SIDE, max_dot);
	max_common_state(chain, out);
}

static void max_report(struct fp_sim_model *model, const char *event, u64 now)
{
	dev_emerg(model->dev, "at %s: display %d\n", event, to_chain(model)->regs[0][REG_RUN] & 1);
}

static int max_noise(struct fp_sim_model *model, char **args, u64 now)
{
	static const char *const names[] = { "test", "shutdown", "decode", "scan-limit", "digit" };
	static const u8 writes[][2] = {
		{ REG_TEST, 1 }, { REG_RUN, 0 }, { REG_DECODE, 0xff }, { REG_SCAN_LIMIT, 2 },
		{ REG_DIGIT_0, 0x5a },
	};
	int kind = match_string(names, ARRAY_SIZE(names), args[0]);
	struct max_chain *chain = to_chain(model);
	u32 chip = 0;

	if (kind < 0 || fp_sim_parse(args[1], 10, 0, chain->chips - 1, &chip))
		return -EINVAL;

	chain->regs[chip][writes[kind][0]] = writes[kind][1];
	return 0;
}

static const struct fp_sim_command max_commands[] = {
	{ "noise", "test|shutdown|decode|scan-limit|digit [CHIP]", true, max_noise },
	{ }
};

#define MAX_COMMON_OPS				\
	.rules = max_rules,			\
	.commands = max_commands,		\
	.report = max_report,			\
	.power_cycle = max_power_cycle,		\
	.spi_select = max_select,		\
	.spi_exchange = max_exchange

static const struct fp_sim_ops max_digits_ops = {
	MAX_COMMON_OPS, .kind = "sevenseg", .show = max_show_digits, .state = max_digits_state,
};

static const struct fp_sim_ops max_matrix_ops = {
	MAX_COMMON_OPS, .kind = "dotmatrix", .show = max_show_matrix, .state = max_matrix_state,
};

static int max_read_blocks(struct device *dev, struct max_chain *chain)
{
	int cells = device_property_count_u32(dev, "blocks");

	if (cells < 3 || cells % 3 || cells > 3 * MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "blocks needs 1 to 16 of <x y rotation>\n");

	chain->chips = cells / 3;
	device_property_read_u32_array(dev, "blocks", (u32 *)chain->blocks, cells);
	for (unsigned int chip = 0; chip < chain->chips; chip++) {
		const struct max_block *block = &chain->blocks[chip];

		if (max(block->x, block->y) >= MAX_CHIPS || block->rotation % 90 ||
		    block->rotation > 270)
			return dev_err_probe(dev, -EINVAL, "blocks: entry %u is wrong\n", chip);
		chain->across = max(chain->across, block->x + 1);
		chain->down = max(chain->down, block->y + 1);
	}
	return 0;
}

static int max_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	bool is_matrix = device_property_present(dev, "blocks");
	struct max_chain *chain;
	int ret;

	chain = devm_kzalloc(dev, sizeof(*chain), GFP_KERNEL);
	if (!chain)
		return -ENOMEM;

	chain->chips = 1;
	ret = is_matrix ? max_read_blocks(dev, chain) : 0;
	if (ret)
		return ret;

	chain->starts_in_test = device_property_read_bool(dev, "starts-in-test");
	max_power_cycle(&chain->model, 0);
	return devm_fp_sim_register(dev, &chain->model,
				    is_matrix ? &max_matrix_ops : &max_digits_ops);
}

static const struct of_device_id max_of_match[] = {
	{ .compatible = "frontpanel,sim-max7219" },
	{ }
};
MODULE_DEVICE_TABLE(of, max_of_match);
module_fp_sim_model(max);

MODULE_DESCRIPTION("Model of a chain of MAX7219s");
MODULE_LICENSE("GPL");
