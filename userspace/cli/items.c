// SPDX-License-Identifier: GPL-2.0
/* A menu's items from standard input. They may be file names, so their bytes are kept. */

#include "panelctl.h"

#define UTF8_MARK	"\xef\xbb\xbf"
#define DOS_END_OF_FILE	"\x1a"

static char *read_input(size_t *size)
{
	char *data = calloc(1, FP_TEXT_MAX_BYTES + 2);

	if (!data)
		err(EXIT_FAILURE, NULL);

	*size = fread(data, 1, FP_TEXT_MAX_BYTES + 1, stdin);
	if (ferror(stdin))
		err(EXIT_FAILURE, "standard input");
	if (*size > FP_TEXT_MAX_BYTES)
		errx(EXIT_FAILURE, "standard input: larger than the limit of %d MiB; %s",
		     FP_TEXT_MAX_BYTES >> 20, "make it smaller");
	return data;
}

/* UTF-16 and UTF-32 have NULs too. A byte-order mark or a line end gives them away. */
static bool is_wide(const char *data, size_t size)
{
	if (!memcmp(data, "\xff\xfe", 2) || !memcmp(data, "\xfe\xff", 2) ||
	    !memcmp(data, "\0\0\xfe\xff", 4))
		return true;

	for (size_t i = 0; size % 2 == 0 && i < size; i += 2) {
		if (data[i] + data[i + 1] == '\n' && (!data[i] || !data[i + 1]))
			return true;
	}
	return false;
}

static void add_item(struct items *items, const char *bytes, unsigned int line)
{
	const char *shown;

	for (const unsigned char *byte = (const unsigned char *)bytes; *byte; byte++) {
		if (*byte < ' ' && !strchr("\t\n\v\f\r\033", *byte))
			errx(EXIT_FAILURE, "standard input: line %u has the control code 0x%02x",
			     line, *byte);
	}

	/* The library shows even damaged text as well as it can. */
	shown = fp_text_decode(bytes, strlen(bytes)) ?: bytes;
	if (shown[strspn(shown, " \t\n")]) {
		items->shown[items->count] = shown;
		items->answers[items->count++] = bytes;
	}
}

struct items read_items(void)
{
	struct items items = { };
	char *text, *end;
	bool nul_ends_items;
	size_t size;

	text = read_input(&size);
	if (is_wide(text, size)) {
		text = fp_text_decode(text, size);
		if (!text)
			errx(EXIT_FAILURE, "standard input: %s", fp_error());
		size = strlen(text);
	}

	nul_ends_items = strlen(text) < size;
	end = text + (nul_ends_items ? size : strcspn(text, DOS_END_OF_FILE));
	*end = '\0';
	if (!strncmp(text, UTF8_MARK, strlen(UTF8_MARK)))
		text += strlen(UTF8_MARK);

	items.shown = calloc(size / 2 + 1, sizeof(*items.shown));
	items.answers = calloc(size / 2 + 1, sizeof(*items.answers));
	if (!items.shown || !items.answers)
		err(EXIT_FAILURE, NULL);

	for (unsigned int line = 1; text < end; line++) {
		char *item_end = text + strcspn(text, nul_ends_items ? "" : "\r\n");
		size_t separator = strncmp(item_end, "\r\n", 2) ? 1 : 2;

		*item_end = '\0';
		add_item(&items, text, line);
		text = item_end + separator;
	}
	return items;
}
