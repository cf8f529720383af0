/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Gives devices their models, wired just as each device's node describes the chip.
 * Such a model can't show that a node is wrong; one that is wired by hand can.
 */
#ifndef VBOARD_WIRING_BOARD_H
#define VBOARD_WIRING_BOARD_H

/* These return a new tree: with models for all on a Pi's header, or as "model-of" asks. */
void *board_with_all_models(const void *tree);
void *board_with_named_models(const void *tree);
/* Fails if the chip of an I2C node can't have the node's address. */
void chip_check_address(const void *tree, int node);

#endif
