// SPDX-License-Identifier: GPL-2.0
/* Finds two devices on one pin of the header, or at one address of a bus. */

#include <fnmatch.h>
#include <search.h>
#include <stdlib.h>

#include "../wiring/board.h"
#include "piboard.h"

#define HEADER_GPIOS	28
#define MAX_CLAIMS	256
#define WANTED_TWICE	"%s is wanted twice: by %s, and by %s"

struct claim {
	char what[48];
	char *who;
	bool by_bus;
};

struct claims {
	const void *tree;
	struct claim list[MAX_CLAIMS];
	size_t count;
};

/* The line that brought a node: the one at which it was first seen. */
static const char *origin_of(const char *path)
{
	static bool ready;
	ENTRY *entry;

	ready = ready || hcreate(4 * MAX_CLAIMS);
	entry = hsearch((ENTRY){ (char *)path }, FIND) ?:
		hsearch((ENTRY){ strdup(path), strdup(place) }, ENTER);
	return entry ? entry->data : place;
}

static void claim(struct claims *claims, int node, const char *property, const char *kind,
		  uint32_t number)
{
	const char *path = tree_path(claims->tree, node);
	struct claim *new = &claims->list[claims->count];

	if (claims->count++ == MAX_CLAIMS)
		fail("too many devices");

	new->by_bus = !strcmp(property, "the bus");
	snprintf(new->what, sizeof(new->what), "%s %u", kind, number);
	if (asprintf(&new->who, "%s of %s (%s)", property, path, origin_of(path)) < 0)
		fail("%m");

	for (struct claim *old = claims->list; old < new; old++)
		if (!strcmp(old->what, new->what))
			fail(WANTED_TWICE, new->what, old->who, new->who);
}

static void claim_gpios(struct claims *claims, int node)
{
	const void *tree = claims->tree;
	uint32_t header = fdt_get_phandle(tree, tree_labelled(tree, "gpio"));
	const char *name;
	int property;

	fdt_for_each_property_offset(property, tree, node) {
		fdt_getprop_by_offset(tree, property, &name, NULL);
		if (fnmatch("?(*-)gpio?(s)", name, FNM_EXTMATCH))
			continue;

		for (int i = 0; i < tree_count_cells(tree, node, name); i += 3) {
			uint32_t pin = tree_cell(tree, node, name, i + 1, 0);

			if (tree_cell(tree, node, name, i, 0) != header)
				continue;
			if (pin >= HEADER_GPIOS)
				fail("%s: the header has GPIO 0 to 27, and no %u; use BCM numbers",
				     name, pin);
			claim(claims, node, name, "GPIO", pin);
		}
	}
}

/* A bus that is switched on takes the pins from @first to @last. */
static void claim_bus(struct claims *claims, int node, const char *label, const char *addresses,
		      uint32_t first, uint32_t last)
{
	int bus = tree_labelled(claims->tree, label);

	while (node == bus && first <= last)
		claim(claims, node, "the bus", "GPIO", first++);
	if (fdt_parent_offset(claims->tree, node) == bus &&
	    tree_count_cells(claims->tree, node, "reg"))
		claim(claims, node, "reg", addresses, tree_cell(claims->tree, node, "reg", 0, 0));
}

static void claim_all(struct claims *claims)
{
	for (int node = 0; (node = tree_next_enabled(claims->tree, node)); ) {
		chip_check_address(claims->tree, node);
		claim_gpios(claims, node);
		claim_bus(claims, node, "i2c1", "I2C address", 2, 3);
		claim_bus(claims, node, "spi0", "SPI chip select", 7, 11);
	}
}

static void free_claims(struct claims *claims)
{
	while (claims->count--)
		free(claims->list[claims->count].who);
}

void pins_check(const void *tree)
{
	struct claims claims = { .tree = tree };

	claim_all(&claims);
	free_claims(&claims);
}

void pins_check_outsider(const void *tree, uint32_t pin, const char *who)
{
	struct claims claims = { .tree = tree };
	char what[sizeof(claims.list->what)];

	snprintf(what, sizeof(what), "GPIO %u", pin);
	claim_all(&claims);
	for (struct claim *old = claims.list; old < claims.list + claims.count; old++) {
		if (strcmp(old->what, what))
			continue;
		/* The panel may have no use for the bus. */
		if (old->by_bus)
			notice(WANTED_TWICE, what, old->who, who);
		else
			fail(WANTED_TWICE, what, old->who, who);
	}
	free_claims(&claims);
}
