// SPDX-License-Identifier: GPL-2.0
/*
 * No driver knows of the models. So a model's device is the one of its kind whose
 * node in the device tree names most of the model's wires, or its place on a bus.
 */

#include <ctype.h>
#include <endian.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <frontpanel.h>

#include "captions.h"
#include "models.h"

#define MODEL_PREFIX	"frontpanel,sim-"
/* The virtual board's banks take a phandle, a line and flags. */
#define GPIO_CELLS	3
#define MAX_LINKS	128

/* A line of a port, or an address on a bus */
struct link {
	uint32_t phandle, number;
};

struct wiring {
	struct link links[MAX_LINKS];
	size_t count;
};

static const struct {
	const char *name;
	enum fp_kind kind;
} kinds[] = {
	{ "textlcd", FP_LCD }, { "glcd", FP_DISPLAY }, { "leds", FP_LED }, { "sevenseg", FP_SEG },
	{ "dotmatrix", FP_MATRIX }, { "keypad", FP_KEYS }, { "buttons", FP_KEYS },
	{ "touch", FP_TOUCH },
};

/* Returns its size, or -1 if the node lacks it. */
static ssize_t read_property(const char *node, const char *name, void *value, size_t size)
{
	char path[PATH_MAX];
	ssize_t length;
	int fd;

	snprintf(path, sizeof(path), "%s%s", node, name);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return -1;
	length = read(fd, value, size);
	close(fd);
	return length;
}

static int kind_of(const char *model)
{
	char *state = model_read(model, "state"), *name = value_of(state, "kind");
	int kind = -1;

	for (size_t i = 0; name && i < sizeof(kinds) / sizeof(*kinds); i++)
		if (!strcmp(name, kinds[i].name))
			kind = kinds[i].kind;
	free(name);
	free(state);
	return kind;
}

static const char *model_with_phandle(uint32_t phandle)
{
	for (char *const *model = models_list(); *model; model++) {
		char *wires = model_read(*model, "wires");
		uint32_t own;
		bool found = wires && sscanf(wires, "self %u", &own) == 1 && own == phandle;

		free(wires);
		if (found)
			return *model;
	}
	return NULL;
}

/* Returns the phandle of the port that the model is wired to, or 0. */
static uint32_t add_links(struct wiring *wiring, const char *model)
{
	char *wires = model_read(model, "wires"), *rest = wires, *line, name[32];
	struct link link;
	uint32_t port = 0;

	while ((line = strsep(&rest, "\n")) && wiring->count < MAX_LINKS) {
		if (sscanf(line, "%31s %u %u", name, &link.phandle, &link.number) != 3 ||
		    !strcmp(name, "self"))
			continue;
		wiring->links[wiring->count++] = link;
		if (!port && strcmp(name, "bus"))
			port = link.phandle;
	}
	free(wires);
	return port;
}

static bool has_link(const struct wiring *wiring, uint32_t phandle_cell, uint32_t number_cell)
{
	for (size_t i = 0; i < wiring->count; i++)
		if (wiring->links[i].phandle == be32toh(phandle_cell) &&
		    wiring->links[i].number == be32toh(number_cell))
			return true;
	return false;
}

static int count_shared_links(const struct wiring *wiring, const char *node)
{
	uint32_t cells[GPIO_CELLS * MAX_LINKS], bus, address;
	char pattern[PATH_MAX];
	glob_t found = { };
	int count = 0;

	if (read_property(node, "/../phandle", &bus, sizeof(bus)) == sizeof(bus) &&
	    read_property(node, "/reg", &address, sizeof(address)) == sizeof(address))
		count += has_link(wiring, bus, address);

	/* Lamps and buttons have a child node each. */
	snprintf(pattern, sizeof(pattern), "%s/{,*/}*gpios", node);
	glob(pattern, GLOB_BRACE, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		int length = read_property(found.gl_pathv[i], "", cells, sizeof(cells)) / 4;

		for (int cell = 0; cell + GPIO_CELLS <= length; cell += GPIO_CELLS)
			count += has_link(wiring, cells[cell], cells[cell + 1]);
	}
	globfree(&found);
	return count;
}

static void find_node(const struct fp_device *device, char node[NAME_MAX])
{
	const char *parent = device->kind == FP_KEYS || device->kind == FP_TOUCH ? "/device" : "";
	struct stat status = { };

	if (!stat(device->path, &status) && S_ISDIR(status.st_mode))
		snprintf(node, NAME_MAX, "%s/device/of_node", device->path);
	else
		snprintf(node, NAME_MAX, "/sys/dev/char/%u:%u/device%s/of_node",
			 major(status.st_rdev), minor(status.st_rdev), parent);
}

static bool is_only_one(enum fp_kind kind)
{
	struct fp_device second;
	int count = 0;

	for (char *const *model = models_list(); *model; model++)
		count += kind_of(*model) == (int)kind;
	return count == 1 && (fp_find(kind, 1, &second) || !second.on_panel);
}

static void print_device(FILE *out, const struct wiring *wiring, enum fp_kind kind)
{
	struct fp_device device, best;
	char node[NAME_MAX];
	int most = 0;

	for (unsigned int i = 0; !fp_find(kind, i, &device); i++) {
		int count;

		find_node(&device, node);
		count = count_shared_links(wiring, node);
		if (count > most) {
			most = count;
			best = device;
		}
	}
	/* A touch plate has no wires of its own. */
	if (most || (!wiring->count && is_only_one(kind) && !fp_find(kind, 0, &best)))
		fprintf(out, "device %s\n", best.path);
}

/* Gives an empty name for what is no chip, such as bare LEDs or a bank of GPIOs. */
static void name_chip(const char *model, char name[NAME_MAX])
{
	static const char plain[] = " leds sevenseg dotmatrix keypad buttons plate gpio latch ";
	char pattern[PATH_MAX], word[NAME_MAX + 2];
	glob_t found = { };

	*name = '\0';
	snprintf(pattern, sizeof(pattern), "/sys/bus/platform/devices/{,*:}%s/of_node", model);
	glob(pattern, GLOB_BRACE, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char compatible[NAME_MAX] = "";

		read_property(found.gl_pathv[i], "/compatible", compatible, sizeof(compatible) - 1);
		if (sscanf(compatible, MODEL_PREFIX "%s", name) == 1 &&
		    read_property(found.gl_pathv[i], "/ws0010", NULL, 0) == 0)
			strcpy(name, "ws0010");
	}
	globfree(&found);

	snprintf(word, sizeof(word), " %s ", name);
	if (strstr(plain, word))
		*name = '\0';
	for (; *name; name++)
		*name = toupper(*name);
}

void caption_print(FILE *out, const char *model)
{
	char chip[NAME_MAX], carrier_chip[NAME_MAX] = "";
	struct wiring wiring = { };
	int kind = kind_of(model);
	const char *carrier;
	uint32_t port;

	if (kind < 0)
		return;

	name_chip(model, chip);
	port = add_links(&wiring, model);
	/* The port may be a chip too, such as an LCD's backpack. */
	carrier = port ? model_with_phandle(port) : NULL;
	if (carrier) {
		add_links(&wiring, carrier);
		name_chip(carrier, carrier_chip);
	}
	if (*chip || *carrier_chip)
		fprintf(out, "chip %s%s%s\n", chip, *chip && *carrier_chip ? " on " : "",
			carrier_chip);
	print_device(out, &wiring, kind);
}
