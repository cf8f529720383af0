// SPDX-License-Identifier: GPL-2.0
/*
 * The lines of config.txt that concern the device tree, as the firmware reads them.
 * Ubuntu's "Edit the Raspberry Pi boot configuration" is the source for two rules:
 * a name must be in lower case, and have no space on either side of its "=".
 */

#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <unistd.h>

#include "frontpanel.h"
#include "piboard.h"

/* The firmware ignores the rest of a line. */
#define MAX_LINE	98
#define MAX_INCLUDES	32

/* Parameters of Raspberry Pi OS's own trees that have nothing to do with a panel */
#define OTHER_PARAMETERS \
	"@(@(act|pwr)_led_*|ant[12]|noant*|arm_freq|audio|axiperf|bdaddr|button_debounce|" \
	"cache_line_size|cam[01]*|cooling_fan|drm_fb*|eee|eth_*|fan_temp*|hdmi*|i2c[02]*|" \
	"i2c_csi*|i2c_vc*|i2s*|krnbt*|nvme*|pcie*|random|rtc*|sd|sd_*|sdio_*|spi_dma4|" \
	"strict_gpiod|suspend|uart[0-9]*|watchdog|wifiaddr)"

struct reader {
	struct pi *pi;
	/* The overlay that "dtparam" lines go to, and where it was named */
	void *overlay;
	char overlay_place[PATH_MAX];
	bool in_skipped_overlay;
	bool other_model;
	bool other_condition;
	int includes;
};

static char *trim(char *text)
{
	char *end = strchr(text, '\0');

	while (end > text && isspace((unsigned char)end[-1]))
		*--end = '\0';
	return text + strspn(text, " \t");
}

static void end_overlay(struct reader *reader)
{
	char *here = strdupa(place);

	reader->in_skipped_overlay = false;
	if (!reader->overlay)
		return;

	strcpy(place, reader->overlay_place);
	overlay_apply(reader->pi->tree, reader->overlay);
	pins_check(reader->pi->tree);
	reader->overlay = NULL;
	strcpy(place, here);
}

/* An overlay's parameter hides the board's of the same name. */
static void set_parameters(struct reader *reader, char *list, bool board_too)
{
	char *value;

	while ((value = strsep(&list, ","))) {
		const char *name = trim(strsep(&value, "="));

		value = value ? trim(value) : "on";
		if (reader->in_skipped_overlay)
			stock_set_parameter(name, value);
		if (!*name || (reader->overlay && parameter_set(reader->overlay, name, value)))
			continue;

		if (board_too && parameter_set(reader->pi->tree, name, value))
			pins_check(reader->pi->tree);
		else if (reader->in_skipped_overlay ||
			 (board_too && !fnmatch(OTHER_PARAMETERS, name, FNM_EXTMATCH)))
			continue;
		else if (reader->overlay)
			fail("there is no parameter \"%s\"; the overlay has%s", name,
			     tree_property_names(reader->overlay, "/__overrides__"));
		else
			fail("the Pi has no parameter \"%s\", and no overlay comes before it",
			     name);
	}
}

static void begin_overlay(struct reader *reader, char *list)
{
	const char *name = trim(strsep(&list, ",:"));
	struct pi *pi = reader->pi;
	char path[PATH_MAX];

	end_overlay(reader);
	if (!*name)
		return;

	if (pi->own_path && !strcmp(name, pi->own_name)) {
		reader->overlay = tree_load(pi->own_path);
		pi->own_path = NULL;
	} else if (!strncmp(name, OUR_PREFIX, strlen(OUR_PREFIX))) {
		snprintf(path, sizeof(path), "%s/%s.dtbo", pi->overlay_dir, name);
		reader->overlay = tree_load(path);
		if (!reader->overlay)
			fail("there is no overlay \"%s\"; see Documentation/boards.rst", name);
	} else {
		notice("skipping the overlay %s, which is not one of frontpanel's", name);
		reader->in_skipped_overlay = true;
		stock_begin_overlay(name);
	}

	strcpy(reader->overlay_place, place);
	set_parameters(reader, list, false);
}

