// SPDX-License-Identifier: GPL-2.0
/* Helpers for reading a device tree with libfdt. */

#include <stdlib.h>

#include "overlay.h"

#define TREE_BYTES	(2 * 1024 * 1024)

int must(int result)
{
	if (result < 0)
		fail("the device tree can't be used: %s", fdt_strerror(result));
	return result;
}

void *tree_load(const char *path)
{
	FILE *file = fopen(path, "r");
	void *tree;

	if (!file)
		return NULL;

	tree = calloc(1, TREE_BYTES);
	if (!tree)
		fail("%m");
	must(fdt_check_full(tree, fread(tree, 1, TREE_BYTES, file)));
	must(fdt_open_into(tree, tree, TREE_BYTES));
	fclose(file);
	return tree;
}

void tree_save(void *tree, const char *path)
{
	FILE *file = fopen(path, "w");

	must(fdt_pack(tree));
	if (!file || !fwrite(tree, fdt_totalsize(tree), 1, file) || fclose(file))
		fail("%s: %m", path);
}

const char *tree_path(const void *tree, int node)
{
	static char path[NAME_MAX];

	must(fdt_get_path(tree, node, path, sizeof(path)));
	return path;
}

int tree_labelled(const void *tree, const char *label)
{
	const char *path = fdt_getprop(tree, fdt_path_offset(tree, "/__symbols__"), label, NULL);

	return path ? fdt_path_offset(tree, path) : -FDT_ERR_NOTFOUND;
}

static bool is_enabled(const void *tree, int node)
{
	for (; node > 0; node = fdt_parent_offset(tree, node)) {
		const char *status = fdt_getprop(tree, node, "status", NULL);

		if (status && strncmp(status, "ok", 2))
			return false;
	}
	return true;
}

int tree_next_enabled(const void *tree, int node)
{
	do
		node = fdt_next_node(tree, node, NULL);
	while (node > 0 && !is_enabled(tree, node));

	return node > 0 ? node : 0;
}

int tree_count_cells(const void *tree, int node, const char *property)
{
	int length;

	return fdt_getprop(tree, node, property, &length) ? length / (int)sizeof(fdt32_t) : 0;
}

uint32_t tree_cell(const void *tree, int node, const char *property, int index, uint32_t fallback)
{
	const fdt32_t *cells = fdt_getprop(tree, node, property, NULL);

	return index < tree_count_cells(tree, node, property) ? fdt32_ld(cells + index) : fallback;
}

const char *tree_property_names(const void *tree, const char *path)
{
	static char names[2048];
	const char *name;
	int property;

	names[0] = '\0';
	fdt_for_each_property_offset(property, tree, fdt_path_offset(tree, path)) {
		size_t used = strlen(names);

		fdt_getprop_by_offset(tree, property, &name, NULL);
		snprintf(names + used, sizeof(names) - used, " %s", name);
	}
	return *names ? names : " none";
}
