// SPDX-License-Identifier: GPL-2.0
/*
 * The text of status pages. It is cut into parts once, and a value only ever
 * goes to the screen, so nothing in a value can be taken for a field or a command.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "dialogs/status.h"

#define MAX_PARTS	512

static const char usual_pages[] =
	"{host}\n{ip}\nLoad {load}\nTemp {temp}\nDisk {disk}\n{date} {time}\n";

static int add_part(struct fp_status *status, const struct fp_fact *fact, const char *text,
		    size_t length)
{
	struct fp_part *part = &status->parts[status->count];

	if (status->count == MAX_PARTS)
		return fp_fail(EFBIG, "there are over %d fields and pieces of text", MAX_PARTS);

	*part = (struct fp_part){ status->pages - 1, fact, strndup(text, length) };
	status->count++;
	return part->text ? 0 : fp_fail(ENOMEM, "out of memory");
}

static char *trim(char *text)
{
	char *end = strchr(text, '\0');

	while (end > text && strchr(" \t", end[-1]))
		*--end = '\0';
	return text + strspn(text, " \t");
}

static int add_field(struct fp_status *status, char *field)
{
	const char *name = trim(strsep(&field, ":"));
	const struct fp_fact *fact = fp_facts;
	bool is_time = !strcasecmp(name, "time");
	char names[128] = "";

	/* The spaces in a format are there to be shown. */
	if (field && !is_time)
		field = trim(field);

	for (; fact->name && strcasecmp(fact->name, name); fact++)
		strcat(strcat(names, " "), fact->name);

	if (!fact->name)
		return fp_fail(EINVAL, "there is no field {%.40s}; there are:%s", name, names);
	if (field && fact->argument == FP_NO_ARGUMENT)
		return fp_fail(EINVAL, "{%s} takes nothing after a colon", name);
	if ((!field || !*field) && fact->argument == FP_NEEDS_ARGUMENT)
		return fp_fail(EINVAL, "{%s} needs a command, as in {%s:uname -r}", name, name);

	field = field ?: "";
	status->has_seconds |= is_time && fp_format_shows_seconds(field);
	return add_part(status, fact, field, strlen(field));
}

/* A command may have braces of its own. */
static char *closing_brace(char *text)
{
	for (int depth = 0; *text; text++) {
		depth += (*text == '{') - (*text == '}');
		if (!depth)
			return text;
	}
	return NULL;
}

static int add_line(struct fp_status *status, char *line)
{
	int ret = 0;

	while (*line && !ret) {
		size_t plain = strcspn(line, "{}");
		char *end = closing_brace(line);

		if (plain || line[0] == line[1]) {
			ret = add_part(status, NULL, line, plain ?: 1);
			line += plain ?: 2;
		} else if (*line == '}' || !end) {
			ret = fp_fail(EINVAL, "a %c has no partner; write %c%c to show one", *line,
				      *line, *line);
		} else {
			*end = '\0';
			ret = add_field(status, line + 1);
			line = end + 1;
		}
	}
	if (ret)
		return ret;
	return add_part(status, NULL, "\n", 1);
}

/* A blank line begins a new page. */
static int add_pages(struct fp_status *status, char *text)
{
	bool in_page = false;
	char *line;

	for (int number = 1; (line = strsep(&text, "\n")); number++) {
		/* Spaces at the start stay. */
		trim(line);
		if (*line == '#')
			continue;

		status->pages += *line && !in_page;
		in_page = *line;
		if (*line && add_line(status, line))
			return fp_fail(errno, "line %d: %s", number, fp_error());
	}
	return status->pages ? 0 : fp_fail(EINVAL, "there is no page in it");
}

struct fp_status *fp_status_new(const char *pages)
{
	struct fp_status *status = fp_allocate(sizeof(*status));
	char *text = fp_text_decode(pages ?: usual_pages, strlen(pages ?: usual_pages));

	if (status) {
		status->outputs = epoll_create1(EPOLL_CLOEXEC);
		status->parts = fp_allocate(MAX_PARTS * sizeof(*status->parts));
	}
	if (!status || !status->parts || !text || add_pages(status, text)) {
		fp_status_free(status);
		status = NULL;
	}
	free(text);
	return status;
}

void fp_status_free(struct fp_status *status)
{
	if (!status)
		return;

	while (status->count)
		free(status->parts[--status->count].text);
	if (status->outputs >= 0)
		close(status->outputs);
	free(status->parts);
	free(status);
}

/* A value is one line, without controls. A dash stands for none. */
static void print_value(FILE *out, const char *value)
{
	uint32_t cells[FP_FACT_SIZE];
	size_t count = fp_take_cells(&value, cells, FP_FACT_SIZE);
	char bytes[FP_UTF8_MAX_BYTES];

	for (size_t i = 0; i < count; i++)
		fwrite(bytes, 1, fp_utf8_encode(cells[i], bytes), out);
	if (!count)
		fputc('-', out);
}

static void print_page(FILE *out, struct fp_status *status, unsigned int page)
{
	for (struct fp_part *part = status->parts; part < status->parts + status->count; part++) {
		if (part->page != page)
			continue;

		if (part->fact && part->fact->read) {
			*part->value = '\0';
			part->fact->read(part->text, part->value);
		}
		if (part->fact)
			print_value(out, part->value);
		else
			fputs(part->text, out);
	}
}

static char *text_of(struct fp_status *status, unsigned int first, unsigned int end)
{
	char *text = NULL;
	size_t size;
	FILE *out = open_memstream(&text, &size);

	for (unsigned int page = first; out && page < end; page++) {
		fputs(page > first ? "\n" : "", out);
		print_page(out, status, page);
	}
	if (!out || fclose(out))
		fp_fail(ENOMEM, "out of memory");
	return text;
}

char *fp_status_page(struct fp_status *status, unsigned int page)
{
	return text_of(status, page, page + 1);
}

char *fp_status_text(struct fp_status *status)
{
	fp_commands_run_all(status);
	return text_of(status, 0, status->pages);
}
