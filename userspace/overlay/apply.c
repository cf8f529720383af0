// SPDX-License-Identifier: GPL-2.0
/* Where the Pi's firmware does more with an overlay than libfdt does. */

#include <stdlib.h>

#include "overlay.h"

/* In a node whose properties are lists of paths, some with ":PROPERTY:OFFSET" after them */
static void rewrite_paths(void *overlay, const char *table, const char *from, const char *to)
{
	int node = fdt_path_offset(overlay, table), property, length;
	size_t stem = strlen(from), size;

	fdt_for_each_property_offset(property, overlay, node) {
		const char *name, *path = fdt_getprop_by_offset(overlay, property, &name, &length);
		const char *end = path + length;
		char *paths;
		FILE *out = open_memstream(&paths, &size);

		for (; out && path < end; path += strlen(path) + 1) {
			bool under = !strncmp(path, from, stem) && strchr("/:", path[stem]);

			fprintf(out, "%s%s%c", under ? to : "", under ? path + stem : path, '\0');
		}
		if (!out || fclose(out))
			fail("%m");
		must(fdt_setprop(overlay, node, strdupa(name), paths, size));
		free(paths);
	}
}

void overlay_rename_node(void *overlay, int node, const char *name)
{
	char *from = strdupa(tree_path(overlay, node)), *to, twin[PATH_MAX];

	must(fdt_set_name(overlay, node, name));
	to = strdupa(tree_path(overlay, node));

	snprintf(twin, sizeof(twin), "/__local_fixups__%s", from);
	if (fdt_path_offset(overlay, twin) >= 0)
		must(fdt_set_name(overlay, fdt_path_offset(overlay, twin), name));
	rewrite_paths(overlay, "/__fixups__", from, to);
	rewrite_paths(overlay, "/__symbols__", from, to);
}

/* A node is a run of bytes, so it can change places with those after it. */
static void move_to_end(void *overlay, int node)
{
	char *nodes = (char *)overlay + fdt_off_dt_struct(overlay), *copy;
	int end = fdt_size_dt_struct(overlay) - 2 * FDT_TAGSIZE;
	int next = fdt_next_subnode(overlay, node);

	if (next < 0)
		return;

	copy = malloc(next - node);
	if (!copy)
		fail("%m");
	memcpy(copy, nodes + node, next - node);
	memmove(nodes + node, nodes + next, end - next);
	memcpy(nodes + end - (next - node), copy, next - node);
	free(copy);
}

/* A fragment may change a node that a later one brings, and libfdt takes them in order. */
static void order_fragments(void *overlay)
{
	int left = 0, node;

	fdt_for_each_subnode(node, overlay, 0)
		left++;

	for (node = fdt_first_subnode(overlay, 0); left--; ) {
		int contents = fdt_subnode_offset(overlay, node, "__overlay__");
		uint32_t target = tree_cell(overlay, node, "target", 0, 0);

		/* It is for the parameters alone, and would replace the target's. */
		if (contents >= 0)
			fdt_delprop(overlay, contents, "phandle");

		if (fdt_node_offset_by_phandle(overlay, target) >= 0)
			move_to_end(overlay, node);
		else
			node = fdt_next_subnode(overlay, node);
	}
}

static void check_labels(const void *tree, const void *overlay)
{
	const char *label;
	int property;

	fdt_for_each_property_offset(property, overlay, fdt_path_offset(overlay, "/__fixups__")) {
		fdt_getprop_by_offset(overlay, property, &label, NULL);
		if (tree_labelled(tree, label) < 0)
			fail("the board has no &%s; it has%s", label,
			     tree_property_names(tree, "/__symbols__"));
	}
}

static int count_nodes(const void *tree)
{
	int count = 0;

	for (int node = 0; node >= 0; node = fdt_next_node(tree, node, NULL))
		count++;
	return count;
}

void overlay_apply(void *tree, void *overlay)
{
	int before = count_nodes(tree);

	check_labels(tree, overlay);
	order_fragments(overlay);
	must(fdt_overlay_apply(tree, overlay));
	if (count_nodes(tree) == before)
		notice("this adds no device; as on a Pi, it only changes one that is there");
	free(overlay);
}
