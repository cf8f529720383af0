// SPDX-License-Identifier: GPL-2.0
/* panelctl list */

#include <glob.h>
#include <sys/stat.h>

#include "panelctl.h"

static void print_device(const struct fp_device *device)
{
	char text[128];

	printf("%-7s %-19s %-29s %s\n", kind_names[device->kind], device->name, device->path,
	       fp_describe(device, text, sizeof(text)) ? fp_error() : text);
}

/* "echo" to a display that is missing leaves a plain file, which then keeps the real one out. */
static void warn_of_plain_files(void)
{
	struct fp_device device = { .kind = FP_LCD };
	glob_t found = { };
	struct stat file;
	char text[128];

	glob("/dev/{textlcd,sevenseg,dotmatrix}*", GLOB_BRACE, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		snprintf(device.path, sizeof(device.path), "%s", found.gl_pathv[i]);
		if (!stat(device.path, &file) && S_ISREG(file.st_mode) &&
		    fp_describe(&device, text, sizeof(text)))
			warnx("%s", fp_error());
	}
	globfree(&found);
}

bool print_devices(bool all)
{
	struct fp_device device;
	bool any = false;

	for (enum fp_kind kind = 0; kind < ARRAY_SIZE(kind_names); kind++) {
		for (unsigned int i = 0; !fp_find(kind, i, &device); i++) {
			if (all || device.on_panel || kind == FP_DISPLAY) {
				print_device(&device);
				any = true;
			}
		}
	}
	warn_of_plain_files();
	return any;
}

static void run(char **words)
{
	bool all = false;
	const struct option_spec options[] = { { "all", .flag = &all, .letter = 'a' }, { } };

	if (parse_options(words, options))
		usage_error("list takes no argument");

	if (!print_devices(all))
		errx(EXIT_FAILURE, "found no front panel; %s, and see \"dmesg\"",
		     "check that the device tree has it and the fp_* modules are loaded");
}

const struct command list_command = {
	.name = "list",
	.summary = "list the panel's devices",
	.help = HELP_LIST,
	.run = run,
};
