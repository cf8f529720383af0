// SPDX-License-Identifier: GPL-2.0
/* Reads a device's node, and writes a model's. */

#include "wiring.h"

#define GPIO_CELLS	3

const void *tree;
int device;
void *new_tree;
const char *asked_name;
/* The model that is being written, and its node in @tree if it was begun by hand */
static char model_path[NAME_MAX];
static int by_hand;

bool has(const char *property)
{
	return fdt_getprop(tree, device, property, NULL);
}

bool is(const char *compatible)
{
	return !fdt_node_check_compatible(tree, device, compatible);
}

uint32_t cell(const char *property, int index, uint32_t fallback)
{
	return tree_cell(tree, device, property, index, fallback);
}

int count_cells(const char *property)
{
	return tree_count_cells(tree, device, property);
}

int count_gpios(const char *property)
{
	return count_cells(property) / GPIO_CELLS;
}

bool is_active_low(const char *gpios)
{
	return cell(gpios, 2, 0) & ACTIVE_LOW;
}

/* libfdt adds each node before the others, so an overlay's order is the reverse. */
int next_child(int child)
{
	int other, previous = 0;

	fdt_for_each_subnode(other, tree, device)
		if (!child || other < child)
			previous = other;
	return previous;
}

/* Offsets move as a tree grows, and paths don't. */
static int node_at(const char *path)
{
	return must(fdt_path_offset(new_tree, path));
}

static uint32_t phandle_at(const char *path)
{
	uint32_t phandle = fdt_get_phandle(new_tree, node_at(path));

	if (!phandle) {
		must(fdt_generate_phandle(new_tree, &phandle));
		must(fdt_setprop_u32(new_tree, node_at(path), "phandle", phandle));
	}
	return phandle;
}

static void append(const char *name, const void *value, int length)
{
	if (by_hand < 0 || !fdt_getprop(tree, by_hand, name, NULL))
		must(fdt_appendprop(new_tree, node_at(model_path), name, value, length));
}

/* A model of the same name in the user's own overlay takes the place of ours. */
static bool user_has_model(const char *name)
{
	for (int node = 0; (node = tree_next_enabled(tree, node)); ) {
		const char *compatible = fdt_getprop(tree, node, "compatible", NULL);

		if (compatible && strstr(compatible, ",sim-") &&
		    !strcmp(fdt_get_name(tree, node, NULL), name))
			return true;
	}
	return false;
}

uint32_t begin_part(const char *name, const char *role, const char *chip)
{
	char compatible[NAME_MAX], *last_part;

	if (!asked_name) {
		/* The second of a kind is "lcd2". */
		snprintf(model_path, sizeof(model_path), "/models/%s", name);
		for (int nth = 2; fdt_path_offset(new_tree, model_path) >= 0; nth++)
			snprintf(model_path, sizeof(model_path), "/models/%s%d", name, nth);
	} else if (role) {
		const char *end = strstr(asked_name, "-glass");

		snprintf(model_path, sizeof(model_path), "/%.*s-%s",
			 end ? (int)(end - asked_name) : NAME_MAX / 2, asked_name, role);
	} else {
		snprintf(model_path, sizeof(model_path), "/%s", asked_name);
	}

	last_part = strrchr(model_path, '/') + 1;
	by_hand = fdt_path_offset(tree, model_path);
	if (by_hand < 0)
		must(fdt_add_subnode(new_tree, node_at(asked_name ? "/" : "/models"), last_part));

	snprintf(compatible, sizeof(compatible), "frontpanel,sim-%s", chip);
	string("compatible", compatible);
	if (!asked_name && user_has_model(last_part))
		string("status", "disabled");
	return phandle_at(model_path);
}

uint32_t begin(const char *name, const char *chip)
{
	return begin_part(name, NULL, chip);
}

void flag(const char *name, bool set)
{
	if (set)
		append(name, "", 0);
}

void number(const char *name, uint32_t value)
{
	fdt32_t stored = cpu_to_fdt32(value);

	append(name, &stored, sizeof(stored));
}

void string(const char *name, const char *value)
{
	append(name, value, strlen(value) + 1);
}

/* Our own properties lose their "frontpanel," in a model. */
void copy(const char *property)
{
	int length;
	const void *value = fdt_getprop(tree, device, property, &length);

	if (value)
		append(strchr(property, ',') ? strchr(property, ',') + 1 : property, value, length);
}

void on_bus(void)
{
	number("bus", phandle_at(tree_path(tree, fdt_parent_offset(tree, device))));
	number("address", cell("reg", 0, 0));
}

/* Wires are runs of a port, a first line and a count. A model reads a run in one go. */
void wire(const char *name, uint32_t port, uint32_t line)
{
	char property[NAME_MAX];
	fdt32_t *runs, *last;
	int length;

	snprintf(property, sizeof(property), "%s-wires", name);
	if (by_hand >= 0 && fdt_getprop(tree, by_hand, property, NULL))
		return;

	runs = fdt_getprop_w(new_tree, node_at(model_path), property, &length);
	last = runs ? runs + length / sizeof(*runs) - 3 : NULL;
	if (last && fdt32_ld(last) == port && fdt32_ld(last + 1) + fdt32_ld(last + 2) == line) {
		fdt32_st(last + 2, fdt32_ld(last + 2) + 1);
	} else {
		number(property, port);
		number(property, line);
		number(property, 1);
	}
}

void wire_to(const char *name, const char *gpios)
{
	for (int i = 0; i < count_cells(gpios); i += GPIO_CELLS)
		wire(name, cell(gpios, i, 0), cell(gpios, i + 1, 0));
}

uint32_t wire_to_children(const char *name)
{
	uint32_t active_low = 0;

	for (int child = 0, i = 0; (child = next_child(child)); i++) {
		wire(name, tree_cell(tree, child, "gpios", 0, 0),
		     tree_cell(tree, child, "gpios", 1, 0));
		active_low |= (tree_cell(tree, child, "gpios", 2, 0) & ACTIVE_LOW) << i;
	}
	return active_low;
}
