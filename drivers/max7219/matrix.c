// SPDX-License-Identifier: GPL-2.0
/*
 * A matrix of 8x8 blocks, each on a MAX7219. A block is upright when the chip's
 * digit 0 is its top row and bit 7 its left column, as on the usual module of
 * four with its input on the right.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "../core/property.h"
#include "../dotmatrix/dotmatrix.h"
#include "chain.h"

#define BLOCK_SIDE		8
#define MAX7219_SCAN_HZ		800

/**
 * struct max7219_matrix - the blocks
 * @transport: for /dev/dotmatrix
 * @chain: their chips
 * @chips: their number
 * @across: how many are in a row
 * @from_left: the chain begins at the top left, not the top right
 * @serpentine: every second row runs the other way
 * @rotations: how far each is turned counter-clockwise, in the chain's order
 */
struct max7219_matrix {
	struct dotmatrix_transport transport;
	struct max7219_chain *chain;
	u32 chips;
	u32 across;
	bool from_left;
	bool serpentine;
	u32 rotations[MAX7219_MAX_CHIPS];
};

/* A block that is turned counter-clockwise needs its picture turned clockwise. */
static void max7219_turn_clockwise(u8 rows[BLOCK_SIDE])
{
	u8 turned[BLOCK_SIDE] = { };

	for (unsigned int y = 0; y < BLOCK_SIDE; y++)
		for (unsigned int x = 0; x < BLOCK_SIDE; x++)
			turned[x] |= (rows[y] >> (7 - x) & 1) << y;
	memcpy(rows, turned, BLOCK_SIDE);
}

static int max7219_matrix_show(void *priv, const struct fp_led_frame *frame)
{
	struct max7219_matrix *max = priv;
	u8 digits[MAX7219_MAX_CHIPS * BLOCK_SIDE];

	for (unsigned int chip = 0; chip < max->chips; chip++) {
		unsigned int row = chip / max->across, column = chip % max->across;
		u8 *block = digits + chip * BLOCK_SIDE;

		if (max->from_left == (max->serpentine && row % 2))
			column = max->across - 1 - column;
		for (unsigned int y = 0; y < BLOCK_SIDE; y++)
			block[y] = frame->bytes[(row * BLOCK_SIDE + y) * max->across + column];
		for (unsigned int turn = 0; turn < max->rotations[chip]; turn += 90)
			max7219_turn_clockwise(block);
	}

	return max7219_chain_show(max->chain, digits, frame->brightness, frame->repair);
}

/* One angle for all blocks, or one for each. Every second row of a serpentine is upside down. */
static int max7219_read_rotations(struct device *dev, struct max7219_matrix *max)
{
	static const char property[] = "frontpanel,block-rotation";
	int count = 1;

	if (device_property_present(dev, property)) {
		count = device_property_count_u32(dev, property);
		if ((count != 1 && count != max->chips) ||
		    device_property_read_u32_array(dev, property, max->rotations, count))
			return dev_err_probe(dev, -EINVAL, "%s needs 1 or %u entries\n", property,
					     max->chips);
	}

	for (int chip = max->chips - 1; chip >= 0; chip--) {
		u32 angle = max->rotations[count == 1 ? 0 : chip];

		if (angle % 90 || angle > 270)
			return dev_err_probe(dev, -EINVAL, "%s must be 0, 90, 180 or 270\n",
					     property);
		if (max->serpentine && chip / max->across % 2)
			angle = (angle + 180) % 360;
		max->rotations[chip] = angle;
	}
	return 0;
}

static int max7219_matrix_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct max7219_matrix *max;
	u32 rows = 1;
	int ret;

	max = devm_kzalloc(dev, sizeof(*max), GFP_KERNEL);
	if (!max)
		return -ENOMEM;

	max->chips = 1;
	ret = fp_read_property(dev, "frontpanel,chips", 1, MAX7219_MAX_CHIPS, &max->chips) ?:
	      fp_read_property(dev, "frontpanel,block-rows", 1, max->chips, &rows);
	if (ret)
		return ret;
	if (max->chips % rows)
		return dev_err_probe(dev, -EINVAL,
				     "frontpanel,block-rows must divide frontpanel,chips\n");

	max->across = max->chips / rows;
	max->from_left = device_property_read_bool(dev, "frontpanel,chain-from-left");
	max->serpentine = device_property_read_bool(dev, "frontpanel,serpentine");
	ret = max7219_read_rotations(dev, max);
	if (ret)
		return ret;

	max->chain = devm_max7219_chain_create(spi, max->chips);
	if (!max->chain)
		return -ENOMEM;

	max->transport = (struct dotmatrix_transport){
		.leds = { .show = max7219_matrix_show, .priv = max },
		.columns = max->across * BLOCK_SIDE,
		.rows = rows * BLOCK_SIDE,
		.refresh_hz = MAX7219_SCAN_HZ,
	};
	return devm_fp_dotmatrix_register(dev, &max->transport);
}

static void max7219_matrix_shutdown(struct spi_device *spi)
{
	fp_led_suspend(&spi->dev);
}

static const struct of_device_id max7219_matrix_of_match[] = {
	{ .compatible = "frontpanel,max7219-matrix" },
	{ }
};
MODULE_DEVICE_TABLE(of, max7219_matrix_of_match);

static const struct spi_device_id max7219_matrix_ids[] = {
	{ "max7219-matrix" },
	{ }
};
MODULE_DEVICE_TABLE(spi, max7219_matrix_ids);

static struct spi_driver max7219_matrix_driver = {
	.probe = max7219_matrix_probe,
	.shutdown = max7219_matrix_shutdown,
	.id_table = max7219_matrix_ids,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = max7219_matrix_of_match,
		.dev_groups = fp_led_groups,
		.pm = pm_sleep_ptr(&fp_led_pm_ops),
	},
};
module_spi_driver(max7219_matrix_driver);

MODULE_DESCRIPTION("LED matrix on a chain of MAX7219s");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
