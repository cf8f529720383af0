// SPDX-License-Identifier: GPL-2.0
/* Slips in config.txt that a Pi passes over in silence. */

#include "piboard.h"

void slips_in_encoding(const char *path)
{
	FILE *file = fopen(path, "r");
	unsigned char start[2];

	if (file && fread(start, sizeof(start), 1, file)) {
		if (start[0] >= 0xfe || !start[0] || !start[1])
			notice("a Pi may not read UTF-16; save the file as plain text");
		else if (start[0] == 0xef && start[1] == 0xbb)
			notice("a Pi may lose this line to the byte-order mark; save without one");
	}
	if (file)
		fclose(file);
}

/* That is what appending does to a file with no newline at its end. */
void slips_in_joined_line(const char *line)
{
	const char *ours = strstr(line, "dtoverlay=" OUR_PREFIX), *comment = strchr(line, '#');

	if (!ours || ours == line || strchr(" \t#", ours[-1]))
		return;

	if (comment && comment < ours)
		notice("two lines have been joined, so the overlay is part of a comment");
	else
		fail("two lines have been joined; start a new one at \"dtoverlay=\"");
}

static bool starts_with_parameter(const char *text, const void *overlay)
{
	text += strspn(text, " \t");
	return overlay && parameter_exists(overlay, strndupa(text, strcspn(text, "=, \t")));
}

void slips_in_other_line(const char *line, const void *overlay)
{
	const char *ours = strstr(line, OUR_PREFIX), *value = strchr(line, '=');

	/* A kernel or an initramfs may be named after the panel, too. */
	if (ours && (ours == line || strstr(ours, "-rpi-") || strcasestr(line, "overl")))
		notice("a Pi ignores this line; write \"dtoverlay=%s\"", ours);
	else if (starts_with_parameter(line, overlay))
		notice("a Pi ignores this line; write \"dtparam=%s\"", line);
	else if (value && starts_with_parameter(value + 1, overlay))
		notice("a Pi ignores this line; write \"dtparam=%s\"",
		       value + 1 + strspn(value + 1, " \t"));
}
