// SPDX-License-Identifier: GPL-2.0
/*
 * An overlay's parameters. Each is a property of __overrides__: a list of
 * targets, which are a phandle and a string. The string is a property's name
 * and then one of
 *
 *	nothing		the property is a string
 *	.N ;N :N #N	an integer of 1, 2, 4 or 8 bytes, N bytes into it
 *	? or !		a boolean, or its opposite
 *
 * and perhaps "=VALUE", or a table "{KEY=VALUE,...,=DEFAULT}". With a phandle of
 * 0, the string switches fragments on and off instead.
 */

#include <stdlib.h>

#include "overlay.h"

#define INTEGER_MARKS	".;:#"
#define MAX_OFFSET	1024

struct setting {
	void *tree;
	const char *name;
	const char *value;
};

static bool is_one_of(const char *word, const char *words)
{
	char padded[NAME_MAX];

	snprintf(padded, sizeof(padded), " %s ", word);
	return strstr(words, padded);
}

static unsigned long long to_number(const struct setting *setting)
{
	unsigned long long number;
	char *end;

	if (is_one_of(setting->value, " y yes on true down "))
		return 1;
	if (is_one_of(setting->value, " n no off false "))
		return 0;
	if (is_one_of(setting->value, " up "))
		return 2;

	number = strtoull(setting->value, &end, 0);
	if (*end && !setting->value[strspn(setting->value, "0123456789abcdefABCDEF")])
		fail("%s=%s: it takes a number; try 0x%s", setting->name, setting->value,
		     setting->value);
	if (*end || end == setting->value)
		fail("%s=%s: it takes a number, on or off", setting->name, setting->value);
	return number;
}

static const char *look_up(const struct setting *setting, char *table)
{
	const char *whole = strdupa(table), *fallback = NULL;
	char *entry;

	while ((entry = strsep(&table, ","))) {
		const char *key = strsep(&entry, "=");

		if (*key && !strcmp(key, setting->value))
			return entry ?: key;
		if (!*key)
			fallback = entry ?: setting->value;
	}
	if (!fallback)
		fail("%s=%s: the value must be a name from {%s}", setting->name, setting->value,
		     whole);
	return fallback;
}

static void set_integer(const struct setting *setting, int node, const char *property, int offset,
			int size)
{
	unsigned long long number = to_number(setting);
	uint8_t bytes[MAX_OFFSET + sizeof(number)] = { };
	const char *name = fdt_get_name(setting->tree, node, NULL);
	char new_name[NAME_MAX];
	const void *old;
	int length;

	old = fdt_getprop(setting->tree, node, property, &length);
	if (offset < 0 || offset > MAX_OFFSET || length > MAX_OFFSET)
		fail("%s: the overlay's property %s is too long", setting->name, property);
	if (old)
		memcpy(bytes, old, length);
	for (int i = 0; i < size; i++)
		bytes[offset + i] = number >> 8 * (size - 1 - i);

	snprintf(new_name, sizeof(new_name), "%.*s@%llx", (int)strcspn(name, "@"), name, number);
	if (!strcmp(property, "reg") && !offset && strchr(name, '@'))
		overlay_rename_node(setting->tree, node, new_name);
	must(fdt_setprop(setting->tree, node, property, bytes,
			 length > offset + size ? length : offset + size));
}

static void switch_fragments(const struct setting *setting, char *orders)
{
	while (*orders) {
		char sign = *orders, path[64];
		unsigned long fragment = strtoul(orders + 1, &orders, 0);
		bool on = sign == '+' || (sign != '-' && (sign == '=') == !!to_number(setting));
		int node;

		snprintf(path, sizeof(path), "/fragment@%lu/%s", fragment,
			 on ? "__dormant__" : "__overlay__");
		node = fdt_path_offset(setting->tree, path);
		if (node >= 0)
			overlay_rename_node(setting->tree, node,
					    on ? "__overlay__" : "__dormant__");
	}
}

static void set_target(struct setting setting, int node, char *target)
{
	char *extra = target + strcspn(target, "={"), *mark, kind;

	if ((*extra == '{' && !strchr(extra, '}')) || !strcmp(extra, "=") || strchr(target, '['))
		fail("%s: can't follow the overlay's \"%s\"", setting.name, target);
	if (*extra == '{') {
		*strchr(extra, '}') = '\0';
		setting.value = look_up(&setting, extra + 1);
	} else if (*extra) {
		setting.value = extra + 1;
	}
	*extra = '\0';

	mark = target + strcspn(target, INTEGER_MARKS "?!");
	kind = *mark;
	*mark = '\0';
	if (!kind && !strcmp(target, "status") && !is_one_of(setting.value, " okay disabled "))
		setting.value = to_number(&setting) ? "okay" : "disabled";

	if (!kind)
		must(fdt_setprop_string(setting.tree, node, target, setting.value));
	else if (strchr(INTEGER_MARKS, kind))
		set_integer(&setting, node, target, atoi(mark + 1),
			    1 << strcspn(INTEGER_MARKS, (char []){ kind, '\0' }));
	else if (!!to_number(&setting) == (kind == '?'))
		must(fdt_setprop_empty(setting.tree, node, target));
	else
		fdt_delprop(setting.tree, node, target);
}

bool parameter_set(void *tree, const char *name, const char *value)
{
	struct setting setting = { tree, name, value };
	const void *targets;
	char *copy, *next;
	int length;

	targets = fdt_getprop(tree, fdt_path_offset(tree, "/__overrides__"), name, &length);
	if (!targets)
		return false;

	/* The tree moves as it changes. */
	copy = calloc(1, length + sizeof(fdt32_t) + 1);
	if (!copy)
		fail("%m");
	memcpy(copy, targets, length);

	for (char *at = copy; at < copy + length; at = next) {
		uint32_t phandle = fdt32_ld((const void *)at);
		char *target = at + sizeof(fdt32_t);

		next = target + strlen(target) + 1;
		if (phandle)
			set_target(setting, must(fdt_node_offset_by_phandle(tree, phandle)),
				   target);
		else
			switch_fragments(&setting, target);
	}
	free(copy);
	return true;
}

bool parameter_exists(const void *tree, const char *name)
{
	return fdt_getprop(tree, fdt_path_offset(tree, "/__overrides__"), name, NULL);
}