/* A model's filter replaces the last model's. Any other holds until [all]. */
static void set_filter(struct reader *reader, const char *filter)
{
	if (!fnmatch("[[]@(all|pi[0-9]|cm[0-9])*", filter, FNM_CASEFOLD | FNM_EXTMATCH) &&
	    strpbrk(strndupa(filter, 4), "ALPICM"))
		notice("a Pi may not know a section's name in capitals");

	if (!fnmatch("[[]all]*", filter, FNM_CASEFOLD)) {
		reader->other_model = false;
		reader->other_condition = false;
	} else if (!fnmatch("[[]@(pi|cm)[0-9]*", filter, FNM_CASEFOLD | FNM_EXTMATCH)) {
		char ours[16];

		snprintf(ours, sizeof(ours), "[pi%s]", reader->pi->model);
		reader->other_model = strncasecmp(filter, ours, strlen(ours));
	} else {
		reader->other_condition = true;
	}
}

static void read_file(struct reader *reader, const char *path);

static void read_included(struct reader *reader, const char *from, const char *name)
{
	const char *slash = strrchr(from, '/');
	char path[PATH_MAX];

	if (++reader->includes > MAX_INCLUDES)
		fail("over %d includes; does a file include itself?", MAX_INCLUDES);

	snprintf(path, sizeof(path), "%.*s%s", slash ? (int)(slash + 1 - from) : 0, from, name);
	if (access(path, F_OK))
		notice("skipping %s, which doesn't exist", path);
	else
		read_file(reader, path);
}

/* What follows "NAME=" at the start of @line, or NULL */
static char *value_of(char *line, const char *name)
{
	size_t length = strlen(name);

	if (strncmp(line, name, length) || line[length] != '=' || isblank(line[length + 1]))
		return NULL;
	return line + length + 1;
}

static void obey_setting(struct reader *reader, char *line, bool has_comment)
{
	char *overlay = value_of(line, "dtoverlay"), *parameters = value_of(line, "dtparam");
	bool is_ours;

	if (!overlay)
		overlay = value_of(line, "device_tree_overlay");
	if (!parameters)
		parameters = value_of(line, "device_tree_param");
	if (!overlay && !parameters) {
		slips_in_other_line(line, reader->overlay);
		return;
	}

	is_ours = strstr(line, OUR_PREFIX) || (parameters && reader->overlay);
	if (is_ours && strlen(line) > MAX_LINE)
		fail("a Pi reads only %d characters of a line; go on in a \"dtparam=\" line",
		     MAX_LINE);
	if (is_ours && has_comment)
		notice("a Pi is sure to see a comment only on a line of its own");
	if (is_ours && strpbrk(line, " \t"))
		notice("a Pi may not take spaces among the parameters");

	if (overlay)
		begin_overlay(reader, overlay);
	else
		set_parameters(reader, parameters, true);
}

static void obey_line(struct reader *reader, const char *path, char *line)
{
	char *comment = strchr(line, '#'), *value;

	slips_in_joined_line(line);
	if (comment)
		*comment = '\0';
	value = trim(line);
	if (*value == '[') {
		set_filter(reader, value);
		return;
	}

	if (reader->other_model || reader->other_condition) {
		if (strstr(value, OUR_PREFIX))
			notice("skipped: its [section] is not for a plain Pi %s (see PI=)",
			       reader->pi->model);
		return;
	}
	if (!fnmatch("include[ \t]*", value, 0))
		read_included(reader, path, trim(value + strlen("include")));
	else
		obey_setting(reader, value, comment);
}

static void read_file(struct reader *reader, const char *path)
{
	char *text = fp_text_load(path), *rest = text, *line;

	if (!text)
		fail("%s", fp_error());

	snprintf(place, sizeof(place), "%s:1", path);
	slips_in_encoding(path);
	for (int number = 1; (line = strsep(&rest, "\n")); number++) {
		snprintf(place, sizeof(place), "%s:%d", path, number);
		obey_line(reader, path, line);
	}
	free(text);
}

void config_obey(struct pi *pi, const char *path)
{
	struct reader reader = { .pi = pi };

	snprintf(place, sizeof(place), "CONFIG");
	read_file(&reader, path);
	end_overlay(&reader);
}
