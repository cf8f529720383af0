// SPDX-License-Identifier: GPL-2.0
/*
 * piboard TREE MODEL OVERLAY-DIRECTORY CONFIG OWN-OVERLAY OWN-NAME
 *
 * Does to the virtual Pi's TREE what the firmware of a Raspberry Pi MODEL would,
 * and wires a model to each device. CONFIG and OWN-OVERLAY may be empty.
 *
 * With TREE alone, it only wires the models that have a "model-of" property.
 */

#include <stdlib.h>

#include "../wiring/board.h"
#include "piboard.h"

int main(int argc, char **argv)
{
	struct pi pi;

	snprintf(place, sizeof(place), "piboard");
	if (argc != 2 && argc != 7)
		fail("usage: piboard TREE [MODEL OVERLAY-DIRECTORY CONFIG OWN-OVERLAY OWN-NAME]");

	pi.tree = tree_load(argv[1]);
	if (!pi.tree)
		fail("%s: %m", argv[1]);
	if (argc == 2) {
		snprintf(place, sizeof(place), "the board");
		tree_save(board_with_named_models(pi.tree), argv[1]);
		return EXIT_SUCCESS;
	}

	pi.model = argv[2];
	pi.overlay_dir = argv[3];
	pi.own_path = *argv[5] ? argv[5] : NULL;
	pi.own_name = argv[6];
	if (*argv[4])
		config_obey(&pi, argv[4]);
	if (pi.own_path) {
		snprintf(place, sizeof(place), "the overlay %s", pi.own_name);
		overlay_apply(pi.tree, tree_load(pi.own_path));
		pins_check(pi.tree);
	}

	stock_check_pins(pi.tree);
	snprintf(place, sizeof(place), "the virtual Pi");
	tree_save(board_with_all_models(pi.tree), argv[1]);
	return EXIT_SUCCESS;
}
