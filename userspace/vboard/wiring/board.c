// SPDX-License-Identifier: GPL-2.0
/* Finds each device's file in chips/, and lets it write the models. */

#include <stdlib.h>

#include "board.h"
#include "wiring.h"

#define MAX_NODES	256

static const struct chip *chip_of(const void *board, int node)
{
	for (const struct chip *chip = __start_chips; chip < __stop_chips; chip++)
		if (!fdt_node_check_compatible(board, node, chip->compatible))
			return chip;
	return NULL;
}

static bool can_have(const struct chip *chip, uint32_t address)
{
	for (size_t i = 0; i < ARRAY_SIZE(chip->addresses); i++)
		if (address && address >= chip->addresses[i][0] && address <= chip->addresses[i][1])
			return true;
	return false;
}

static void refuse_address(const struct chip *chip, uint32_t address)
{
	uint32_t as_hex = address / 10 * 16 + address % 10;
	char ranges[48];
	int length;

	length = sprintf(ranges, "%#x to %#x", chip->addresses[0][0], chip->addresses[0][1]);
	if (chip->addresses[1][0])
		sprintf(ranges + length, ", or %#x to %#x", chip->addresses[1][0],
			chip->addresses[1][1]);

	if (can_have(chip, as_hex))
		fail("%s can't be at address %u. i2cdetect prints hex: try %#x", chip->name,
		     address, as_hex);
	if (can_have(chip, address >> 1))
		fail("%s can't be at address %#x. Linux leaves out the R/W bit: try %#x",
		     chip->name, address, address >> 1);
	fail("%s can't be at address %#x, only at %s", chip->name, address, ranges);
}

void chip_check_address(const void *board, int node)
{
	const struct chip *chip = chip_of(board, node);
	uint32_t address = tree_cell(board, node, "reg", 0, 0);

	if (chip && chip->name && !can_have(chip, address))
		refuse_address(chip, address);
}

static void copy_tree(const void *board)
{
	tree = board;
	new_tree = malloc(fdt_totalsize(board));
	if (!new_tree)
		fail("%m");
	memcpy(new_tree, board, fdt_totalsize(board));
}

/* QEMU's own power button is not, nor is a device behind an expander. */
static bool is_on_header(int node)
{
	uint32_t header = fdt_get_phandle(tree, tree_labelled(tree, "gpio"));
	int property, child;
	const char *name;

	fdt_for_each_property_offset(property, tree, node) {
		fdt_getprop_by_offset(tree, property, &name, NULL);
		if (strstr(name, "gpios") && tree_cell(tree, node, name, 0, header) != header)
			return false;
	}
	fdt_for_each_subnode(child, tree, node)
		if (!is_on_header(child))
			return false;
	return true;
}

/*
 * Into config.txt's order. Each overlay's phandles come after those of the last.
 * Nodes that have none go last, and libfdt has added those in reverse.
 */
static int compare_nodes(const void *left, const void *right)
{
	int a = *(const int *)left, b = *(const int *)right;
	uint32_t first = fdt_get_phandle(tree, a) - 1, second = fdt_get_phandle(tree, b) - 1;

	return first == second ? b - a : first < second ? -1 : 1;
}

void *board_with_all_models(const void *board)
{
	int nodes[MAX_NODES], count = 0, models;

	copy_tree(board);
	for (int node = 0; (node = tree_next_enabled(tree, node)) && count < MAX_NODES; )
		if (chip_of(tree, node) && is_on_header(node))
			nodes[count++] = node;
	qsort(nodes, count, sizeof(*nodes), compare_nodes);

	/* Under a node of their own, models can have the same names as devices. */
	models = fdt_path_offset(new_tree, "/models");
	if (models < 0)
		models = must(fdt_add_subnode(new_tree, 0, "models"));
	must(fdt_setprop_string(new_tree, models, "compatible", "simple-bus"));
	for (int i = 0; i < count; i++) {
		device = nodes[i];
		chip_of(tree, device)->wire();
	}
	return new_tree;
}

static int device_named(const char *name)
{
	for (int node = 0; node >= 0; node = fdt_next_node(tree, node, NULL))
		if (!strcmp(fdt_get_name(tree, node, NULL), name) && chip_of(tree, node))
			return node;
	fail("model-of of %s: there is no node \"%s\" that a model fits", asked_name, name);
}

void *board_with_named_models(const void *board)
{
	int model;

	copy_tree(board);
	fdt_for_each_subnode(model, tree, 0) {
		const char *name = fdt_stringlist_get(tree, model, "model-of", 0, NULL);

		if (!name)
			continue;
		asked_name = fdt_get_name(tree, model, NULL);
		device = device_named(name);
		chip_of(tree, device)->wire();
	}
	return new_tree;
}
