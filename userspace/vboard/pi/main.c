// SPDX-License-Identifier: GPL-2.0
/*
 * piboard TREE MODEL OVERLAY-DIRECTORY CONFIG OWN-OVERLAY OWN-NAME
 *
 * Does to the virtual Pi's TREE what the firmware of a Raspberry Pi MODEL would,
 * and prints the chip models that go with the result. CONFIG and OWN-OVERLAY
 * may be empty.
 */

#include <stdarg.h>
#include <stdlib.h>

#include "piboard.h"

char place[PATH_MAX];

static __format(1, 0) void say(const char *format, va_list args)
{
	fprintf(stderr, "frontpanel: %s: ", place);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
}

void notice(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say(format, args);
	va_end(args);
}

void fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say(format, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

int main(int argc, char **argv)
{
	struct pi pi;
	FILE *out;

	snprintf(place, sizeof(place), "piboard");
	if (argc != 7)
		fail("usage: piboard TREE MODEL OVERLAY-DIRECTORY CONFIG OWN-OVERLAY OWN-NAME");

	pi = (struct pi){
		.tree = tree_load(argv[1]), .model = argv[2], .overlay_dir = argv[3],
		.own_path = *argv[5] ? argv[5] : NULL, .own_name = argv[6],
	};
	if (!pi.tree)
		fail("%s: %m", argv[1]);

	if (*argv[4])
		config_obey(&pi, argv[4]);
	if (pi.own_path) {
		snprintf(place, sizeof(place), "the overlay %s", pi.own_name);
		overlay_apply(pi.tree, tree_load(pi.own_path));
		pins_check(pi.tree);
	}

	stock_check_pins(pi.tree);
	snprintf(place, sizeof(place), "the virtual Pi");
	models_derive(pi.tree, stdout);

	must(fdt_pack(pi.tree));
	out = fopen(argv[1], "w");
	if (!out || !fwrite(pi.tree, fdt_totalsize(pi.tree), 1, out) || fclose(out))
		fail("%s: %m", argv[1]);
	return EXIT_SUCCESS;
}
